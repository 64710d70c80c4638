"""The text of a PDF, through PDFium. Each page is one line of the source.

A PDF has only lines, so paragraphs are told by where the lines stand and how large they are.
"""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import lru_cache
from itertools import pairwise
from statistics import median
from threading import Lock
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from ...files.bytestream import StrPath, display_name, read_bytes
from ...files.decoding import BinaryFileError
from ...lookup.errors import ParonymsError
from ..builder import ProseBuilder
from ..citations import raised
from ..excerpt import OPAQUE, Excerpt, Span
from ..prose import Prose, Section

MOST_PAGES = 10_000
MOST_CHARACTERS = 20_000_000

_PDFIUM = Lock()
"""PDFium is not safe for threads."""
_LINE = re.compile(r"[^\r\n\x02\ufffe]++[\x02\ufffe]?")
"""PDFium has a mark of its own for a hyphen at a line's end, and gives no line break after it."""
_PIECE = re.compile(r"\d++|[^\W\d]++|[^\w\s]|\s++")
_HYPHENS = str.maketrans("\x02\ufffe", "--")
_CODE_FONT = re.compile(rb"mono(?!type)|courier|consol|menlo|monaco|typewriter|sourcecode|cmtt|sftt", re.IGNORECASE)
_CODE = re.compile(f"{OPAQUE}(?: *+{OPAQUE})++")
_ITEM = re.compile(r"(?:[•◦▪‣●■*]|\d{1,3}[.)])\s")
_PAGE_NUMBER = re.compile(r"[-–— ]*+(?:#|[ivxl]{1,7})[-–— ]*+")
_SENTENCE_END = re.compile(r"[.!?…:][\"”’»)]*+$")
_FEWEST_RUNNING = 3


class _Piece(NamedTuple):
    text: str
    is_code: bool = False


class _Line(NamedTuple):
    page: int
    pieces: list[_Piece]
    size: float
    left: float
    right: float
    baseline: float

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces).strip()


def read_archive(path: StrPath) -> Prose:
    name = display_name(path)
    pages, unread = _pages(name, read_bytes(path))
    if not any(pages):
        raise BinaryFileError(f"{name} has no text, only pictures. Run it through a program for OCR.")
    source, places = _source(pages)
    whole, prose = Excerpt.whole(source), ProseBuilder(source, "pdf")
    lines, margins = _without_margins(pages)
    usual_size = median(line.size for line in lines or margins)
    for paragraph in [*_paragraphs(lines), *([line] for line in margins)]:
        text = whole.join_lines(places[id(line)] for line in paragraph)
        if text.text.strip(f"{OPAQUE} \n"):
            prose.add(text, heading=paragraph[0].size > 1.1 * usual_size)
    if unread:
        message = f"{len(unread)} of the pages have only pictures or are damaged, so they are not checked."
        prose.note(whole, list(whole.lines())[unread[0]].start, message)
    sections = [Section("page", number + 1) for number in range(len(pages))]
    return prose.finish("A PDF cannot be rewritten. Make the changes in the document that it was made from.", sections)


def _pages(name: str, data: bytes) -> tuple[list[list[_Line]], list[int]]:
    """Give the lines of each page, and the numbers of the pages that have something else in place of text."""
    pages: list[list[_Line]] = []
    unread, size = [], 0
    with _PDFIUM, closing(_opened(name, data)) as document:
        for number in range(len(document)):
            pages.append([])
            try:
                with closing(document[number]) as page, closing(page.get_textpage()) as text:
                    size += text.count_chars()
                    if size > MOST_CHARACTERS or len(document) > MOST_PAGES:
                        raise ParonymsError(
                            f"{name} has over {MOST_PAGES:,} pages or {MOST_CHARACTERS:,} characters, "
                            "which is the limit. Divide it into parts."
                        )
                    pages[-1] += _lines(text.raw, number)
                    if not pages[-1] and raw.FPDFPage_CountObjects(page.raw) > 0:
                        unread.append(number)
            except pypdfium2.PdfiumError:
                unread.append(number)
    return pages, unread


def _opened(name: str, data: bytes) -> Any:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        cause = "it has a password" if "password" in str(error).lower() else "it is damaged or no PDF"
        raise BinaryFileError(f"Cannot read {name}: {cause}. Save it again.") from None


