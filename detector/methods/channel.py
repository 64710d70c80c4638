"""A noisy channel, after Mays, Damerau and Mercer (1991): the writer meant one word, and a slip gave another.

This is the default method: `candidates` -> `sources` of evidence -> `decision`. A language model is one more source.
"""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice

from ...lookup import ParonymsError
from ..decision.assembly import assemble
from ..decision.reasons import explanation_of, reason_for
from ..decision.settling import SUGGESTION_RANGE, Choice, Settler
from ..lots import in_lots
from ..model.store import StoredModel
from ..sources.base import Source
from ..sources.context import LanguageModel
from ..text.pieces import stretches
from ..text.tokens import Sentence
from .base import Judged, Resources, Suggestion, Suspect

__all__ = ["METHOD", "Parameters"]

LOWEST_SCORE = -3.0
_TOKENS_PER_BATCH, _TOKENS_PER_SLOW_BATCH = 4000, 240


@dataclass(frozen=True)
class Parameters:
    suggestions: int = 5
    """The most for one word."""

    def __post_init__(self) -> None:
        if self.suggestions < 1:
            raise ParonymsError("The parameter suggestions must be 1 or more.")


class _Interrupted(Exception):
    """The caller's time is up."""


class Channel:
    def __init__(
        self,
        resources: Resources,
        parameters: Parameters,
        model: StoredModel | LanguageModel | None = None,
        cache: bool = False,
    ) -> None:
        self._dictionary, self._parameters = resources.dictionary, parameters
        self._stages = assemble(resources.dictionary, resources.evidence, model, cache and model is not None)
        self.thresholds = self._stages.weights.thresholds

    def suspects(
        self, document: Iterable[Sentence], threshold: float, terms: Source | None = None
    ) -> Iterator[Suspect]:
        """`terms` tells the document's own words."""
        settler = Settler(self._stages, max(threshold, LOWEST_SCORE), terms)
        for batch in _batches(document, _TOKENS_PER_BATCH):
            for suspects in self._judge(batch, settler):
                yield from suspects

    def judged(
        self,
        document: Iterable[Sentence],
        threshold: float,
        threads: int,
        must_stop: Callable[[], bool],
        terms: Source | None = None,
    ) -> Judged:
        """Give the same a sentence at a time, for a model's pace: on several threads, and ready to stop."""

        def stop_if_due() -> None:
            if must_stop():
                raise _Interrupted

        def judge(batch: Sequence[Sentence]) -> list[list[Suspect]]:
            stop_if_due()
            return self._judge(batch, Settler(self._stages, max(threshold, LOWEST_SCORE), terms, stop_if_due))

        batches = _batches(document, _TOKENS_PER_SLOW_BATCH)
        waiting: deque[tuple[list[Sentence], Future[list[list[Suspect]]]]] = deque()
        pool = ThreadPoolExecutor(threads, "paronyms-context")
        try:
            while True:
                waiting.extend((it, pool.submit(judge, it)) for it in islice(batches, 2 * threads - len(waiting)))
                if not waiting:
                    return
                yield from zip(waiting[0][0], waiting[0][1].result(), strict=True)
                waiting.popleft()
        except _Interrupted:
            unread = [batch for batch, _ in waiting]
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
        yield from ((sentence, None) for lots in (unread, batches) for batch in lots for sentence in batch)

    def _judge(self, batch: Sequence[Sentence], settler: Settler) -> list[list[Suspect]]:
        parts = [list(stretches(it)) for it in batch]
        choices = iter(settler.choices([part for its in parts for part in its]))
        return [[self._suspect(part, it, settler) for part in its for it in next(choices)] for its in parts]

    def _suspect(self, sentence: Sentence, choice: Choice, settler: Settler) -> Suspect:
        (position, length, *_), (best, *others) = choice
        floor = min(best.score, settler.threshold + 1) - SUGGESTION_RANGE
        kept = [best, *(it for it in others if it.score > floor)][: self._parameters.suggestions]
        # A rival suggestion makes the first less sure, however sure the error is.
        against = math.log10(1 + sum(10**it.score for it in others))
        return Suspect(
            sentence,
            position,
            best.score,
            tuple(Suggestion(it.option.meant, it.score) for it in kept),
            explanation_of(best, [*self._stages.sources, *filter(None, [settler.document])]),
            length=length,
            sure=best.score - against > self._stages.weights.sure,
            reason=reason_for(best.option, self._stages.sources, self._dictionary),
        )


def _batches(sentences: Iterable[Sentence], tokens: int) -> Iterator[list[Sentence]]:
    return in_lots(((it, len(it.tokens)) for it in sentences), tokens)


METHOD = Channel
