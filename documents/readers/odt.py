"""OpenDocument's .odt: the body with its notes, then headers and footers. Tracked changes are read as accepted."""

import re

from ...files.archives import ZipArchive
from ...files.bytestream import StrPath
from ...lookup.errors import ParonymsError
from ..citations import raised
from ..excerpt import OPAQUE
from ..prose import Prose
from .office import HEADING_STYLE, OfficeReader, is_code_style

_DATES = [f"{event}{unit}" for event in ("", "creation-", "modification-", "print-") for unit in ("date", "time")]
_CHARACTERS = {"s": " ", "tab": "\t", "line-break": "\n", "object": OPAQUE, **dict.fromkeys(_DATES, OPAQUE)}
_HIDDEN = {
    *"tracked-changes note-citation object binary-data desc ruby-text number script".split(),
    *"creator creator-initials date-string".split(),
    *_DATES,
}
_TEXT_HOLDERS = ("p", "h", "span", "a")
"""A title in one of these is a field that shows the document's. Elsewhere it names a drawing."""
_RAISING = re.compile(r"super|[1-9]")
_SPACES = re.compile(r"[ \t\r\n]+")


def read_archive(path: StrPath) -> Prose:
    return read_parts(ZipArchive.open(path)).finish("odt")


def read_parts(archive: ZipArchive, traces: bool = False) -> OfficeReader:
    if (content := archive.read("content.xml")) is None:
        raise ParonymsError(f"Cannot read {archive.name}: it holds no OpenDocument text. Save it as .odt.")
    reader = _Reader(archive.name, traces)
    # The body needs the styles, but the headers and footers that are among them count after it.
    if styles := archive.read("styles.xml"):
        reader.story = "margins"
        reader.parse("styles.xml", styles)
    margins, reader.paragraphs, reader.story = reader.paragraphs, [], ""
    reader.parse("content.xml", content)
    reader.paragraphs += margins if reader.paragraphs else ()
    return reader


class _Reader(OfficeReader):
    def __init__(self, name: str, traces: bool) -> None:
        super().__init__(name, traces)
        self._parents: dict[str, str] = {}
        """Of the automatic styles, whose own names say nothing."""
        self._style = ""
        self._raising: set[str] = set()
        """The styles of superscripts."""
        self._hiding: set[str] = set()
        self._spans_in_code = [False]
        self._is_raised = False
        self._comment: list[str] | None = None

    def start(self, name: str, attributes: dict[str, str]) -> None:
        style = attributes.get("style-name", "")
        styles = [it for it in (style, self._parents.get(style)) if it]
        is_code = any(is_code_style(it.replace("_20_", " ")) for it in styles)
        if self._comment is None:
            self.write(_CHARACTERS.get(name, ""))
        if name in _HIDDEN or self._is_unseen(name, attributes, styles):
            self.hide_element()
        elif name == "style":
            self._style = attributes.get("name", "")
            self._parents[self._style] = attributes.get("parent-style-name", "")[:100]
        elif name == "text-properties" and self.within("style"):
            if _RAISING.match(attributes.get("text-position", "")):
                self._raising.add(self._style)
            if attributes.get("display") == "none":
                self._hiding.add(self._style)
        elif name == "annotation":
            self._comment = []
        elif name in ("p", "h") and self._comment is None:
            paragraph = self.open_paragraph()
            paragraph.is_heading = name == "h" or any(map(HEADING_STYLE.search, styles))
            paragraph.is_code = is_code
        elif name == "span":
            self._is_raised = style in self._raising
            self._spans_in_code.append(self._spans_in_code[-1] or is_code)

    def end(self, name: str) -> None:
        if name in ("p", "h") and self._comment is None and self.opened:
            self.opened.pop()
        elif name == "span":
            self._is_raised = False
            self._spans_in_code.pop()
        elif name == "annotation":
            if self.opened:
                self.opened[-1].comments.append("".join(self._comment or ()))
            self._comment = None

    def characters(self, text: str) -> None:
        if self._comment is None:
            self.write((self._is_raised and raised(text)) or _SPACES.sub(" ", text), self._spans_in_code[-1])
        else:
            self._comment.append(text)

    def _is_unseen(self, name: str, attributes: dict[str, str], styles: list[str]) -> bool:
        if name in ("p", "h", "span", "section"):
            return attributes.get("display") == "none" or not self._hiding.isdisjoint(styles)
        return name == "title" and not any(map(self.within, _TEXT_HOLDERS))
