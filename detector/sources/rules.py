"""What grammar says, by the dictionary: a word's patterns and those of its class, its government, and agreement."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...lookup import Dictionary
from ...lookup.tags import CASES, Tag, agree, parse_tag
from ...lookup.usage import Usage
from ..candidates.places import SLIP, Option, Place
from ..evidence.counts import Floats
from ..text.tokens import Kind, Sentence
from .base import Shortfalls, Source, by_place, by_sentence
from .frames import Frames
from .partners import usages_against
from .words import Word, Words

OWN_PATTERN = "pattern"
_VOWELS = frozenset("aeiouáéíóúаеёиоуыэюяæɑɒɔəɚɛɜɝɪʊʌ")
_OBJECT_REACH = 3
_HOPE = 5.0
"""The most that grammar adds, with what other sources then add."""
_NOMINAL = frozenset(("NOUN", "ADJ", "DET"))


class _OwnFit(NamedTuple):
    """How a word fits a place by its own usage."""

    pattern: bool = False
    long_pattern: bool = False
    literal_pattern: bool = False
    pattern_of_lemma: bool = False
    preposition: bool = False
    case: bool = False


class _ClassFit(NamedTuple):
    """How any word with the same tags would."""

    pattern: bool
    long_pattern: bool
    disagreement: bool


_NO_FIT = _OwnFit()


class Rules(Source):
    clues = (
        OWN_PATTERN,
        "pattern, long",
        "pattern, with a word",
        "pattern of another form",
        "governs the preposition",
        "governs the case",
        "pattern of its class",
        "pattern of its class, long",
        "disagrees",
    )
    hints = ("both have a pattern", "same grammar", "same word class")

    def __init__(self, dictionary: Dictionary, words: Words) -> None:
        self._dictionary, self._company, self._words = dictionary, dictionary.company, words
        self._frames = lru_cache(1 << 12)(self._find_frames)
        self._hopeful = lru_cache(1 << 15)(self._find_hopeful)
        self._classes = lru_cache(1 << 16)(self._find_classes)
        self._starts_with_vowel = lru_cache(1 << 14)(self._sounds_a_vowel_first)
        self._endings = [it for it in self._company.table.word_classes if it.startswith("*")]
        self._tags = {it: parse_tag(it) for it in self._company.table.word_classes if it not in self._endings}

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterator[Option]:
        text = self._words.in_sentence(sentence)
        for place in places:
            if not place.right_phrase and (
                hopeful := self._hopeful(place.written, shortfalls, place.candidates.words, place.candidates.kinds)
            ):
                slot = _Slot(text, place, self._frames)
                for number, headwords, governs in hopeful:
                    if any(map(slot.matching, headwords)) or any(map(slot.is_governed, governs)):
                        yield Option(sentence, place, number)

    def read(self, options: Sequence[Option]) -> Floats:
        values: list[bool] = []
        for of_sentence in by_sentence(options):
            text = self._words.in_sentence(of_sentence[0].sentence)
            for of_place in by_place(of_sentence):
                place = of_place[0].place
                slot, written = _Slot(text, place, self._frames), self._words.of(place.written)
                its_usages = self._company.usages(written.text)
                its_own, its_class = (
                    slot.own_fit(written, its_usages),
                    slot.class_fit(written, self._classes(written.text)),
                )
                for option in of_place:
                    meant = self._words.of(option.meant)
                    ours = slot.own_fit(meant, usages_against(self._company.usages(meant.text), meant, written))
                    against = usages_against(its_usages, written, meant)
                    theirs = its_own if against == its_usages else slot.own_fit(written, against)
                    values += (*ours, *slot.class_fit(meant, self._classes(meant.text)), *theirs, *its_class)
                    values += (ours.pattern and theirs.pattern, *_likeness(meant.tags, written.tags))
        rows, count = np.frombuffer(bytes(values), np.uint8).reshape(len(options), -1).astype(float), len(self.clues)
        return np.hstack([rows[:, :count] - rows[:, count : 2 * count], rows[:, 2 * count :]])

    def reason(self, option: Option) -> tuple[int, int] | None:
        """Count the tokens before and after the place that show the candidate's grammar, and not the written word's."""
        gains = dict(zip(self.clues, self.read([option])[0], strict=False))
        slot = _Slot(self._words.in_sentence(option.sentence), option.place, self._frames)
        meant = self._words.of(option.meant).text
        for clue, headwords in ((OWN_PATTERN, [meant]), ("pattern of its class", self._classes(meant))):
            for headword in headwords if gains[clue] > 0 else ():
                if bits := slot.matching(headword):
                    frame = self._frames(headword).first(bits)
                    return len(frame.before), len(frame.after)
        if gains["governs the preposition"] > 0:
            return 0, 1
        return (1, 1) if gains["disagrees"] < 0 else None

    def _find_hopeful(
        self, written: str, shortfalls: Shortfalls, candidates: tuple[str, ...], kinds: bytes
    ) -> list[tuple[int, list[str], list[str]]]:
        """Give the confusions that grammar could decide, with the patterns and government that the written word lacks.

        Grammar alone shows no slip.
        """
        found, its_classes = [], self._classes(self._words.of(written).text)
        for number, (meant, kind, shortfall) in enumerate(zip(candidates, kinds, shortfalls(written), strict=True)):
            if kind != SLIP and shortfall < _HOPE:
                usages = self._company.usages(meant := self._words.of(meant).text)
                headwords = [it.headword for it in usages if it.patterns]
                headwords += (it for it in self._classes(meant) if it not in its_classes)
                found.append((number, headwords, [it for usage in usages for it in usage.governs]))
        return found

    def _find_frames(self, headword: str) -> Frames:
        usage = self._company.table.of(headword)
        return Frames(usage.patterns if usage else (), self._company.plain, self._starts_with_vowel)

    def _find_classes(self, word: str) -> tuple[str, ...]:
        tags = self._company.tags(word)
        by_tag = (name for name, wanted in self._tags.items() if any(wanted <= tag for tag in tags))
        by_spelling = (it for it in self._endings if (it[1:-1] in word if it[-1] == "*" else word.endswith(it[1:])))
        return *by_tag, *by_spelling

    def _sounds_a_vowel_first(self, word: str) -> bool:
        return (self._dictionary.pronunciation(word) or word).lstrip("/ˈˌ")[:1] in _VOWELS


class _Slot:
    """A place in a sentence, into which words are tried."""

    def __init__(self, text: Sequence[Word], place: Place, frames: Callable[[str], Frames]) -> None:
        self._text, self._start, self._end, self._frames = text, place.position, place.end, frames
        self._bits: dict[str, int] = {}
        self._by_class: dict[tuple[frozenset[Tag], tuple[str, ...]], _ClassFit] = {}

    def matching(self, headword: str) -> int:
        if (bits := self._bits.get(headword)) is None:
            bits = self._bits[headword] = self._frames(headword).matching(self._text, self._start, self._end)
        return bits

    def is_governed(self, government: str) -> bool:
        return _is_governed(government, self._text[self._end : self._end + _OBJECT_REACH])

    def own_fit(self, word: Word, usages: Iterable[Usage]) -> _OwnFit:
        fit = _NO_FIT
        for usage in usages:
            if usage.patterns and (bits := self.matching(usage.headword)):
                frames = self._frames(usage.headword)
                if frames.plain(usage.headword) == word.text:
                    fit = _OwnFit(True, bits & frames.long != 0, bits & frames.literal != 0, *fit[3:])
                else:
                    fit = fit._replace(pattern_of_lemma=True)
            for government in usage.governs:
                if self.is_governed(government):
                    fit = fit._replace(case=True) if government[0] == "+" else fit._replace(preposition=True)
        return fit

    def class_fit(self, word: Word, classes: tuple[str, ...]) -> _ClassFit:
        if (fit := self._by_class.get((word.tags, classes))) is None:
            text, start, end = self._text, self._start, self._end
            matched = [bits & self._frames(it).long for it in classes if (bits := self.matching(it))]
            before = start > 0 and text[start - 1].kind is Kind.WORD and _disagree(text[start - 1].tags, word.tags)
            after = end < len(text) and text[end].kind is Kind.WORD and _disagree(word.tags, text[end].tags)
            fit = self._by_class[word.tags, classes] = _ClassFit(bool(matched), any(matched), before or after)
        return fit


@lru_cache(1 << 14)
def _likeness(first: frozenset[Tag], second: frozenset[Tag]) -> tuple[bool, bool]:
    """Tell whether two words share a tag, and a class."""
    return not first.isdisjoint(second), any(
        name.isupper() for ours in first for theirs in second for name in ours & theirs
    )


def _is_governed(government: str, following: Sequence[Word]) -> bool:
    preposition, _, case = government.partition("+")
    words = _after_adverbs(following)
    for wanted in preposition.replace("-", " - ").split():
        if (word := next(words, None)) is None or word.text != wanted:
            return False
    if not case:
        return True
    word = next(words, None)
    return word is not None and word.kind is not Kind.PUNCTUATION and case in word.features & CASES


def _after_adverbs(words: Sequence[Word]) -> Iterator[Word]:
    return iter(words[1:] if words and words[0].features == {"ADV"} else words)


@lru_cache(1 << 14)
def _disagree(first: frozenset[Tag], second: frozenset[Tag]) -> bool:
    """Tell whether a word that can only modify the next one differs from it in number, gender or case."""
    if not first or not all(tag & {"ADJ", "DET"} and "short" not in tag for tag in first):
        return False
    nominal = [tag for tag in second if tag & _NOMINAL]
    return bool(nominal) and not any(agree(ours, theirs) for ours in first for theirs in nominal)
