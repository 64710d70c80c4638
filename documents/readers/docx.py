"""Word's .docx: the body, then footnotes, endnotes, headers and footers. Tracked changes are read as accepted."""

import posixpath
import re
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from ...files.archives import ZipArchive
from ...files.bytestream import StrPath
from ...lookup.errors import ParonymsError
from ..citations import raised
from ..excerpt import OPAQUE
from ..prose import Prose
from ..reading import extract
from ..types import TYPES, type_of
from .office import HEADING_STYLE, OfficeReader, is_code_style
from .package import elements, resolve
from .transcript import Paragraph, decode_part, paragraphs_in

_USUAL_BODIES = ("word/document.xml", "word/document2.xml")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "oMath": OPAQUE, "sym": OPAQUE}
_REMOVED = {"del", "moveFrom"}
_HIDDEN = {*_REMOVED, "Fallback", "oMath", "tabs", "pPrChange", "rPrChange", "rt", "tblStylePr"}
_STORIES = {"tc", "tbl", "txbxContent", "footnote", "endnote", "altChunk"}
"""No paragraph is joined with another across the start or the end of one of these."""
_OFF = ("0", "false", "off")
_MOST_NESTING = 3
_MOST_ANCESTORS = 20
_CHUNK_TYPES = {
    "html": re.compile(r"\ufeff?\s*+<(?:!doctype html|html)", re.IGNORECASE),
    "rtf": re.compile(r"\{\\rtf"),
    "mail": re.compile(r"(?:[\w-]++:.*+\n){0,9}?MIME-Version:", re.IGNORECASE),
}


class _Link(NamedTuple):
    kind: str
    part: str


@dataclass
class _Style:
    name: str = ""
    parent: str = ""
    hides: bool | None = None


def read_archive(path: StrPath) -> Prose:
    return read_parts(ZipArchive.open(path)).finish("docx")


def body_of(archive: ZipArchive) -> str:
    """Find the name of the main part."""
    named = [link.part for link in _links(archive, "").values() if link.kind == "officeDocument"]
    body = next((part for part in (*named, *_USUAL_BODIES) if part in archive), None)
    if body is None or body.startswith(("xl/", "ppt/")):
        raise ParonymsError(f"Cannot read {archive.name}: it holds no Word document. Save it as .docx.")
    return body


def read_parts(archive: ZipArchive, traces: bool = False, nesting: int = 0) -> OfficeReader:
    body = body_of(archive)
    links = _links(archive, body)
    reader = _Reader(archive, links, traces, nesting)
    for kind in ("styles", "comments", "body", "footnotes", "endnotes", "header", "footer"):
        parts = {link.part for link in links.values() if link.kind == kind}
        if kind == "body":
            parts = {body}
        elif not parts:  # Some programs write the parts without the links to them.
            parts = {name for name in archive.names if re.fullmatch(rf"word/{kind}\d*\.xml", name)}
        for part in sorted(parts, key=lambda name: (len(name), name)):
            if (data := archive.read(part)) is not None:
                reader.story = "" if kind == "body" else kind
                reader.parse(part, data)
    return reader


def _links(archive: ZipArchive, part: str) -> dict[str, _Link]:
    """Read the relationships of a part, or of the whole package for "", by their ids."""
    folder, name = posixpath.split(part)
    listed = elements(archive.name, archive.read(posixpath.join(folder, "_rels", f"{name}.rels")), "Relationship")
    return {
        it.get("Id", ""): _Link(it.get("Type", "").rpartition("/")[-1], resolve(part, it.get("Target", "")))
        for it in listed
    }


