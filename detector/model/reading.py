"""Asking a masked model how a text would fare with other words in it: three readings, each dearer than the last.

Each gives a row for each edit, and all chances are common logarithms. `compare` and `neighbours` treat the two words
alike, so undoing an edit swaps their columns exactly.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, islice, pairwise, takewhile
from os.path import commonprefix
from typing import NamedTuple

import numpy as np

from ..text.pieces import Edit
from .network import Cloze, MaskedModel, Vectors

GLANCE = ("meant", "written", "written's rest", "meant's tokens unread", "best")
"""The chances of the first tokens that differ, and of the written word's later ones; a count; the likeliest token's."""
COMPARISON = ("meant", "written", "meant's tokens", "written's tokens")
NEIGHBOURS = ("beside meant", "beside written", "around meant", "around written")
"""The chances of the two nearest pieces, and of those beyond them, with each word in place."""

_MOST_TOKENS, _MOST_OF_A_WORD = 300, 12
_REACH, _AROUND = 12, 4
"""In tokens on each side: the text that a close reading sees, and what is asked beyond the nearest piece."""
_MOST_STEPS = 3
"""A word's tokens are uncovered one by one, and in the last step all that are left."""

Run = tuple[int, ...]


class _Question(NamedTuple):
    """How likely some tokens are in some rows of a cloze."""

    cloze: Cloze
    rows: Sequence[int]
    tokens: Run


def glance(model: MaskedModel, edits: Sequence[Edit]) -> Vectors:
    """Read each text once, with a mask beside each token in question that sees all but the rest of its own word.

    The other tokens have seen the word and give some of it away, so this only tells which edits deserve more.
    """
    texts: dict[tuple[str, ...], _Glanced] = {}
    forks = []
    for edit in edits:
        text = texts.get(edit.pieces) or texts.setdefault(edit.pieces, _Glanced(model, edit.pieces))
        forks.append((text, *text.fork(edit)))
    offsets = dict(zip(texts.values(), accumulate((len(it.masks) for it in texts.values()), initial=0), strict=False))
    forecast = model.forecast([text.cloze() for text in texts.values()])
    own = model.chances(
        forecast, range(len(forecast.total)), [it.tokens[at] for it in texts.values() for at, _ in it.masks]
    )
    rows = [offsets[text] + masks[0] for text, masks, _ in forks]
    columns = (
        model.chances(forecast, rows, [unread[0] for _, _, unread in forks]),
        own[rows],
        [sum(own[offsets[text] + it] for it in masks[1:]) for text, masks, _ in forks],
        [len(unread) - 1 for _, _, unread in forks],
        (forecast.best - forecast.total)[rows] / math.log(10),
    )
    return np.column_stack(columns).astype(np.float32)


class _Glanced:
    """A text, and the masks that its edits need."""

    def __init__(self, model: MaskedModel, pieces: Sequence[str]) -> None:
        self._model, runs = model, [_tokens(model, piece) for piece in pieces]
        self.tokens = [model.start, *islice(chain.from_iterable(runs), _MOST_TOKENS), model.end]
        self._edges = [min(edge, len(self.tokens) - 1) for edge in accumulate(map(len, runs), initial=1)]
        self.masks: dict[tuple[int, int], int] = {}
        """The number of each, by its position and the end of its word."""

    def fork(self, edit: Edit) -> tuple[list[int], Run]:
        """Give the masks over the written tokens from the first that differs, and the edit's tokens from there."""
        start, end = self._edges[edit.start], max(self._edges[edit.end], self._edges[edit.start] + 1)
        meant = _tokens(self._model, edit.text) or (self._model.end,)
        shared = min(_shared(meant, tuple(self.tokens[start:end])), len(meant) - 1, end - start - 1)
        return [self.masks.setdefault((at, end), len(self.masks)) for at in range(start + shared, end)], meant[shared:]

    def cloze(self) -> Cloze:
        return _with_masks_beside(self._model, self.tokens, (), list(self.masks))


def compare(model: MaskedModel, edits: Sequence[Edit]) -> Vectors:
    """Mask the tokens in which the two words differ, and uncover them from left to right."""
    questions, counts = [], []
    for edit in edits:
        left, words, right = _setting(model, edit)
        room = min(map(len, words)) - 1
        start = min(_shared(*words), room)
        end = min(_shared(words[0][::-1], words[1][::-1]), room - start)
        before, after = (*chain(*left), *words[0][:start]), (*words[0][len(words[0]) - end :], *chain(*right))
        questions += [list(_uncovering(model, before, word[start : len(word) - end], after)) for word in words]
        counts.append([len(word) for word in words])
    return np.hstack([_answers(model, questions).reshape(-1, 2), np.array(counts, np.float32)])


def neighbours(model: MaskedModel, edits: Sequence[Edit]) -> Vectors:
    """Put each word in place, and mask the piece on each side of it."""
    questions = []
    for edit in edits:
        left, words, right = _setting(model, edit)
        pairs = [_beside_and_around(model, left, word, right) for word in words]
        questions += [[pair[column]] for column in range(2) for pair in pairs]
    return _answers(model, questions).reshape(-1, len(NEIGHBOURS))


