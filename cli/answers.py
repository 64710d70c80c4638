"""A lookup's answer as a table, TSV or JSON."""

import json
import os
import sys
from collections.abc import Callable
from typing import Any

import click

from ..exports.cells import as_text, tsv_row
from ..lookup import Dictionary, Paronym, differences, normalize
from ..lookup.spelling import follow_case
from .table import format_table

TABLE_ROWS = 20
_Filters = dict[str, Any]


def _table(dictionary: Dictionary, word: str, filters: _Filters) -> str:
    paronyms = dictionary.lookup(word, **filters)
    shown = paronyms if filters["limit"] is not None else paronyms[:TABLE_ROWS]
    lines = [_heading(dictionary, word)]
    if shown:
        typed = follow_case(normalize(word), word)
        header = "paronym", "differs", "kind and distance", "frequency", "grammar", "morphs"
        lines.append(format_table([header, *(_row(typed, paronym) for paronym in shown)], indent="  "))
    elif word in dictionary:
        lines.append("  No paronyms." + ("" if filters["any_grammar"] else " Try --any-grammar."))
    if len(shown) < len(paronyms):
        lines.append(f"  Showing {len(shown)} of {len(paronyms)}. Use --limit {len(paronyms)} to see all.")
    return "\n".join(lines)


def _heading(dictionary: Dictionary, word: str) -> str:
    answer = dictionary.answer(word, kinds=())
    title = click.style(_printable(word[:120]) or '""', bold=True)
    if not answer["known"]:
        return f"{title}: unknown word, not in the {dictionary.language} dictionary"
    facts = answer["grammar"], answer["split"]
    return f"{title}: {'  '.join(filter(None, facts))}".removesuffix(": ")


def _row(word: str, paronym: Paronym) -> tuple[str, ...]:
    pieces = differences(word, paronym.word)
    colours = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    lit = "".join(click.style(text, fg="yellow", bold=True) if differs else text for text, differs in pieces)
    return (
        lit if colours else paronym.word,
        "".join(f"({text})" if differs else text for text, differs in pieces),
        ", ".join(kind if kind == "listed" else f"{kind} {distance}" for kind, distance in paronym.kinds.items()),
        _frequency(paronym.frequency),
        _shortened(paronym.grammar),
        str(paronym.split) if "morphemic" in paronym.kinds else "",
    )


def _shortened(grammar: str) -> str:
    """Several long readings would make the table too wide; the first is the likeliest."""
    first, more, _ = grammar.partition("; ")
    return f"{first}; …" if more and len(grammar) > 50 else grammar


def _frequency(zipf: float) -> str:
    return f"{zipf:.1f}" if zipf else "rare"


def _tsv(dictionary: Dictionary, word: str, filters: _Filters) -> str:
    return "\n".join(tsv_row(_printable(word), paronym) for paronym in dictionary.lookup(word, **filters))


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text).strip()


def _json(dictionary: Dictionary, word: str, filters: _Filters) -> str:
    return json.dumps(dictionary.answer(word, **filters), ensure_ascii=False)


def _family(dictionary: Dictionary, word: str, filters: _Filters) -> list[dict[str, Any]]:
    return [
        {"word": split.word, "split": str(split), "frequency": dictionary.frequency(split.word)}
        for split in dictionary.family(word)[: filters["limit"]]
    ]


def _family_table(dictionary: Dictionary, word: str, filters: _Filters) -> str:
    rows = [(kin["word"], kin["split"], _frequency(kin["frequency"])) for kin in _family(dictionary, word, filters)]
    table = format_table([("word", "morphs", "frequency"), *rows], indent="  ") if rows else "  No root is known."
    return f"{_heading(dictionary, word)}\n{table}"


def _family_tsv(dictionary: Dictionary, word: str, filters: _Filters) -> str:
    rows = ((_printable(word), kin["word"], kin["split"]) for kin in _family(dictionary, word, filters))
    return "\n".join("\t".join(map(as_text, row)) for row in rows)


def _family_json(dictionary: Dictionary, word: str, filters: _Filters) -> str:
    answer = dictionary.answer(word, **filters) | {"family": _family(dictionary, word, filters)}
    return json.dumps(answer, ensure_ascii=False)


_Formats = dict[str, Callable[[Dictionary, str, _Filters], str]]
FORMATS: _Formats = {"table": _table, "tsv": _tsv, "json": _json}
FAMILY_FORMATS: _Formats = {"table": _family_table, "tsv": _family_tsv, "json": _family_json}
