"""Aligned columns for people to read."""

import os
import re
import sys
import unicodedata
from collections.abc import Container, Sequence
from contextlib import suppress

import click

GAP = 2
_USUAL_WIDTH, _LEAST_WIDTH = 80, 30


def terminal_width() -> int:
    """From COLUMNS or the terminal; 80 for a file or a pipe."""
    with suppress(KeyError, ValueError):
        return max(int(os.environ["COLUMNS"]), _LEAST_WIDTH)
    with suppress(OSError, ValueError):
        return max(os.get_terminal_size(sys.stdout.fileno()).columns or _USUAL_WIDTH, _LEAST_WIDTH)
    return _USUAL_WIDTH


def width_of(text: str) -> int:
    """In the cells of a terminal."""
    text = click.unstyle(text) if "\x1b" in text else text
    if text.isascii():
        return len(text)
    visible = (character for character in text if unicodedata.category(character) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in visible)


def padded(text: str, width: int) -> str:
    return text + " " * (width - width_of(text))


def wrapped(text: str, width: int) -> list[str]:
    """Lines that break at spaces. A word that is longer than a line is cut into several."""
    lines = [""]
    for space, word in re.findall(r"( *)(\S+)", text):
        if lines[-1] and width_of(lines[-1] + space + word) <= width:
            lines[-1] += space + word
            continue
        lines += [""] if lines[-1] else []
        for piece in (word,) if width_of(word) <= width else click.unstyle(word):
            lines += [""] if lines[-1] and width_of(lines[-1] + piece) > width else []
            lines[-1] += piece
    return lines


def listed(items: Sequence[str], width: int) -> list[str]:
    """Lay out phrases with commas between them, and break a line inside one only if it is too long for any."""
    lines: list[str] = []
    for item in (*(f"{it}," for it in items[:-1]), *items[-1:]):
        if lines and width_of(f"{lines[-1]} {item}") <= width:
            lines[-1] += f" {item}"
        else:
            lines += wrapped(item, width)
    return lines


def shortened(text: str, width: int) -> str:
    return text if width_of(text) <= width else wrapped(text, width - 1)[0].rstrip(",;:") + "…"


def format_table(rows: Sequence[Sequence[str]], right: Container[int] = (), indent: str = "") -> str:
    """The first row is the header. Columns that are empty below it are left out; those in `right` align right."""
    kept = [column for column in range(len(rows[0])) if any(row[column] for row in rows[1:])]
    widths = {column: max(width_of(row[column]) for row in rows) for column in kept}

    def line(row: Sequence[str]) -> str:
        cells = []
        for column in kept:
            padding = " " * (widths[column] - width_of(row[column]))
            cells.append(padding + row[column] if column in right else row[column] + padding)
        return (indent + (" " * GAP).join(cells)).rstrip()

    return "\n".join([click.style(line(rows[0]), dim=True), *map(line, rows[1:])])
