"""The English trigram model, which was made for speech: it has no capitals, digits or punctuation.

Each question to the model costs about a microsecond, so candidates are dismissed as soon as they have no hope.
"""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from ..candidates.places import Candidates, Option, Place, is_phrase, words_of
from ..evidence.counts import Floats
from ..evidence.english import LOG_UNIT, NOT_IN_MODEL, EnglishTrigrams
from ..text.split import DASH
from ..text.tokens import Kind, Sentence
from .base import Shortfalls, Source, by_place, by_sentence
from .phrase_counts import quoted_counts

_START, _END, _NOTHING = "<s>", "</s>", "<none>"
_ANY_NUMBER = "twenty"
_STOPS = frozenset(".!?…;:")
_PAUSES = frozenset(f",()[]{DASH}")
_SURE_FIT = 2.0 / LOG_UNIT
"""A word that its neighbours make this much likelier than chance is not questioned."""
_BEST_FIT = 5.0 / LOG_UNIT
"""How much likelier than chance a candidate can hope that its neighbours make it."""
_UNITS_PER_SCORE, _LEEWAY = 1 / 0.8 / LOG_UNIT, 0.6
"""The weighted clues come to about 0.8 of the model's own odds, give or take the leeway."""
_BEST_AFTER, _MOST_GAIN_BEYOND = -0.3 / LOG_UNIT, 2.5 / LOG_UNIT
"""What a candidate can hope for from the next word, and to gain on the written word from the one after."""


