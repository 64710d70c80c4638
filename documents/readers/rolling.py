"""Rolling captions, in which each cue shows again the last lines of the one before it. A line is read once."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..excerpt import Span

_LONGEST_PAUSE = 0.5
_MOST_LINES = 6
_FEWEST_WORDS = 3


class Caption(NamedTuple):
    """One line of a cue."""

    span: Span
    words: list[str]


class Cue(NamedTuple):
    start: float
    end: float
    lines: list[Caption]


class Shown(NamedTuple):
    span: Span
    is_repeated: bool


def shown_once(cues: Sequence[Cue]) -> list[Shown]:
    """Give the lines of some cues without their repetitions. Of a line that grows, the longest form stays."""
    counts = [0, *(_carried_over(before, cue) for before, cue in pairwise(cues))]
    # A speaker may say a thing twice. Captions roll only if some cue repeats a phrase and also goes on.
    rolls = any(
        _FEWEST_WORDS <= _words(before.lines[-count:]) < _words(cue.lines)
        for (before, cue), count in zip(pairwise(cues), counts[1:], strict=True)
        if count
    )
    shown: list[Shown] = []
    for number, cue in enumerate(cues):
        count = counts[number] if rolls else 0
        for back in range(count, 0, -1):
            line = cue.lines[count - back]
            has_grown = line.words != cues[number - 1].lines[-back].words
            shown[-back] = Shown(line.span if has_grown else shown[-back].span, is_repeated=True)
        shown += (Shown(line.span, is_repeated=False) for line in cue.lines[count:])
    return shown


def _carried_over(before: Cue, cue: Cue) -> int:
    """Count the first lines of a cue that are the last of the one before it. The last of them may have grown."""
    if not before.start < cue.start <= before.end + _LONGEST_PAUSE:
        return 0
    for count in range(min(len(before.lines), len(cue.lines), _MOST_LINES), 0, -1):
        *old, last = (line.words for line in before.lines[-count:])
        *new, grown = (line.words for line in cue.lines[:count])
        if old == new and grown[: len(last)] == last:
            return count
    return 0


def _words(lines: list[Caption]) -> int:
    return sum(len(line.words) for line in lines)
