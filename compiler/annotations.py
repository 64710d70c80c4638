"""Meanings, labels, capitals, pronunciations and stress, as `lookup.annotations` reads them."""

from collections.abc import Iterable, Mapping

import marisa_trie
import numpy as np

from ..files.container_writer import Section
from ..lexicons.entries import Lexeme, Lexicon, Meaning
from .entry_table import EntryTable
from .forms import FormIndex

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
        texts = [printable(text).encode() for meaning in self._numbers for text in meaning]
        return {"meanings": b"".join(texts), "meanings.starts": np.cumsum([0, *map(len, texts)], dtype=np.uint32)}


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
        "stress": _form_trie({form: _stress_places(marked) for form, marked in lexicon.stressed.items()}, forms),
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