class Trigrams(Source):
    """Its clues tell how well a word fits beyond how common it is."""

    clues = (
        "trigrams: words before",
        "trigrams: word after",
        "trigrams: second word after",
        "trigrams: pause after",
        "trigrams: unknown word",
        "trigrams: beyond 1.5",
    )

    def __init__(self, evidence: EnglishTrigrams) -> None:
        self._evidence, self._chance = evidence, evidence.model.prob
        self._alone = lru_cache(1 << 17)(self._find_alone)
        self._ranked: dict[tuple[str, Shortfalls], tuple[list[float], list[tuple[int, str, float]]]] = {}

    def trusted(self, sentence: Sentence) -> Iterator[int]:
        chance, alone, (spoken, starts) = self._chance, self._alone, _as_spoken(sentence)
        for position, start in enumerate(starts):
            if sentence.tokens[position].kind is Kind.WORD:
                first, second, written, third = spoken[start - 2 : start + 2]
                own, after = chance((written, second, first)), chance((third, written, second))
                if own - alone(written) + (after - alone(third)) * (after > NOT_IN_MODEL) > _SURE_FIT:
                    yield position

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterator[Option]:
        chance, (spoken, starts) = self._chance, _as_spoken(sentence)
        for place in places:
            if place.right_phrase:
                continue
            for number in _across_spaces(place.written, place.candidates.words):
                yield Option(sentence, place, number)
            if place.length > 1:
                continue
            first, second, written, third, fourth = spoken[starts[place.position] - 2 : starts[place.position] + 3]
            own, alone = chance((written, second, first)), self._alone(written)
            if own < NOT_IN_MODEL:
                own = alone
            after = chance((third, written, second))
            has_after = after > NOT_IN_MODEL
            fit = own + after - self._alone(third) if has_after else own
            beyond = chance((fourth, third, written))
            if has_beyond := beyond > NOT_IN_MODEL:
                fit += min(beyond - self._alone(fourth), 0)
            handicaps, ranked = self._ranked.get((written, shortfalls)) or self._rank(
                written, place.candidates, shortfalls
            )
            needed = own + after * has_after
            needed_of_two = needed - min(_MOST_GAIN_BEYOND, -beyond) * has_beyond
            needed_of_one = needed_of_two - _BEST_AFTER * has_after
            for number, word, prior in ranked[: bisect(handicaps, _BEST_FIT - fit)]:
                if (
                    (total := prior + chance((word, second, first))) > needed_of_one
                    and (total := total + chance((third, word, second)) * has_after) > needed_of_two
                    and total + (chance((fourth, third, word)) - beyond) * has_beyond > needed
                ):
                    yield Option(sentence, place, number)

    def read(self, options: Sequence[Option]) -> Floats:
        rows = []
        for of_sentence in by_sentence(options):
            tokens, (spoken, starts) = of_sentence[0].sentence.tokens, _as_spoken(of_sentence[0].sentence)
            for of_place in by_place(of_sentence):
                place = of_place[0].place
                start, end = starts[place.position], starts[place.end - 1] + 1
                around = spoken[start - 2 : start], spoken[end : end + 2]
                has_pause = any(token.word in _PAUSES for token in tokens[place.end : place.end + 1])
                written = self._fit(place.written, *around, has_pause)
                rows += [(self._fit(it.meant, *around, has_pause), written) for it in of_place]
        both = np.array(rows)
        gains = both[:, 0] - both[:, 1]
        whole = gains[:, :3].sum(axis=1)
        return np.column_stack([gains, whole - whole.clip(-1.5, 1.5)])

    def explain(self, option: Option) -> Iterator[str]:
        return quoted_counts(option, self._evidence)

    def _fit(self, text: str, before: list[str], after: list[str], has_pause: bool) -> tuple[float, ...]:
        log, (first, second), (third, fourth) = self._log, before, after
        if is_phrase(text):
            own = words_of(text)
            alone, last, previous = log(own[0]), own[-1], own[-2]
            following = log(own[1], own[0], second) - log(own[1], own[0])
            lift = log(own[0], second, first) - alone + following
        else:
            alone, last, previous = log(text), text, second
            lift = log(text, second, first) - alone
        next_word = log(third, last, previous)
        return lift, next_word, log(fourth, third, last), next_word * has_pause, not alone

    def _find_alone(self, word: str) -> float:
        logarithm: int = self._chance((word,))
        return logarithm if logarithm > NOT_IN_MODEL else math.log10(self._evidence.frequency.share(word)) / LOG_UNIT

    def _rank(
        self, written: str, candidates: Candidates, shortfalls: Shortfalls
    ) -> tuple[list[float], list[tuple[int, str, float]]]:
        """Give the candidates with their priors, and how much the context must make up for each, the least first."""
        ranked = sorted(
            ((shortfall - _LEEWAY) * _UNITS_PER_SCORE - self._alone(written), number, word)
            for number, (word, shortfall) in enumerate(zip(candidates.words, shortfalls(written), strict=True))
            if not is_phrase(word)
        )
        if len(self._ranked) > 1 << 16:
            self._ranked.clear()
        found = (
            [it[0] for it in ranked],
            [(number, word, -handicap - self._alone(word)) for handicap, number, word in ranked],
        )
        return self._ranked.setdefault((written, shortfalls), found)

    def _log(self, *reversed_words: str) -> float:
        """Zero for a word that the model lacks."""
        logarithm: int = self._chance(reversed_words)
        return logarithm * LOG_UNIT if logarithm > NOT_IN_MODEL else 0


@lru_cache(1 << 15)
def _across_spaces(written: str, candidates: tuple[str, ...]) -> list[int]:
    return [number for number, meant in enumerate(candidates) if is_phrase(written) or is_phrase(meant)]


def _as_spoken(sentence: Sentence) -> tuple[list[str], list[int]]:
    """The sentence as the model would have it, and the place there of each token.

    Only a stop ends it. A heading or a wrapped line may go on, for all that is known.
    """
    spoken, starts = [_NOTHING, _START], []
    for word, _, _, kind in sentence.tokens:
        starts.append(len(spoken))
        if kind is not Kind.PUNCTUATION:
            spoken.append(_ANY_NUMBER if kind is Kind.NUMBER else word)
        elif word in _STOPS:
            spoken += _END, _NOTHING, _START
    return [*spoken, _NOTHING, _NOTHING], starts
