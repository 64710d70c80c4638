"""What keeps a pack small: each value is stored once, and forms are stored as a stem and shared endings."""

from collections.abc import Hashable, Iterator, Sequence
from os.path import commonprefix
from typing import Generic, TypeVar

SEPARATOR = "|"
_Value = TypeVar("_Value", bound=Hashable)


class Table(Generic[_Value]):
    """Numbers values in the order in which they come."""

    def __init__(self, *first: _Value) -> None:
        self._numbers = {value: number for number, value in enumerate(first)}

    def number(self, value: _Value) -> int:
        return self._numbers.setdefault(value, len(self._numbers))

    def __iter__(self) -> Iterator[_Value]:
        return iter(self._numbers)


def stem_and_endings(forms: Sequence[str], endings: Table[str]) -> tuple[str, int]:
    stem = commonprefix(forms)
    return stem, endings.number(SEPARATOR.join(form[len(stem) :] for form in forms))
