"""When the reader corrects a word. The pack carries these choices, so that the reader only matches."""

NO_PAIR, IN_SENTENCE, NEAR, CLOSE, IN_PLACE, WHOLE, FIXED, EXACT, NEVER = range(9)
"""How well a partner stands, as the checker grades it, and what a correction may need instead."""

RULES = {"mostSkipped": 3, "mostAdjectives": 2, "close": 3, "near": 6, "defence": CLOSE}
"""A word is left alone if a partner of its own stands as well as `defence`. The rest count tokens."""

_EVERYDAY_ZIPF, _MUCH_RARER = 5.5, 1.5


def needed_grade(written: float, meant: float) -> int:
    """Tell from two words' frequencies how well a partner must stand. An everyday word meets many by chance."""
    return FIXED if written >= _EVERYDAY_ZIPF and written - meant >= _MUCH_RARER else IN_PLACE
