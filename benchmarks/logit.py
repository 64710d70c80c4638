"""A conditional logit: at each place, either the written word was meant or one of its candidates was."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from paronyms.detector.evidence.counts import Floats, Ids

_NEGLIGIBLE = 1e-4


class Examples(NamedTuple):
    """A row for each candidate. Rows of one place are adjacent."""

    features: Floats
    places: Ids
    meant: NDArray[np.bool_]
    mass: Floats
    """What the row's place weighs."""


def fit(examples: Examples, centre: Floats, ridge: Floats, start: Floats) -> Floats:
    """Find weights for common logarithms, drawn towards `centre`, by Newton's method with halved steps."""
    features, places, meant, mass = examples
    opens = np.diff(places, prepend=-1) != 0
    starts, places, centre = np.flatnonzero(opens), np.cumsum(opens) - 1, centre * np.log(10)

    def loss(weights: Floats) -> tuple[float, Floats]:
        scores = (features @ weights.astype(features.dtype)).astype(float)
        odds = np.exp(np.minimum(scores, 200))
        totals = 1 + np.add.reduceat(odds, starts)
        penalty = (ridge * (weights - centre) ** 2).sum() / 2
        return float(mass[starts] @ np.log(totals) - (mass * meant) @ scores + penalty), odds / totals[places]

    weights = start * np.log(10)
    current, chances = loss(weights)
    while True:
        gradient = features.T @ (mass * (chances - meant)).astype(features.dtype) + ridge * (weights - centre)
        # Rows with next to no chance add nothing to the curvature, which is most of the work.
        likely = np.flatnonzero(chances > _NEGLIGIBLE)
        rows, firsts = features[likely].astype(float), np.flatnonzero(np.diff(places[likely], prepend=-1))
        means = np.add.reduceat(rows * chances[likely, None], firsts)
        curvature = (rows.T * (mass * chances)[likely]) @ rows - (means.T * mass[likely][firsts]) @ means
        step = np.linalg.solve(curvature + ridge * np.eye(len(weights)), gradient)
        while (trial := loss(weights - step))[0] > current + 1e-3:
            step /= 2
        weights, gain, (current, chances) = weights - step, current - trial[0], trial
        if gain < 0.02:
            return np.asarray(weights / np.log(10))
