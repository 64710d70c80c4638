"""From a partner as it is written to a readable phrase: *эффективный* and *лекарство* to *эффективное лекарство*."""

import re
from collections.abc import Iterator
from functools import lru_cache
from os.path import commonprefix

from ..lexicons.partners import HERE, Item
from ..lookup.spelling import merge_letters, normalize
from ..lookup.tags import CASES, Tag, agree, tags_of
from ..lookup.usage import Partner
from .entry_table import EntryTable
from .forms import FormIndex

_WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)*'?")
_WHOLE = ("verb", "subject", "with", "phrase")
"""The relations whose items are whole phrases."""
_BY_CLASS = {"adjective": "noun", "participle": "noun", "verb": "object"}
_OBLIQUE = CASES - {"nom"} | {"short", "COMP"}
_LONGEST_ENDING = 3


class Phraser:
    def __init__(self, table: EntryTable, forms: FormIndex, merged: dict[str, str], adjective_follows: bool) -> None:
        self._table, self._forms, self._merged, self._adjective_follows = table, forms, merged, adjective_follows
        self._forms_of = lru_cache(maxsize=4)(self._find_forms)
        self._noun_tag = lru_cache(maxsize=None)(self._find_noun_tag)

    def partner(self, headword: str, item: Item) -> Partner:
        relation, text = item
        if place := self._place(headword, text, loosely=relation in _WHOLE):
            form = text[place[0] : place[1]].replace(HERE, headword)
            before, after = (it.replace(HERE, headword) for it in (text[: place[0]], text[place[1] :]))
            return Partner(relation or "with", before, form, after)
        relation = relation or self._usual_relation(headword, text)
        form = self._agreeing(headword, text) if relation == "noun" else headword
        order = {"noun": self._adjective_follows, "adjective": not self._adjective_follows}
        if order.get(relation, relation in ("adverb", "verb", "subject")):
            return Partner(relation, f"{text} ", form, "")
        return Partner(relation, "", form, f" {text}")

    def _place(self, headword: str, text: str, loosely: bool) -> tuple[int, int] | None:
        """Find the headword in a phrase. `loosely` allows a form that the lexicon lacks, as with an enclitic."""
        if (start := text.find(HERE)) >= 0:
            return start, start + 1
        plain, own = self._plain(text.lower()), self._plain(headword)
        if own in plain and (found := re.search(rf"(?<![\w']){re.escape(own)}(?![\w'])", plain)):
            return found.span()
        forms, shortest = self._forms_of(headword), max(len(own) - _LONGEST_ENDING, _LONGEST_ENDING)
        words = list(_WORD.finditer(plain))
        alike = (it for it in words if loosely and len(commonprefix([it[0], own])) >= shortest)
        found = next((it for it in words if it[0] in forms), None) or next(alike, None)
        return found.span() if found else None

    def _find_forms(self, headword: str) -> set[str]:
        lexeme = {number for entry in self._forms.entries_of(headword) for number in self._table.lexeme_of(entry)}
        return {self._plain(form) for number in lexeme for form in self._table.entries[number].forms()}

    def _usual_relation(self, headword: str, text: str) -> str:
        own, other = (
            next((self._table.entries[it].category.pos for it in self._entries(word)), "") for word in (headword, text)
        )
        return _BY_CLASS.get(own) or {"adjective": "adjective", "verb": "verb"}.get(other, "with")

    def _agreeing(self, adjective: str, text: str) -> str:
        """Give the form that agrees with the first noun of a text."""
        noun = next(filter(None, map(self._noun_tag, map(normalize, _WORD.findall(text)))), None)
        for entry in (self._table.entries[it] for it in self._entries(adjective)) if noun else ():
            for slot, ending in entry.paradigm if entry.category.pos in ("adjective", "participle") else ():
                tag = tags_of(entry.category, slot)[0]
                if noun and slot and "superlative" not in slot and not tag & _OBLIQUE and agree(tag, noun):
                    return entry.stem + ending
        return adjective

    def _find_noun_tag(self, word: str) -> Tag | None:
        """Give the tag of a word's likeliest reading as a noun in its plain case."""
        return next((tag for tag in self._tags(word) if "NOUN" in tag and not tag & _OBLIQUE), None)

    def _tags(self, word: str) -> Iterator[Tag]:
        for entry in (self._table.entries[it] for it in self._entries(word)):
            slots = (slot for slot, ending in entry.paradigm if self._plain(entry.stem + ending) == self._plain(word))
            for tag in (tag for slot in slots for tag in tags_of(entry.category, slot)):
                yield tag - {"pl"} if "sg" in tag else tag

    def _entries(self, word: str) -> list[int]:
        """Give the entries that have a form: first those that it names, each lot by frequency."""
        entries, frequencies = self._table.entries, self._forms.entry_frequencies
        numbers: list[int] = self._forms.entries_of(word).tolist()
        return sorted(numbers, key=lambda it: (entries[it].name != word, -int(frequencies[it])))

    def _plain(self, word: str) -> str:
        return merge_letters(word, self._merged)
