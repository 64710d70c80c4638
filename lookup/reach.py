"""What a lookup did not search, in sentences, so that an empty answer is never taken for more than it is."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from .format import MAX_DISTANCES
from .neighbours import reach_of

if TYPE_CHECKING:
    from .dictionary import Dictionary

_UNITS = {"literal": "letter", "sound": "sound", "morphemic": "morph"}
_WAY_OUT = "`paronyms screen` finds look-alikes at any distance."


def unsearched(
    dictionary: "Dictionary", word: str, kinds: Iterable[str] | None, distance: int | None, any_grammar: bool
) -> str | None:
    """Say how far the search went, where that is less than the distance that was asked for."""
    if distance is None:
        return None
    if word not in dictionary:
        reach = reach_of(word.strip()) if any_grammar else 0
        return f"{for_unknown_word(reach)} {_WAY_OUT}" if distance > reach else None
    wanted = [kind for kind in _UNITS if kind in kinds] if kinds else ["literal"]
    if short := [_counted(MAX_DISTANCES[kind], _UNITS[kind]) for kind in wanted if distance > MAX_DISTANCES[kind]]:
        return f"The dictionary stores pairs only up to {' or '.join(short)} apart, not {distance}. {_WAY_OUT}"
    return None


def for_unknown_word(reach: int) -> str:
    if not reach:
        return "An unknown word is searched only with any grammar."
    return f"An unknown word of this length is searched only {_counted(reach, 'letter')} away."


def _counted(number: int, unit: str) -> str:
    return f"{number} {unit}{'s' * (number > 1)}"
