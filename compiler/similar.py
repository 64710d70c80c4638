"""The kind `similar`: names that score high in a screen, at any distance. A pair holds for all their forms."""

import numpy as np
from numpy.typing import NDArray

from ..files.container_writer import Section
from ..lexicons.entries import Lexicon
from .entry_table import EntryTable
from .forms import FormIndex
from .listed import added_forms
from .tries import trie_of, trie_sections


def similar_sections(
    table: EntryTable, forms: FormIndex, lexicon: Lexicon, excluded: NDArray[np.int64]
) -> dict[str, Section]:
    if (least := lexicon.options.get("similar")) is None:
        return {}
    from ..screening.pairs import check_size, similar_pairs
    from ..screening.sounds import sounds_of

    names, lemmas = table.names, table.lemma_ids[table.name_starts[:-1]].astype(np.int64)
    check_size(len(names))
    pairs = similar_pairs(names, sounds_of(names, lexicon.language), lemmas, excluded, least)
    scores: dict[tuple[str, str], int] = {}
    for first, second, score in zip(*(column.tolist() for column in pairs), strict=True):
        for two_forms in added_forms(table, forms, [(names[first], names[second])]):
            scores.setdefault(two_forms, int(score + 0.5))
    keys = sorted(f"{form}\t{other}\t{score}" for (form, other), score in scores.items())
    return dict(trie_sections("similar", trie_of(keys)))
