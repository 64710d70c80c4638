"""Clues from the English trigram model, which was made for speech: it has no capitals, digits or punctuation.

Each question to the model costs about a microsecond, so candidates are dismissed as soon as they have no hope.
"""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from ...evidence.counts import Floats
from ...evidence.english import LOG_UNIT, NOT_IN_MODEL, EnglishTrigrams
from ...text.split import DASH
from ...text.tokens import Kind, Sentence
from .judge import Candidates, Question

_START, _END, _NOTHING = "<s>", "</s>", "<none>"
_ANY_NUMBER = "twenty"
_STOPS = frozenset(".!?…;:")
_PAUSES = frozenset(f",()[]{DASH}")
_SURE_FIT = 2.0 / LOG_UNIT
"""A word that its neighbours make this much likelier than chance is not questioned."""
_BEST_FIT = 5.0 / LOG_UNIT
"""How much likelier than chance a candidate can hope that its neighbours make it."""
_UNITS_PER_SCORE, _LEEWAY = 1 / 0.8 / LOG_UNIT, 0.4
"""The weighted clues come to about 0.8 of the model's own odds, give or take the leeway."""
_BEST_AFTER, _MOST_GAIN_BEYOND = -0.3 / LOG_UNIT, 2.5 / LOG_UNIT
"""What a candidate can hope for from the next word, and to gain on the written word from the one after."""


class EnglishJudge:
    clue_names: tuple[str, ...] = (
        "frequency",
        "frequency in the model",
        "not in the model",
        "words before",
        "word after",
        "second word after",
        "pause after",
    )

    def __init__(self, evidence: EnglishTrigrams) -> None:
        self._chance = evidence.model.prob
        self._share = evidence.frequency.share
        self._alone = lru_cache(1 << 17)(self._find_alone)
        self._ranked = lru_cache(1 << 16)(self._rank)

    def zipf(self, word: str) -> float:
        return math.log10(self._share(word)) + 9

    def questions(self, sentence: Sentence, candidates: Candidates, threshold: float) -> Iterator[Question]:
        chance, (spoken, places) = self._chance, _as_spoken(sentence)
        margin = (threshold - _LEEWAY) * _UNITS_PER_SCORE
        for position, place in places.items():
            first, second, written, third, fourth = spoken[place - 2 : place + 3]
            own, alone = chance((written, second, first)), self._alone(written)
            if own < NOT_IN_MODEL:
                own = alone
            after = chance((third, written, second))
            has_after = after > NOT_IN_MODEL
            fit = own + after - self._alone(third) if has_after else own
            if fit - alone > _SURE_FIT:
                continue
            beyond = chance((fourth, third, written))
            if has_beyond := beyond > NOT_IN_MODEL:
                fit += min(beyond - self._alone(fourth), 0)
            handicaps, ranked = self._ranked(written, candidates)
            if not (hopeful := bisect(handicaps, _BEST_FIT - fit - margin)):
                continue
            needed = own + after * has_after + margin
            needed_of_two = needed - min(_MOST_GAIN_BEYOND, -beyond) * has_beyond
            needed_of_one = needed_of_two - _BEST_AFTER * has_after
            kept = [
                word
                for word, prior in ranked[:hopeful]
                if (total := prior + chance((word, second, first))) > needed_of_one
                and (total := total + chance((third, word, second)) * has_after) > needed_of_two
                and total + (chance((fourth, third, word)) - beyond) * has_beyond > needed
            ]
            if kept:
                yield Question(sentence, position, (written, *kept))

    def _find_alone(self, word: str) -> float:
        logarithm: int = self._chance((word,))
        return logarithm if logarithm > NOT_IN_MODEL else math.log10(self._share(word)) / LOG_UNIT

    def _rank(self, written: str, candidates: Candidates) -> tuple[list[float], list[tuple[str, float]]]:
        """The candidates with their priors, and how much the context must make up for each, the least first."""
        priors = ((word, prior * _UNITS_PER_SCORE) for word, prior in candidates(written).items())
        ranked = sorted((-prior - self._alone(word), word, prior) for word, prior in priors)
        return [handicap for handicap, _, _ in ranked], [(word, prior) for _, word, prior in ranked]

    def clues(self, questions: Sequence[Question]) -> Floats:
        rows, last = [], None
        for sentence, position, words in questions:
            if sentence is not last:
                last, (spoken, places) = sentence, _as_spoken(sentence)
            first, second, _, third, fourth = spoken[places[position] - 2 : places[position] + 3]
            pause_after = any(token.word in _PAUSES for token in sentence.tokens[position + 1 : position + 2])
            for word in words:
                frequency, alone = math.log10(self._share(word)), self._log(word)
                before = self._log(word, second, first) - alone
                after, beyond = self._log(third, word, second), self._log(fourth, third, word)
                rows.append((frequency, alone or frequency, not alone, before, after, beyond, after * pause_after))
        return np.array(rows)

    def _log(self, *reversed_words: str) -> float:
        """Zero for a word that the model lacks."""
        logarithm: int = self._chance(reversed_words)
        return logarithm * LOG_UNIT if logarithm > NOT_IN_MODEL else 0


def _as_spoken(sentence: Sentence) -> tuple[list[str], dict[int, int]]:
    """The sentence as the model would have it, and the place there of each token that may be reported.

    Only a stop ends it. A heading or a wrapped line may go on, for all that is known.
    """
    spoken, places = [_NOTHING, _START], {}
    for position, (word, _, _, kind) in enumerate(sentence.tokens):
        if kind is Kind.WORD:
            places[position] = len(spoken)
            spoken.append(word)
        elif kind is not Kind.PUNCTUATION:
            spoken.append(_ANY_NUMBER if kind is Kind.NUMBER else word)
        elif word in _STOPS:
            spoken += _END, _NOTHING, _START
    return [*spoken, _NOTHING, _NOTHING], places
