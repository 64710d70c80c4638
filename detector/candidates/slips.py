"""What a writer may have meant by a word or a phrase, and the traits that make each such slip likely or not."""

import math
import struct
from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache

import numpy as np
from rapidfuzz.distance import OSA

from ...lexicons.languages import find_language
from ...lookup import Dictionary
from ...lookup.grammar import FUNCTION_WORD
from ...lookup.results import Confusion
from ...lookup.spelling import merge_letters
from ...lookup.tags import CLOSED_CLASSES
from ..text.tokens import Kind, Sentence
from .habits import Habits
from .marks import Marks
from .places import COLUMNS, GRAMMAR, MEANING, REGULAR, SLIP, Candidates, Place, is_phrase, words_of
from .relatives import Relatives
from .traits import CONFUSION, PAIR_TRAITS, Row, confusion_traits, likeness, rarity, spelling_traits
from .wrong_phrases import WrongPhrases

_NEAR = {"literal": 1, "sound": 0, "morphemic": 2, "listed": 0}
_FAR = _NEAR | {"literal": 2, "sound": 1}
_LONG_WORD = 7
"""A shorter word has hundreds of neighbours at distance 2, and few of them are ever meant."""
_SHORT_WORD, _COMMON_ZIPF = 4, 3.7
"""A wide search goes as far from shorter words, but only to common ones, and up to this length only by sound."""
_MIN_ZIPF = 2.3
_MOST_RARER, _MOST_RARER_IF_WIDE = 2.5, 3.5
_CACHED_WORDS = 1 << 15
_NO_KINDS: Mapping[str, int] = {}
_NOT_USUAL = np.zeros(len(PAIR_TRAITS) - COLUMNS[CONFUSION[0]], np.float16).tobytes()
_WRONG_PHRASE = np.array([[name in ("never right", "wrong phrase") for name in PAIR_TRAITS]], np.float16)


@lru_cache(1 << 14)
def _packed(row: Row) -> bytes:
    """Pack part of a row. Few parts differ, so joining them is far quicker than converting each number."""
    return struct.pack(f"={len(row)}e", *row)


class Reach(IntEnum):
    """How far from a word to search. Each step pays only with better evidence."""

    NEAR = 0
    FAR = 1
    """Two letters away, from long words."""
    WIDE = 2
    """From shorter ones too, and to their relatives."""


