"""The likeness of two names, in look and in sound.

As in Kondrak and Dorr's "Identification of Confusable Drug Names" (2004), several measures are averaged, each from 0
to 1. Their BI-SIM and ALINE weigh most. The others say what readers and hearers keep of a name: its two ends, its
length and its rare letters. The weights are near those of `benchmarks/screening.py --fit`.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, LCSseq
from rapidfuzz.process import cpdist

from .alignment import Columns, Likeness, as_columns, best_total, bigram_rows
from .letters import LETTER_WORTH, letter_bag, letter_likeness
from .phonemes import CONSONANT_WORTH, VOWELS, phoneme_likeness

Numbers = NDArray[np.intp]
Shares = NDArray[np.float64]

LOOK_WEIGHTS = {"bigrams": 20, "edits": 12, "rare letters": 13, "length": 7, "first letters": 8, "last letters": 5}
SOUND_WEIGHTS = {"phonemes": 17, "first sounds": 7, "last sounds": 6, "syllables": 5}
END = 3
"""How many letters or phonemes make a name's start, and its end."""
_USUAL_SHARE, _HOMOPHONE_SHARE, _NEARLY_THE_SAME = 0.35, 0.8, 93
"""The sound's share of the score. It grows for names that sound nearly the same, however they are spelt."""
_BATCH = 8192


class Scores(NamedTuple):
    """From 0 to 100, for each pair."""

    score: Shares
    look: Shares
    sound: Shares | None


class _Strings:
    """Spellings or pronunciations, as arrays."""

    def __init__(self, strings: Sequence[str]) -> None:
        self.columns = as_columns(strings)
        self.lengths = np.fromiter(map(len, strings), np.intp, len(strings))
        self.starts = as_columns([it[:END] for it in strings])
        self.ends = as_columns([it[: -END - 1 : -1] for it in strings])

    def at(self, numbers: Numbers) -> Columns:
        return self.columns[: max(self.lengths[numbers].max(), 1)].take(numbers, axis=1)


class Scorer:
    """Scores pairs among some normalised names. Without `sounds`, the look is all."""

    def __init__(self, names: Sequence[str], sounds: Sequence[str] | None) -> None:
        self._names, self._bags = np.array(names, object), np.array(list(map(letter_bag, names)), object)
        self._letters, self._sounds = _Strings(names), None if sounds is None else _Strings(sounds)

    def scores(self, first: Numbers, second: Numbers) -> Scores:
        """The same whichever name of a pair is first."""
        look, sound = np.zeros((2, len(first)))
        # A batch costs as much as its longest names.
        order = np.lexsort((self._letters.lengths[second], self._letters.lengths[first]))
        for start in range(0, len(order), _BATCH):
            batch = order[start : start + _BATCH]
            measures = self.measures(first[batch], second[batch])
            look[batch] = _mean(measures, LOOK_WEIGHTS)
            sound[batch] = _mean(measures, SOUND_WEIGHTS) if self._sounds else 0
        if not self._sounds:
            return Scores(look, look, None)
        of_sound = np.interp(sound, (_NEARLY_THE_SAME, 100), (_USUAL_SHARE, _HOMOPHONE_SHARE))
        return Scores(look + (sound - look) * np.where(sound > look, of_sound, _USUAL_SHARE), look, sound)

    def measures(self, first: Numbers, second: Numbers) -> dict[str, Shares]:
        sound = _sound_measures(self._sounds, first, second) if self._sounds else {}
        return self._look_measures(first, second) | sound

    def _look_measures(self, first: Numbers, second: Numbers) -> dict[str, Shares]:
        letters = self._letters
        ours, theirs, lengths = letters.at(first), letters.at(second), (letters.lengths[first], letters.lengths[second])
        longest = np.maximum(*lengths).clip(1)

        def share(strings: NDArray[np.object_], measure: Callable[..., float]) -> Shares:
            return np.asarray(cpdist(strings[first].tolist(), strings[second].tolist(), scorer=measure, dtype=float))

        def shared_run(ends: Columns) -> Shares:
            alike = _letters()(ends[:, first], ends[:, second]) / LETTER_WORTH
            run: Shares = alike.cumprod(axis=0).sum(axis=0) / np.minimum(longest, END)
            return run

        return {
            "bigrams": best_total(bigram_rows(ours, theirs, _letters()), theirs.shape) / (2 * LETTER_WORTH * longest),
            "edits": share(self._names, OSA.normalized_similarity),
            "rare letters": share(self._bags, LCSseq.normalized_similarity),
            "length": np.minimum(*lengths) / longest,
            "first letters": shared_run(letters.starts),
            "last letters": shared_run(letters.ends),
        }


def _sound_measures(sounds: _Strings, first: Numbers, second: Numbers) -> dict[str, Shares]:
    likeness, ours, theirs = _phonemes(), sounds.at(first), sounds.at(second)

    def of_the_most(total: NDArray[np.integer], one: Columns, other: Columns) -> Shares:
        most = np.maximum(likeness(one, one).sum(axis=0), likeness(other, other).sum(axis=0))
        share: Shares = total / most.clip(1)
        return share

    def side_by_side(ends: Columns) -> Shares:
        one, other = ends[:, first], ends[:, second]
        return of_the_most(likeness(one, other).sum(axis=0), one, other)

    syllables = [np.isin(it, list(map(ord, VOWELS)), kind="table").sum(axis=0).clip(1) for it in (ours, theirs)]
    return {
        "phonemes": of_the_most(best_total((likeness(it, theirs) for it in ours), theirs.shape), ours, theirs),
        "first sounds": side_by_side(sounds.starts),
        "last sounds": side_by_side(sounds.ends),
        "syllables": np.minimum(*syllables) / np.maximum(*syllables),
    }


def _mean(measures: dict[str, Shares], weights: dict[str, int]) -> Shares:
    return np.asarray(sum(measures[name] * weight for name, weight in weights.items()) * 100 / sum(weights.values()))


@cache
def _letters() -> Likeness:
    return Likeness(letter_likeness(), LETTER_WORTH)


@cache
def _phonemes() -> Likeness:
    return Likeness(phoneme_likeness(), CONSONANT_WORTH)
