"""Markdown, through pulldown-cmark, which gives offsets and reads to any depth.

Its events become the marks of the HTML that they stand for, so the HTML within a document needs nothing more. What the
parser does not know is first overwritten with text of the same length.
"""

import re
from collections.abc import Iterator
from typing import Any

import pyromark
from pyromark import Options

from ..builder import ProseBuilder
from ..citations import CITATION
from ..excerpt import Excerpt
from . import text as plain_text
from .elements import ElementReader, entity_escape
from .html import HTML
from .tags import Kind, Mark, marks_of
from .templates import FRONT_MATTER, find_tags, masked, with_tags

_OPTIONS = (
    Options.ENABLE_TABLES
    | Options.ENABLE_OLD_FOOTNOTES
    | Options.ENABLE_STRIKETHROUGH
    | Options.ENABLE_TASKLISTS
    | Options.ENABLE_MATH
    | Options.ENABLE_GFM
    | Options.ENABLE_DEFINITION_LIST
)
_ADMONITION = re.compile(r"^([ \t]*+)(?:!!!|\?\?\?\+?|===(?= \")) [\w\"][^\r\n]*+", re.MULTILINE)
_NOT_PROSE = re.compile(r"""^[ \t]*+:::++[^\r\n]*+|^import [^\r\n]{1,300}? from ["'][^\r\n]*+""", re.MULTILINE)
_OTHER_COMMENT = re.compile(r"^\[[^\]\n]{0,20}\]: *+(?:#|<>) [^\n]*+|\{/\*[^{}]*\*/\}", re.MULTILINE)
_LEFT_OVER = re.compile(r"\[![A-Z]++\]|\{[#.:][^{}]*+\}|\{/\*[^{}]*\*/\}|\]\[[^\[\]]*+\]|!?(?<!\x1b)\[|\]")
_LINE = re.compile(r"([^\n]*+\n?) *+")
_PREFIX = re.compile(r"^(?:[ \t]*+(?:[>:]|\[\^[^\]\n]{1,99}\]:|(?:[-+*]|\d{1,9}[.)])(?=[ \t])))++", re.MULTILINE)
_LONGEST_PREFIX = 200
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_CLOSING_FENCE = re.compile(r"[ \t>]*+(?:```++|~~~++)\s*+")
_PROSE_FENCE = re.compile(r"\{(?:admonition|attention|caution|danger|hint|important|note|seealso|tip|warning)\}")

_INLINE = {"Emphasis", "Strong", "Strikethrough", "Link", "Image"}
_SPECIAL = "\\`*_[]<>&|~$"
_LABEL = "The words are also the label of a link. Change them by hand, here and in its definition."
_OPEN_FENCE = "A code fence is never closed, so what follows it is not checked. Close it."


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    text = _SURROGATE.sub("\ufffd", page.text)
    text = _NOT_PROSE.sub(_blank, FRONT_MATTER.sub(_blank, text))
    tags = find_tags(text, is_markdown=True)
    text = masked(text, tags, is_markdown=True)
    # An admonition is indented as a list item is.
    text = _ADMONITION.sub(lambda match: f"{match[1]}-   #".ljust(len(match[0])), text)
    text = _PREFIX.sub(_within_depth, text)
    try:
        marks = list(_marks(text, 0, is_nested=False))
    except BaseException as error:
        if error.__class__.__name__ != "PanicException":  # Rust's, which cannot be imported.
            raise
        prose.note(page, 0, "The Markdown could not be parsed, so it is read as plain text.")
        plain_text.read(page, prose, type)
        return
    if "paronyms:" in page.text:
        for tag in tags:
            prose.silences.read(page, tag.start, tag.end)
        for comment in _OTHER_COMMENT.finditer(text):
            prose.silences.read(page, *comment.span())
    escape = entity_escape(text, _SPECIAL, named=True, ascii_only=False)
    _MarkdownReader(page, prose, HTML, escape).read(list(with_tags(marks, tags)) if tags else marks)


class _MarkdownReader(ElementReader):
    def tidy(self, paragraph: Excerpt) -> Excerpt:
        return super().tidy(paragraph).replace(CITATION, "").replace(_LEFT_OVER, "")


