"""What in a sentence speaks for a word: a partner close by, or a frame of words around it.

A cue's strength says how seldom it is met by chance, in powers of ten: 4 is once in 10,000 words.
"""

import math
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ...lookup import Dictionary
from ...lookup.patterns import Test, frames_of
from ...lookup.spelling import normalize
from ...lookup.tags import CLOSED_CLASSES
from ...lookup.usage import Partner, WrongPhrase

LEMMA = "="
"""Begins a test's mark that asks for any form of a lemma."""
MOST_BETWEEN = 2
"""How many words may stand between a word and its partner."""

_TOKEN = re.compile(r"[^\W_]+(?:['-][^\W_]+)*|\S")
_ALL_WORDS_ZIPF, _RARE_ZIPF = 9, 3.5
_SHARE_OF_A_TAG, _SHARE_OF_AN_ENDING = 0.15, 0.03
_PART_OF_A_PHRASE, _OTHER_SIDE = -0.5, -1.5
_OWN_PATTERN = 1.5
"""What is added to a strength. A word's own pattern was written to exclude its rivals, as no other cue was."""


class Neighbour(NamedTuple):
    """A content word of a partner, which counts in any of its forms."""

    lemma: str
    is_before: bool
    strength: float
    partner: Partner
    is_reversed: bool = False
    """Whether the partner has it on the other side."""


class Cue(NamedTuple):
    """What the words right beside a word must be. Both sides are in the order of the text."""

    before: tuple[Test, ...]
    after: tuple[Test, ...]
    strength: float = math.inf
    partner: Partner | None = None


class CueSet(NamedTuple):
    neighbours: tuple[Neighbour, ...] = ()
    frames: tuple[Cue, ...] = ()


class Owner(NamedTuple):
    """Names a set of cues: the `partners` of a headword, its `patterns`, or the patterns of a `class` of words."""

    kind: str
    headword: str


def tokens_of(text: str) -> list[str]:
    return _TOKEN.findall(normalize(text))


class Cues:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary, self._company = dictionary, dictionary.company
        self.of = cache(self._find)
        self.is_function_word = cache(self._is_function_word)
        self._strength = cache(self._strength_of)
        self.content_words: set[str] = set()
        """Those that the cues so far ask for in any form."""

    def of_wrong_phrase(self, phrase: WrongPhrase) -> Cue:
        before, after = (tuple(map(self._strict_test, tokens_of(side))) for side in (phrase.before, phrase.after))
        partner = Partner("phrase", f"{phrase.before} ".lstrip(), phrase.right, f" {phrase.after}".rstrip())
        return Cue(before, after, partner=partner)

    def _find(self, owner: Owner) -> CueSet:
        if not (usage := self._company.table.of(owner.headword)):
            return CueSet()
        if owner.kind != "partners":
            return CueSet(frames=tuple(self._of_patterns(usage.patterns, owner)))
        best: dict[tuple[str, bool], Neighbour] = {}
        for neighbour in (it for partner in usage.partners for it in self._neighbours(partner)):
            key = neighbour.lemma, neighbour.is_before
            if key not in best or neighbour.strength > best[key].strength:
                best[key] = neighbour
        return CueSet(tuple(best.values()), tuple(filter(None, map(self._whole_phrase, usage.partners))))

    def _of_patterns(self, patterns: Iterable[str], owner: Owner) -> Iterator[Cue]:
        trust = _OWN_PATTERN if owner.kind == "patterns" else 0
        for pattern in patterns:
            for sides in frames_of(pattern):
                before, after = (
                    tuple(it._replace(words=tuple(map(self._company.plain, it.words))) for it in side) for side in sides
                )
                yield Cue(before, after, trust + sum(map(self._strength, (*before, *after))))

    def _neighbours(self, partner: Partner) -> Iterator[Neighbour]:
        words = [
            (word, is_before)
            for is_before, side in ((True, partner.before), (False, partner.after))
            for word in tokens_of(side)
            if not self.is_function_word(word)
        ]
        for word, is_before in words:
            strength = self._strength(self._test(word)) + _PART_OF_A_PHRASE * (len(words) > 1)
            for lemma in sorted(self._company.lemmas(word)):
                yield Neighbour(lemma, is_before, strength, partner)
                yield Neighbour(lemma, not is_before, max(strength + _OTHER_SIDE, 0), partner, is_reversed=True)

    def _whole_phrase(self, partner: Partner) -> Cue | None:
        """Give the frame of a partner that says more than one content word does."""
        before, after = tokens_of(partner.before), tokens_of(partner.after)
        words = [*before, *after]
        if not words or (len(words) == 1 and not self.is_function_word(words[0])):
            return None
        if partner.before.endswith("-") or partner.after.startswith("-"):  # A compound is one token.
            return None
        strength = sum(self._strength(self._test(it)) for it in words)
        return Cue(tuple(map(self._test, before)), tuple(map(self._test, after)), strength, partner)

    def _test(self, word: str) -> Test:
        """Only a content word holds in its other forms: *is* and *are* make different phrases."""
        plain = self._company.plain(word)
        if self.is_function_word(word):
            return Test((plain,))
        self.content_words.add(word)
        return Test((plain,), marks=tuple(LEMMA + it for it in sorted(self._company.lemmas(word))))

    def _strict_test(self, word: str) -> Test:
        """In a wrong phrase only a dictionary form holds in the others: *a habido* is wrong, and *a haber* is not."""
        plain = self._company.plain(word)
        return self._test(word) if plain in self._company.lemmas(word) else Test((plain,))

    def _is_function_word(self, word: str) -> bool:
        return len(word) < 2 or any(self._company.has_class(word, name) for name in CLOSED_CLASSES)

    def _strength_of(self, test: Test) -> float:
        if test.is_negated or "ANY" in test.marks:
            return 0
        lemmas = [it.removeprefix(LEMMA) for it in test.marks if it.startswith(LEMMA)]
        share = sum(map(self._share, sorted({*test.words, *lemmas})))
        share += _SHARE_OF_A_TAG * (len(test.marks) - len(lemmas)) + _SHARE_OF_AN_ENDING * len(test.endings)
        return -math.log10(min(share, 1))

    def _share(self, word: str) -> float:
        """Estimate a word's share of running text."""
        if not any(map(str.isalpha, word)):
            return _SHARE_OF_AN_ENDING
        return float(10 ** (max(self._dictionary.frequency(word), _RARE_ZIPF) - _ALL_WORDS_ZIPF))
