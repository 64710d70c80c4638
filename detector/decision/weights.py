"""The decision's weights and thresholds, which benchmarks/fit_decision.py writes into `weights.txt`.

The table has a column for each language and stage. A row `NAME @KIND` adds to `NAME` for that kind of confusion.
"""

import csv
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib import resources

import numpy as np

from ..candidates.places import KINDS
from ..evidence.counts import Floats
from ..thresholds import Thresholds

ANY_LANGUAGE = "any"
WITH_CORPUS = "+corpus"
FLOOR, SURE = "= floor", "= sure"
THRESHOLDS = tuple(f"= {name}" for name in Thresholds._fields)


class Weights:
    def __init__(self, column: Mapping[str, float]) -> None:
        self.column = column
        self.by_kind = lru_cache(None)(self._matrix)
        """For some names, a row of weights for each kind."""

    @property
    def floor(self) -> float:
        """The score that a candidate needs to go on to a dearer stage."""
        return self.column[FLOOR]

    @property
    def sure(self) -> float:
        return self.column[SURE]

    @property
    def thresholds(self) -> Thresholds:
        return Thresholds(*map(self.column.__getitem__, THRESHOLDS))

    def _matrix(self, names: tuple[str, ...]) -> Floats:
        weight = self.column.get
        return np.array([[weight(name, 0.0) + weight(f"{name} @{kind}", 0.0) for name in names] for kind in KINDS])


def weights_for(language: str, stage: str) -> Weights:
    columns = read_table()
    return Weights(columns.get(f"{language} {stage}") or columns[f"{ANY_LANGUAGE} {stage}"])


@cache
def read_table() -> dict[str, dict[str, float]]:
    text = (resources.files(__package__) / "weights.txt").read_text(encoding="utf-8")
    (_, *titles), *rows = csv.reader(text.splitlines(), delimiter="\t")
    return {title: {row[0]: float(row[place]) for row in rows if row[place]} for place, title in enumerate(titles, 1)}
