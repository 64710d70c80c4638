"""From a partner as it is written to a readable phrase: *эффективный* and *лекарство* to *эффективное лекарство*."""

import re
from collections.abc import Mapping
from functools import lru_cache
from os.path import commonprefix

from ..lexicons.entries import Lexeme
from ..lexicons.partners import HERE, Item, WordOrder
from ..lookup.spelling import merge_letters, normalize
from ..lookup.usage import Partner
from .agreement import Agreement
from .entry_table import EntryTable
from .forms import FormIndex

_WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)*'?")
_HERE_WITH_ENDING = re.compile(rf"{HERE}[^\W\d_]*")
_WHOLE = ("verb", "subject", "with", "phrase")
"""The relations whose items are whole phrases."""
_BY_CLASS = {"adjective": "noun", "participle": "noun", "verb": "object"}
_LONGEST_ENDING = 3


class Phraser:
    def __init__(
        self,
        table: EntryTable,
        forms: FormIndex,
        merged: dict[str, str],
        order: WordOrder,
        capitals: Mapping[Lexeme, str],
    ) -> None:
        self._table, self._forms, self._merged, self._order, self._capitals = table, forms, merged, order, capitals
        self._agreement = Agreement(table, forms, merged, order.likelier_feminine)
        self._forms_of = lru_cache(maxsize=4)(self._find_forms)
        self._written = lru_cache(maxsize=4)(self._with_capitals)

    def partner(self, headword: str, item: Item) -> Partner:
        relation, text = item
        written = self._written(headword)
        if place := self._place(headword, text, loosely=relation in _WHOLE):
            pieces = text[: place[0]], text[place[0] : place[1]], text[place[1] :]
            return Partner(relation or "with", *(it.replace(HERE, written) for it in pieces))
        if not relation and (relation := self._usual_relation(headword, text)) == "adjective":
            text = self._agreement.agreeing(text, [headword])
        if relation == "noun":
            form = self._agreement.agreeing(headword, _WORD.findall(text)) if written == headword else written
            if self._adjective_follows(headword):
                return Partner(relation, f"{text} ", form, "")
            return Partner(relation, "", self._before_noun(form), f" {text}")
        if relation == "adjective" and not self._adjective_follows(text):
            return Partner(relation, f"{self._before_noun(text)} ", written, "")
        follows_verb = self._order.adverb_follows_verb and self._class_of(headword) == "verb"
        if relation in ("verb", "subject") or (relation == "adverb" and not follows_verb):
            return Partner(relation, f"{text} ", written, "")
        return Partner(relation, "", written, f" {text}")

    def _adjective_follows(self, adjective: str) -> bool:
        if not self._order.adjective_follows:
            return False
        lemmas = {adjective, *(entry.lemma for entry in self._agreement.entries(normalize(adjective)))}
        return lemmas.isdisjoint(self._order.leading_adjectives)

    def _before_noun(self, adjective: str) -> str:
        return dict(self._order.shortened).get(adjective, adjective)

    def _place(self, headword: str, text: str, loosely: bool) -> tuple[int, int] | None:
        """Find the headword in a phrase. `loosely` allows a form that the lexicon lacks, as with an enclitic."""
        if found := _HERE_WITH_ENDING.search(text):
            return found.span()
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

    def _with_capitals(self, word: str) -> str:
        """Give a word the capitals that it has in all its readings: *I*, *Sunday*."""
        classes = {entry.category.pos for entry in self._agreement.entries(word)} if self._capitals else set()
        spellings = {self._capitals.get((word, it)) or self._capitals.get((word, ""), word) for it in classes}
        return spellings.pop() if len(spellings) == 1 else word

    def _usual_relation(self, headword: str, text: str) -> str:
        by_partner = {"adjective": "adjective", "verb": "verb"}.get(self._class_of(text), "with")
        return _BY_CLASS.get(self._class_of(headword), by_partner)

    def _class_of(self, word: str) -> str:
        return next((entry.category.pos for entry in self._agreement.entries(word)), "")

    def _plain(self, word: str) -> str:
        return merge_letters(word, self._merged)
