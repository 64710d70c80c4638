"""The reader of the files that `paronyms train` writes. docs/evidence-format.md has the layout."""

import math
import os
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from marisa_trie import Trie
from numpy.typing import NDArray

from ...lookup import Dictionary
from ...lookup.container import Container, FileKind
from ...lookup.spelling import merge_letters
from ..text.split import kind_of
from ..thresholds import Thresholds
from .base import MAX_GAP
from .counts import ID_BITS, CountTable
from .labels import labels_of
from .ngrams import Ngrams
from .stream import BOUNDARY, BOUNDARY_ID, FIRST_ID, UNKNOWN_ID, spelling

EVIDENCE = FileKind(b"PARONEVI", 1, "evidence file", "Make one with `paronyms train`.")
VIEWS = ("words", "tags", "clusters")
LEMMA_GAPS = {"lemmas.adjacent": (0,), "lemmas.near": (1, 2, 3)}


def open_evidence(path: str | os.PathLike[str]) -> "TrainedEvidence":
    """Check an evidence file and map it. One object serves any number of threads and detectors."""
    container = Container(path, EVIDENCE)
    try:
        return TrainedEvidence(container.metadata, container.section)
    except (KeyError, TypeError, ValueError, RuntimeError):
        raise container.damaged("it lacks parts of an evidence file") from None


class TrainedEvidence:
    kind = "trained"

    def __init__(self, metadata: Mapping[str, Any], section: Callable[[str], memoryview]) -> None:
        def array(name: str, item: type) -> NDArray[Any]:
            return np.frombuffer(section(name), item)

        self.metadata = metadata
        self.language: str = metadata["language"]
        self.size: float = metadata["words"]
        self._merged_letters: dict[str, str] = metadata["merged_letters"]
        self._thresholds = {name: Thresholds(*values) for name, values in metadata["thresholds"].items()}
        # marisa holds no reference to the memory that it maps.
        self._mapped = [section(f"{name}.names") for name in ("words", "tags", "lemmas")]
        self._words, self._tags, self._lemmas = (Trie().map(view) for view in self._mapped)
        self._units = array("words.units", np.uint32).reshape(-1, 3)
        self._cluster_of_tag = array("tags.clusters", np.uint32)
        self.ngrams = {view: Ngrams.read(array, view) for view in VIEWS}
        self.tokens = int(self.ngrams["words"].unigrams.sum())
        self.lemma_counts = array("lemmas.1", np.int64)
        self.lemma_pairs = {name: CountTable(array(name, np.int64)) for name in LEMMA_GAPS}
        gapped = (CountTable(array(f"words.gap{gap}", np.int64)) for gap in range(1, MAX_GAP + 1))
        self._pairs = [self.ngrams["words"].bigrams, *gapped]
        self._number = lru_cache(1 << 16)(self._find_number)

    def units(self, spelt: str, dictionary: Dictionary) -> tuple[int, ...]:
        """The numbers of a word, its tag, its cluster and its lemma. The last three may be known without the first."""
        spelt = merge_letters(spelt, self._merged_letters)
        number = BOUNDARY_ID if spelt == BOUNDARY else _number_in(self._words, spelt)
        if number != UNKNOWN_ID:
            return number, *self._units[number].tolist()
        labels = labels_of(spelt, dictionary)
        tag = _number_in(self._tags, labels.tag)
        return number, tag, int(self._cluster_of_tag[tag]), _number_in(self._lemmas, labels.lemma)

    def count_of_spelt(self, spelt: str) -> int:
        """Like `word_count`, for a token that is already spelt as the file has it."""
        number = _number_in(self._words, merge_letters(spelt, self._merged_letters))
        return 0 if number == UNKNOWN_ID else int(self.ngrams["words"].unigrams[number])

    def log_probability(self, words: Sequence[str]) -> float:
        numbers = [UNKNOWN_ID, UNKNOWN_ID, *(self._number(word) or UNKNOWN_ID for word in words[-3:])][-3:]
        model, (first, second, third) = self.ngrams["words"], np.array(numbers)[:, None]
        return math.log10(model.probabilities(first, second, third, (model.unigrams[third] + 0.5) / self.tokens)[0])

    def word_count(self, word: str) -> float:
        number = self._number(word)
        return 0 if number is None else int(self.ngrams["words"].unigrams[number])

    def phrase_count(self, words: Sequence[str]) -> float:
        """Exact for up to three words. A longer phrase is estimated from its overlapping trigrams."""
        if len(words) < 3:
            return self.pair_count(words[0], words[1], 0) if len(words) == 2 else self.word_count(words[0])
        count = self._trigram_count(words[:3])
        for start in range(1, len(words) - 2):
            if count:
                overlap = self.pair_count(words[start], words[start + 1], 0)
                count *= self._trigram_count(words[start : start + 3]) / max(overlap, 1)
        return count

    def pair_count(self, first: str, second: str, gap: int) -> float:
        left, right = self._number(first), self._number(second)
        return 0 if left is None or right is None else self._pairs[gap].count(left << ID_BITS | right)

    def thresholds(self, method: str) -> Thresholds | None:
        return self._thresholds.get(method)

    def _trigram_count(self, words: Sequence[str]) -> float:
        first, second, third = map(self._number, words)
        if first is None or second is None or third is None:
            return 0
        model = self.ngrams["words"]
        row = model.bigrams.row(first << ID_BITS | second)
        return 0 if row is None else model.trigrams.count(row << ID_BITS | third)

    def _find_number(self, word: str) -> int | None:
        spelt = spelling(word, kind_of(word)) if word else None
        number = _number_in(self._words, merge_letters(spelt, self._merged_letters)) if spelt else UNKNOWN_ID
        return None if number == UNKNOWN_ID else number


def _number_in(names: Trie, name: str) -> int:
    number: int | None = names.get(name)
    return UNKNOWN_ID if number is None else number + FIRST_ID
