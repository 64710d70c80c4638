"""What the papers' methods have in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from ...evidence.multistage import Multistage
from ...text.tokens import Sentence
from ...thresholds import Thresholds
from ..base import Judged, Suspect


class ThresholdsBySource(NamedTuple):
    """Counts that are made from probabilities spread the scores wider than real ones."""

    counts: Thresholds
    estimates: Thresholds

    def of(self, test: Multistage) -> Thresholds:
        return self.estimates if test.estimates else self.counts


class PublishedMethod(ABC):
    thresholds: Thresholds

    def suspects(self, document: Iterable[Sentence], threshold: float) -> Iterator[Suspect]:
        return chain.from_iterable(self.by_sentence(document, threshold))

    def judged(self, document: Iterable[Sentence], threshold: float, must_stop: Callable[[], bool]) -> Judged:
        sentences, has_stopped = list(document), False
        suspects = self.by_sentence(sentences, threshold)
        for sentence in sentences:
            has_stopped = has_stopped or must_stop()
            yield sentence, None if has_stopped else next(suspects)

    @abstractmethod
    def by_sentence(self, document: Iterable[Sentence], threshold: float) -> Iterator[list[Suspect]]:
        """Give the suspects of each sentence in turn, judging it only when it is asked for."""
