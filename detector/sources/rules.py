"""What grammar says, by the dictionary: a word's patterns and those of its class, its government, and agreement."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...lookup import Dictionary
from ...lookup.patterns import Frame
from ...lookup.tags import CASES, agree, parse_tag
from ..candidates.places import Option, Place
from ..evidence.counts import Floats
from ..text.tokens import Kind, Sentence
from .base import Shortfalls, Source, by_place, by_sentence
from .frames import Frames
from .partners import usages_against
from .words import Word, Words

OWN_PATTERN = "pattern"
_VOWELS = frozenset("aeiouáéíóúаеёиоуыэюяæɑɒɔəɚɛɜɝɪʊʌ")
_OBJECT_REACH = 3
_NOMINAL = frozenset(("NOUN", "ADJ", "DET"))


class _Fit(NamedTuple):
    """How a word fits a place."""

    pattern: bool = False
    long_pattern: bool = False
    literal_pattern: bool = False
    pattern_of_lemma: bool = False
    class_pattern: bool = False
    long_class_pattern: bool = False
    preposition: bool = False
    case: bool = False
    disagreement: bool = False


class Rules(Source):
    clues = (
        OWN_PATTERN,
        "pattern, long",
        "pattern, with a word",
        "pattern of another form",
        "pattern of its class",
        "pattern of its class, long",
        "governs the preposition",
        "governs the case",
        "disagrees",
    )
    hints = ("both have a pattern", "same grammar", "same word class")

    def __init__(self, dictionary: Dictionary, words: Words) -> None:
        self._dictionary, self._company, self._words = dictionary, dictionary.company, words
        self._frames = lru_cache(1 << 12)(self._find_frames)
        self._classes = lru_cache(1 << 16)(self._find_classes)
        self._starts_with_vowel = lru_cache(1 << 14)(self._sounds_a_vowel_first)
        self._endings = [it for it in self._company.table.word_classes if it.startswith("*")]
        self._tags = {it: parse_tag(it) for it in self._company.table.word_classes if it not in self._endings}

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterable[Option]:
        """Partners favour every common confusion already, and grammar alone shows no slip."""
        return ()

    def read(self, options: Sequence[Option]) -> Floats:
        fits, hints = [], []
        for of_sentence in by_sentence(options):
            text = self._words.in_sentence(of_sentence[0].sentence)
            for of_place in by_place(of_sentence):
                place, known = of_place[0].place, dict[str, int]()
                written = self._words.of(place.written)
                for option in of_place:
                    meant = self._words.of(option.meant)
                    ours, theirs = (self._fit(text, place, *it, known) for it in ((meant, written), (written, meant)))
                    fits.append((ours, theirs))
                    hints.append(
                        (
                            ours.pattern and theirs.pattern,
                            not meant.tags.isdisjoint(written.tags),
                            any(map(str.isupper, meant.features & written.features)),
                        )
                    )
        both = np.array(fits, float)
        return np.hstack([both[:, 0] - both[:, 1], np.array(hints, float)])

    def reason(self, option: Option) -> tuple[int, int] | None:
        """Give the tokens before and after the place that show the candidate's grammar, and not the written word's."""
        text, place = self._words.in_sentence(option.sentence), option.place
        meant, written = self._words.of(option.meant), self._words.of(place.written)
        ours, theirs = self._fit(text, place, meant, written, {}), self._fit(text, place, written, meant, {})
        for is_better, headwords in (
            (ours.pattern > theirs.pattern, [meant.text]),
            (ours.class_pattern > theirs.class_pattern, self._classes(meant.text)),
        ):
            for frames in map(self._frames, headwords if is_better else ()):
                if bits := frames.matching(text, place.position, place.end):
                    return _reach(frames.first(bits))
        if ours.preposition > theirs.preposition:
            return 0, 1
        return (1, 0) if ours.disagreement < theirs.disagreement else None

    def _fit(self, text: Sequence[Word], place: Place, word: Word, other: Word, known: dict[str, int]) -> _Fit:
        def matching(headword: str) -> tuple[bool, bool, bool]:
            frames = self._frames(headword)
            if (bits := known.get(headword)) is None:
                bits = known[headword] = frames.matching(text, place.position, place.end)
            return bits != 0, bits & frames.long != 0, bits & frames.literal != 0

        own, of_lemma, preposition, case = (False, False, False), False, False, False
        for usage in usages_against(self._company.usages(word.text), word, other):
            if usage.patterns and self._company.plain(usage.headword) == word.text:
                own = matching(usage.headword)
            elif usage.patterns:
                of_lemma |= matching(usage.headword)[0]
            for government in usage.governs:
                if _is_governed(government, text[place.end : place.end + _OBJECT_REACH]):
                    preposition, case = preposition or government[0] != "+", case or government[0] == "+"
        of_class = [matching(it) for it in self._classes(word.text)]
        disagrees = place.position > 0 and _disagree(text[place.position - 1], word)
        disagrees |= place.end < len(text) and _disagree(word, text[place.end])
        return _Fit(
            *own, of_lemma, any(it[0] for it in of_class), any(it[1] for it in of_class), preposition, case, disagrees
        )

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


def _reach(frame: Frame) -> tuple[int, int]:
    return len(frame.before), len(frame.after)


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


def _disagree(first: Word, second: Word) -> bool:
    """Tell whether a word that can only modify the next one differs from it in number, gender or case."""
    if first.kind is not Kind.WORD or second.kind is not Kind.WORD or not first.tags or not second.tags:
        return False
    if not all(tag & {"ADJ", "DET"} and "short" not in tag for tag in first.tags):
        return False
    nominal = [tag for tag in second.tags if tag & _NOMINAL]
    return bool(nominal) and not any(agree(ours, theirs) for ours in first.tags for theirs in nominal)
