"""A judge reads the evidence for the channel: it measures how well a word would fit a place in a sentence."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ...evidence.base import Evidence
from ...evidence.counts import Floats
from ...text.tokens import Kind, Sentence

Candidates = Callable[[str], Mapping[str, float]]
"""From a written word to what may have been meant, each with the most that its prior can be."""


class Question(NamedTuple):
    sentence: Sentence
    position: int
    words: tuple[str, ...]
    """The word as written, and then those that may have been meant."""


class Judge(Protocol):
    clue_names: tuple[str, ...]

    def zipf(self, word: str) -> float:
        """How common a word is."""

    def questions(self, sentence: Sentence, candidates: Candidates, threshold: float) -> Iterable[Question]:
        """What is worth measuring. Candidates that clearly cannot reach the threshold may be left out."""

    def clues(self, questions: Sequence[Question]) -> Floats:
        """A row for each word of each question and a column for each clue, mostly in common logarithms."""


def every_question(sentence: Sentence, candidates: Candidates) -> Iterable[Question]:
    return (
        Question(sentence, position, (token.word, *others))
        for position, token in enumerate(sentence.tokens)
        if token.kind is Kind.WORD and (others := candidates(token.word))
    )


class PlainJudge:
    """Needs nothing but the evidence interface. With word frequency for evidence, its context clue is always zero."""

    clue_names: tuple[str, ...] = ("frequency", "context")

    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence

    def zipf(self, word: str) -> float:
        return self._evidence.log_probability((word,)) + 9

    def questions(self, sentence: Sentence, candidates: Candidates, threshold: float) -> Iterable[Question]:
        return every_question(sentence, candidates)

    def clues(self, questions: Sequence[Question]) -> Floats:
        return np.array([self._clues(question, word) for question in questions for word in question.words])

    def _clues(self, question: Question, word: str) -> tuple[float, float]:
        chance, tokens, position = self._evidence.log_probability, question.sentence.tokens, question.position
        if self._evidence.kind == "frequency":
            return chance((word,)), 0
        before = [token.word for token in tokens[max(position - 2, 0) : position]]
        words = [*before, word, *(token.word for token in tokens[position + 1 : position + 3])]
        total = math.fsum(chance(words[: end + 1]) for end in range(len(before), len(words)))
        return chance((word,)), total - chance((word,))
