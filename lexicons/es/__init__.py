"""Spanish: FreeLing's forms and ICU's sounds."""

from ..languages import Language
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .sounds import transcribe

LANGUAGE = Language("Spanish", read_lexicon, transcribe, INVENTORY)
