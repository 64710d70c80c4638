"""Findings as an editor takes them: diagnostics, and the actions that answer each."""

from collections.abc import Iterator
from typing import NamedTuple

from lsprotocol import types

from ..documents import CannotRewrite
from .positions import Text
from .reading import Reading
from .verdicts import Mark

IGNORE = "paronyms.ignore"
"""The command that ignores a word. Its arguments are the document's URI and the word."""


class Target(NamedTuple):
    """The document that actions are for, and what its editor understands."""

    uri: str
    version: int
    takes_versions: bool
    """Whether it refuses an edit that was made for another version."""
    shows_refusals: bool
    wants_kinds: bool


def diagnostic(mark: Mark, text: Text) -> types.Diagnostic:
    return types.Diagnostic(
        text.range(mark.start, mark.end),
        mark.message,
        severity=types.DiagnosticSeverity.Warning if mark.sure else types.DiagnosticSeverity.Information,
        code="provisional" if mark.is_provisional else None,
        source="paronyms",
        data={"sure": mark.sure, "because": mark.because},
    )


def actions_for(mark: Mark, reading: Reading, target: Target) -> Iterator[types.CodeAction | types.Command]:
    """Offer each suggestion, best first, and then to ignore the word."""
    kind, answered = types.CodeActionKind.QuickFix, [diagnostic(mark, reading.text)]
    for rank, suggestion in enumerate(mark.suggestions):
        action = types.CodeAction(f"Change “{mark.word}” to “{suggestion}”", kind=kind, diagnostics=answered)
        try:
            action.edit, action.is_preferred = _edit(mark, suggestion, reading, target), rank == 0
        except CannotRewrite as refusal:
            action.disabled = types.CodeActionDisabled(str(refusal))
        if action.edit or target.shows_refusals:
            yield action
    title = f"Ignore “{mark.word}” in this project"
    command = types.Command(title=title, command=IGNORE, arguments=[target.uri, mark.word])
    # Clients built on lsprotocol misread a command inside an action, but one that asks for a kind drops a bare one.
    yield types.CodeAction(title, kind=kind, diagnostics=answered, command=command) if target.wants_kinds else command


def _edit(mark: Mark, suggestion: str, reading: Reading, target: Target) -> types.WorkspaceEdit:
    changes = reading.prose.edits(mark.start, mark.end, suggestion)
    edits = [types.TextEdit(reading.text.range(it.start, it.end), it.text) for it in changes]
    if not target.takes_versions:
        return types.WorkspaceEdit(changes={target.uri: edits})
    document = types.OptionalVersionedTextDocumentIdentifier(uri=target.uri, version=target.version)
    return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(document, edits)])
