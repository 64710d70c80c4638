"""What a dictionary says about words beside their grammar: meanings, capitals, pronunciations and stress."""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from os.path import commonprefix

from .container import Container
from .tries import CodePage, map_trie
from .words import Words

KEYS_PER_BLOCK = 1 << 13
"""How many keys' stresses are deflated together."""


class Annotations:
    """A file of format 1 has none."""

    def __init__(self, container: Container, words: Words) -> None:
        self._container, self._words = container, words
        self._texts = container.optional_section("meanings")
        self._starts = container.optional_section("meanings.starts", "I")
        self._page = CodePage(str(container.optional_section("meanings.page"), "utf-8"))
        self._stress_block = lru_cache(maxsize=1 << 8)(self._inflate_stress)
        narrow = len(container.optional_section("entries.meaning")) == 2 * words.count
        self.meaning_ids: Sequence[int] = container.optional_section("entries.meaning", "H" if narrow else "I")
        """For each entry, its meaning or 0. Empty if none has one."""
        self.written_ids = container.optional_section("entries.written", "I")
        """For each entry, its lemma with capitals or 0. Empty if none has one."""

    def gloss(self, meaning: int) -> str | None:
        return self._text(2 * meaning - 2) if meaning else None

    def example(self, meaning: int) -> str | None:
        return self._text(2 * meaning - 1) if meaning else None

    def has_capital(self, entry: int) -> bool:
        return bool(self.written_ids and self.written_ids[entry])

    def written(self, form: str, entries: Sequence[int]) -> str:
        """A form with its capitals, if it has them in all of these entries."""
        if not (self.written_ids and entries and all(self.written_ids[entry] for entry in entries)):
            return form
        lemma = self._words.string(self.written_ids[entries[0]] - 1)
        if lemma[1:] == lemma[1:].lower():  # Its forms may begin otherwise: Apfel, Äpfel.
            return (lemma[0] if lemma[0].lower()[0] == form[0] else form[0].upper()) + form[1:]
        shared = len(commonprefix([lemma.lower(), form]))
        return lemma[:shared] + form[shared:]

    def pronunciation(self, form: str) -> str | None:
        """In IPA, where the lexicon gave one."""
        return self._paired("pronunciations", form)

    def stressed(self, form: str) -> str | None:
        """The form with its stress mark, where the lexicon gave one."""
        places = self._one_stress(form) or self._paired("stress", form)
        for place in reversed(places.split(",")) if places else ():
            form = form[: int(place) + 1] + "\N{COMBINING ACUTE ACCENT}" + form[int(place) + 1 :]
        return form if places else None

    def _one_stress(self, form: str) -> str | None:
        number = self._words.forms.get(form) if self._container.optional_section("stress.blocks") else None
        end = 0 if number is None else self._stress_block(number // KEYS_PER_BLOCK)[number % KEYS_PER_BLOCK]
        return str(end - 1) if end else None

    def _inflate_stress(self, block: int) -> bytes:
        starts = self._container.section("stress.starts", "I")
        return zlib.decompress(self._container.section("stress.blocks")[starts[block] : starts[block + 1]])

    def _paired(self, section: str, form: str) -> str | None:
        keys = map_trie(self._container, section).keys(form + "\t") if section in self._container else ()
        return str(keys[0][len(form) + 1 :]) if keys else None

    def _text(self, number: int) -> str | None:
        return self._page.decode(bytes(self._texts[self._starts[number] : self._starts[number + 1]])) or None
