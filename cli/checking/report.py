"""How `check` shows a finding: like a compiler's message, as a JSON line, or as an annotation for GitHub."""

import json
import os
import re
import sys
from pathlib import PurePath

import click

from ...detector import Finding
from ...documents import Prose, Section
from ...files.bytestream import printable
from ..table import terminal_width, width_of, wrapped

_CONTEXT = 50
"""Characters shown on each side of the word."""
_INDENT = "    "
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+")
_UNPRINTABLE_IN_JSON = re.compile(r"[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_GITHUB_TEXT = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_GITHUB_PROPERTY = _GITHUB_TEXT | str.maketrans({":": "%3A", ",": "%2C"})


def show(text: str) -> None:
    """Print to standard output, in colour only where that is wanted."""
    click.echo(text, color=False if os.environ.get("NO_COLOR") else None)


def as_text(path: str, finding: Finding, explain: bool, section: Section | None = None) -> str:
    """On a terminal the lines fit its width, since the marks under a line that it breaks would point at nothing."""
    width = terminal_width() - len(_INDENT) if sys.stdout.isatty() else None
    before, after = _context(finding, width)
    verdict = finding.message if finding.sure else f"Doubtful. {finding.message}".rstrip()
    remarks = [verdict] * bool(verdict) + [f"score {finding.score:g}", *finding.explanation] * explain
    if section and section.kind == "heading":  # Programs parse the first line of an office file's finding.
        remarks.append(f"Under the {section}")
        section = None
    colour = "red" if finding.sure else "yellow"
    lines = [
        f"{before}{click.style(finding.word, fg=colour)}{after}",
        " " * width_of(before) + click.style("^" * width_of(finding.word), fg=colour),
        *(line for it in map(printable, remarks) for line in (wrapped(it, width) if width else [it])),
    ]
    place = click.style(f"{printable(path)}:{finding.line}:{finding.column}:", bold=True)
    heading = f"{place} {finding.word} -> {click.style(', '.join(finding.suggestions), fg='green')}"
    if section:
        heading += printable(f" ({section})")
    return f"\n{_INDENT}".join([heading, *lines])


def _context(finding: Finding, width: int | None) -> tuple[str, str]:
    """Give the sentence on each side of the word, cut at spaces."""
    start = finding.start - finding.sentence_start
    before = _UNPRINTABLE.sub(" ", finding.sentence[:start])
    after = _UNPRINTABLE.sub(" ", finding.sentence[start + len(finding.word) :])
    for reach in range(_CONTEXT, 0, -1):
        left = before if len(before) <= reach else "…" + before[-reach:].split(" ", 1)[-1]
        right = after if len(after) <= reach else after[:reach].rsplit(" ", 1)[0] + "…"
        if width is None or width_of(left + finding.word + right) <= width:
            break
    return left, right


def as_json(path: str, finding: Finding, explain: bool, section: Section | None) -> str:
    explanation = {"explanation": finding.explanation} if explain else {}
    return printable_json(
        {"path": path} | finding.as_dict() | ({section.kind: section.name} if section else {}) | explanation
    )


def printable_json(value: object, indent: int | None = None) -> str:
    """Write JSON that keeps every alphabet readable, and has nothing that a terminal would obey."""
    text = json.dumps(value, ensure_ascii=False, indent=indent)
    return _UNPRINTABLE_IN_JSON.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def as_annotation(path: str, finding: Finding, prose: Prose, explain: bool) -> str:
    """Write a workflow command of GitHub Actions. Only a finding within one line may have columns."""
    last = prose.position(finding.end - 1)
    place = {"line": finding.line, "endLine": last.line}
    if last.line == finding.line:
        place |= {"col": finding.column, "endColumn": last.column}
    return annotation("warning" if finding.sure else "notice", path, described(finding, explain), **place)


def annotation(level: str, path: str, message: str, **place: int) -> str:
    properties = {"file": PurePath(path).as_posix(), **place, "title": "paronyms"}
    listed = ",".join(f"{name}={str(value).translate(_GITHUB_PROPERTY)}" for name, value in properties.items())
    return printable(f"::{level} {listed}::{message.translate(_GITHUB_TEXT)}")


def described(finding: Finding, explain: bool) -> str:
    """Word a finding for a program that shows its place by itself."""
    opening = f"{finding.word} -> {', '.join(finding.suggestions)}"
    return "\n".join(filter(None, [opening, finding.message, *(finding.explanation if explain else ())]))