def _within_depth(prefix: re.Match[str]) -> str:
    """Take a line out of a hundred lists or quotations, since the parser would try each of them on every later line."""
    return prefix[0] if len(prefix[0]) <= _LONGEST_PREFIX else "#".ljust(len(prefix[0]))


def _blank(match: re.Match[str]) -> str:
    return re.sub(r"[^\r\n]", " ", match[0])


def _marks(text: str, offset: int, is_nested: bool) -> Iterator[Mark]:
    lines: list[tuple[int, int]] = []  # Of the HTML or code block that is open.
    fence: str | None = None
    in_code = in_address = False
    for event, value, start, end in _events(text):
        name, details = _named(value) if event in ("Start", "End") else ("", None)
        place = offset + start, offset + end
        if event == "Html" or (event == "Text" and in_code):
            lines.append((start, end))
        elif event == "Text":
            if not in_address:
                yield Mark(Kind.LITERAL if value == text[start:end] else Kind.TEXT, *place)
        elif event in ("SoftBreak", "HardBreak"):
            yield Mark(Kind.OPEN, *place, "br")
        elif event == "InlineMath" and text[end : end + 1].isdigit():  # From $5 to US$6.
            yield Mark(Kind.LITERAL, *place)
        elif event in ("Code", "InlineMath", "DisplayMath"):
            yield Mark(Kind.CODE, *place)
        elif event == "InlineHtml":
            yield from marks_of(text[start:end], offset + start)
        elif name in _INLINE:
            link = details["link_type"] if event == "Start" and details else ""
            in_address = link in ("Autolink", "Email")
            if in_address:
                yield Mark(Kind.CODE, *place)
            elif link in ("Shortcut", "Collapsed"):
                yield Mark(Kind.KEY, *place, _LABEL)
        elif event == "Start":
            in_code = name == "CodeBlock"
            fence = details["Fenced"] if in_code and isinstance(details, dict) else None
            yield Mark(Kind.OPEN, *place, "h1" if name == "Heading" else "p")
        elif event == "End":
            if lines and not in_code:
                yield from _html_marks(_gathered(text, lines), offset + lines[0][0])
            elif lines and fence and not is_nested and _PROSE_FENCE.match(fence):
                yield from _marks(_gathered(text, lines), offset + lines[0][0], is_nested=True)
            elif lines and fence is not None and not _CLOSING_FENCE.fullmatch(text, lines[-1][1], end):
                yield Mark(Kind.FAULT, *place, _OPEN_FENCE)
            lines, in_code = [], False
            yield Mark(Kind.CLOSE, *place, "p")


def _html_marks(block: str, offset: int) -> Iterator[Mark]:
    """The marks of a block of HTML. Its text is given without the indentation, where the file may have a `>`."""
    for mark in marks_of(block, offset):
        if mark.kind is not Kind.TEXT:
            yield mark
            continue
        for line in _LINE.finditer(block, mark.start - offset, mark.end - offset):
            yield Mark(Kind.TEXT, offset + line.start(1), offset + line.end(1))


def _gathered(text: str, lines: list[tuple[int, int]]) -> str:
    """The lines of a block, with spaces for the prefixes of the quotations and lists that hold it."""
    done, parts = lines[0][0], []
    for start, end in lines:
        parts.append(" " * (start - done) + text[max(start, done) : end])
        done = max(done, end)
    return "".join(parts)


def _events(text: str) -> Iterator[tuple[str, Any, int, int]]:
    """The parser's events: a name, a value and a span, in characters where the parser counts bytes."""
    events = list(pyromark.events_with_range(text, options=_OPTIONS))
    characters: dict[int, int] = {}
    if not text.isascii():
        data, done, count = text.encode(), 0, 0
        for edge in sorted({edge for _, span in events for edge in (span["start"], span["end"])}):
            count += len(data[done:edge].decode())
            characters[edge], done = count, edge
    for event, span in events:
        start, end = span["start"], span["end"]
        yield *_named(event), characters.get(start, start), characters.get(end, end)


def _named(variant: Any) -> tuple[str, Any]:
    """The name and the content of one of the parser's variants, which come as "Name" or as {"Name": content}."""
    return (variant, None) if isinstance(variant, str) else next(iter(variant.items()))
