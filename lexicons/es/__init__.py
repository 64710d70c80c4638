"""Spanish: FreeLing's forms and ICU's sounds."""

from ..confusions import Rule
from ..languages import Language
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .sounds import pronounce, transcribe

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
    adjective_follows=True,
)
