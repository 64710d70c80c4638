"""A document's own terms are not suspect: a manual may well say *node* more often than *note*.

A word is a term to the degree that the document uses it, in any form and in different surroundings, more than text
in general does. The discount has a limit, and a low one for the mistakes that a writer makes every time.
A short text about computing repeats too little for that, so there the terms of the trade count as its own.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from heapq import nlargest
from itertools import islice, takewhile
from weakref import WeakKeyDictionary

import numpy as np

from ...documents import Prose
from ...lexicons.word_lists import rows_for
from ...lookup import Dictionary
from ...lookup.grammar import FUNCTION_WORD
from ..candidates.places import SLIP, Option
from ..evidence.counts import Floats
from ..text.split import words_of
from .base import Source

_WEIGHT, _MOST, _MOST_IF_USUAL = 1.2, 1.5, 0.3
_BY_CHANCE = 1.0
"""Added to a word's uses and to those expected, so that one repetition says little."""
_CHANCE_EXCESS = 2.0
"""Any document has many words this much more often than others do."""
_MEANT_SHARE = 0.5
"""How far the document's use of the suggestion cancels its use of the written word."""
_OF_THE_TRADE, _FEWEST_TERMS, _LEAST_SHARE = 1.0, 4, 0.08
"""The excess of a term of computing, in a text that has so many different ones, as such a share of its pieces."""
_MOST_WORDS_WEIGHED = 2000
_LONGEST_ENDING, _MOST_FORMS = 3, 200
_ODD_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


class _Uses:
    """In how many different surroundings a text has each word. A sentence that is repeated counts once."""

    def __init__(self, words: Iterable[str]) -> None:
        numbers: dict[str, int] = {}
        stream = np.fromiter((numbers.setdefault(word, len(numbers)) for word in words), np.uint64)
        surroundings = (stream[:-2] * _ODD_MULTIPLIER + stream[1:-1]) * _ODD_MULTIPLIER + stream[2:]
        distinct = stream[1:-1][np.unique(surroundings, return_index=True)[1]].astype(np.int64)
        self.total = len(distinct)
        self.counts = dict(zip(numbers, np.bincount(distinct, minlength=len(numbers)).tolist(), strict=True))
        self.commonest = nlargest(_MOST_WORDS_WEIGHED, self.counts, key=self.counts.__getitem__)
        self._words = sorted(self.counts)

    def beginning_with(self, start: str) -> Iterator[str]:
        following = (self._words[at] for at in range(bisect_left(self._words, start), len(self._words)))
        return islice(takewhile(lambda word: word.startswith(start), following), _MOST_FORMS)


_uses: WeakKeyDictionary[Prose, _Uses] = WeakKeyDictionary()


@cache
def _terms_of_computing(language: str) -> frozenset[str]:
    return frozenset(word for row in rows_for(language, "computing.txt") for word in row)


class Vocabulary(Source):
    hints = ("the document's own term",)

    def __init__(self, prose: Prose, dictionary: Dictionary) -> None:
        self._prose, self._dictionary = prose, dictionary
        self._excesses: dict[tuple[str, int], float] = {}

    def read(self, options: Sequence[Option]) -> Floats:
        return np.array([[self._as_term(it)] for it in options])

    def explain(self, option: Option) -> Iterator[str]:
        if (lost := self._as_term(option)) >= 0.05:
            yield f"the document often uses {option.place.written}, which takes {lost:.1f} off the score"

    def _as_term(self, option: Option) -> float:
        written, is_usual = option.place.written, option.kind != SLIP
        # Using porque or their often is no sign of a term, and may be the very habit that is at fault.
        if option.place.length > 1 or (is_usual and self._is_function_word(written)):
            return 0.0
        if not (excess := self._excess(written, 1)):
            return 0.0
        excess -= _MEANT_SHARE * min(self._excess(option.meant, 0), excess)
        return min(_WEIGHT * excess, _MOST_IF_USUAL if is_usual else _MOST)

    def _excess(self, word: str, in_question: int) -> float:
        """Give the logarithm of how much more than expected a word is used, leaving out the use in question."""
        if (word, in_question) not in self._excesses:
            uses, (lemma, zipf) = self._uses, self._lemma_and_zipf(word)
            alike = uses.beginning_with(word[: max(len(word) - _LONGEST_ENDING, _LONGEST_ENDING)])
            count = sum(uses.counts[it] for it in alike if self._lemma_and_zipf(it)[0] == lemma)
            count = max(count - in_question, 0)  # The word itself may lie past the forms that are counted.
            expected = _CHANCE_EXCESS * uses.total * 10 ** (zipf - 9)
            least = _OF_THE_TRADE if self._is_of_computing(word) and self._is_about_computing else 0
            self._excesses[word, in_question] = max(math.log10((count + _BY_CHANCE) / (expected + _BY_CHANCE)), least)
        return self._excesses[word, in_question]

    @cached_property
    def _uses(self) -> _Uses:
        if (uses := _uses.get(self._prose)) is None:
            uses = _uses[self._prose] = _Uses(words_of(self._prose, self._dictionary.language))
        return uses

    @cached_property
    def _is_about_computing(self) -> bool:
        counts = [self._uses.counts[word] for word in self._uses.commonest if self._is_of_computing(word)]
        return len(counts) >= _FEWEST_TERMS and sum(counts) >= _LEAST_SHARE * self._uses.total

    def _is_function_word(self, word: str) -> bool:
        return any(reading.category.pos == FUNCTION_WORD.pos for reading in self._dictionary.readings(word)[:1])

    def _is_of_computing(self, word: str) -> bool:
        terms = _terms_of_computing(self._dictionary.language)
        return word in terms or any(reading.lemma in terms for reading in self._dictionary.readings(word))

    def _lemma_and_zipf(self, word: str) -> tuple[str, float]:
        readings = self._dictionary.readings(word)
        return (readings[0].lemma, readings[0].frequency) if readings else (word, 0.0)
