"""Which entries have paronyms, and which pairs are near enough to be taken for each other."""

from collections.abc import Iterable
from itertools import combinations, product

import numpy as np
from numpy.typing import NDArray

from ..lexicons.entries import Lexicon
from ..lookup.format import KIND_FIELDS, kind_bits
from .arrays import Ids
from .forms import FormIndex
from .links import Links, batches, unpack

_NEAREST = {"literal": 1, "sound": 0}


def paired_entries(
    tables: Iterable[Links], lexicon: Lexicon, forms: FormIndex
) -> tuple[NDArray[np.bool_], tuple[Ids, Ids]]:
    """Tell for each entry whether it has a paronym, and give the listed pairs and those of one letter or one sound."""
    sets = [*lexicon.added_pairs, *([member.word for member in members] for members in lexicon.confusions)]
    listed = [pair for words in sets for two in combinations(words, 2) for pair in product(*map(forms.entries_of, two))]
    nearest = [np.array(listed, np.int64).reshape(-1, 2).T]
    has_paronyms = np.zeros(len(forms.entry_frequencies), bool)
    has_paronyms[nearest[0]] = True
    for links in tables:
        for batch in batches(len(links)):
            first, second, tags = unpack(links[batch])
            has_paronyms[first] = has_paronyms[second] = True
            is_near = np.zeros(len(tags), bool)
            for kind, distance in _NEAREST.items():
                shift, mask = KIND_FIELDS[kind]
                is_near |= tags & mask << shift == kind_bits(kind, distance)
            nearest.append(np.array([first[is_near], second[is_near]]))
    first, second = np.concatenate(nearest, axis=1)
    return has_paronyms, (first, second)
