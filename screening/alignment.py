"""The best alignment of two strings, for many pairs at once.

Strings are the columns of an array of code points, padded with zeros, so each step of the usual table is one operation
on all the pairs.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

Columns = NDArray[np.int32]
Points = NDArray[np.int16]
TABLE_SIZE = 0x460
"""Latin, IPA, Greek and Cyrillic. A later character is like itself alone."""


def as_columns(strings: Sequence[str]) -> Columns:
    array = np.array(strings, str)
    return np.ascontiguousarray(array.view(np.int32).reshape(len(strings), array.itemsize // 4).T)


class Likeness:
    """What two symbols score when they are aligned. Padding scores nothing."""

    def __init__(self, scores: Mapping[tuple[str, str], int], worth: int) -> None:
        """`worth` is the score of a symbol against itself, where `scores` has none."""
        self._worth = worth
        self._table = np.zeros((TABLE_SIZE, TABLE_SIZE), np.int16)
        np.fill_diagonal(self._table[1:, 1:], worth)
        for (one, other), score in scores.items():
            self._table[ord(one), ord(other)] = score

    def __call__(self, first: Columns, second: Columns) -> Points:
        if max(first.max(), second.max()) < TABLE_SIZE:
            return self._table.take(first * TABLE_SIZE + second)
        tabled = self(first * (first < TABLE_SIZE), second * (second < TABLE_SIZE))
        return np.where((first == second) & (first >= TABLE_SIZE), np.int16(self._worth), tabled)


def best_total(rows: Iterable[Points], shape: tuple[int, ...]) -> Points:
    """Give the highest sum of scores that keeps both orders. Row i scores symbol i against all of the other string."""
    totals = np.zeros((shape[0] + 1, *shape[1:]), np.int16)
    for scores in rows:
        np.maximum(totals[1:], totals[:-1] + scores, out=totals[1:])
        for place in range(2, len(totals)):  # Quicker than `accumulate` along this axis.
            np.maximum(totals[place], totals[place - 1], out=totals[place])
    best: Points = totals[-1]
    return best


def bigram_rows(first: Columns, second: Columns, likeness: Likeness) -> Iterator[Points]:
    """Score each symbol together with the one before it, as BI-SIM does. A first symbol counts twice."""
    before, is_there = None, second != 0
    for symbols in first:
        own = likeness(symbols, second)
        scores = own.copy()
        if before is None:
            scores[0] += own[0]
        else:
            scores[1:] += before[:-1]
        yield scores * (is_there & (symbols != 0))
        before = own
