"""Makes an adjective agree with a noun, of which only the spelling is given."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from ..lexicons.entries import Entry
from ..lookup.format import STEPS_PER_ZIPF
from ..lookup.spelling import merge_letters, normalize
from ..lookup.tags import CASES, GENDERS, NUMBERS, Tag, agree, tags_of
from .entry_table import EntryTable
from .forms import FormIndex

_OBLIQUE = CASES - {"nom"} | {"short", "COMP"}
_AGREED = GENDERS | NUMBERS
_ENDING_LENGTHS = (3, 2, 1)
_FEWEST_MODELS, _LEMMA_WEIGHT = 100, 10
"""A partner is mostly written in its dictionary form, so a lemma counts for many plurals."""
_CLEAR_LEAD = STEPS_PER_ZIPF // 2
"""Homographs share their forms' counts, so a smaller lead in frequency says nothing of which is meant."""


class _Reading(NamedTuple):
    tag: Tag
    is_lemma: bool
    is_invariable: bool
    frequency: int


class Agreement:
    def __init__(self, table: EntryTable, forms: FormIndex, merged: dict[str, str], feminine: str) -> None:
        self._table, self._forms, self._merged, self._feminine = table, forms, merged, feminine
        self._noun_tag = cache(self._find_noun_tag)

    def agreeing(self, adjective: str, words: Sequence[str]) -> str:
        """Give the form of an adjective that agrees with the head of some words, which is their first noun."""
        forms = [it for entry in self.entries(adjective) for it in _plain_forms(entry)]
        if not words or len({form for _, form in forms}) < 2:
            return adjective
        noun = next(filter(None, map(self._noun_tag, words)), None) or self._guessed_tag(normalize(words[0]))
        if noun >= {"m", "f"}:
            noun -= {"m"} if self._feminine and re.search(self._feminine, words[0]) else {"f"}
        return next((form for tag, form in forms if agree(tag, noun)), adjective) if noun else adjective

    def entries(self, word: str) -> list[Entry]:
        """Give the entries that have a form: first those that it names, each lot by frequency."""
        entries, frequencies = self._table.entries, self._forms.entry_frequencies
        numbers: list[int] = self._forms.entries_of(word).tolist()
        return [entries[it] for it in sorted(numbers, key=lambda it: (entries[it].name != word, -int(frequencies[it])))]

    def _find_noun_tag(self, written: str) -> Tag | None:
        """Give the likeliest reading as a noun. Of several about as likely, the one that its ending suggests."""
        word = normalize(written)
        readings = [it for it in self._readings(word) if "NOUN" in it.tag]
        readings = [it for it in readings if it.is_lemma] or readings
        if any(it.is_invariable and "sg" in it.tag for it in readings):
            readings = [it for it in readings if "sg" in it.tag]
        if len(readings) < 2:
            return readings[0].tag if readings else None
        floor, usual = max(it.frequency for it in readings) - _CLEAR_LEAD, self._tag_by_ending(word)
        likely = [it for it in readings if it.frequency >= floor]
        return max(likely, key=lambda it: (it.tag & _AGREED == usual, agree(it.tag, usual), it.frequency)).tag

    def _guessed_tag(self, word: str) -> Tag:
        """The head may be an adjective that serves as a noun, *переменная*, or a name that the lexicon lacks."""
        return next((it.tag for it in self._readings(word) if it.tag & NUMBERS), None) or self._tag_by_ending(word)

    def _readings(self, word: str) -> Iterator[_Reading]:
        plain = merge_letters(word, self._merged)
        for number in self._forms.entries_of(word).tolist():
            entry, frequency = self._table.entries[number], int(self._forms.entry_frequencies[number])
            is_invariable = len(set(entry.forms())) == 1 and len(entry.paradigm) > 1
            for slot, ending in entry.paradigm:
                if merge_letters(entry.stem + ending, self._merged) == plain:
                    for tag in (it for it in tags_of(entry.category, slot) if not it & _OBLIQUE):
                        yield _Reading(
                            tag - {"pl"} if "sg" in tag else tag, entry.lemma == word, is_invariable, frequency
                        )

    def _tag_by_ending(self, word: str) -> Tag:
        counts = (self._tags_of_endings.get(word[-length:], Counter()) for length in _ENDING_LENGTHS)
        return next((it.most_common(1)[0][0] for it in counts if it.total() >= _FEWEST_MODELS), frozenset())

    @cached_property
    def _tags_of_endings(self) -> dict[str, Counter[Tag]]:
        found: dict[str, Counter[Tag]] = defaultdict(Counter)
        nouns = (it for it in self._table.entries if it.category.pos == "noun")
        for (end, category, is_lemma), count in Counter(
            (it.name[-3:], it.category, it.name == it.lemma) for it in nouns
        ).items():
            count *= _LEMMA_WEIGHT if is_lemma else 1
            for length in _ENDING_LENGTHS:
                found[end[-length:]][tags_of(category, "")[0] & _AGREED] += count
        return found


def _plain_forms(entry: Entry) -> Iterator[tuple[Tag, str]]:
    """Give the forms in which an adjective, a participle or a determiner stands beside a noun in its plain case."""
    for slot, ending in entry.paradigm if entry.category.pos not in ("noun", "verb") else ():
        tag = tags_of(entry.category, slot)[0]
        if tag & NUMBERS and "superlative" not in slot and not tag & _OBLIQUE:
            yield tag, entry.stem + ending