class _Reader(OfficeReader):
    def __init__(self, archive: ZipArchive, links: dict[str, _Link], traces: bool, nesting: int) -> None:
        super().__init__(archive.name, traces)
        self._archive = archive
        self._links = links
        self._nesting = nesting
        self._styles: dict[str, _Style] = {}
        """By their ids, which are in the language of the writer's Word."""
        self._style = _Style()
        self._comments: dict[str, list[str]] = {}
        self._comment: list[str] | None = None
        self._in_text = self._in_code = self._is_raised = self._is_hidden = False
        self._hiding: list[bool] = []
        """For each open paragraph, whether its style hides its text."""
        self._unended: Paragraph | None = None
        """A paragraph whose mark is deleted or hidden, so that the next one goes on from it."""

    def start(self, name: str, attributes: dict[str, str]) -> None:
        value = attributes.get("val", "")
        self._in_text = name == "t"
        if name in _CHARACTERS and not (self._is_hidden and self.within("r")):
            self.write(_CHARACTERS[name])
        if name in _STORIES:
            self._unended = None
        if self.opened and self.within("p", "pPr", "rPr"):
            self._paragraph_mark(name, value)
        elif name in _HIDDEN or (name in ("footnote", "endnote") and "separator" in attributes.get("type", "").lower()):
            self.hide_element()
        elif name == "style":
            self._style = self._styles[attributes.get("styleId", "")] = _Style()
        elif "style" in self.path[:3]:
            self._style_property(name, value)
        elif name == "comment":
            self._comment = self._comments[attributes.get("id", "")] = []
        elif name == "p" and self._comment is None:
            self._open_paragraph()
        elif name == "altChunk":
            self._include(self._links.get(attributes.get("id", "")))
        elif name in ("footnote", "endnote"):
            self.story = name + attributes.get("id", "")
        elif name in ("footnoteReference", "endnoteReference") and self.opened:
            self.opened[-1].notes.append(name.removesuffix("Reference") + attributes.get("id", ""))
        elif name == "commentReference" and self.opened:
            self.opened[-1].comments.append("".join(self._comments.pop(attributes.get("id", ""), ())))
        elif self.opened:
            self._format(name, value)

    def end(self, name: str) -> None:
        self._in_text = False
        if name == "p" and self.opened:
            self.opened.pop()
            self._hiding.pop()
        elif name == "comment":
            self._comment = None
        elif name in _STORIES:
            self._unended = None

    def characters(self, text: str) -> None:
        if self._in_text and self._comment is not None:
            self._comment.append(text)
        elif self._in_text and not self._is_hidden:
            self.write((self._is_raised and raised(text)) or text, self._in_code)

    def parse(self, part: str, data: bytes) -> None:
        self._comment = self._unended = None
        self._hiding.clear()
        super().parse(part, data)

    def _open_paragraph(self) -> None:
        if self._unended is None or (self.opened and self.opened[-1] is self._unended):
            self.open_paragraph()
        else:  # As in Word, the style is that of the mark that stays.
            self._unended.is_code = self._unended.is_heading = False
            self.opened.append(self._unended)
        self._hiding.append(False)
        self._unended, self._is_hidden = None, False

    def _paragraph_mark(self, name: str, value: str) -> None:
        if name in _REMOVED or (name == "vanish" and value not in _OFF):
            self._unended = self.opened[-1]
        elif name == "specVanish" and value not in _OFF:  # It ends a heading that shares its line with the text.
            self._unended = None
        self.hide_element()

    def _style_property(self, name: str, value: str) -> None:
        if name == "name":
            self._style.name = value[:100]
        elif name == "basedOn":
            self._style.parent = value
        elif name == "vanish":
            self._style.hides = value not in _OFF

    def _format(self, name: str, value: str) -> None:
        if name == "r":
            self._in_code = self._is_raised = False
            self._is_hidden = self._hiding[-1]
        elif name == "vertAlign":
            self._is_raised = value == "superscript"
        elif name == "vanish":
            self._is_hidden = value not in _OFF
        elif name == "rStyle":
            self._in_code = is_code_style(self._name_of(value))
            self._is_hidden ^= self._hides(value)  # Two styles that both hide undo each other.
        elif name == "pStyle":
            self.opened[-1].is_code = is_code_style(self._name_of(value))
            self.opened[-1].is_heading = bool(HEADING_STYLE.search(self._name_of(value)))
            self._hiding[-1] = self._hides(value)

    def _name_of(self, style: str) -> str:
        return self._styles.get(style, _Style()).name or style

    def _hides(self, id: str) -> bool:
        for _ in range(_MOST_ANCESTORS):
            if not id or (style := self._styles.get(id)) is None:
                break
            if style.hides is not None:
                return style.hides
            id = style.parent
        return False

    def _include(self, link: _Link | None) -> None:
        """Read an altChunk: a whole file that Word merges into the document when it opens it."""
        if link and (data := self._archive.read(link.part)) is not None:
            if not data.startswith(b"PK\x03\x04"):
                text = decode_part(data)
                type = next((it for it in _CHUNK_TYPES if _CHUNK_TYPES[it].match(text)), type_of(link.part))
                if type and not TYPES[type].is_archive:
                    prose = extract(text, type)
                    self.paragraphs += paragraphs_in(prose)
                    for note in prose.notes:
                        self.fault(f"{link.part}: {note.message}")
                    return
            elif self._nesting < _MOST_NESTING:
                with suppress(ParonymsError):
                    inner = read_parts(self._archive.nested(data), nesting=self._nesting + 1)
                    self.paragraphs += inner.paragraphs
                    for fault in inner.faults:
                        self.fault(f"{link.part}: {fault.message}")
                    return
        self.fault("A file that the document includes cannot be read, so it is not checked. Save it again in Word.")