def _lines(page: Any, number: int) -> Iterator[_Line]:
    codes = (raw.FPDFText_GetUnicode(page, index) for index in range(raw.FPDFText_CountChars(page)))
    text = "".join(chr(code) if 0 < code < 0xD800 or 0xDFFF < code < 0x110000 else "\ufffd" for code in codes)
    font = ctypes.create_string_buffer(200)
    for line in _LINE.finditer(text):
        found = list(_PIECE.finditer(text, *line.span()))
        if not (starts := [piece.start() for piece in found if not piece[0].isspace()]):
            continue
        places = {start: _place(page, start) for start in starts}
        size, _, baseline = sorted(places.values())[len(places) // 2]
        pieces = []
        for piece in found:
            if (place := places.get(piece.start())) is None:
                pieces.append(_Piece(" "))
                continue
            is_named = 0 < raw.FPDFText_GetFontInfo(page, piece.start(), font, len(font), None) <= len(font)
            is_raised = place.baseline > baseline + 0.2 * size
            written = (is_raised and raised(piece[0])) or piece[0].translate(_HYPHENS)
            pieces.append(_Piece(written, is_named and _is_code_font(font.value)))
        right = _place(page, line.start() + len(line[0].rstrip()) - 1).left
        yield _Line(number, pieces, size, places[starts[0]].left, right, baseline)


class _Place(NamedTuple):
    size: float
    left: float
    baseline: float


def _place(page: Any, index: int) -> _Place:
    x, y, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
    raw.FPDFText_GetCharOrigin(page, index, x, y)
    raw.FPDFText_GetMatrix(page, index, matrix)
    return _Place(abs(raw.FPDFText_GetFontSize(page, index)) * math.hypot(matrix.c, matrix.d), x.value, y.value)


@lru_cache(maxsize=256)
def _is_code_font(name: bytes) -> bool:
    return bool(_CODE_FONT.search(name))


def _source(pages: list[list[_Line]]) -> tuple[str, dict[int, Span]]:
    """Write the pages, and give the place of each line by its id. A typewriter's font is code unless it prevails."""
    lengths = Counter[bool]()
    for piece in (piece for page in pages for line in page for piece in line.pieces if piece.text != " "):
        lengths[piece.is_code] += len(piece.text)
    has_code = lengths[True] < 4 * lengths[False]
    parts, places, length = [], {}, 0
    for page in pages:
        for line in page:
            text = _CODE.sub(OPAQUE, "".join(OPAQUE if it.is_code and has_code else it.text for it in line.pieces))
            places[id(line)] = Span(length, length + len(text))
            parts.append(f"{text}\N{LINE SEPARATOR}")
            length += len(text) + 1
        parts.append("\n")
        length += 1
    return "".join(parts), places


def _without_margins(pages: list[list[_Line]]) -> tuple[list[_Line], list[_Line]]:
    """Give the lines of the body, and the first of each running head or foot. The numbers of pages are neither."""

    def pattern(line: _Line) -> str:
        return re.sub(r"\d+", "#", line.text)

    def height(line: _Line) -> float:
        return round(line.baseline)

    edges = [
        line
        for page in pages
        if page
        for heights in [(min(map(height, page)), max(map(height, page)))]
        for line in page
        if height(line) in heights
    ]
    counts = Counter((pattern(line), height(line)) for line in edges)
    running = [line for line in edges if counts[pattern(line), height(line)] >= _FEWEST_RUNNING]
    running = [line for line in running if not _SENTENCE_END.search(line.text)]
    left_out = {*map(id, running), *(id(line) for line in edges if _PAGE_NUMBER.fullmatch(pattern(line)))}
    body = [line for page in pages for line in page if id(line) not in left_out]
    return body, list({pattern(line): line for line in reversed(running)}.values())[::-1] if body else edges


def _paragraphs(lines: list[_Line]) -> Iterator[list[_Line]]:
    steps = [(a.baseline - b.baseline) / a.size for a, b in pairwise(lines) if a.size and a.baseline > b.baseline]
    leading = sorted(steps)[len(steps) // 4] if steps else 0
    paragraph: list[_Line] = []
    for line in lines:
        if paragraph and not _goes_on(paragraph[-1], line, leading):
            yield paragraph
            paragraph = []
        paragraph.append(line)
    if paragraph:
        yield paragraph


def _goes_on(line: _Line, following: _Line, leading: float) -> bool:
    text, next_text = line.text, following.text
    if abs(line.size - following.size) > 0.08 * line.size or _ITEM.match(next_text):
        return False
    is_open = not _SENTENCE_END.search(text[-9:])
    if is_open and (next_text[:1].islower() or text.endswith((",", "-"))):
        return True
    step = line.baseline - following.baseline
    if line.page != following.page or not 0 < step <= 1.2 * leading * line.size:
        return False
    # Before a capital, only a line that had no room for the next word is wrapped.
    room = following.right - line.right
    is_indented = following.left > line.left + 0.5 * line.size
    is_full = len(text) > 30 and room < 0.6 * line.size * (len(next_text.partition(" ")[0]) + 2)
    return is_full and (is_open or not is_indented)
