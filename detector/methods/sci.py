"""The Semantic Compatibility Index of Bolshakov, Galicia-Haro and Gelbukh (2005).

Two words that fit a collocation pattern are suspect if they meet too seldom for their frequencies:

    SCI(V, W) = ln N(V, W) - (ln N(V) + ln N(W)) / 2 + ln P < 0

Either word is then replaced by each of its paronyms. The pairs that do better are admitted, and the best are kept.
The paper stops there, with a list for a person. To name one word, and to spare one that fits its other neighbours, a
paronym's score is what it adds to the index over all the word's links.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from ...lookup.errors import ParonymsError
from ..evidence.base import MAX_GAP, Counts
from ..evidence.multistage import Multistage, Verdict, Words, log_apart
from ..evidence.search import open_index
from ..text.tokens import Sentence
from ..thresholds import Thresholds
from .base import Resources, Suggestion, Suspect
from .published.method import PublishedMethod, ThresholdsBySource
from .published.primary_candidates import PrimaryCandidates
from .published.syntax import Pattern, Syntax, Tags, content_pairs

_THRESHOLDS = ThresholdsBySource(counts=Thresholds(5.0, 2.5, 1.0), estimates=Thresholds(7.5, 4.2, 1.8))


@dataclass(frozen=True)
class Parameters:
    p: float = 3500.0
    neg: float = -9.0
    """The index of words that never meet."""
    q: float = -7.5
    """What a candidate must pass when the written words never meet."""
    unseen: float = 0.3
    """Added to each count in a score. Never to meet says less in a corpus than it does on the web."""
    distance: int = 1

    def __post_init__(self) -> None:
        if min(self.p, self.unseen, self.distance) <= 0:
            raise ParonymsError("The parameters p, unseen and distance must be above 0.")


def count_at_likeliest_gap(counts: Counts, first: str, second: str) -> float:
    """The first local maximum over the gaps. Later ones are mostly words that meet by chance."""
    for count, following in pairwise(counts.pair_count(first, second, gap) for gap in range(MAX_GAP + 1)):
        if count > following:
            return count
    return following


def compatibility(parameters: Parameters, counts: Counts, words: Words) -> Verdict:
    """Test a pair, or the two ends of a phrase. A phrase is counted as it stands, and with nothing between its ends."""
    pair = words[0], words[-1]
    together = (
        count_at_likeliest_gap(counts, *pair) if len(words) == 2 else max(map(counts.phrase_count, (pair, words)))
    )
    apart = log_apart(counts, *pair) / 2
    index = math.log(together) - apart + math.log(parameters.p) if together else parameters.neg
    return Verdict(together > 0 and index >= 0, together, index, math.log(together + parameters.unseen) - apart)


def is_admissible(candidate: Verdict, written: Verdict, parameters: Parameters) -> bool:
    return candidate.together > 0 and candidate.value > (written.value if written.together else parameters.q)


class Candidate(NamedTuple):
    position: int
    word: str
    verdict: Verdict


def best_candidates(admitted: Iterable[Candidate]) -> list[Candidate]:
    """The paper's filter: all with a positive index, and then negative ones until there are two."""
    ranked = sorted(admitted, key=lambda candidate: -candidate.verdict.value)
    return ranked[: max(2, sum(candidate.verdict.value > 0 for candidate in ranked))]


class _Link(NamedTuple):
    ends: tuple[int, int]
    pattern: Pattern
    verdict: Verdict


