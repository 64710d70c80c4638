"""All pairs of strings within one or two edits, found without comparing each string with every other.

Two strings within k edits become equal once at most k letters are deleted from each. So every way of deleting
letters is hashed to 64 bits, a column operation each over all strings of a length, and the strings that share a hash
are candidates. Each length is a job of its own, which finds the pairs whose longer string has that length.

Measuring a candidate is the dearest step, so each deletion carries a mark: a bit for each gap that it leaves, and one
for each letter that it takes. Insertions and replacements leave the shorter string's gaps among the longer one's, and
a swap, or an edit fewer than k, takes one letter from both. Candidates whose marks show neither are dropped, those
that show only the first are k edits apart, and rapidfuzz measures the rest.
"""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import combinations, pairwise
from math import comb
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA
from rapidfuzz.process import cpdist

from ..files.machine import cores
from .arrays import Ids, distinct, ranges, repeats, run_heads
from .limits import MAX_DELETIONS, check_limit, check_pairs
from .strings import Concatenations, Letters, Strings

_BATCH = 1 << 16  # Candidates handled at once: few enough to stay in the processor's cache.
_MEASURED_AT_ONCE = 1 << 11  # rapidfuzz holds the interpreter lock while it copies a batch.
_FEWEST_FOR_THREADS = 50_000
_MOST_CANDIDATES_A_PAIR = 8  # Real words give about 3. Candidates can be counted before any is made.
_GAP_BITS, _LETTER_BITS = 24, 40
_GAPS = np.uint64((1 << _GAP_BITS) - 1)
_WIDE_GAP = _GAP_BITS - 1  # The bit for two letters taken side by side. The bits below it are places.
_Bits = NDArray[np.uint64]


class Pairs(NamedTuple):
    """Each pair once, as places in the list of strings."""

    first: Ids
    second: Ids
    distance: NDArray[np.uint8]

    @classmethod
    def joined(cls, parts: Sequence["Pairs"]) -> "Pairs":
        empty = cls(np.empty(0, np.int32), np.empty(0, np.int32), np.empty(0, np.uint8))
        return cls(*map(np.concatenate, zip(empty, *parts, strict=True)))

    def where(self, kept: NDArray[np.bool_] | Ids | slice) -> "Pairs":
        return Pairs(self.first[kept], self.second[kept], self.distance[kept])


def similar_pairs(strings: Sequence[str], max_distance: int) -> Pairs:
    """The pairs at an optimal string alignment distance of at most 1 or 2, equal strings among them.

    A string has at most 255 characters.
    """
    return _Join(Strings(strings), max_distance).pairs()


def similar_pairs_across(groups: Ids, strings: Concatenations, max_distance: int) -> Pairs:
    """Those of `similar_pairs` whose two strings are in different groups."""
    return _Join(strings, max_distance, groups).pairs()


def distances(
    strings: NDArray[np.object_] | Strings | Concatenations, first: Ids, second: Ids, cutoff: int
) -> NDArray[np.uint8]:
    """The distance of each pair of strings, or `cutoff + 1` where it is greater."""
    found = np.empty(len(first), np.uint8)
    for start in range(0, len(first), _MEASURED_AT_ONCE):
        batch = slice(start, start + _MEASURED_AT_ONCE)
        sides = strings[first[batch]].tolist(), strings[second[batch]].tolist()
        found[batch] = cpdist(*sides, scorer=OSA.distance, score_cutoff=cutoff, dtype=np.uint8)
    return found


