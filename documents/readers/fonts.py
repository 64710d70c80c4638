"""Code in a file that has no mark for it but a typewriter's font, as PDF and much RTF have."""

import re
from functools import lru_cache

_MONOSPACED = re.compile(r"mono(?!type)|monl|courier|consol|menlo|monaco|typewriter|source ?code|cmtt|sftt|cmsltt")


@lru_cache(maxsize=256)
def is_monospaced(font: str) -> bool:
    return bool(_MONOSPACED.search(font.lower()))


def marks_code(monospaced: int, other: int) -> bool:
    """Tell by two counts of characters whether such a font is for code. In a screenplay it is the font of the text."""
    return monospaced < 4 * other
