"""Facts about a word, as the tables of `lookup` and `compare` put them."""

import os
import sys
from collections.abc import Mapping, Sequence

import click

from ..lexicons.names import language_name
from ..lookup import Dictionary
from ..lookup.spelling import as_seen


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in as_seen(text)).strip()


def lit(pieces: Sequence[tuple[str, bool]]) -> str:
    """A word with the letters that differ in colour, on a terminal."""
    colours = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    return "".join(
        click.style(text, fg="yellow", bold=True) if colours and differs else text for text, differs in pieces
    )


def bracketed(pieces: Sequence[tuple[str, bool]]) -> str:
    return "".join(f"({text})" if differs else text for text, differs in pieces)


def kinds_text(kinds: Mapping[str, int]) -> str:
    return ", ".join(
        kind if kind in ("listed", "similar") else f"{kind} {distance}" for kind, distance in kinds.items()
    )


def frequency_text(zipf: float) -> str:
    return f"{zipf:.1f}" if zipf else "rare"


def also_known(others: Sequence[Dictionary]) -> str:
    """A mention of the other languages that have the word, or nothing."""
    named = ", ".join(f"{language_name(it.language)} (-l {it.language})" for it in others)
    return f"Also in {named}." if others else ""
