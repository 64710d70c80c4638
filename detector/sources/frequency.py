"""How common the two words are. That is evidence of a slip of the finger, and none of a common confusion."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..candidates.places import SLIP, Candidates, Option, Place
from ..evidence.counts import Floats
from ..text.tokens import Sentence
from .base import Shortfalls, Source, about

_HOPE = 0.8
"""What other sources may add for a candidate that they do not favour."""


class Frequency(Source):
    clues = ("frequency",)
    hints = ("common, meant rarer", "common, meant far rarer", "common, written above Zipf 5.5", "slip, meant rare")

    def __init__(self, zipf: Callable[[str], float]) -> None:
        self._zipf = zipf
        self._hopeful = lru_cache(1 << 15)(_hopeful)

    def read(self, options: Sequence[Option]) -> Floats:
        written, meant, kinds = np.array(
            [(self._zipf(it.place.written), self._zipf(it.meant), it.kind) for it in options]
        ).T
        return _rows(written, meant, kinds == SLIP)

    def of_pairs(self, written: str, candidates: Candidates) -> Floats:
        """Give the same rows, which need no sentence."""
        meant = np.array(list(map(self._zipf, candidates.words)))
        return _rows(np.array(self._zipf(written)), meant, np.frombuffer(candidates.kinds, np.uint8) == SLIP)

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterator[Option]:
        for place in places:
            for number in (0,) if place.right_phrase else self._hopeful(place.written, shortfalls):
                yield Option(sentence, place, number)

    def explain(self, option: Option) -> Iterator[str]:
        written, meant = option.place.written, option.meant
        if option.kind == SLIP and (gain := self._zipf(meant) - self._zipf(written)) > 0.3:
            yield f"{meant} is about {about(10**gain)} times as common as {written}"


def _rows(written: Floats, meant: Floats, is_slip: NDArray[np.bool_]) -> Floats:
    gain, is_common = meant - written, ~is_slip
    rarer = ((-gain - start).clip(0, 1.5) * is_common for start in (0.5, 2))
    return np.column_stack([gain, *rarer, np.maximum(written - 5.5, 0) * is_common, (4 - meant).clip(0, 2) * is_slip])


def _hopeful(written: str, shortfalls: Shortfalls) -> tuple[int, ...]:
    return tuple(number for number, shortfall in enumerate(shortfalls(written)) if shortfall < _HOPE)
