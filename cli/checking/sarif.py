"""Findings as one log in SARIF 2.1.0, the OASIS format that code scanning services read."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...documents import CannotRewrite, Prose
from .console import Console
from .outputs import Fault, Output
from .report import described, printable_json

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_RULE = {
    "id": "paronym",
    "name": "ConfusedWord",
    "shortDescription": {"text": "A word may stand in place of a similar one."},
    "fullDescription": {"text": "The word is spelled right, but one that is easily confused with it fits better."},
    "help": {"text": "Take a suggestion. If the word is meant, put `paronyms: ignore` in a comment on its line."},
    "defaultConfiguration": {"level": "warning"},
}
_PROPERTIES = ("word", "suggestions", "score", "sure", "because")
# In a message, square brackets make a link and braces a placeholder.
_AS_PLAIN_TEXT = str.maketrans({"[": r"\[", "]": r"\]", "{": "{{", "}": "}}"})


class Sarif(Output):
    def __init__(self, console: Console, explain: bool) -> None:
        super().__init__(console, explain)
        self._results: list[dict[str, Any]] = []

    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        artifact, prose = _artifact(document.path), document.prose
        for finding in findings:
            place = {"artifactLocation": artifact, "region": _region(prose, finding.start, finding.end)}
            self._results.append(
                {
                    "ruleId": _RULE["id"],
                    "ruleIndex": 0,
                    "level": "warning" if finding.sure else "note",
                    "message": _message(described(finding, self.explain)),
                    "locations": [{"physicalLocation": place}],
                    "fixes": list(_fixes(finding, prose, artifact)),
                    "properties": {name: getattr(finding, name) for name in _PROPERTIES},
                }
            )

    def finish(self, faults: Sequence[Fault]) -> None:
        invocation = {"executionSuccessful": not faults, "toolExecutionNotifications": [*map(_notification, faults)]}
        run = {
            "tool": {"driver": {"name": "paronyms", "version": version("paronyms"), "rules": [_RULE]}},
            "invocations": [invocation],
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "results": self._results,
        }
        self._show(printable_json({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2))


def _notification(fault: Fault) -> dict[str, Any]:
    place = {"physicalLocation": {"artifactLocation": _artifact(fault.path)}}
    return {"level": "error", "message": _message(fault.message), "locations": [place]}


def _artifact(path: str) -> dict[str, str]:
    place = Path(path)
    return {"uri": place.as_uri() if place.is_absolute() else quote(os.fsencode(place.as_posix()))}


def _region(prose: Prose, start: int, end: int) -> dict[str, int]:
    first, after = prose.position(start), prose.position(end)
    return {"startLine": first.line, "startColumn": first.column, "endLine": after.line, "endColumn": after.column}


def _fixes(finding: Finding, prose: Prose, artifact: dict[str, str]) -> Iterator[dict[str, Any]]:
    for suggestion in finding.suggestions:
        with suppress(CannotRewrite):
            replacements = [
                {"deletedRegion": _region(prose, edit.start, edit.end), "insertedContent": {"text": edit.text}}
                for edit in prose.edits(finding.start, finding.end, suggestion)
            ]
            changes = [{"artifactLocation": artifact, "replacements": replacements}]
            yield {"description": _message(f"Write {suggestion}"), "artifactChanges": changes}


def _message(text: str) -> dict[str, str]:
    return {"text": text.translate(_AS_PLAIN_TEXT)}
