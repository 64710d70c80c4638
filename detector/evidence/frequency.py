"""Word frequency alone: the fallback for a language with no evidence file. It knows nothing of context."""

import math
from collections.abc import Sequence

from ...lexicons.frequency import word_frequencies
from ...lexicons.languages import find_language
from ...lookup.spelling import merge_letters
from ..thresholds import Thresholds

NOMINAL_SIZE = 1e9
"""The corpus size, in words, at which a source of probabilities states its counts."""
UNSEEN_SHARE = 3e-9


class WordFrequency:
    kind = "frequency"
    size = NOMINAL_SIZE

    def __init__(self, language: str) -> None:
        self.language = language
        self._shares = word_frequencies(language)
        known = find_language(language)
        self._merged_letters = known.merged_letters if known else {}

    @property
    def is_empty(self) -> bool:
        return not self._shares

    def share(self, word: str) -> float:
        """The word's share of running text, never zero. Letters that may go unmarked count both ways."""
        share = self._shares.get(word, UNSEEN_SHARE)
        if self._merged_letters:
            plain = merge_letters(word, self._merged_letters)
            spellings = [
                plain[:place] + marked + plain[place + 1 :]
                for marked, letter in self._merged_letters.items()
                for place in range(len(plain))
                if plain[place] == letter
            ]
            share = max(share, sum(self._shares.get(spelling, 0) for spelling in (plain, *spellings)))
        return share

    def log_probability(self, words: Sequence[str]) -> float:
        return math.log10(self.share(words[-1]))

    def word_count(self, word: str) -> float:
        return self.size * self.share(word)

    def phrase_count(self, words: Sequence[str]) -> float:
        return self.size * math.prod(map(self.share, words))

    def pair_count(self, first: str, second: str, gap: int) -> float:
        return self.phrase_count((first, second))

    def thresholds(self, method: str) -> Thresholds | None:
        return None
