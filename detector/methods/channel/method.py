"""A noisy channel, after Mays, Damerau and Mercer (1991): the writer meant one word, and a slip gave another.

    score = log P(slip) + log P(the paronym here) - log P(the written word here)

Both parts are weighted sums, of the slip's traits and of a judge's clues. The weights were fitted together, so a score
is about the common logarithm of the odds that the paronym was meant. benchmarks/fit_channel.py fits them again.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from ....lookup import Dictionary, ParonymsError
from ....lookup.spelling import primary_code
from ...evidence.base import Evidence
from ...evidence.counts import Floats, Ids
from ...evidence.english import EnglishTrigrams
from ...evidence.trained import TrainedEvidence
from ...text.tokens import Sentence
from ..base import Resources, Suggestion, Suspect
from .corpus_judge import CorpusJudge
from .english_judge import EnglishJudge
from .explanation import explain
from .joint_judge import JOINT_WEIGHTS, JointJudge
from .judge import Judge, PlainJudge, Question
from .slips import Slips
from .weights import THRESHOLDS, WEIGHTS

LOWEST_SCORE = -3.0
_SUGGESTION_RANGE = 1.0
_WEIGHTS = WEIGHTS | {"JointJudge": JOINT_WEIGHTS}
_WORDS_PER_BATCH = 20_000


@dataclass(frozen=True)
class Parameters:
    suggestions: int = 5
    """The most for one word."""

    def __post_init__(self) -> None:
        if self.suggestions < 1:
            raise ParonymsError("The parameter suggestions must be 1 or more.")


@lru_cache(maxsize=6)
def judge_and_slips(dictionary: Dictionary, evidence: Evidence) -> tuple[Judge, Slips]:
    """Their caches are worth sharing among detectors, of which a server makes one for each request."""
    judge: Judge
    if isinstance(evidence, TrainedEvidence):
        judge = corpus = CorpusJudge(evidence, dictionary)
        if primary_code(evidence.language) == "en":
            judge = JointJudge(EnglishJudge(EnglishTrigrams()), corpus)
    else:
        judge = EnglishJudge(evidence) if isinstance(evidence, EnglishTrigrams) else PlainJudge(evidence)
    return judge, Slips(dictionary, judge.zipf, _WEIGHTS[type(judge).__name__])


def contrasts(judge: Judge, questions: Sequence[Question]) -> tuple[Floats, Ids, Ids]:
    """For each candidate: its clues less those of the written word, its question, and its place in the question."""
    sizes = [len(question.words) for question in questions]
    asked = np.repeat(np.arange(len(sizes)), sizes)
    written = (np.cumsum(sizes) - sizes)[asked]
    places = np.arange(len(asked)) - written
    clues = judge.clues(questions)
    return (clues - clues[written])[places > 0], asked[places > 0], places[places > 0]


class Channel:
    def __init__(self, resources: Resources, parameters: Parameters) -> None:
        self._evidence, self._parameters = resources.evidence, parameters
        self._judge, self._slips = judge_and_slips(resources.dictionary, resources.evidence)
        weights = _WEIGHTS[type(self._judge).__name__]
        self._clue_weights = np.array([weights[name] for name in self._judge.clue_names])
        self.thresholds = THRESHOLDS[type(self._judge).__name__]

    def suspects(self, document: Iterable[Sentence], threshold: float) -> Iterator[Suspect]:
        threshold = max(threshold, LOWEST_SCORE)
        batch: list[Question] = []
        words = 0
        for sentence in document:
            for question in self._judge.questions(sentence, self._slips.candidates, threshold):
                batch.append(question)
                words += len(question.words)
            if words >= _WORDS_PER_BATCH:
                yield from self._judge_batch(batch, threshold)
                batch, words = [], 0
        if batch:
            yield from self._judge_batch(batch, threshold)

    def _judge_batch(self, questions: Sequence[Question], threshold: float) -> Iterator[Suspect]:
        clues, asked, places = contrasts(self._judge, questions)
        odds = (clues * self._clue_weights).sum(axis=1)
        priors = [prior for it in questions for prior in map(self._slips.candidates(it.words[0]).get, it.words[1:])]
        suspects = []
        for number, rows in groupby(
            np.flatnonzero(odds + np.array(priors) > threshold - _SUGGESTION_RANGE).tolist(), asked.item
        ):
            sentence, position, words = questions[number]
            offers = [self._offer(sentence, position, words[places[row]], odds.item(row)) for row in rows]
            offers.sort(key=lambda offer: -offer.score)
            if (score := offers[0].score) > threshold:
                kept = [offer for offer in offers if offer.score > min(score, threshold + 1) - _SUGGESTION_RANGE]
                suspects.append(Suspect(sentence, position, score, tuple(kept[: self._parameters.suggestions])))
        for suspect in _without_echoes(suspects):
            yield suspect._replace(explanation=explain(suspect, self._evidence, self._slips))

    def _offer(self, sentence: Sentence, position: int, word: str, odds: float) -> Suggestion:
        prior = self._slips.prior(sentence, position, word)
        return Suggestion(word, odds + prior, prior)


def _without_echoes(suspects: Sequence[Suspect]) -> Iterator[Suspect]:
    """An error makes its neighbours look odd too. Of two suspects side by side, a clearly weaker one is let go."""
    for number, suspect in enumerate(suspects):
        if not any(
            other.sentence is suspect.sentence
            and abs(other.position - suspect.position) == 1
            and other.score > suspect.score + 0.5
            for other in suspects[max(number - 1, 0) : number + 2]
        ):
            yield suspect
