"""Spanish: FreeLing's forms and ICU's sounds."""

from ..confusions import Rule
from ..languages import Language
from ..partners import WordOrder
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .sounds import pronounce, transcribe

_LEADING_ADJECTIVES = (
    "buen bueno mal malo gran mejor peor mero pleno sumo mucho poco tanto otro mismo cierto vasto presunto "
    "primer primero segundo tercer tercero cuarto quinto sexto séptimo octavo noveno décimo último próximo"
)

LANGUAGE = Language(
    "Spanish",
    __name__,
    read_lexicon,
    transcribe,
    pronounce,
    INVENTORY,
    confusion_rules=(
        Rule(
            "accent",
            tuple("áéíóú"),
            tuple("aeiou"),
            same_sound=True,
            advice="La tilde marca la sílaba fuerte: sin ella, es la penúltima si la palabra acaba en vocal, n o s, "
            "y la última en los demás casos.",
        ),
        Rule("ñ or ü", tuple("ñüáéíóú"), tuple("nuaeiou")),
    ),
    word_order=WordOrder(
        adjective_follows=True,
        leading_adjectives=frozenset(_LEADING_ADJECTIVES.split()),
        shortened=(("bueno", "buen"), ("malo", "mal"), ("primero", "primer"), ("tercero", "tercer")),
        adverb_follows_verb=True,
        likelier_feminine="(?<!ist)a$",
    ),
)