class Slips:
    def __init__(self, dictionary: Dictionary, zipf: Callable[[str], float], reach: Reach) -> None:
        self._dictionary, self._word_zipf, self._reach = dictionary, zipf, reach
        self._is_wide = reach is Reach.WIDE
        language = find_language(dictionary.language)
        self._merged_letters = language.merged_letters if language else {}
        self._rules = language.confusion_rules if language else ()
        self._marks = Marks(self._rules)
        self._relatives = Relatives(dictionary) if self._is_wide else None
        self._wrong_phrases = WrongPhrases(dictionary.company)
        self._habits = Habits(dictionary)
        self._phrases = set(map(self.plain, dictionary.phrases()))
        self._beginnings = {it[:end] for it in self._phrases for end in range(len(it)) if it[end] in " -"}
        self.of = lru_cache(_CACHED_WORDS)(self._find)
        self.zipf = lru_cache(2 * _CACHED_WORDS)(self._find_zipf)
        self._is_function_word = lru_cache(2 * _CACHED_WORDS)(self._has_function_reading)

    def places(self, sentence: Sentence, trusted: Container[int] = ()) -> list[Place]:
        """Give every word and phrase that may stand for another."""
        words = (
            Place(position, 1, token.word, self.of(token.word))
            for position, token in enumerate(sentence.tokens)
            if token.kind is Kind.WORD and position not in trusted
        )
        places = [place for place in (*words, *self._phrases_in(sentence)) if place.candidates.words]
        wrong = list(self._wrong_phrases_in(sentence))
        return [it for it in places if all(it.gap(other) >= 0 for other in wrong)] + wrong if wrong else places

    def _wrong_phrases_in(self, sentence: Sentence) -> Iterator[Place]:
        for position, token in enumerate(sentence.tokens):
            if token.kind is Kind.WORD and self._wrong_phrases.beginning_with(token.word):
                for length, (before, wrong, right, after) in self._wrong_phrases.at(sentence.tokens, position):
                    candidates = Candidates((right,), _WRONG_PHRASE, bytes([GRAMMAR]))
                    yield Place(position, length, wrong, candidates, f"{before} {right} {after}".strip())

    def _phrases_in(self, sentence: Sentence) -> Iterator[Place]:
        """Give the runs of words that a common confusion names: *should of*, *по-моему*."""
        tokens = sentence.tokens
        for position, first in enumerate(tokens):
            written, end = first.word, position + 1
            while first.kind is Kind.WORD and end < len(tokens):
                hyphen = tokens[end].word == "-" and end + 1 < len(tokens)
                if not (hyphen and end == position + 1) and self.plain(written) not in self._beginnings:
                    break
                if tokens[end + hyphen].kind is not Kind.WORD:
                    break
                written, end = written + " -"[hyphen] + tokens[end + hyphen].word, end + hyphen + 1
                if (" " not in written or self.plain(written) in self._phrases) and self.of(written).words:
                    yield Place(position, end - position, written, self.of(written))

    def plain(self, word: str) -> str:
        """Spell a word without the marks that its language may leave out."""
        return merge_letters(word, self._merged_letters) if self._merged_letters else word

    def _find(self, written: str) -> Candidates:
        """Find the common confusions, and the paronyms of any grammar that are not too rare or unlike to be meant."""
        dictionary, plain = self._dictionary, self.plain(written)
        confusions = {it.word: it for it in dictionary.confusions(written) if it.correct}
        is_known = not is_phrase(written) and written in dictionary
        paronyms = self._paronyms(written) if is_known else {}
        # Any other string that the dictionary lacks is for a spelling checker.
        restored = (
            [] if is_known or is_phrase(written) else [it for it in self._marks.added(written) if self._may_offer(it)]
        )
        relatives = self._relatives if is_known else None
        of_stem, everyday = (relatives.of_one_stem(written), relatives.everyday(written)) if relatives else ((), ())
        found = dict.fromkeys((*paronyms, *confusions, *restored, *of_stem, *everyday))
        words = tuple(it for it in found if self.plain(it) != plain)
        is_wrong = bool(confusions) and self._is_never_right(plain, next(iter(confusions)))
        shared = _packed((*rarity(self.zipf(written)), math.log10(max(len(words), 1)), is_wrong, bool(restored)))
        unmarked = self._marks.removed(plain)
        rows: list[bytes] = []
        pair_kinds = bytearray()
        for word in words:
            kinds, meant, confusion = paronyms.get(word, _NO_KINDS), self.plain(word), confusions.get(word)
            letters, is_function_word = OSA.distance(plain, meant), self._is_function_word(word)
            usual, kind = _NOT_USUAL, SLIP
            if confusion or not is_known or (self._marks.removed(meant) == unmarked):
                if confusion and (rule := self._rule_between(written, word)):
                    confusion = replace(confusion, rule=rule)
                usual = _packed(self._usual_traits(written, word, confusion, letters))
                is_regular = not confusion or confusion.rule or self._marks.removed(meant) == unmarked
                kind = REGULAR if is_regular else self._kind_of_set(written, word)
            pair_kinds.append(kind)
            rows += (
                _packed(likeness(len(written), len(word), letters, tuple(kinds.items()), confusion is not None)),
                shared,
                _packed((is_function_word, is_function_word and kinds.get("sound") == 0, word in of_stem)),
                _packed(spelling_traits(plain, meant, letters)),
                usual,
            )
        traits = np.frombuffer(b"".join(rows), np.float16).reshape(-1, len(PAIR_TRAITS))
        return Candidates(words, traits, bytes(pair_kinds))

    def _kind_of_set(self, written: str, meant: str) -> int:
        company = self._dictionary.company
        ours, theirs = ({name for tag in company.tags(it) for name in tag if name.isupper()} for it in (written, meant))
        is_one_class = ours & theirs and CLOSED_CLASSES.isdisjoint(ours | theirs)
        return MEANING if is_one_class and company.lemmas(written).isdisjoint(company.lemmas(meant)) else GRAMMAR

    def _usual_traits(self, written: str, meant: str, confusion: Confusion | None, letters: int) -> Row:
        """Give the traits from CONFUSION on."""
        ours, theirs = self.plain(written), self.plain(meant)
        is_habit = confusion is not None and self._habits.has(written, meant)
        lemmas, marks = self._dictionary.company.lemmas, self._marks
        is_added = marks.count(ours) > marks.count(theirs) and not lemmas(written).isdisjoint(lemmas(meant))
        return *confusion_traits(ours, theirs, confusion, marks, self.zipf(meant), letters), is_habit, is_added, 0

    def _rule_between(self, written: str, meant: str) -> str:
        """Name the regular confusion of several letters that two words show, though a set may list them too."""
        for rule in self._rules:
            for marked, plain in zip(rule.marked, rule.plain, strict=True):
                if len(marked) > 1 and written.replace(marked, plain) == meant.replace(marked, plain):
                    return rule.name
        return ""

    def _paronyms(self, written: str) -> dict[str, Mapping[str, int]]:
        zipf, plain, most_letters = self.zipf(written), self.plain(written), max(3, len(written) // 2)
        floor = max(min(_MIN_ZIPF, zipf), zipf - (_MOST_RARER_IF_WIDE if self._is_wide else _MOST_RARER))
        found = self._dictionary.confusables(written, _FAR if self._reach and len(written) >= _LONG_WORD else _NEAR)
        if self._is_wide and 2 < len(written) < _LONG_WORD:
            further = self._dictionary.confusables(
                written, _FAR if len(written) > _SHORT_WORD else _NEAR | {"sound": 1}
            )
            found = {word: kinds for word, kinds in further.items() if word in found or self.zipf(word) >= _COMMON_ZIPF}
        return {
            word: kinds
            for word, kinds in found.items()
            if "listed" in kinds or (self.zipf(word) >= floor and OSA.distance(self.plain(word), plain) <= most_letters)
        }

    def _may_offer(self, word: str) -> bool:
        return word in self._dictionary and self.zipf(word) >= _MIN_ZIPF and not self._dictionary.is_offensive(word)

    def _is_never_right(self, plain: str, partner: str) -> bool:
        return any(self.plain(it.word) == plain and not it.correct for it in self._dictionary.confusions(partner))

    def _find_zipf(self, word: str) -> float:
        """A phrase is taken to be ten times as rare as its rarest word."""
        return min(map(self._word_zipf, words_of(word))) - 1 if is_phrase(word) else self._word_zipf(word)

    def _has_function_reading(self, word: str) -> bool:
        """Rare words are not looked up, which saves much time and misses only the likes of *whence*."""
        readings = self._dictionary.readings(word) if self.zipf(word) >= _COMMON_ZIPF else ()
        return any(it.category.pos == FUNCTION_WORD.pos for it in readings)