class CompatibilityIndex(PublishedMethod):
    def __init__(self, resources: Resources, parameters: Parameters) -> None:
        self._parameters = parameters
        # The paper's own examples take ser as a verb like any other.
        self._syntax = Syntax(resources.dictionary, auxiliaries_count=True)
        self._candidates = PrimaryCandidates(resources.dictionary, self._syntax, parameters.distance)
        engine = open_index(resources.index, resources.dictionary.language)
        self._test = Multistage(resources.evidence, engine, partial(compatibility, parameters))
        self.thresholds = _THRESHOLDS.of(self._test)

    def by_sentence(self, document: Iterable[Sentence], threshold: float) -> Iterator[list[Suspect]]:
        for sentence in document:
            yield [suspect for suspect in self._judge(sentence) if suspect.score > threshold]

    def _judge(self, sentence: Sentence) -> list[Suspect]:
        words = [token.word for token in sentence.tokens]
        tags = tuple(map(self._syntax.tags, sentence.tokens))
        links_at: list[list[_Link]] = [[] for _ in words]
        broken = []
        patterns = {
            ends: it for ends in content_pairs(tags) if (it := self._syntax.pattern(tags[ends[0] : ends[1] + 1]))
        }
        self._test.prepare(self._asked(words, ends) for ends in patterns)
        for (first, second), pattern in patterns.items():
            link = _Link((first, second), pattern, self._test(self._asked(words, (first, second))))
            links_at[first].append(link)
            links_at[second].append(link)
            if not link.verdict.accepted:
                broken.append(link)

        self._test.prepare(
            self._asked(words, it.ends, change) for it in broken for change in self._changes(words, tags, it)
        )
        kept_for = [(link, best_candidates(self._admitted(words, tags, link))) for link in broken]
        self._test.prepare(
            self._asked(words, link.ends, (it.position, it.word))
            for _, kept in kept_for
            for it in kept
            for link in links_at[it.position]
        )
        suspects: dict[int, Suspect] = {}
        for link, kept in kept_for:
            if kept:
                gains = [self._gain(words, links_at[candidate.position], candidate) for candidate in kept]
                score, blamed = max((gain, candidate.position) for gain, candidate in zip(gains, kept, strict=True))
                if blamed not in suspects or score > suspects[blamed].score:
                    offers = (
                        Suggestion(it.word, gain) for gain, it in zip(gains, kept, strict=True) if it.position == blamed
                    )
                    ranked = tuple(sorted(offers, key=lambda offer: -offer.score))
                    suspects[blamed] = Suspect(sentence, blamed, score, ranked, _explain(words, link, kept))
        return [suspects[position] for position in sorted(suspects)]

    def _asked(self, words: Sequence[str], ends: tuple[int, int], change: tuple[int, str] = (-1, "")) -> Words:
        """Give a link's ends, with the words between if the counts need them. `change` puts a word in a position."""
        positions = range(ends[0], ends[1] + 1) if self._test.reads_phrases else ends
        return tuple(change[1] if position == change[0] else words[position] for position in positions)

    def _admitted(self, words: Sequence[str], tags: tuple[Tags, ...], link: _Link) -> Iterator[Candidate]:
        for change in self._changes(words, tags, link):
            verdict = self._test(self._asked(words, link.ends, change))
            if is_admissible(verdict, link.verdict, self._parameters):
                yield Candidate(*change, verdict)

    def _changes(self, words: Sequence[str], tags: tuple[Tags, ...], link: _Link) -> Iterator[tuple[int, str]]:
        """Give the paronyms of either end that still fit a pattern, each with its position."""
        first, second = link.ends
        for position in link.ends:
            for paronym in self._candidates.of(words[position]):
                span = (*tags[first:position], self._syntax.word_tags(paronym), *tags[position + 1 : second + 1])
                if self._syntax.pattern(span):
                    yield position, paronym

    def _gain(self, words: Sequence[str], links: Iterable[_Link], candidate: Candidate) -> float:
        gain = -self._candidates.of(words[candidate.position])[candidate.word]
        for link in links:
            changed = self._asked(words, link.ends, (candidate.position, candidate.word))
            gain += self._test.gain(changed, self._asked(words, link.ends))
        return gain


def _replaced(words: Sequence[str], link: _Link, position: int, paronym: str) -> Words:
    return tuple(paronym if end == position else words[end] for end in link.ends)


def _explain(words: Sequence[str], link: _Link, kept: Iterable[Candidate]) -> tuple[str, ...]:
    written = " ".join(words[end] for end in link.ends)
    lines = [f"{written} ({link.pattern}): SCI {link.verdict.value:.2f}, {link.verdict}"]
    for position, word, verdict in kept:
        lines.append(f"{' '.join(_replaced(words, link, position, word))}: SCI {verdict.value:.2f}, {verdict}")
    return tuple(lines)


METHOD = CompatibilityIndex
