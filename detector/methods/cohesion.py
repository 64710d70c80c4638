"""The cohesion counters of Bolshakov and Gelbukh (2003).

A content word's counter is the number of collocations that it forms in its sentence. A word with none is suspect, and
the paronyms that would form some are offered, those with the most first. Two words collocate if they meet more often
than chance would have it, which is the mutual information test:

    ln (N(V, W) / N) > ln (N(V) / N) + ln (N(W) / N)

The database is asked about words that a pattern links. The search engine is asked for the exact phrase.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product

from ...lookup.errors import ParonymsError
from ..evidence.base import Counts
from ..evidence.multistage import Multistage, Verdict, Words, log_apart
from ..evidence.search import open_index
from ..text.tokens import Sentence
from ..thresholds import Thresholds
from .base import Resources, Suggestion, Suspect
from .published.method import PublishedMethod, ThresholdsBySource
from .published.primary_candidates import PrimaryCandidates
from .published.syntax import Syntax, content_pairs

_ROUNDING = 1e-6

_THRESHOLDS = ThresholdsBySource(counts=Thresholds(4.0, 2.0, -2.0), estimates=Thresholds(5.5, 3.0, -2.5))


@dataclass(frozen=True)
class Parameters:
    information: float = 0.0
    """The mutual information that a collocation must pass."""
    unseen: float = 0.3
    """Added to each count in a score."""
    distance: int = 1

    def __post_init__(self) -> None:
        if min(self.unseen, self.distance) <= 0:
            raise ParonymsError("The parameters unseen and distance must be above 0.")


def mutual_information(counts: Counts, parameters: Parameters, words: Words, together: float) -> Verdict:
    """The test for the two ends of `words`, which were found `together` that often."""
    apart = log_apart(counts, words[0], words[-1])
    information = math.log(together) + math.log(counts.size) - apart if together else -math.inf
    # Evidence that estimates its counts gives a fraction, or just what chance gives, for what it has never seen.
    accepted = together >= 1 and information > parameters.information + _ROUNDING
    return Verdict(accepted, together, information, math.log(together + parameters.unseen) - apart / 2)


class Cohesion(PublishedMethod):
    def __init__(self, resources: Resources, parameters: Parameters) -> None:
        self._parameters = parameters
        self._syntax = Syntax(resources.dictionary)
        self._candidates = PrimaryCandidates(resources.dictionary, self._syntax, parameters.distance)
        engine = open_index(resources.index, resources.dictionary.language)
        self._combinable = Multistage(resources.evidence, engine, self._look_up, self._search)
        self.thresholds = _THRESHOLDS.of(self._combinable)

    def by_sentence(self, document: Iterable[Sentence], threshold: float) -> Iterator[list[Suspect]]:
        for sentence in document:
            words = [token.word for token in sentence.tokens]
            lonely = {at: it for at, it in enumerate(self._evaluate(sentence)) if it and not _counter(it.values())}
            self._combinable.prepare(
                span
                for position, pairs in lonely.items()
                for paronym in self._candidates.of(words[position])
                for span in _spans_with(words, position, paronym, pairs)
            )
            suspects = []
            for position, pairs in lonely.items():
                offers, explanation = self._correct(words, position, pairs)
                if offers and offers[0].score > threshold:
                    suspects.append(Suspect(sentence, position, offers[0].score, offers, explanation))
            yield suspects

    def counters(self, sentence: Sentence) -> list[int]:
        """For each token."""
        return [_counter(pairs.values()) for pairs in self._evaluate(sentence)]

    def _evaluate(self, sentence: Sentence) -> list[dict[tuple[int, int], Verdict]]:
        words = tuple(token.word for token in sentence.tokens)
        pairs_at: list[dict[tuple[int, int], Verdict]] = [{} for _ in words]
        pairs = list(content_pairs([self._syntax.tags(token) for token in sentence.tokens]))
        self._combinable.prepare(form for first, last in pairs for form in self._forms(words[first : last + 1]))
        for first, last in pairs:
            pairs_at[first][first, last] = pairs_at[last][first, last] = self._in_any_form(words[first : last + 1])
        return pairs_at

    def _in_any_form(self, words: Words) -> Verdict:
        """A collocation is also known by its dictionary forms. A candidate gets no such benefit of the doubt."""
        verdicts = map(self._combinable, self._forms(words))
        as_written = next(verdicts)
        return as_written if as_written.accepted else next((it for it in verdicts if it.accepted), as_written)

    def _forms(self, words: Words) -> Iterator[Words]:
        """Give a span as written, and then with dictionary forms at its ends. The context model knows every form."""
        first, *between, last = words
        lemmas = (() if self._combinable.reads_phrases else sorted(self._syntax.lemmas(it)) for it in (first, last))
        ends = product((first, *next(lemmas)), (last, *next(lemmas)))
        return ((first, *between, last) for first, last in dict.fromkeys(ends))

    def _correct(
        self, words: list[str], position: int, pairs: dict[tuple[int, int], Verdict]
    ) -> tuple[tuple[Suggestion, ...], tuple[str, ...]]:
        fitting = []
        written = [tuple(words[first : last + 1]) for first, last in pairs]
        for paronym, cost in self._candidates.of(words[position]).items():
            spans = _spans_with(words, position, paronym, pairs)
            verdicts = [self._combinable(span) for span in spans]
            if counter := _counter(verdicts):
                gain = sum(map(self._combinable.gain, spans, written)) - cost
                fitting.append((counter, gain, paronym, dict(zip(spans, verdicts, strict=True))))
        fitting.sort(key=lambda candidate: (-candidate[0], -candidate[1]))

        explanation = [f"{words[position]}: no collocation"]
        for counter, _, paronym, found in fitting:
            shown = (
                f"{' '.join(span)} (information {it.value:.1f}, {it})" for span, it in found.items() if it.accepted
            )
            explanation.append(f"{paronym}: cohesion {counter}: {'; '.join(shown)}")
        return tuple(Suggestion(paronym, gain) for _, gain, paronym, _ in fitting), tuple(explanation)

    def _look_up(self, database: Counts, words: Words) -> Verdict:
        linked = self._syntax.pattern(tuple(map(self._syntax.word_tags, words)))
        if linked and self._combinable.reads_phrases:
            return self._search(database, words)
        together = database.pair_count(words[0], words[-1], len(words) - 2) if linked else 0
        return mutual_information(database, self._parameters, words, together)

    def _search(self, engine: Counts, words: Words) -> Verdict:
        return mutual_information(engine, self._parameters, words, engine.phrase_count(words))


def _spans_with(words: list[str], position: int, paronym: str, pairs: Iterable[tuple[int, int]]) -> list[Words]:
    return [(*words[first:position], paronym, *words[position + 1 : last + 1]) for first, last in pairs]


def _counter(verdicts: Iterable[Verdict]) -> int:
    return sum(verdict.accepted for verdict in verdicts)


METHOD = Cohesion
