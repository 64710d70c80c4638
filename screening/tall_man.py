"""Tall-man lettering, which sets in capitals the letters that tell two names apart: *hydrOXYzine*, *hydrALAzine*."""

from difflib import SequenceMatcher
from os.path import commonprefix

_LEAST_SHARED = 2
_LEAST_TALL = 2


def tall_man(first: str, second: str) -> tuple[str, str] | None:
    """Raise all between the start and the end that two normalised names share; None if that would not help."""
    start = len(commonprefix([first, second]))
    end = len(commonprefix([first[start:][::-1], second[start:][::-1]]))
    if start + end < _LEAST_SHARED:
        return _around_the_middle(first, second)
    # One capital is easily missed, and a name that only lacks letters would have none: prednisoNE, prednisoLONE.
    while end and min(len(first), len(second)) - start - end < _LEAST_TALL:
        end -= 1
    lettered = _raised(first, start, end), _raised(second, start, end)
    return None if lettered == (first, second) else lettered


def _around_the_middle(first: str, second: str) -> tuple[str, str] | None:
    """Raise all but the longest run that the two share: *ZanTAC*, *XanAX*."""
    ours, theirs, size = SequenceMatcher(None, first, second, autojunk=False).find_longest_match()

    def lettered(name: str, start: int) -> str:
        return _raised(_raised(name, start + size, 0), 0, len(name) - start)

    return (lettered(first, ours), lettered(second, theirs)) if size >= _LEAST_SHARED else None


def _raised(name: str, start: int, end: int) -> str:
    stop = len(name) - end
    # The usual capital of ß is SS, which would hide the very difference.
    capitals = (it.upper() if len(it.upper()) == 1 else it for it in name[start:stop].replace("ß", "ẞ"))
    return name[:start] + "".join(capitals) + name[stop:]