class _Join:
    def __init__(self, strings: Strings | Concatenations, max_distance: int, groups: Ids | None = None) -> None:
        self.strings, self.max_distance, self.groups = strings, max_distance, groups
        lengths = strings.lengths
        by_length = np.split(np.argsort(lengths, kind="stable"), np.cumsum(np.bincount(lengths)))
        self.ids = {length: ids for length, ids in enumerate(by_length) if len(ids)}
        for length, ids in self.ids.items():
            check_limit(len(ids) * comb(length, max_distance), MAX_DELETIONS, "ways to shorten its long words")
        self.letters = {length: strings.letters(ids, length) for length, ids in self.ids.items()}
        self.pair_counts: list[int] = []

    def pairs(self) -> Pairs:
        if len(self.strings.lengths) < _FEWEST_FOR_THREADS:
            return Pairs.joined(list(map(self.pairs_of_length, self.ids)))
        with ThreadPoolExecutor(min(cores(), 4)) as pool:
            return Pairs.joined(list(pool.map(self.pairs_of_length, self.ids)))

    def pairs_of_length(self, length: int) -> Pairs:
        found = [np.empty(0, np.int64)]
        count = 0
        for batch in self._candidates(length):
            found.append(batch)
            count += len(batch)
            # Up to half of them are repeats or false.
            check_pairs(sum(self.pair_counts) + count // 2)
        packed = distinct(np.concatenate(found))
        del found
        packed = packed[run_heads(packed >> 1)]
        first, second = (packed >> 32).astype(np.int32), packed.astype(np.int32) >> 1
        pairs = Pairs(first, second, np.full(len(packed), self.max_distance, np.uint8))
        # The shortest strings have no letter to spare, and the gaps of the longest share their bits.
        marks_tell = 0 < length - self.max_distance < _WIDE_GAP
        unsure = np.flatnonzero(packed & marks_tell == 0)
        pairs.distance[unsure] = distances(self.strings, first[unsure], second[unsure], self.max_distance)
        pairs = pairs.where(pairs.distance <= self.max_distance)
        self.pair_counts.append(len(pairs.first))
        check_pairs(sum(self.pair_counts))
        return pairs

    def _candidates(self, length: int) -> Iterator[NDArray[np.int64]]:
        """Batches of two string ids and a bit in one number. The bit is set unless one letter was taken from both.

        A pair may recur, always in the same order.
        """
        ids, marks, partners = self._shared_deletions(length)
        ends = np.cumsum(partners)
        total = int(ends[-1]) if len(ends) else 0
        check_pairs(total // _MOST_CANDIDATES_A_PAIR)
        for start, stop in pairwise([0, *np.searchsorted(ends, np.arange(_BATCH, total, _BATCH)), len(ends)]):
            counts = partners[start:stop]
            later = ranges(np.arange(start + 1, stop + 1), counts)
            later_marks = marks[later]
            common = np.repeat(marks[start:stop], counts) & later_marks
            kept = np.flatnonzero((common > _GAPS) | (common == later_marks & _GAPS))
            first, second = np.repeat(ids[start:stop], counts)[kept], ids[later[kept]]
            differ = first != second if self.groups is None else self.groups[first] != self.groups[second]
            yield (np.minimum(first, second) << 32 | np.maximum(first, second) << 1 | (common[kept] <= _GAPS))[differ]

    def _shared_deletions(self, length: int) -> tuple[Ids, _Bits, Ids]:
        """Deletions in runs of one hash: their strings, their marks, and how many of the next each is paired with."""
        left = max(length - self.max_distance, 0)
        lengths = [other for other in range(length, left - 1, -1) if other in self.ids]
        bounds = np.cumsum([0, *(len(self.ids[other]) * comb(other, left) for other in lengths)])
        keys = np.empty(bounds[-1], np.uint64)
        for other, (start, stop) in zip(lengths, pairwise(bounds), strict=True):
            letters = self.letters[other].astype(np.uint64)
            _hash_deletions(letters, other - left, keys[start:stop].reshape(-1, len(self.ids[other])))
        # The longest strings come first within a run.
        places, sizes = repeats(keys)
        partners = np.repeat(np.cumsum(sizes), sizes) - np.arange(1, len(places) + 1)
        partners *= places < bounds[1]

        ids, marks = np.empty(len(places), np.int64), np.empty(len(places), np.uint64)
        for other, (start, stop) in zip(lengths, pairwise(bounds), strict=True):
            chosen = np.flatnonzero((places >= start) & (places < stop))
            place = places[chosen] - start
            way = place // len(self.ids[other])
            column = place - way * len(self.ids[other])
            ids[chosen] = self.ids[other][column]
            marks[chosen] = _marks(self.letters[other], other - left, way, column)
        return ids, marks, partners


@cache
def _ways(length: int, deleted: int) -> Ids:
    """Each choice of places to delete, a row each."""
    return np.array(list(combinations(range(length), deleted)), np.intp).reshape(comb(length, deleted), deleted)


@cache
def _weights(length: int) -> _Bits:
    """A large odd number for each place, the same whatever the length."""
    return np.array([pow(0x9E3779B97F4A7C15, place + 1, 1 << 64) for place in range(length)], np.uint64)[:, None]


def _hash_deletions(letters: _Bits, deleted: int, out: _Bits) -> None:
    """Fill a row of `out` for each of `_ways`. A hash is the sum of each remaining letter times its place's weight."""
    length = len(letters)
    hashes = np.einsum("pw,p->w", letters[deleted:], _weights(length - deleted)[:, 0])
    if not deleted:
        out[0] = hashes
        return
    # That is with the first letters deleted. Moving a deletion one place on exchanges a letter for the one before it.
    exchanges = letters[:-1] - letters[1:]
    first = _running_sums(hashes, exchanges, out if deleted == 1 else np.empty_like(letters))
    if deleted == 1:
        return
    second = _running_sums(np.zeros_like(hashes), exchanges[1:], np.empty_like(exchanges))
    row = 0
    for place in range(length - 1):
        np.add(first[place], second[place:], out=out[row : row + length - place - 1])
        row += length - place - 1


def _running_sums(start: _Bits, terms: _Bits, out: _Bits) -> _Bits:
    out[0] = start
    np.multiply(terms, _weights(len(terms)), out=out[1:])
    for place in range(len(terms)):  # Several times as fast as np.cumsum along this axis.
        out[place + 1] += out[place]
    return out


@cache
def _gap_marks(length: int, deleted: int) -> _Bits:
    """For each of `_ways`."""
    gaps = ((_ways(length, deleted) - np.arange(deleted)) % _WIDE_GAP).astype(np.uint64)
    marks: _Bits = np.bitwise_or.reduce(np.uint64(1) << gaps, axis=1)
    marks[np.bitwise_count(marks) < deleted] |= np.uint64(1 << _WIDE_GAP)
    return marks


def _marks(letters: Letters, deleted: int, way: Ids, column: Ids) -> _Bits:
    marks = _gap_marks(len(letters), deleted).take(way)
    for places in _ways(len(letters), deleted).T * letters.shape[1]:
        taken = letters.take(places.take(way) + column)
        # NumPy divides by a constant several times as fast as it finds a remainder.
        marks |= np.uint64(1 << _GAP_BITS) << taken - taken // _LETTER_BITS * _LETTER_BITS
    return marks
