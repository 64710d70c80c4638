"""When the reader corrects a word. The pack carries these choices, so that the reader only matches."""

NO_PAIR, IN_SENTENCE, NEAR, CLOSE, IN_PLACE, WHOLE, FIXED, EXACT, NEVER = range(9)
"""How well a partner stands, as the checker grades it. EXACT is three words or more, letter for letter."""

RULES = {"mostSkipped": 3, "mostAdjectives": 2, "close": 3, "near": 6, "defence": CLOSE}
"""A word is left alone if a partner of its own stands as well as `defence`. The rest count tokens."""

_EVERYDAY_ZIPF, _COMMON_ZIPF = 5.5, 5.0


def needed_grade(written: float, meant: float) -> int:
    """Tell from two words' frequencies how well a partner must stand. A common word meets many by chance."""
    if written >= _EVERYDAY_ZIPF and written > meant:
        return EXACT
    return WHOLE if written >= _COMMON_ZIPF else IN_PLACE
