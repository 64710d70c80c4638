"""How `check` shows its findings: like a compiler's messages, or as JSON lines."""

import json
import re
import unicodedata

import click

from ..detector import Finding

_CONTEXT = 50
"""Characters shown on each side of the word."""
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
