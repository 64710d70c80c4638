"""The text of a PDF, through PDFium. Each page is one line of the source.

A PDF has only lines, so paragraphs are told by where the lines stand and how large they are.
"""

import ctypes
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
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
from .fonts import is_monospaced, marks_code

MOST_PAGES = 10_000
MOST_CHARACTERS = 20_000_000

_PDFIUM = Lock()
"""PDFium is not safe for threads."""
_LINE = re.compile(r"[^\r\n\x02\ufffe]++[\x02\ufffe]?")
"""PDFium has a mark of its own for a hyphen at a line's end, and gives no line break after it."""
_PIECE = re.compile(r"(\d++|[^\W\d]++|\S)(\s*+)")
_HYPHENS = str.maketrans("\x02\ufffe", "--")
_CODE = re.compile(f"{OPAQUE}(?: *+{OPAQUE})++")
_ITEM = re.compile(r"(?:[•◦▪‣●■*]|\d{1,3}[.)])\s")
_PAGE_NUMBER = re.compile(r"[-–— ]*+(?:#|[ivxl]{1,7})[-–— ]*+")
_SENTENCE_END = re.compile(r"[.!?…:][\"”’»)]*+$")
_FEWEST_RUNNING = 3
_WIDEST_SPACE = 2.5
"""In font sizes, with the width of the letter before it."""


class _Piece(NamedTuple):
    """A word, a number or a sign."""

    text: str
    space: str
    is_monospaced: bool
    size: float
    left: float
    right: float
    """Where its last character starts."""
    baseline: float


class _Line(NamedTuple):
    page: int
    text: str
    pieces: list[_Piece]
    size: float
    left: float
    right: float
    baseline: float


def read_archive(path: StrPath) -> Prose:
    name = display_name(path)
    pages, unread = _pages(name, read_bytes(path))
    if not any(pages):
        raise BinaryFileError(f"{name} has no text, only pictures. Run it through a program for OCR.")
    source, places = _source(pages)
    whole, prose = Excerpt.whole(source), ProseBuilder(source, "pdf")
    lines, margins = _without_margins(pages)
    usual_size = median(line.size for page in pages for line in page)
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
    for line in _LINE.finditer(text):
        pieces: list[_Piece] = []
        for found in _PIECE.finditer(text, *line.span()):
            piece = _piece(page, found)
            # The cells of a table's row come as one line.
            if pieces and piece.left - pieces[-1].right > _WIDEST_SPACE * piece.size:
                yield _line(number, pieces)
                pieces = []
            pieces.append(piece)
        if pieces:
            yield _line(number, pieces)


def _piece(page: Any, found: re.Match[str]) -> _Piece:
    left, right, baseline, matrix = ctypes.c_double(), ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
    raw.FPDFText_GetCharOrigin(page, found.end(1) - 1, right, baseline)
    raw.FPDFText_GetCharOrigin(page, found.start(), left, baseline)
    raw.FPDFText_GetMatrix(page, found.start(), matrix)
    if found[1].isdigit():  # A font's own superscripts stand on the baseline, with their ink above it.
        raw.FPDFText_GetCharBox(page, found.start(), ctypes.c_double(), ctypes.c_double(), baseline, ctypes.c_double())
    size = abs(raw.FPDFText_GetFontSize(page, found.start())) * math.hypot(matrix.c, matrix.d)
    font = ctypes.create_string_buffer(200)
    raw.FPDFText_GetFontInfo(page, found.start(), font, len(font), None)
    is_code, text = is_monospaced(font.value.decode("latin-1")), found[1].translate(_HYPHENS)
    return _Piece(text, " " * bool(found[2]), is_code, size, left.value, right.value, baseline.value)


def _line(page: int, pieces: list[_Piece]) -> _Line:
    """Join some pieces. Numbers that stand above the others are those of notes."""
    usual = max(pieces, key=lambda piece: (piece.text.isalpha(), not piece.is_monospaced, len(piece.text)))
    for number, piece in enumerate(pieces):
        if piece.baseline > usual.baseline + 0.2 * usual.size and (text := raised(piece.text)):
            pieces[number] = piece._replace(text=text)
    text = "".join(piece.text + piece.space for piece in pieces).strip()
    return _Line(page, text, pieces, usual.size, pieces[0].left, pieces[-1].right, usual.baseline)


def _source(pages: list[list[_Line]]) -> tuple[str, dict[int, Span]]:
    """Write the pages, and give the place of each line by its id. A typewriter's font is code unless it prevails."""
    lengths = Counter[bool]()
    for piece in (piece for page in pages for line in page for piece in line.pieces):
        lengths[piece.is_monospaced] += len(piece.text)
    has_code = marks_code(lengths[True], lengths[False])
    parts, places, length = [], {}, 0
    for page in pages:
        for line in page:
            pieces = ((OPAQUE if it.is_monospaced and has_code else it.text) + it.space for it in line.pieces)
            text = _CODE.sub(OPAQUE, "".join(pieces).rstrip())
            places[id(line)] = Span(length, length + len(text))
            parts.append(f"{text}\N{LINE SEPARATOR}")
            length += len(text) + 1
        parts.append("\n")
        length += 1
    return "".join(parts), places


def _without_margins(pages: list[list[_Line]]) -> tuple[list[_Line], list[_Line]]:
    """Give the lines of the body, and the first of each running head or foot. The numbers of pages are neither."""
    alike: dict[tuple[str, int], list[_Line]] = defaultdict(list)
    for page in filter(None, pages):
        heights = [round(line.baseline) for line in page]
        edges = min(heights), max(heights)
        for line, height in zip(page, heights, strict=True):
            if height in edges and not _SENTENCE_END.search(line.text):
                alike[re.sub(r"\d+", "#", line.text), height].append(line)
    fewest = 2 if len(pages) == 2 else _FEWEST_RUNNING
    running = [lines for lines in alike.values() if len(lines) >= fewest]
    numbers = [lines for (text, _), lines in alike.items() if _PAGE_NUMBER.fullmatch(text)]
    left_out = {id(line) for lines in (*running, *numbers) for line in lines}
    body = [line for page in pages for line in page if id(line) not in left_out]
    return body, [lines[0] for lines in running if any(map(str.isalpha, lines[0].text))]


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
    step = line.baseline - following.baseline
    is_elsewhere = line.page != following.page or step < -3 * line.size
    is_below = step > 0.5 * line.size and following.left <= line.right and line.left <= following.right + 4 * line.size
    if not is_elsewhere and not is_below:
        return False
    is_open = not _SENTENCE_END.search(text[-9:])
    is_listing = [all(piece.is_monospaced for piece in it.pieces) for it in (line, following)]
    if is_open and is_listing[0] == is_listing[1] and (next_text[:1].islower() or text.endswith((",", "-"))):
        return True
    if is_elsewhere or step > 1.2 * leading * line.size:
        return False
    # Before a capital, only a line that had no room for the next word is wrapped.
    room = following.right - line.right
    is_indented = following.left > line.left + 0.5 * line.size
    is_full = len(text) > 30 and room < 0.6 * line.size * (len(next_text.partition(" ")[0]) + 2)
    return is_full and (is_open or not is_indented)
