"""Russian: OpenCorpora's forms, and sounds by rule."""

from ..languages import Language
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .sounds import transcribe

LANGUAGE = Language(
    "Russian",
    read_lexicon,
    transcribe,
    INVENTORY,
    merged_letters={"ё": "е"},
    # Russian speakers mostly confuse words of one root.
    weights={"morphemic": [90, 110, 85, 55, 20]},
    kin_keeps_grammar=True,
)
