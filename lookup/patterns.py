"""The syntax of usage patterns, such as `can/will _ DET`. docs/languages.md explains it."""

from typing import NamedTuple

from .tags import is_tag

PLACE, GAP, MOST_IN_GAP = "_", "...", 4
START, END = "^", "$"


class Test(NamedTuple):
    """What one token must be: any of these, or none of them if it `is_negated`."""

    words: tuple[str, ...] = ()
    endings: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    """Tags, START and END."""
    is_negated: bool = False


ANY_WORD = Test(marks=("ANY",))


class Frame(NamedTuple):
    """A pattern with gaps of fixed widths. Both sides are in the order of the text."""

    before: tuple[Test, ...]
    after: tuple[Test, ...]


def parse_test(token: str) -> Test:
    is_negated = token.startswith("!") and len(token) > 1 and token[1] != "/"
    choices = ["," if it == "COMMA" else it for it in token[is_negated:].split("/") if it]
    marks = tuple(it for it in choices if it in (START, END) or is_tag(it))
    endings = tuple(it[1:] for it in choices if it[0] == "*")
    return Test(tuple(it for it in choices if it not in marks and it[0] != "*"), endings, marks, is_negated)


def frames_of(pattern: str) -> list[Frame]:
    """Give a frame for each width of the pattern's gaps."""
    rows: list[list[Test | None]] = [[]]
    for token in pattern.split():
        if token == GAP:
            rows = [[*row, *[ANY_WORD] * width] for row in rows for width in range(MOST_IN_GAP + 1)]
        else:
            test = None if token == PLACE else parse_test(token)
            rows = [[*row, test] for row in rows]
    return [
        Frame(tuple(filter(None, row[: row.index(None)])), tuple(filter(None, row[row.index(None) :]))) for row in rows
    ]
