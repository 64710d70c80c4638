"""What the server does with each message of an editor."""

import asyncio
from importlib.metadata import version
from operator import attrgetter
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.protocol import lsp_method
from pygls.uris import to_fs_path

from ..files.bytestream import display_name
from ..lookup import ParonymsError
from ..lookup.spelling import normalize
from .actions import IGNORE, Target, actions_for, diagnostic
from .answering import AnsweringProtocol
from .checker import Checker, Document
from .hover import hover
from .ignoring import add_ignored, settings_file
from .messages import Messages
from .positions import Text
from .projects import Projects
from .reading import Place

_MOST_MARKS_ANSWERED = 20
"""Of a selection. A menu of more actions is of no use."""


class _Protocol(AnsweringProtocol):
    _server: "Server"

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> None:
        """Keep pygls from editing a copy of its own: it counts lines otherwise, and alters the positions."""
        did_change(self._server, params)


class Server(LanguageServer):
    protocol: _Protocol

    def __init__(self, projects: Projects) -> None:
        super().__init__("paronyms", version("paronyms"), protocol_cls=_Protocol)
        self.projects, self.messages = projects, Messages(self._show)
        self._checker: Checker | None = None
        self.feature(types.TEXT_DOCUMENT_DID_OPEN)(did_open)
        self.feature(types.TEXT_DOCUMENT_DID_CLOSE)(did_close)
        self.feature(types.TEXT_DOCUMENT_HOVER)(on_hover)
        self.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix]))(actions)
        self.feature(types.SHUTDOWN)(on_shutdown)
        self.command(IGNORE)(ignore)

    @property
    def checker(self) -> Checker:
        self._checker = self._checker or Checker(self.projects, self.messages, self._publish)
        return self._checker

    def can(self, capability: str) -> Any:
        """Give what the editor declared under a dotted name, or None."""
        try:
            return attrgetter(capability)(self.client_capabilities)
        except AttributeError:
            return None

    def folder_of(self, path: Path | None) -> Path | None:
        """Find the innermost folder of the workspace that holds a path. For no path, give the first."""
        uris = [*self.workspace.folders, *filter(None, [self.workspace.root_uri])]
        folders = list(filter(None, map(_path, uris)))
        if path is None:
            return next(iter(folders), None)
        return max(filter(path.is_relative_to, folders), default=None)

    def shutdown(self) -> None:
        """End the work without waiting, as pygls would, for the thread that reads standard input."""
        if self._checker:
            self._checker.stop()

    def report_server_error(self, error: Exception, source: Any) -> None:
        """This is the only place that hears of a message that is not JSON."""
        if source is JsonRpcException and isinstance(error, ValueError | RecursionError):
            self.protocol.refuse(None, types.ErrorCodes.ParseError, "The message is not valid JSON.")
        else:
            super().report_server_error(error, source)

    def _publish(self, document: Document) -> None:
        diagnostics = [diagnostic(mark, document.text) for mark in document.round.marks]
        params = types.PublishDiagnosticsParams(uri=document.uri, diagnostics=diagnostics, version=document.version)
        self.text_document_publish_diagnostics(params)

    def _show(self, message: str, kind: types.MessageType) -> None:
        self.window_show_message(types.ShowMessageParams(kind, message))


def did_open(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    opened, path = params.text_document, _path(params.text_document.uri)
    name = unquote(urlsplit(opened.uri).path).rpartition("/")[2]
    place = Place(name, opened.language_id, path, path.parent if path else ls.folder_of(None))
    text = Text(opened.text, types.PositionEncodingKind(ls.workspace.position_encoding).value)
    ls.checker.check(Document(opened.uri, place, text, opened.version))


def did_change(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    if document := ls.checker.documents.get(params.text_document.uri):
        for change in params.content_changes:
            changed = document.text.changed(change)
            document.text, document.edited_at = changed, changed.first_difference(document.text)
        document.version = params.text_document.version
        ls.checker.check(document, is_typing=True)


def did_close(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.checker.close(params.text_document.uri)
    ls.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri=params.text_document.uri, diagnostics=[]))


async def on_hover(ls: Server, params: types.HoverParams) -> types.Hover | None:
    round = await ls.checker.settled(params.text_document.uri, attrgetter("is_read"))
    if not round or not round.reading:
        return None
    formats = ls.can("text_document.hover.content_format") or [types.MarkupKind.PlainText]
    is_markdown = formats[0] == types.MarkupKind.Markdown
    loop = asyncio.get_running_loop()
    return await loop.run_in_executor(ls.thread_pool, hover, round.reading, params.position, is_markdown)


async def actions(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction | types.Command]:
    uri, kinds = params.text_document.uri, params.context.only
    if kinds and not {types.CodeActionKind.QuickFix, types.CodeActionKind.Empty} & set(kinds):
        return []
    round = await ls.checker.settled(uri, attrgetter("is_published"))
    if not round or not (reading := round.reading):
        return []
    start, end = map(reading.text.offset, (params.range.start, params.range.end))
    touched = [mark for mark in round.marks if mark.start <= end and start <= mark.end]
    takes_versions = bool(ls.can("workspace.workspace_edit.document_changes"))
    shows_refusals = bool(ls.can("text_document.code_action.disabled_support"))
    target = Target(uri, ls.checker.documents[uri].version, takes_versions, shows_refusals, bool(kinds))
    return [action for mark in touched[:_MOST_MARKS_ANSWERED] for action in actions_for(mark, reading, target)]


def ignore(ls: Server, uri: str, word: str) -> None:
    """Keep a word in the project's settings, or failing that in memory, and say which."""
    document, path = ls.checker.documents.get(uri), _path(uri)
    reading = document and document.round.reading
    if not (word := normalize(word, reading.languages.main if reading else "")):
        return
    try:
        if not (folder := path.parent if path else ls.folder_of(None)):
            raise ParonymsError("The document is in no folder. Save it first.")
        file = settings_file(folder, ls.folder_of(path))
        add_ignored(file, word)
        ls.messages.show(f"Added “{word}” to `ignore` in {display_name(file)}.", types.MessageType.Info)
    except (ParonymsError, OSError) as error:
        ls.projects.ignored += (word,)
        ls.messages.show(f"“{word}” is ignored only until the editor closes. {error}", types.MessageType.Warning)
    ls.checker.check_all()


def on_shutdown(ls: Server, params: None) -> None:
    ls.shutdown()


def _path(uri: str) -> Path | None:
    path = to_fs_path(uri) if uri.startswith("file:") else None
    return Path(path) if path and "\0" not in path else None
