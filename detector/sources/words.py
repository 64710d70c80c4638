"""What the matching of partners and patterns needs to know of each word."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ...lookup import Dictionary
from ...lookup.tags import CASES, CLOSED_CLASSES, Tag, agree
from ..text.tokens import Kind, Sentence

_EVERYDAY_ZIPF, _RARE_ZIPF = 6.2, 3.5
"""A word above the first says nothing of the subject, and one below the second says all that a word can."""


class Word(NamedTuple):
    text: str
    """With letters merged."""
    kind: Kind
    lemmas: frozenset[str] = frozenset()
    tags: frozenset[Tag] = frozenset()
    features: frozenset[str] = frozenset()
    """All that any of its tags has, its classes too."""
    rarity: float = 0.0
    """From 0, for a function word, to 1."""

    def agrees_with(self, other: "Word") -> bool:
        return (
            not self.tags or not other.tags or any(agree(ours, theirs) for ours in self.tags for theirs in other.tags)
        )

    def has_case_of(self, other: "Word") -> bool:
        ours, theirs = self.features & CASES, other.features & CASES
        return not ours or not theirs or not ours.isdisjoint(theirs)


class Words:
    def __init__(self, dictionary: Dictionary, zipf: Callable[[str], float]) -> None:
        self._company, self._zipf = dictionary.company, zipf
        self._features = lru_cache(None)(lambda tags: frozenset().union(*tags))
        self._last: tuple[Sentence | None, list[Word]] = None, []
        self.of = lru_cache(1 << 16)(self._describe)

    def in_sentence(self, sentence: Sentence) -> list[Word]:
        """Several sources ask in turn, so the last answer is kept."""
        last, words = self._last
        if last is not sentence:
            describe = self.of
            words = [
                describe(it.word) if it.kind is Kind.WORD else describe(it.word, it.kind) for it in sentence.tokens
            ]
            self._last = sentence, words
        return words

    def _describe(self, text: str, kind: Kind = Kind.WORD) -> Word:
        company = self._company
        if kind is Kind.NUMBER:
            return Word(text, kind, tags=frozenset([frozenset(["NUM"])]), features=frozenset(["NUM"]))
        if kind not in (Kind.WORD, Kind.NAME):
            return Word(text, kind)
        features = self._features(tags := company.tags(text))
        rarity = min(max((_EVERYDAY_ZIPF - self._zipf(text)) / (_EVERYDAY_ZIPF - _RARE_ZIPF), 0), 1)
        is_function_word = len(text) < 2 or not features.isdisjoint(CLOSED_CLASSES)
        return Word(company.plain(text), kind, company.lemmas(text), tags, features, 0 if is_function_word else rarity)
