"""What a lookup did not search, in sentences, so that an empty answer is never taken for more than it is."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from .format import MAX_DISTANCES
from .neighbours import reach_of

if TYPE_CHECKING:
    from .dictionary import Dictionary

_UNITS = {"literal": "letter", "sound": "sound", "morphemic": "morph"}
WAY_OUT = "`paronyms screen` finds look-alikes at any distance."


def unsearched(
    dictionary: "Dictionary", word: str, kinds: Collection[str], distance: int | None, any_grammar: bool
) -> str | None:
    """Say how far the search went, where that is less than the distance that was asked for."""
    if distance is None:
        return None
    if any_grammar and distance > reach_of(word.strip()) and word not in dictionary:
        return for_unknown_word(word)
    wanted = ["literal"] if "literal" in kinds else [kind for kind in _UNITS if kind in kinds]
    if short := [_counted(MAX_DISTANCES[kind], _UNITS[kind]) for kind in wanted if distance > MAX_DISTANCES[kind]]:
        return f"The dictionary stores pairs only up to {' or '.join(short)} apart, not {distance}. {WAY_OUT}"
    return None


def for_unknown_word(word: str) -> str:
    return f"An unknown word of this length is searched {_counted(reach_of(word.strip()), 'letter')} away. {WAY_OUT}"


def _counted(number: int, unit: str) -> str:
    return f"{number} {unit}{'s' * (number > 1)}"
