"""What a language model makes of the whole sentence: a masked one in three readings, or a causal one in one."""

from collections.abc import Callable, Hashable, Sequence
from typing import Protocol

import numpy as np

from ...lookup import Dictionary
from ..candidates.places import Option
from ..evidence.counts import Floats
from ..text.pieces import Edit, in_place_of, pieces_of
from ..text.tokens import Kind
from .base import Source, by_sentence

ODDS = "model: odds"
"""The clue that is the model's own odds for the candidate."""
_PIECES_BEFORE, _PIECES_AFTER = 30, 5

Reading = Callable[[Sequence[Edit]], Floats]
"""One of those in `model.reading`, with its model."""


class LanguageModel(Hashable, Protocol):
    def log_probability(self, text: str) -> float:
        """The common logarithm of the chance that a paragraph begins so."""


class _OfEdits(Source):
    def __init__(self, dictionary: Dictionary, reading: Reading) -> None:
        self._dictionary, self._reading = dictionary, reading

    def _readings(self, options: Sequence[Option]) -> Floats:
        """Give a row for each of the reading's columns."""
        return np.asarray(self._reading(edits_of(options, self._dictionary)), float).T


class Glance(_OfEdits):
    """It sees one token of the candidate and all of the written word, so it has hints only."""

    hints = (
        "glance: gain",
        "glance: gain above 0",
        "glance: gain below -3",
        "glance: meant",
        "glance: written's rest",
        "glance: written is the best",
        "glance: unread",
        "glance: unread, more",
        "glance: gain, unread",
        "glance: gain, common",
        "glance: gain, function word",
    )

    def read(self, options: Sequence[Option]) -> Floats:
        meant, written, rest, unread, best = self._readings(options)
        gain, is_unread = np.clip(meant - written, -8, 8), unread > 0
        is_common = np.array([it.kind for it in options]) > 0
        is_function_word = np.array([it.has("function word meant") for it in options])
        limited = np.clip(gain, -3, 3)
        columns = gain, np.maximum(gain, 0), np.minimum(gain + 3, 0), np.maximum(meant, -9), np.maximum(rest, -6)
        others = written > best - 0.01, is_unread, np.clip(unread - 1, 0, 2), limited * is_unread
        return np.column_stack([*columns, *others, limited * is_common, limited * is_function_word])


class Comparison(_OfEdits):
    clues = (ODDS, "model: odds up to 1.5", "model: odds up to 4", "model: tokens", "model: one token")
    hints = ("model: meant", "model: both unlikely", "model: names or code around")

    def read(self, options: Sequence[Option]) -> Floats:
        meant, written, own_tokens, other_tokens = self._readings(options)
        odds = meant - written
        return np.column_stack(
            [
                *(np.clip(odds, -most, most) for most in (9, 1.5, 4)),
                np.clip(own_tokens - other_tokens, -2, 2),
                (own_tokens == 1) * 1.0 - (other_tokens == 1),
                np.maximum(meant, -3),
                np.clip(-3 - np.maximum(meant, written), 0, 4),
                [_is_among_names(it) for it in options],
            ]
        )


class Neighbours(_OfEdits):
    clues = ("model: beside", "model: beside, up to 1", "model: around", "model: around, up to 0.5")

    def read(self, options: Sequence[Option]) -> Floats:
        beside_meant, beside_written, around_meant, around_written = self._readings(options)
        beside, around = beside_meant - beside_written, around_meant - around_written
        return np.column_stack([beside.clip(-5, 5), beside.clip(-1, 1), around.clip(-3, 3), around.clip(-0.5, 0.5)])


class CausalModel(Source):
    """A model that reads from left to right, such as one in a GGUF file."""

    clues = (ODDS,)

    def __init__(self, dictionary: Dictionary, model: LanguageModel) -> None:
        self._dictionary, self._model = dictionary, model

    def read(self, options: Sequence[Option]) -> Floats:
        chances: dict[str, float] = {}
        rows = []
        for pieces, start, end, meant in edits_of(options, self._dictionary):
            before, after = "".join(pieces[max(start - _PIECES_BEFORE, 0) : start]), pieces[end : end + _PIECES_AFTER]
            texts = ["".join((before, it, *after)).lstrip() for it in (meant, "".join(pieces[start:end]))]
            chances |= {it: self._model.log_probability(it) for it in texts if it not in chances}
            rows.append([chances[texts[0]] - chances[texts[1]]])
        return np.array(rows)


def edits_of(options: Sequence[Option], dictionary: Dictionary) -> list[Edit]:
    plain, edits = dictionary.company.plain, list[Edit]()
    for its in by_sentence(options):
        pieces = tuple(pieces_of(its[0].sentence, plain))
        for place, meant in ((it.place, plain(dictionary.written(it.meant))) for it in its):
            edits.append(Edit(pieces, place.position, place.end, in_place_of(pieces[place.position], meant)))
    return edits


def _is_among_names(option: Option) -> bool:
    tokens, place = option.sentence.tokens, option.place
    around = (*tokens[max(place.position - 1, 0) : place.position], *tokens[place.end : place.end + 1])
    return any(it.kind in (Kind.NAME, Kind.OPAQUE, Kind.NUMBER) for it in around)
