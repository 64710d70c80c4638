"""The most similar pairs within one list of names."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..files.machine import cores
from ..lookup.errors import ParonymsError
from .estimates import MARGIN, Sketches
from .measures import Numbers, Scorer, Shares

MAX_NAMES = 100_000
MAX_PAIRS = 500_000
_CELLS = 2_000_000
"""How many pairs are estimated at once."""
_ALWAYS_SCORED = 200_000
"""A list with no more pairs needs no estimate."""
_LEAST_SHORTLIST, _SHORTLIST_FACTOR = 10_000, 10
_SCORED_AT_ONCE = 1 << 17


class Pairs(NamedTuple):
    """Columns. The first name of a pair is the earlier in the list."""

    first: Numbers
    second: Numbers
    score: Shares

    def joined(self, more: "Pairs") -> "Pairs":
        return Pairs._make(np.concatenate(columns) for columns in zip(self, more, strict=True))

    def best(self, limit: int | None) -> "Pairs":
        order = np.lexsort((self.second, self.first, -self.score))[:limit]
        return Pairs(self.first[order], self.second[order], self.score[order])


def check_size(count: int) -> None:
    if count > MAX_NAMES:
        raise ParonymsError(
            f"There are {count:,} names, and all pairs are compared among at most {MAX_NAMES:,}. "
            "Use a shorter list, or screen some names against this one with `paronyms screen NAME...`."
        )


def similar_pairs(
    names: Sequence[str],
    sounds: Sequence[str] | None,
    lemmas: NDArray[np.int64],
    excluded: NDArray[np.int64],
    least: float,
    limit: int | None = None,
) -> Pairs:
    """Find the pairs whose rounded score is at least `least`, best first.

    Two names of one lemma are no pair. Nor are those of `excluded`, which has two lemmas in each number.
    """
    found = Pairs(np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0))
    if len(names) < 2 or limit == 0:
        return found
    scorer, sketches, floor = Scorer(names, sounds), Sketches(names, sounds), least - 0.5
    is_short = len(names) * (len(names) - 1) // 2 <= _ALWAYS_SCORED
    for rows in _blocks(len(names)):
        estimates = sketches.estimate(rows, sketches, slice(rows.start, None), cores())
        row, column = np.divmod(np.flatnonzero(estimates >= (0 if is_short else floor - MARGIN)), estimates.shape[1])
        ours, theirs = lemmas[row + rows.start], lemmas[column + rows.start]
        kept = np.flatnonzero((row < column) & (ours != theirs) & ~np.isin(ours << 32 | theirs, excluded))
        if limit and not is_short:
            kept = kept[highest(estimates[row[kept], column[kept]], max(_LEAST_SHORTLIST, _SHORTLIST_FACTOR * limit))]
        for batch in np.split(kept, range(_SCORED_AT_ONCE, len(kept), _SCORED_AT_ONCE)):
            first, second = row[batch] + rows.start, column[batch] + rows.start
            score = scorer.scores(first, second).score
            passed = score >= floor
            found = found.joined(Pairs(first[passed], second[passed], score[passed]))
            if limit and len(found.score) >= limit:
                found = found.best(limit)
                floor = found.score[-1]
            if len(found.score) > MAX_PAIRS:
                raise ParonymsError(f"More than {MAX_PAIRS:,} pairs score {least:g} or more. Ask for a higher score.")
    return found.best(limit)


def highest(values: NDArray[np.float32], count: int) -> Numbers:
    """Give the places of the highest values. Of equal ones the earliest are taken, on every machine."""
    if len(values) <= count:
        return np.arange(len(values))
    lowest = np.partition(values, -count)[-count]
    return np.concatenate([np.flatnonzero(values > lowest), np.flatnonzero(values == lowest)])[:count]


def _blocks(count: int) -> Iterator[slice]:
    """Each block of names is compared with itself and all the later ones."""
    start = 0
    while start < count:
        stop = start + max(_CELLS // (count - start), 64)
        yield slice(start, stop)
        start = stop
