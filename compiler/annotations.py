"""Meanings, labels, capitals, pronunciations and stress, as `lookup.annotations` reads them."""

import zlib
from collections.abc import Iterable, Mapping

import marisa_trie
import numpy as np

from ..files.container_writer import Section
from ..lexicons.entries import Lexeme, Lexicon, Meaning
from ..lookup.annotations import KEYS_PER_BLOCK
from ..lookup.tries import NO_LETTER
from .entry_table import EntryTable
from .forms import FormIndex
from .tries import page_for

_STRESS = "\N{COMBINING ACUTE ACCENT}"


class MeaningTable:
    """Numbers meanings from 1, in the order in which they come."""

    def __init__(self) -> None:
        self._numbers: dict[Meaning, int] = {}

    def __len__(self) -> int:
        return len(self._numbers)

    def number(self, meaning: Meaning) -> int:
        return self._numbers.setdefault(meaning, len(self._numbers) + 1) if meaning.gloss else 0

    def sections(self) -> dict[str, Section]:
        texts = [printable(text) for meaning in self._numbers for text in meaning]
        page = page_for("".join(texts).replace(NO_LETTER, ""))
        spelt = list(map(page.encode, texts))
        return {
            "meanings": b"".join(spelt),
            "meanings.starts": np.cumsum([0, *map(len, spelt)], dtype=np.uint32),
            "meanings.page": page.letters.encode(),
        }


def printable(text: str) -> str:
    """A user's gloss reaches terminals and other programs' files, so it is one line with no control characters."""
    return text if text.isprintable() else " ".join("".join(it if it.isprintable() else " " for it in text).split())


def annotation_sections(
    table: EntryTable, forms: FormIndex, lexicon: Lexicon, meanings: MeaningTable, glosses: Mapping[int, int]
) -> dict[str, Section]:
    """`glosses` are the meanings that the common confusions give to entries, which outrank the lexicon's."""
    numbers = {entry: meanings.number(meaning) for entry, meaning in table.by_entry(lexicon.meanings).items()}
    written = {entry: (table.lemma_id(lemma) or 0) + 1 for entry, lemma in table.by_entry(lexicon.capitals).items()}
    pronounced = {form: printable(sounds[0]) for form, sounds in lexicon.pronunciations.items() if sounds}
    return {
        "entries.meaning": _column(numbers | dict(glosses), len(table), narrow=len(meanings) < 1 << 16),
        "entries.written": _column(written, len(table)),
        **meanings.sections(),
        "pronunciations": _form_trie(pronounced, forms),
        **_stress_sections(lexicon.stressed, forms),
    }


def _stress_sections(stressed: Mapping[str, str], forms: FormIndex) -> dict[str, Section]:
    """A form's one stress is a byte beside its key, which deflates to a quarter of a trie. The rest go in a trie."""
    places, others = np.zeros(len(forms.trie) if stressed else 0, np.uint8), {}
    for (form, marked), number in zip(stressed.items(), forms.trie.numbers("\n".join(stressed)), strict=False):
        if number is not None and marked.count(_STRESS) == 1:
            places[number] = marked.index(_STRESS)
        elif form in forms:
            others[form] = _stress_places(marked)
    blocks = [zlib.compress(places[at : at + KEYS_PER_BLOCK].tobytes()) for at in range(0, len(places), KEYS_PER_BLOCK)]
    return {
        "stress": _form_trie(others, forms),
        "stress.blocks": b"".join(blocks),
        "stress.starts": np.cumsum([0, *map(len, blocks)], dtype=np.uint32),
    }


def _column(values: Mapping[int, int], count: int, narrow: bool = False) -> Section:
    column = np.zeros(count if values else 0, np.uint16 if narrow else np.uint32)
    column[list(values)] = list(values.values())
    return column


def _form_trie(values: Mapping[str, str], forms: FormIndex) -> bytes:
    return bytes(
        marisa_trie.Trie(sorted(f"{form}\t{it}" for form, it in values.items() if it and form in forms)).tobytes()
    )


def _stress_places(marked: str) -> str:
    marks = [place for place, letter in enumerate(marked) if letter == _STRESS]
    return ",".join(str(place - earlier - 1) for earlier, place in enumerate(marks))


def offensive_forms(table: EntryTable, forms: FormIndex, lexemes: Iterable[Lexeme]) -> set[str]:
    """All forms of the labelled lexemes, but those that a reader takes for another word, such as *сук*."""
    labelled = table.by_entry(dict.fromkeys(lexemes, True))

    def is_offensive(form: str) -> bool:
        numbers = forms.entries_of(form).tolist()
        lemmas = {table.entries[number].lemma for number in numbers if number in labelled}
        likeliest = max(numbers, key=lambda it: (table.entries[it].lemma == form, forms.entry_frequencies[it]))
        return table.entries[likeliest].lemma in lemmas

    return set(filter(is_offensive, {form for number in labelled for form in table.entries[number].forms()}))
