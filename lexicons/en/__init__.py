"""English: WordNet's words, lemminflect's inflections and the CMU dictionary's sounds."""

from ..languages import Language
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .sounds import CMU_DICTIONARY, transcribe

LANGUAGE = Language("English", read_lexicon, transcribe, INVENTORY, sound_sources=(CMU_DICTIONARY,))
