"""A trigram model over any units, be they words or classes of words.

Smoothing is absolute discounting with extra weight on the lower order, as in a Pitman-Yor model. The extra weight is
generous, because the text to be checked is seldom of the corpus's kind.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .counts import ID_BITS, CountTable, Floats, Ids, pair_keys

_DISCOUNT = 0.85
_WEIGHT_PER_FOLLOWER = 2.5
_WEIGHT_PER_CONTEXT = 5.0


class Ngrams(NamedTuple):
    unigrams: Ids
    bigrams: CountTable
    trigrams: CountTable
    """A key is the row of the first two units in `bigrams`, and then the third."""
    unigram_followers: NDArray[np.uint32]
    """How many different units follow each unit."""
    bigram_followers: NDArray[np.uint32]

    @classmethod
    def of(cls, unigrams: Ids, bigrams: CountTable, trigrams: CountTable) -> "Ngrams":
        return cls(unigrams, bigrams, trigrams, _followers(unigrams, bigrams), _followers(bigrams.counts, trigrams))

    @classmethod
    def read(cls, section: Callable[[str, type], NDArray[Any]], name: str) -> "Ngrams":
        tables = (CountTable(section(f"{name}.{order}", np.int64)) for order in (2, 3))
        followers = (section(f"{name}.{order}.followers", np.uint32) for order in (1, 2))
        return cls(section(f"{name}.1", np.int64), next(tables), next(tables), *followers)

    def sections(self, name: str) -> dict[str, NDArray[Any]]:
        return {
            f"{name}.1": self.unigrams,
            f"{name}.2": self.bigrams.entries,
            f"{name}.3": self.trigrams.entries,
            f"{name}.1.followers": self.unigram_followers,
            f"{name}.2.followers": self.bigram_followers,
        }

    def probabilities(self, first: Ids, second: Ids, third: Ids, fallback: Floats) -> Floats:
        """The chance of each third unit after the other two. `fallback` is its chance when the counts say nothing."""
        _, counts = self.bigrams.find(pair_keys(second, third))
        chances = _smoothed(counts, self.unigrams[second], self.unigram_followers[second], fallback)
        rows, totals = self.bigrams.find(pair_keys(first, second))
        seen = np.flatnonzero(totals)
        _, counts = self.trigrams.find(pair_keys(rows[seen], third[seen]))
        chances[seen] = _smoothed(counts, totals[seen], self.bigram_followers[rows[seen]], chances[seen])
        return chances


def _smoothed(counts: Ids, totals: Ids, followers: NDArray[np.uint32], lower: Floats) -> Floats:
    weight = _WEIGHT_PER_FOLLOWER * followers + _WEIGHT_PER_CONTEXT
    kept = np.maximum(counts - _DISCOUNT, 0)
    return np.asarray((kept + (_DISCOUNT * followers + weight) * lower) / (totals + weight))


def _followers(totals: Ids, table: CountTable) -> NDArray[np.uint32]:
    """An occurrence that was pruned from the table counts as a follower of its own, as most of them were."""
    contexts, counts = table.keys >> ID_BITS, table.counts
    repeats = np.bincount(contexts, np.maximum(counts - 1, 0), len(totals))
    return np.asarray(np.maximum(totals - repeats, 0), np.uint32)
