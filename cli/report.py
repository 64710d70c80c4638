"""How `check` shows its findings: like a compiler's messages, as JSON lines, or as a patch."""

import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

import click

from ..detector import Finding

_CONTEXT = 50
"""Characters shown on each side of the word."""
_DIFF_CONTEXT = 3
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+")


def as_text(path: str, finding: Finding, explain: bool) -> str:
    start = finding.start - finding.sentence_start
    before = _UNPRINTABLE.sub(" ", finding.sentence[:start])
    after = _UNPRINTABLE.sub(" ", finding.sentence[start + len(finding.word) :])
    if len(before) > _CONTEXT:
        before = "…" + before[-_CONTEXT:].split(" ", 1)[-1]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rsplit(" ", 1)[0] + "…"
    place = click.style(f"{path}:{finding.line}:{finding.column}:", bold=True)
    lines = [
        f"{place} {finding.word} -> {click.style(', '.join(finding.suggestions), fg='green')}",
        f"    {before}{click.style(finding.word, fg='red')}{after}",
        "    " + " " * _width(before) + click.style("^" * _width(finding.word), fg="red"),
    ]
    if explain:
        lines += (f"    {line}" for line in (f"score {finding.score:g}", *finding.explanation))
    return "\n".join(lines)


def _width(text: str) -> int:
    """In the cells of a terminal."""
    visible = (character for character in text if unicodedata.category(character) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in visible)


def as_json(path: str, finding: Finding, explain: bool) -> str:
    explanation = {"explanation": finding.explanation} if explain else {}
    return json.dumps({"path": path} | finding.as_dict() | explanation, ensure_ascii=False)


def as_diff(path: str, text: str, findings: Sequence[Finding]) -> Iterator[str]:
    """The lines of a unified diff that puts in each first suggestion.

    The changed lines are known, so nothing is searched for, as difflib would in quadratic time.
    """
    pieces, done = [], 0
    for finding in findings:
        pieces += text[done : finding.start], finding.suggestions[0]
        done = finding.end
    old, new = (re.findall(r"[^\n]*\n|[^\n]+", version) for version in (text, "".join(pieces) + text[done:]))
    hunks: list[list[int]] = []
    for number in (number for number, line in enumerate(old) if line != new[number]):
        if not hunks or number - _DIFF_CONTEXT > hunks[-1][1]:
            hunks.append([max(number - _DIFF_CONTEXT, 0), 0])
        hunks[-1][1] = min(number + _DIFF_CONTEXT + 1, len(old))
    if hunks:
        # After a tab, patch takes spaces as part of the name.
        name = f"{path}\t" if " " in path else path
        yield f"--- {name}\n+++ {name}\n"
    for first, end in hunks:
        yield f"@@ -{first + 1},{end - first} +{first + 1},{end - first} @@\n"
        for changed, run in groupby(range(first, end), lambda number: old[number] != new[number]):
            numbers = list(run)
            for sign, lines in (("-", old), ("+", new)) if changed else ((" ", old),):
                for line in (lines[number] for number in numbers):
                    yield sign + line + ("" if line.endswith("\n") else "\n\\ No newline at end of file\n")
