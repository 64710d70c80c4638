"""Matching all of a word's patterns at once: each frame is a bit, and each neighbour clears those that it fails."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from ...lookup.patterns import END, START, Frame, Test, frames_of
from ...lookup.tags import Tag, parse_tag
from ..text.split import DASH
from ..text.tokens import Kind
from .words import Word

_STOPS = frozenset(".!?…;:")
_OPENING, _CLOSING = _STOPS | {*'"«“([¿¡', DASH}, _STOPS | {*',"»”)]', DASH}
"""What may stand for the start of a sentence, and for the end of a clause."""

_tag = cache(parse_tag)

StartsWithVowel = Callable[[str], bool]


class _Neighbour:
    """What the frames ask of the token at one distance."""

    def __init__(
        self, tests: Iterable[tuple[int, Test]], plain: Callable[[str], str], is_vowel: StartsWithVowel
    ) -> None:
        self._words: dict[str, int] = defaultdict(int)
        self._endings: dict[str, int] = defaultdict(int)
        self._marks: dict[str, int] = defaultdict(int)
        self._asking = self._negated = 0
        for bit, test in tests:
            self._asking |= bit
            self._negated |= bit * test.is_negated
            for table, keys in ((self._words, test.words), (self._endings, test.endings), (self._marks, test.marks)):
                for key in keys:
                    table[plain(key)] |= bit
        self._is_vowel = is_vowel
        self._by_tags: dict[frozenset[Tag], int] = {}
        self.past_the_edge = self._passed(self._marks.get(START, 0) | self._marks.get(END, 0))

    def passed_by(self, word: Word) -> int:
        marks, met = self._marks, self._words.get(word.text, 0)
        if word.kind is Kind.PUNCTUATION:
            met |= marks.get(START, 0) * (word.text in _OPENING) | marks.get(END, 0) * (word.text in _CLOSING)
            return self._passed(met)
        for ending, bits in self._endings.items():
            met |= bits * word.text.endswith(ending)
        if word.kind is Kind.NAME:
            met |= marks.get("NAME", 0)
        if word.lemmas and ("VOWEL" in marks or "CONSONANT" in marks):
            met |= marks.get("VOWEL" if self._is_vowel(word.text) else "CONSONANT", 0)
        # A name's tags are those of the word that it happens to be spelt like.
        return self._passed(met | self._met_by(frozenset() if word.kind is Kind.NAME else word.tags))

    def _met_by(self, tags: frozenset[Tag]) -> int:
        if (met := self._by_tags.get(tags)) is None:
            met = 0
            for mark, bits in self._marks.items():
                met |= bits * (mark == "ANY" or any(_tag(mark) <= tag for tag in tags))
            self._by_tags[tags] = met
        return met

    def _passed(self, met: int) -> int:
        return (met ^ self._negated) | ~self._asking


class Frames:
    def __init__(self, patterns: Iterable[str], plain: Callable[[str], str], is_vowel: StartsWithVowel) -> None:
        self.plain = plain
        self._frames = [frame for pattern in patterns for frame in frames_of(pattern)]
        tests = defaultdict(list)
        self.long = self.literal = 0
        """The frames that ask about two tokens or more, and those that name a word."""
        for number, (before, after) in enumerate(self._frames):
            for distance, test in (*enumerate(before, -len(before)), *enumerate(after, 1)):
                tests[distance].append((1 << number, test))
            asked = [test for test in (*before, *after) if test.marks != ("ANY",) and not test.is_negated]
            self.long |= (len(asked) > 1) << number
            self.literal |= any(test.words and not test.marks for test in asked) << number
        self._neighbours = [(it, _Neighbour(tests[it], plain, is_vowel)) for it in sorted(tests, key=abs)]

    def matching(self, words: Sequence[Word], start: int, end: int) -> int:
        """Give the bits of the frames that the words around words[start:end] fill."""
        bits = (1 << len(self._frames)) - 1
        for distance, neighbour in self._neighbours:
            at = start + distance if distance < 0 else end + distance - 1
            bits &= neighbour.passed_by(words[at]) if 0 <= at < len(words) else neighbour.past_the_edge
            if not bits:
                break
        return bits

    def first(self, bits: int) -> Frame:
        return self._frames[(bits & -bits).bit_length() - 1]
