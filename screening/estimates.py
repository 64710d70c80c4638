"""A quick estimate of the score, which chooses the pairs that are worth scoring.

It uses the measures that rapidfuzz takes in a few nanoseconds a pair, and equal starts and ends. The weights are a
least-squares fit to the score, which `benchmarks/screening.py --fit` gives.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import LCSseq, Levenshtein
from rapidfuzz.process import cdist

from .alignment import as_columns
from .letters import letter_bag
from .phonemes import SOUND_CLASSES

Estimates = NDArray[np.float32]

WEIGHTS = {"edits": 22, "rare letters": 15, "length": 24, "first letters": 11, "last letters": 6, "sounds": 20}
WEIGHTS_WITHOUT_SOUNDS = {"edits": 34, "rare letters": 22, "length": 20, "first letters": 14, "last letters": 7}
MARGIN = 10
"""A score seldom passes its estimate by more."""
_END = 3
_DOUBT_OF_A_HOMOPHONE = 0.35
"""Names whose sounds are all near may be homophones, which score far above their letters."""


class Sketches:
    """What the estimate needs of some names."""

    def __init__(self, names: Sequence[str], sounds: Sequence[str] | None) -> None:
        self._names, self._bags = names, list(map(letter_bag, names))
        self._sounds = None if sounds is None else [sound.translate(SOUND_CLASSES) for sound in sounds]
        self._lengths = np.fromiter(map(len, names), np.float32, len(names))
        self._starts = as_columns([name[:_END].ljust(_END) for name in names])
        self._ends = as_columns([name[: -_END - 1 : -1].ljust(_END) for name in names])

    def estimate(self, rows: slice, others: "Sketches", columns: slice, workers: int = 1) -> Estimates:
        """Give a row for each of these names, with a column for each of the others."""
        weights = WEIGHTS_WITHOUT_SOUNDS if self._sounds is None else WEIGHTS
        total = np.zeros((len(self._lengths[rows]), len(others._lengths[columns])), np.float32)
        homophones = np.zeros(0, np.intp)
        for name, shares in self.measures(rows, others, columns, workers):
            if name == "sounds":
                homophones = np.flatnonzero(shares == 1)
            shares *= weights[name]
            total += shares
        total.flat[homophones] = 100 - (100 - total.flat[homophones]) * _DOUBT_OF_A_HOMOPHONE
        return total

    def measures(
        self, rows: slice, others: "Sketches", columns: slice, workers: int
    ) -> Iterator[tuple[str, Estimates]]:
        for name, ours, theirs, measure in (
            ("edits", self._names, others._names, Levenshtein.normalized_similarity),
            ("rare letters", self._bags, others._bags, LCSseq.normalized_similarity),
            ("sounds", self._sounds, others._sounds, Levenshtein.normalized_similarity),
        ):
            if ours is not None and theirs is not None:
                yield name, np.asarray(cdist(ours[rows], theirs[columns], scorer=measure, workers=workers), np.float32)
        lengths = self._lengths[rows, None], others._lengths[columns]
        yield "length", np.divide(np.minimum(*lengths), np.maximum(*lengths), dtype=np.float32)
        for name, own, other in (("first", self._starts, others._starts), ("last", self._ends, others._ends)):
            same = own[0, rows, None] == other[0, columns]
            run = same.astype(np.uint8)
            for place in range(1, _END):
                same &= own[place, rows, None] == other[place, columns]
                run += same
            yield f"{name} letters", run * np.float32(1 / _END)
