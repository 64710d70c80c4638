"""All that is known of some options, a row each, and the scores that follow from it.

    score = prior + evidence

The evidence is the weighted sum of the clues, and the prior that of the slip's traits and the hints. The weights were
fitted together, so a score is about the common logarithm of the odds that the candidate was meant.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..candidates.places import COLUMNS, Option
from ..candidates.traits import TRAITS, circumstances
from ..evidence.counts import Floats, Ids
from ..sources.base import Source, by_place
from ..sources.partners import AT_HOME
from ..sources.rules import OWN_PATTERN
from .weights import Weights

_NEVER_RIGHT, _MOST_FOR, _MOST_AGAINST, _MOST_AGAINST_A_PHRASE = 2.0, 1.0, 3.0, 1.0
"""The prior of what is never right, and how far the context may move it: *should of course* is right. A whole phrase
is wrong anywhere, however often a model has seen it."""
_LEAST_EVIDENCE = 0.3
"""With less, the evidence cannot tell the words apart."""


class Sheet(NamedTuple):
    kinds: Ids
    clue_names: tuple[str, ...]
    clues: Floats
    hint_names: tuple[str, ...]
    """The slip's traits come first."""
    hints: Floats

    @classmethod
    def of(cls, options: Sequence[Option]) -> "Sheet":
        places = [(its[0].sentence, its[0].place, [it.number for it in its]) for its in by_place(options)]
        of_pairs = np.vstack([place.candidates.traits[numbers] for _, place, numbers in places])
        of_places = np.array([circumstances(sentence, it.position, it.length) for sentence, it, _ in places], float)
        traits = np.hstack([of_pairs, np.repeat(of_places, [len(numbers) for *_, numbers in places], axis=0)])
        return cls(np.array([it.kind for it in options]), (), np.zeros((len(options), 0)), TRAITS, traits)

    def with_readings(self, sources: Iterable[Source], options: Sequence[Option]) -> "Sheet":
        kinds, clue_names, clues, hint_names, hints = self
        for source in sources:
            rows, count = source.read(options), len(source.clues)
            clue_names, clues = clue_names + source.clues, np.hstack([clues, rows[:, :count]])
            hint_names, hints = hint_names + source.hints, np.hstack([hints, rows[:, count:]])
        return Sheet(kinds, clue_names, clues, hint_names, hints)

    def rows(self, chosen: Ids | slice) -> "Sheet":
        return self._replace(kinds=self.kinds[chosen], clues=self.clues[chosen], hints=self.hints[chosen])

    def column(self, name: str) -> Floats:
        """Give zeros for what was not read."""
        for names, rows in ((self.clue_names, self.clues), (self.hint_names, self.hints)):
            if name in names:
                return rows[:, names.index(name)]
        return np.zeros(len(self.kinds))

    @property
    def is_never_right(self) -> NDArray[np.bool_]:
        return np.asarray(self.hints[:, COLUMNS["never right"]] > 0)

    @property
    def is_at_home(self) -> NDArray[np.bool_]:
        """A word that stands with its own partner is left alone, unless its rival has a pattern for the place."""
        return np.asarray((self.column(AT_HOME) > 0) & (self.column(OWN_PATTERN) <= 0) & ~self.is_never_right)

    def scores(self, weights: Weights) -> tuple[Floats, NDArray[np.bool_]]:
        """Give each option's score, and whether the evidence is for it.

        The evidence for undoing a correction is exactly the opposite, so no correction is ever undone.
        """
        # A matrix product would round a row differently among different rows.
        evidence = (self.clues * weights.by_kind(self.clue_names)[self.kinds]).sum(axis=1)
        prior = (self.hints * weights.by_kind(self.hint_names)[self.kinds]).sum(axis=1)
        is_wrong = self.is_never_right
        against = np.where(self.column("wrong phrase") > 0, _MOST_AGAINST_A_PHRASE, _MOST_AGAINST)
        scores = np.where(is_wrong, _NEVER_RIGHT + evidence.clip(-against, _MOST_FOR), prior + evidence)
        return scores, is_wrong | (self.column("no word without its mark") > 0) | (evidence > _LEAST_EVIDENCE)
