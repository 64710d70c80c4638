"""Literal paronyms: names within two edits of each other."""

from collections.abc import Sequence

import numpy as np

from ..lookup.format import MAX_DISTANCES
from ..lookup.spelling import merge_letters
from .join import Pairs, similar_pairs


def literal_pairs(names: Sequence[str], merged: dict[str, str]) -> Pairs:
    pairs = similar_pairs([merge_letters(name, merged) for name in names], MAX_DISTANCES["literal"])
    # Merged letters are one letter unless nothing else differs: небо and нёбо are an edit apart.
    return pairs._replace(distance=np.maximum(pairs.distance, 1))
