"""Plain text, with the quotations of mail and the code marks that people borrow from Markdown."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..builder import ProseBuilder
from ..excerpt import OPAQUE, Excerpt, Span
from ..silence import without_directives

QUOTED_CODE = re.compile(r"`(?<![`\w]`)(?:[^`'\n]|'(?![\s']))++`")
"""`Quotes' of this old style are prose."""

_PREFIX = re.compile(r"(?:[ \t]*+>(?!>> ?[\w.]++[(=]))*+\s*+")
_BULLET = re.compile(r"(?:[-*+•]|\d{1,3}[.)]|#{1,6})[ \t]+")
_FENCE = re.compile(r"(```|~~~)[ \t]*+([^`~\s]*+)[^`~]*+")
_RULE = re.compile(r"([-=~*_^#+`])(?: ?\1){2,}+")
_OPENING_MARKS = re.compile(r"\A(?:[\"'“‘«(\[*_`\ufffc ]|<\w++>)*+")
_WRAPPED_WIDTHS = range(50, 101)
_RAGGEDNESS = 5


class Line(NamedTuple):
    text: str
    """Without quotation marks and the spaces around it."""
    span: Span
    depth: int
    """Of quotation."""


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    prose.silences.read(page, 0, len(page.text))
    page = without_directives(page)
    add_lines(page, [line_of(page, span) for span in page.lines()], prose)


def add_lines(page: Excerpt, lines: list[Line], prose: ProseBuilder) -> None:
    for spans, is_heading in paragraphs_of(outside_fences(lines)):
        prose.add(page.join_lines(spans).replace(QUOTED_CODE, OPAQUE), heading=is_heading)


def line_of(page: Excerpt, span: Span) -> Line:
    written = page.text[span.start : span.end]
    prefix = _PREFIX.match(written) if ">" in written else None
    skipped = prefix.end() if prefix else len(written) - len(written.lstrip())
    text = written[skipped:].rstrip()
    start = span.start + skipped
    return Line(text, Span(start, start + len(text)), written.count(">", 0, skipped))


def outside_fences(lines: list[Line]) -> list[Line]:
    """Empty the lines of fenced code. Only a fence that is closed hides anything."""
    opening, mark = 0, ""
    for number, line in enumerate(lines):
        if not (fence := _FENCE.fullmatch(line.text)):
            continue
        if fence[1] == mark and not fence[2] and (mark == "```" or lines[number - 1].text):
            lines[opening : number + 1] = [it._replace(text="") for it in lines[opening : number + 1]]
            mark = ""
        # Bare tildes are a scene break or an underline, and after a blank line they close nothing.
        elif fence[1] == "```" or (not mark and line.text == f"~~~{fence[2]}" and fence[2]):
            opening, mark = number, fence[1]
        elif mark == "~~~":
            mark = ""
    return lines


def paragraphs_of(lines: Iterable[Line]) -> Iterator[tuple[list[Span], bool]]:
    """The lines of each paragraph, and whether it is marked as a heading."""
    block: list[Line] = []
    for line in lines:
        is_rule = bool(_RULE.fullmatch(line.text))
        if block and (is_rule or not line.text or line.depth != block[-1].depth):
            yield from _unwrap(block, is_underlined=is_rule and len(block) == 1)
            block = []
        if line.text and not is_rule:
            block.append(line)
    if block:
        yield from _unwrap(block, is_underlined=False)


def _unwrap(block: list[Line], is_underlined: bool) -> Iterator[tuple[list[Span], bool]]:
    """Tell the line breaks that only wrap a paragraph from those that end a heading, an item or a verse."""
    width = max(len(line.text) for line in block)
    is_punctuated = block[-1].text[-1] in ".!?…"
    spans: list[Span] = []
    previous, is_heading = "", False
    for line in block:
        bullet = _BULLET.match(line.text)
        if spans and (bullet or is_heading or not _goes_on(previous, line.text, width, is_punctuated)):
            yield spans, is_heading
            spans = []
        if not spans:
            is_heading = is_underlined or bool(bullet and line.text[0] == "#" and len(block) == 1)
        spans.append(Span(line.span.start + bullet.end(), line.span.end) if bullet else line.span)
        previous = line.text
    yield spans, is_heading


def _goes_on(line: str, following: str, width: int, is_punctuated: bool) -> bool:
    if line[-1] == "," or (line[-1] == "-" and line[-2:-1].isalpha()):
        return True
    if _OPENING_MARKS.sub("", following, 1)[:1].islower() and line[-1] not in ".!?…":
        return True
    # Before a capital, only a line that had no room for the next word is wrapped.
    needed = len(line) + 1 + len(following.partition(" ")[0])
    if len(line) in _WRAPPED_WIDTHS and width in _WRAPPED_WIDTHS:
        return needed > width - _RAGGEDNESS
    last = line.rpartition(" ")[-1]
    return is_punctuated and width < needed < _WRAPPED_WIDTHS.stop and last.isalpha() and last.islower()
