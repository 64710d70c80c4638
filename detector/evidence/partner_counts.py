"""The dictionary's partners as the collocation database that the papers' methods ask first.

It has no counts of its own. Two words that it lists together are taken to meet as often as a strong collocation does.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache

from ...lookup import Dictionary
from ..sources.collocations import Collocations
from ..sources.words import Words
from ..thresholds import Thresholds
from .base import Counts, Evidence

_STRENGTH = 0.03
"""N(V, W) / sqrt(N(V) N(W)) of a typical collocation."""


class PartnerCounts:
    """Any other pair is counted by `others`."""

    def __init__(self, dictionary: Dictionary, others: Evidence) -> None:
        self.language, self.kind, self.size = others.language, others.kind, others.size
        self._company, self._others = dictionary.company, others
        self._words = Words(dictionary, lambda word: others.log_probability((word,)) + 9)
        self._partners = lru_cache(1 << 14)(self._find_partners)

    def is_listed(self, words: Sequence[str]) -> bool:
        """Tell whether one end of a phrase is a partner of the other."""
        ends = words[0], words[-1]
        return len(words) > 1 and any(
            not self._partners(word).isdisjoint(self._company.lemmas(other)) for word, other in (ends, ends[::-1])
        )

    def word_count(self, word: str) -> float:
        return self._others.word_count(word)

    def phrase_count(self, words: Sequence[str]) -> float:
        return max(self._others.phrase_count(words), self._count(words))

    def pair_count(self, first: str, second: str, gap: int) -> float:
        return max(self._others.pair_count(first, second, gap), self._count((first, second)) / (1 + gap))

    def log_probability(self, words: Sequence[str]) -> float:
        return self._others.log_probability(words)

    def thresholds(self, method: str) -> Thresholds | None:
        return None

    def prepare(self, tests: Callable[[Counts], object]) -> None:
        if prepare := getattr(self._others, "prepare", None):
            prepare(tests)

    def _count(self, words: Sequence[str]) -> float:
        if not self.is_listed(words):
            return 0.0
        first, last = self.word_count(words[0]), self.word_count(words[-1])
        return max(min(_STRENGTH * math.sqrt(first * last), first, last), 1.0)

    def _find_partners(self, word: str) -> frozenset[str]:
        return frozenset(it for usage in self._company.usages(word) for it in Collocations(usage, self._words).by_lemma)
