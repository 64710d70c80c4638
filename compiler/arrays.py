"""Small array operations that the compiler's stages share."""

from collections.abc import Hashable, Iterable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Ids = NDArray[np.signedinteger[Any]]
_Array = TypeVar("_Array", bound=NDArray[Any])
_Key = TypeVar("_Key", bound=Hashable)


def ranges(starts: Ids, counts: Ids) -> Ids:
    """`counts[i]` numbers from `starts[i]` on, for each i in turn."""
    ends = np.cumsum(counts)
    numbers = np.repeat(starts - (ends - counts), counts)
    numbers += np.arange(len(numbers))
    return numbers


def run_heads(ordered: NDArray[Any]) -> NDArray[np.bool_]:
    """Whether each value differs from the one before it."""
    heads = np.ones(len(ordered), bool)
    np.not_equal(ordered[1:], ordered[:-1], out=heads[1:])
    return heads


def distinct(values: _Array) -> _Array:
    """The sorted, distinct values. Sorts in place, and is several times as fast as `np.unique`."""
    values.sort()
    return values[run_heads(values)]  # type: ignore[return-value]


def row_starts(rows: Ids, count: int) -> Ids:
    """Where each of `count` rows starts once items are sorted by row, and where the last ends."""
    return np.concatenate([[0], np.cumsum(np.bincount(rows, minlength=count))])


def numbered(keys: Iterable[_Key]) -> tuple[Ids, list[_Key]]:
    """Each key's number, and the distinct keys, in order of appearance."""
    numbers: dict[_Key, int] = {}
    return np.fromiter((numbers.setdefault(key, len(numbers)) for key in keys), np.int32), list(numbers)
