"""The papers' table for a dictionary, and its gain over a blind search for candidates.

As in the papers, an entry's group is its paronyms of the same class at literal distance 1.
"""

import math
import os
from collections import Counter
from typing import Any

import numpy as np

from ..lookup.container import Container
from ..lookup.format import DICTIONARY, KIND_FIELDS, MAX_DISTANCES, TAG_MASK, tag_distances
from ..lookup.spelling import merge_letters
from ..lookup.words import Words
from .arrays import Ids
from .edges import read_edges

_CREDITS = ("name", "version", "licence", "credit", "url")
_RAREST_LETTER = 1e-4  # A rarer letter belongs to loanwords, and a blind search would not try it.


def statistics(path: str | os.PathLike[str]) -> dict[str, Any]:
    container = Container(path, DICTIONARY)
    words = Words(container)
    sources, targets, _ = read_edges(container, "one_letter")
    shape_ids = np.asarray(words.shape_ids)
    classes = [words.shapes[number].category.classes for number in range(shape_ids.max() + 1)]
    rows = []
    for name in sorted({name for names in classes for name in names}):
        member = np.array([name in names for names in classes])[shape_ids]
        rows.append({"class": name, **_groups(int(member.sum()), sources[member[sources] & member[targets]])})
    total = _groups(int(np.array(list(map(bool, classes)))[shape_ids].sum()), sources)
    return {
        "language": container.metadata["language"],
        "classes": rows,
        "total": total,
        "gain": _gain(words, total),
        "pairs": _pairs(read_edges(container, "same_class")[2]),
        "forms": container.metadata["counts"]["forms"],
        "bytes": os.path.getsize(path),
        "sources": [{key: source[key] for key in _CREDITS} for source in container.metadata["sources"]],
        "options": container.metadata["options"],
    }


def _groups(entries: int, sources: Ids) -> dict[str, Any]:
    with_paronyms = int(np.count_nonzero(np.bincount(sources)))
    mean_group = round(len(sources) / max(with_paronyms, 1), 2)
    return {"entries": entries, "with_paronyms": with_paronyms, "mean_group": mean_group}


def _gain(words: Words, total: dict[str, Any]) -> dict[str, Any] | None:
    """G1 is the tries of a blind search for each candidate stored; G2 is for the words that need no search at all."""
    if not total["with_paronyms"]:
        return None
    letters = Counter(merge_letters("".join(map(words.name, range(words.count))), words.merged))
    length = letters.total() / words.count
    alphabet = sum(letter.isalpha() and count > _RAREST_LETTER * letters.total() for letter, count in letters.items())
    tries = alphabet * (2 * length + 1) + length - 1
    g1, g2 = tries / total["mean_group"], math.log(total["entries"]) / math.log(total["with_paronyms"])
    return {
        "alphabet": alphabet,
        "mean_length": round(length, 2),
        "blind_tries": round(tries),
        "g1": round(g1, 1),
        "g2": round(g2, 3),
        "total": round(g1 * g2, 1),
    }


def _pairs(tags: Ids) -> dict[str, dict[int, int]]:
    """The number of pairs that keep the grammar, by kind and exact distance."""
    counts = np.bincount(tags, minlength=TAG_MASK + 1)
    edges: Counter[tuple[str, int]] = Counter()
    for tag in np.flatnonzero(counts).tolist():
        edges.update(dict.fromkeys(tag_distances(tag).items(), int(counts[tag])))
    found = {
        kind: {far: edges[kind, far] // 2 for far in range(MAX_DISTANCES[kind] + 1) if edges[kind, far]}
        for kind in KIND_FIELDS
    }
    return {kind: by_distance for kind, by_distance in found.items() if by_distance}
