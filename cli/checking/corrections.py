"""The suggestions that are taken for one document, as edits that are safe to make."""

from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...documents import Edit
from ...files.bytestream import display_name
from ...files.saved import SavedText
from ...lookup import ParonymsError
from .console import Console


class Corrections:
    def __init__(self, document: Document, saved: SavedText | None, console: Console) -> None:
        self._document = document
        self._saved = saved
        self._console = console
        self._end = 0
        self.edits: list[Edit] = []
        self.count = 0

    def add(self, finding: Finding, suggestion: str) -> None:
        """Take a suggestion, or say why it must be put in by hand. Findings come in the order of the file."""
        try:
            if finding.start < self._end:
                raise ParonymsError("It overlaps the last correction. Check the file again.")
            edits = self._document.prose.edits(finding.start, finding.end, suggestion)
            if self._saved:
                self._saved.encode("".join(edit.text for edit in edits))
        except ParonymsError as error:
            place = f"{display_name(self._document.path)}:{finding.line}:{finding.column}"
            self._console.note(f"{place}: {finding.word} -> {suggestion} is left to you. {error}")
        else:
            self.edits += edits
            self.count, self._end = self.count + 1, finding.end


def refuse_unwritable_type(document: Document) -> None:
    if document.prose.refusal:
        raise ParonymsError(f"{display_name(document.path)}: {document.prose.refusal}")
