"""English: WordNet's words, lemminflect's inflections and the CMU dictionary's sounds."""

from ..confusions import Rule
from ..languages import Language
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .meanings import with_meanings
from .sounds import CMU_DICTIONARY, guess_pronunciation, pronounce, sound_out, transcribe

LANGUAGE = Language(
    "English",
    __name__,
    lambda: with_meanings(read_lexicon()),
    transcribe,
    pronounce,
    INVENTORY,
    sound_out=sound_out,
    guess_pronunciation=guess_pronunciation,
    sound_sources=(CMU_DICTIONARY,),
    confusion_rules=(
        Rule(
            "apostrophe",
            ("'",),
            ("",),
            advice="An apostrophe stands for letters that were left out, or marks a noun's possession.",
        ),
    ),
)
