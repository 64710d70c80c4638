"""Which letters of a paronym differ from the word."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from .spelling import as_seen

STRESS = "\N{COMBINING ACUTE ACCENT}"


def differences(word: str, paronym: str) -> list[tuple[str, bool]]:
    """The paronym in pieces, each with whether it differs. An empty piece stands where letters are left out."""
    word = as_seen(word)
    start = end = 0
    shortest = min(len(word), len(paronym))
    while start < shortest and word[start].lower() == paronym[start].lower():
        start += 1
    while start + end < shortest and word[-1 - end].lower() == paronym[-1 - end].lower():
        end += 1
    letters = [
        *((letter, False) for letter in paronym[:start]),
        *_aligned(word[start : len(word) - end], paronym[start : len(paronym) - end]),
        *((letter, False) for letter in paronym[len(paronym) - end :]),
    ]
    return [("".join(text for text, _ in run), differs) for differs, run in groupby(letters, lambda pair: pair[1])]


def with_stress(pieces: Sequence[tuple[str, bool]], stressed: str | None) -> list[tuple[str, bool]]:
    """Put into a word's pieces the stress marks of `stressed`, which is the same word in any case."""
    letters = re.findall(f".{STRESS}?", stressed or "")
    if len(letters) != sum(len(text) for text, _ in pieces):
        return list(pieces)
    marks = (letter[1:] for letter in letters)
    return [("".join(letter + next(marks) for letter in text), differs) for text, differs in pieces]


def _aligned(word: str, paronym: str) -> Iterator[tuple[str, bool]]:
    ours, theirs = [letter.lower() for letter in word], [letter.lower() for letter in paronym]
    # cost[i][j]: the edits between what is left of the word from i and of the paronym from j.
    cost = [[len(ours) - i + len(theirs) - j for j in range(len(theirs) + 1)] for i in range(len(ours) + 1)]
    for i in reversed(range(len(ours))):
        for j in reversed(range(len(theirs))):
            cost[i][j] = min(cost[i + 1][j + 1] + (ours[i] != theirs[j]), cost[i + 1][j] + 1, cost[i][j + 1] + 1)
    i = j = 0
    while i < len(ours) and j < len(theirs):
        if cost[i][j] == cost[i + 1][j + 1] + (ours[i] != theirs[j]):
            yield paronym[j], ours[i] != theirs[j]
            i, j = i + 1, j + 1
        elif cost[i][j] == cost[i][j + 1] + 1:
            yield paronym[j], True
            j += 1
        else:
            yield "", True
            i += 1
    if i < len(ours) or j < len(theirs):
        yield paronym[j:], True
