"""What becomes of the findings. The formats that print a finding at a time are here."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...checking.jobs.tasks import Document
from ...detector import Finding
from .console import Console
from .report import annotation, as_annotation, as_json, as_text, show


class Fault(NamedTuple):
    """Why a file was not checked."""

    path: str
    message: str


class Output:
    def __init__(self, console: Console, explain: bool) -> None:
        self.console = console
        self.explain = explain
        self.fixed = 0
        """How many findings were corrected in their files."""
        self.asks = False
        self.has_quit = False

    def owns(self, path: str) -> bool:
        """Tell whether a file in a checked folder is one that such a run writes, and so is not to be checked."""
        return False

    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        """Deal with a document's findings. A ParonymsError concerns this document alone."""
        raise NotImplementedError

    def finish(self, faults: Sequence[Fault]) -> None:
        """Write what needs all the findings. Standard error has been told of the faults."""

    def _show(self, text: str) -> None:
        self.console.clear()
        show(text)


class Text(Output):
    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        for finding in findings:
            self._show(as_text(document.path, finding, self.explain, document.prose.section(finding.line)))


class JsonLines(Output):
    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        for finding in findings:
            self._show(as_json(document.path, finding, self.explain, document.prose.section(finding.line)))


class Annotations(Output):
    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        for finding in findings:
            self._show(as_annotation(document.path, finding, document.prose, self.explain))

    def finish(self, faults: Sequence[Fault]) -> None:
        for path, message in faults:
            self._show(annotation("error", path, message))
