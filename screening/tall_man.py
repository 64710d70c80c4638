"""Tall-man lettering, which sets in capitals the letters that tell two names apart: *hydrOXYzine*, *hydrALAzine*."""

from os.path import commonprefix

_LEAST_SHARED = 2
"""Of the two ends together. Names that share less would be nearly all capitals."""
_LEAST_TALL = 2


def tall_man(first: str, second: str) -> tuple[str, str] | None:
    """Raise all between the start and the end that two normalised names share; None if that would not help."""
    start = len(commonprefix([first, second]))
    end = len(commonprefix([first[start:][::-1], second[start:][::-1]]))
    if first == second or start + end < _LEAST_SHARED:
        return None
    # One capital is easily missed, and a name that only lacks letters would have none: predniSONE, prednisoLONE.
    while end and min(len(first), len(second)) - start - end < _LEAST_TALL:
        end -= 1
    lettered = _raised(first, start, end), _raised(second, start, end)
    return None if lettered == (first, second) else lettered


def _raised(name: str, start: int, end: int) -> str:
    stop = len(name) - end
    # The usual capital of ß is SS, which would hide the very difference.
    return name[:start] + name[start:stop].replace("ß", "ẞ").upper() + name[stop:]