def phrase_chances(model: MaskedModel, phrases: Sequence[Sequence[str]]) -> Vectors:
    """Tell how many times as likely each phrase's last word is after its first word as after an unknown one."""
    questions = []
    for first, *between, last in phrases:
        gap, after = tuple(chain(*(_tokens(model, f" {it}") for it in between))), (model.mask, model.end)
        for known in (_tokens(model, f" {first}"), (model.mask,)):
            before = (model.start, model.mask, *known, *gap)
            questions.append(list(_uncovering(model, before, _tokens(model, f" {last}") or (model.end,), after)))
    chances = _answers(model, questions)
    return chances[::2] - chances[1::2]


def _setting(model: MaskedModel, edit: Edit) -> tuple[list[Run], tuple[Run, Run], list[Run]]:
    """Give the pieces before an edit, the meant and the written tokens, and the pieces after it."""
    pieces = edit.pieces
    left, right = (_within_reach(model, side) for side in (reversed(pieces[: edit.start]), pieces[edit.end :]))
    meant, written = (_tokens(model, it) or (model.end,) for it in (edit.text, "".join(pieces[edit.start : edit.end])))
    return [(model.start,), *reversed(left)], (meant, written), [*right, (model.end,)]


def _within_reach(model: MaskedModel, pieces: Iterable[str]) -> list[Run]:
    runs = [run for piece in pieces if (run := _tokens(model, piece))]
    return runs[: len(list(takewhile(_REACH.__gt__, accumulate(map(len, runs), initial=0))))]


def _uncovering(model: MaskedModel, before: Run, word: Run, after: Run) -> Iterator[_Question]:
    for start, end in pairwise([*range(min(len(word), _MOST_STEPS)), len(word)]):
        tokens = (*before, *word[:start], *[model.mask] * (len(word) - start), *after)
        yield _Question(
            Cloze(tokens, range(len(before) + start, len(before) + end)), range(end - start), word[start:end]
        )


def _beside_and_around(model: MaskedModel, left: list[Run], word: Run, right: list[Run]) -> tuple[_Question, _Question]:
    runs = [*left, word, *right]
    tokens, edges = list(chain(*runs)), list(accumulate(map(len, runs), initial=0))
    spans = list(pairwise(edges))[1:-1]
    own = len(left) - 1
    beside = [at for start, end in (*spans[:own][-1:], *spans[own + 1 :][:1]) for at in range(start, end)]
    beyond = [
        [(at, end) for start, end in side for at in range(start, end)] for side in (spans[:own][:-1], spans[own + 2 :])
    ]
    around = [*beyond[0][-_AROUND:], *beyond[1][:_AROUND]]
    cloze = _with_masks_beside(
        model, [model.mask if at in beside else it for at, it in enumerate(tokens)], beside, around
    )
    return (
        _Question(cloze, range(len(beside)), tuple(tokens[at] for at in beside)),
        _Question(cloze, range(len(beside), len(cloze.asked)), tuple(tokens[at] for at, _ in around)),
    )


def _with_masks_beside(
    model: MaskedModel, tokens: Sequence[int], asked: Sequence[int], spans: Sequence[tuple[int, int]]
) -> Cloze:
    """Add a mask at the first position of each span, which sees the text without the span. Nothing else sees it."""
    size, whole = len(tokens), len(tokens) + len(spans)
    visible = np.eye(whole, dtype=bool)
    visible[:, :size] = True
    for row, (start, end) in enumerate(spans, size):
        visible[row, start:end] = False
    positions = [*range(size), *(start for start, _ in spans)]
    return Cloze((*tokens, *[model.mask] * len(spans)), (*asked, *range(size, whole)), positions, visible)


def _answers(model: MaskedModel, groups: Sequence[Sequence[_Question]]) -> Vectors:
    """Sum the chances of each group of questions. A cloze that several of them share is read once."""
    clozes = {(it.cloze.tokens, it.cloze.asked): it.cloze for group in groups for it in group}
    offsets = dict(zip(clozes, accumulate((len(it.asked) for it in clozes.values()), initial=0), strict=False))
    asked = [
        (number, offsets[it.cloze.tokens, it.cloze.asked] + row, token)
        for number, group in enumerate(groups)
        for it in group
        for row, token in zip(it.rows, it.tokens, strict=True)
    ]
    if not asked:
        return np.zeros(len(groups), np.float32)
    numbers, rows, tokens = zip(*asked, strict=True)
    chances = model.chances(model.forecast(list(clozes.values())), rows, tokens)
    return np.bincount(numbers, chances, len(groups)).astype(np.float32)


def _tokens(model: MaskedModel, piece: str) -> Run:
    return model.tokens_of(piece)[:_MOST_OF_A_WORD]


def _shared(first: Run, second: Run) -> int:
    return len(commonprefix([first, second]))
