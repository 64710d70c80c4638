"""The pairs that a user adds or bans. Each holds for all the forms of its two lexemes."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

import numpy as np

from ..lexicons.model import Entry
from .arrays import row_starts
from .entries import EntryTable
from .forms import FormIndex


def banned_lexemes(table: EntryTable, forms: FormIndex, pairs: Sequence[tuple[str, str]]) -> list[tuple[int, int]]:
    """Both ways round. A word that the lexicon lacks has no paronyms to ban."""
    found = set()
    for pair in pairs:
        found.update(product(*(table.lexemes[forms.entries_of(word)].tolist() for word in pair)))
    return sorted(found | {(second, first) for first, second in found})


def added_forms(table: EntryTable, forms: FormIndex, pairs: Sequence[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """Each pair itself, and the forms of its lexemes that stand in one slot of one class, both ways round."""
    if not pairs:
        return
    order, starts = np.argsort(table.lexemes), row_starts(table.lexemes, len(table))

    def entries_of(word: str) -> list[Entry]:
        lexemes = set(table.lexemes[forms.entries_of(word)].tolist())
        return [table.entries[number] for lexeme in lexemes for number in order[starts[lexeme] : starts[lexeme + 1]]]

    for first, second in pairs:
        found = set(product(forms.spellings_of(first), forms.spellings_of(second)))
        for ours, theirs in product(entries_of(first), entries_of(second)):
            if ours.lemma != theirs.lemma and _are_parallel(ours, theirs):
                found.update(_forms_by_slot(ours, theirs))
        for form, other in found:
            if form != other:
                yield from ((form, other), (other, form))


def _are_parallel(first: Entry, second: Entry) -> bool:
    ours, theirs = first.category, second.category
    return bool(set(ours.classes) & set(theirs.classes) or (ours.kin and ours.kin == theirs.kin))


def _forms_by_slot(first: Entry, second: Entry) -> Iterable[tuple[str, str]]:
    ours, theirs = dict(reversed(first.paradigm)), dict(reversed(second.paradigm))
    return ((first.stem + ours[slot], second.stem + theirs[slot]) for slot in ours.keys() & theirs.keys())
