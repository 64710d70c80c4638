"""Any evidence that can give a word's chance after two others."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..candidates.places import Option, words_of
from ..evidence.base import Evidence
from ..evidence.counts import Floats
from ..text.tokens import Kind
from .base import Source


class PhraseCounts(Source):
    clues = ("counts: context",)

    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence

    def read(self, options: Sequence[Option]) -> Floats:
        return np.array([[self._fit(it, it.meant) - self._fit(it, it.place.written)] for it in options])

    def explain(self, option: Option) -> Iterator[str]:
        return quoted_counts(option, self._evidence)

    def _fit(self, option: Option, text: str) -> float:
        """Give the chance of some words and the two after them, beyond that of the words alone."""
        tokens, place, own = option.sentence.tokens, option.place, words_of(text)
        before = [token.word for token in tokens[max(place.position - 2, 0) : place.position]]
        after = [token.word for token in tokens[place.end : place.end + 2]]
        return self._chance([*before, *own, *after], len(before)) - self._chance(own, 0)

    def _chance(self, words: list[str], start: int) -> float:
        return math.fsum(self._evidence.log_probability(words[: at + 1]) for at in range(start, len(words)))


def quoted_counts(option: Option, evidence: Evidence) -> Iterator[str]:
    """Count both words with the one before them, and with the one after."""
    tokens, place = option.sentence.tokens, option.place
    before, after = (
        [token.word for token in side if token.kind in (Kind.WORD, Kind.NAME)]
        for side in (tokens[max(place.position - 1, 0) : place.position], tokens[place.end : place.end + 1])
    )
    source = "in the corpus" if evidence.kind == "trained" else f"in {evidence.size:,.0f} words"
    sides: list[tuple[list[str], list[str]]] = [(before, []), ([], after)]
    for left, right in list(filter(any, sides)) or [([], [])]:
        phrases = ([*left, *words_of(it), *right] for it in (option.meant, place.written))
        yield f"{source}: " + ", ".join(f'"{" ".join(it)}" {evidence.phrase_count(it):,.0f}' for it in phrases)
