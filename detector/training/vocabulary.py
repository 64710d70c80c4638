"""Numbering the words of a corpus, their tags and their lemmas."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from marisa_trie import Trie

from ...lookup import Dictionary
from ..evidence.counts import ID_BITS, Ids
from ..evidence.labels import labels_of
from ..evidence.stream import BOUNDARY_ID, FIRST_ID, UNKNOWN_ID

MAX_WORDS = (1 << ID_BITS) - FIRST_ID
_WORDS_AS_TAGS = 150
"""The commonest words are each a tag of their own: no two prepositions behave alike."""


class Numbering(NamedTuple):
    names: Trie
    numbers: Ids
    """For the boundary, for the unknown word and then for each name as it was given."""

    @classmethod
    def of(cls, names: Sequence[str]) -> "Numbering":
        trie = Trie(sorted(set(names)))
        return cls(trie, np.array([BOUNDARY_ID, UNKNOWN_ID, *(trie[name] + FIRST_ID for name in names)], np.int64))

    @property
    def size(self) -> int:
        return len(self.names) + FIRST_ID


class Vocabulary(NamedTuple):
    words: Numbering
    """From the spool's numbers."""
    tags: Numbering
    """From the words' numbers, like `lemmas`."""
    lemmas: Numbering


def number_words(spooled: Sequence[str], counts: Ids, dictionary: Dictionary) -> Vocabulary:
    kept = np.argsort(-counts[FIRST_ID:], kind="stable")[:MAX_WORDS] + FIRST_ID
    by_count = [spooled[number] for number in kept.tolist()]
    words = Numbering.of(by_count)
    renumbered = np.full(len(spooled), UNKNOWN_ID)
    renumbered[BOUNDARY_ID], renumbered[kept] = BOUNDARY_ID, words.numbers[FIRST_ID:]

    tags, lemmas = [""] * len(by_count), [""] * len(by_count)
    for rank, word in enumerate(by_count):
        tag, lemma = labels_of(word, dictionary)
        stands_alone = (rank < _WORDS_AS_TAGS and counts[kept[rank]] >= 100) or not word[0].isalpha()
        place = words.names[word]
        tags[place], lemmas[place] = f"={word}" if stands_alone else tag, lemma
    return Vocabulary(words._replace(numbers=renumbered), Numbering.of(tags), Numbering.of(lemmas))
