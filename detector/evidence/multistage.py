"""The multistage test of Bolshakov and Gelbukh (2003): the collocation database, then a cache, then a search engine.

A stage that accepts the words ends the test. The search engine is slow, so it is asked only once about the same words.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from .base import Counts

Words = tuple[str, ...]

DATABASE, CACHE, SEARCH_ENGINE = "database", "cache", "search engine"
_MOST_CACHED = 200_000


class Verdict(NamedTuple):
    accepted: bool
    count: float
    value: float
    """The measure that the method's paper defines."""
    strength: float
    """For comparing rivals for one place: ln N(V, W) - (ln N(V) + ln N(W)) / 2, kept finite for the unseen."""
    stage: str = DATABASE

    def gain_over(self, rival: "Verdict") -> float:
        """What was never seen gains nothing, however rare its words are."""
        gain = self.strength - rival.strength
        return gain if self.count else min(gain, 0.0)

    def __str__(self) -> str:
        count = f"{self.count:,.0f}" if self.count >= 100 else f"{self.count:.2g}"
        return f"count {count} in the {self.stage}"


def log_apart(counts: Counts, first: str, second: str) -> float:
    """ln N(first) + ln N(second)."""
    return math.log(max(counts.word_count(first), 1)) + math.log(max(counts.word_count(second), 1))


Test = Callable[[Words], Verdict]


class Multistage:
    """One method's test of the database, and its test of the search engine where there is one."""

    def __init__(self, look_up: Test, search: Test | None) -> None:
        self._look_up = lru_cache(1 << 16)(look_up)
        self._search = search
        self._cache: dict[Words, Verdict] = {}

    def __call__(self, words: Words) -> Verdict:
        recorded = self._look_up(words)
        if recorded.accepted or self._search is None:
            return recorded
        if (found := self._cache.get(words)) is None:
            found = self._search(words)._replace(stage=SEARCH_ENGINE)
            if len(self._cache) >= _MOST_CACHED:
                self._cache.clear()
            # The paper keeps only what was accepted, but an index does not change as the web does.
            self._cache[words] = found._replace(stage=CACHE)
        better = found.accepted or found.count > recorded.count == 0
        return found if better else recorded
