"""The multistage test of Bolshakov and Gelbukh (2003): the collocation database, then a cache, then a search engine.

A stage that accepts the words ends the test. The search engine is slow, so it is asked only once about the same words.
"""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from typing import NamedTuple

from .base import Counts, Evidence

Words = tuple[str, ...]

DATABASE, CACHE, SEARCH_ENGINE = "database", "cache", "search engine"
_MOST_CACHED = 200_000


class Verdict(NamedTuple):
    accepted: bool
    together: float
    value: float
    """The measure that the method's paper defines."""
    strength: float
    """For comparing rivals for one place: ln N(V, W) - (ln N(V) + ln N(W)) / 2, kept finite for the unseen."""
    stage: str = DATABASE

    def __str__(self) -> str:
        count = f"{self.together:,.0f}" if self.together >= 100 else f"{self.together:.2g}"
        return f"count {count} in the {self.stage}"


def log_apart(counts: Counts, first: str, second: str) -> float:
    """ln N(first) + ln N(second)."""
    return math.log(max(counts.word_count(first), 1)) + math.log(max(counts.word_count(second), 1))


Test = Callable[[Counts, Words], Verdict]


class Multistage:
    """Applies a method's test to the evidence, and then the same or another to the search engine if there is one."""

    def __init__(self, database: Evidence, engine: Counts | None, test: Test, engine_test: Test | None = None) -> None:
        self._look_up = lru_cache(1 << 16)(partial(test, database))
        self._search = partial(engine_test or test, engine) if engine else None
        self._cache: dict[Words, Verdict] = {}
        # Word frequency records no collocations, so it must not speak before a search engine.
        self._engine_alone = engine is not None and database.kind == "frequency"
        self._is_listed = getattr(database, "is_listed", lambda words: False)
        self._prepare, self._test = getattr(database, "prepare", None) if database.kind == "model" else None, test
        self.reads_phrases = database.kind == "model"
        """Whether the counts are the context model's, which is asked for whole phrases, as a search engine is."""
        self.estimates = database.kind != "trained" and not self._engine_alone
        """Whether the counts are made from probabilities, which spreads scores wider."""

    def __call__(self, words: Words) -> Verdict:
        if self._search is None:
            return self._look_up(words)
        recorded = None if self._engine_alone and not self._is_listed(words) else self._look_up(words)
        if recorded and recorded.accepted:
            return recorded
        found = self._searched(self._search, words)
        return found if not recorded or found.accepted or found.together > recorded.together == 0 else recorded

    def prepare(self, many: Iterable[Words]) -> None:
        """Say what will be tested, for the sake of counts that are cheaper in bulk. Others never look at `many`."""
        if self._prepare:
            coming = list(many)
            self._prepare(lambda counts: [self._test(counts, words) for words in coming])

    def gain(self, candidate: Words, written: Words) -> float:
        """How much stronger a candidate is. What was never seen gains nothing, however rare its words are."""
        verdict, rival = self(candidate), self(written)
        if self._search and verdict.stage != DATABASE:
            # One hit in a small index would outweigh anything in a large database.
            rival = self._searched(self._search, written)
        gain = verdict.strength - rival.strength
        return gain if verdict.together else min(gain, 0.0)

    def _searched(self, search: Callable[[Words], Verdict], words: Words) -> Verdict:
        if (found := self._cache.get(words)) is None:
            found = search(words)._replace(stage=SEARCH_ENGINE)
            if len(self._cache) >= _MOST_CACHED:
                self._cache.clear()
            # The paper keeps only what was accepted, but an index does not change as the web does.
            self._cache[words] = found._replace(stage=CACHE)
        return found
