"""A user's list of word pairs: two words a line, or a longer set of which every two are a pair.

A word's gloss stands in a column that a header names, or in brackets after the word. Other text is a note.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from rapidfuzz.distance import OSA

from ...files.textfile import trim, without_comment
from ..confusions import CLASSES, FIXED, WRONG
from ..user.annotations import one_line
from ..user.counts import is_number
from ..user.intake import BadRow, InputFile, Line, excerpt
from .cells import SEPARATORS, read_cells, sample_cells
from .pair_columns import EXAMPLE, GLOSS, NOTE, PARTNERS, WORD, pair_roles
from .pair_usage import check_usage, partners_cell, split_usage

MAX_SET_SIZE = 20

_COLUMNS = (WORD, GLOSS, EXAMPLE, PARTNERS)
_TITLE_LINES = 10
_PROTECTED = r'(?:(?<![^\s;,|])"(?:[^"]|"")*"|\([^()]*\))'
_BETWEEN_WORDS = r"<?[-=]>|[\t;,|/→↔]|\s[-–—]\s|\svs\.?\s"
_LIST_MARK = re.compile(r"^(?:[-*•–—]|\d{1,6}[.)])\s+")
_GLOSSED = re.compile(r"([^()]+?)\s*\((.*)\)", re.DOTALL)
_CLASS = "|".join((*CLASSES, FIXED, WRONG))
_BLOCK_ROW = re.compile(
    rf"(?P<word>[^|]+)\|\s*(?P<classes>(?:{_CLASS})(?:\s*,\s*(?:{_CLASS}))*)\s*\|(?P<gloss>[^|]*)(?:\|(?P<example>.*))?"
)
_LEAST_LIKENESS = 0.5

_WordRow = tuple[str, str, str, str, str]


class Listed(NamedTuple):
    """A word of a set. `word` has been through `normalize`."""

    word: str
    written: str
    gloss: str = ""
    example: str = ""
    classes: tuple[str, ...] = ()
    usage: tuple[str, ...] = ()
    """Cells of a usage file, such as `noun: bike, car`."""


class _Header(NamedTuple):
    line: int
    separator: str
    cells: list[str]
    roles: list[str]


class _Row(NamedTuple):
    line: int
    words: Sequence[str]
    glosses: Sequence[str] = ()
    examples: Sequence[str] = ()
    classes: Sequence[str] = ()
    usage: Sequence[str] = ()
    """Each word's cells, with line ends between them."""


def read_sets(file: InputFile) -> Iterator[list[Listed]]:
    """Read each line's words, in alphabetical order. A word may stand alone if it has partners."""
    for number, *columns in _rows(file):
        try:
            listed = (_listed(file, *cells) for cells in zip_longest(*columns, fillvalue="") if cells[0])
            members = sorted({member.word: member for member in listed}.values())
            if not 2 - any(it.usage for it in members) <= len(members) <= MAX_SET_SIZE:
                raise BadRow(f"expected two different words (or up to {MAX_SET_SIZE}), and found {len(members)}.")
        except BadRow as fault:
            file.bad_row(number, fault)
        else:
            yield members


def _rows(file: InputFile) -> Iterator[_Row]:
    if file.sample and _block_rows(file.sample[0][1]):
        return _blocks(file)
    header = _header(file)
    return _headed_rows(file, header) if header else _bare_rows(file)


def _blocks(file: InputFile) -> Iterator[_Row]:
    """Read sets that are written as a language's own are: a word a line, and a blank line after each set."""
    for _, block in groupby(enumerate(file.lines()), key=lambda it: it[1][0] - it[0]):
        rows = list(_checked_rows(file, (line for _, line in block)))
        by_word: dict[str, list[str]] = {}
        for word, *described, usage in (it for _, found in rows for it in found):
            *earlier, earlier_usage = by_word.get(word, ["", "", "", ""])
            by_word[word] = [*(described if any(described) else earlier), f"{earlier_usage}\n{usage}"]
        if by_word:
            yield _Row(rows[0][0], list(by_word), *zip(*by_word.values(), strict=True))


def _checked_rows(file: InputFile, lines: Iterable[Line]) -> Iterator[tuple[int, list[_WordRow]]]:
    for number, line in lines:
        try:
            if not (found := _block_rows(line)):
                raise BadRow("expected `word | class | gloss | example` or `word | partners: one, another`.")
            check_usage(found[0][0], split_usage(trim(line))[1])
        except BadRow as fault:
            file.bad_row(number, fault)
        else:
            yield number, found


def _block_rows(line: str) -> list[_WordRow]:
    """Give a word with its gloss, example, classes and usage; or each word of `their / there | rule: ...`."""
    head, cells = split_usage(trim(line))
    usage = "\n".join(cells)
    if row := _BLOCK_ROW.fullmatch(head):
        return [(trim(row["word"]), row["gloss"], row["example"] or "", row["classes"], usage)]
    return [(trim(word), "", "", "", usage) for word in head.split("/")] if cells and "|" not in head else []


def _listed(file: InputFile, cell: str, gloss: str, example: str, classes: str, usage: str) -> Listed:
    if glossed := _GLOSSED.fullmatch(cell):
        cell, gloss = glossed[1], gloss or glossed[2]
    word, cells = file.intake.word(cell), tuple(filter(None, usage.split("\n")))
    return Listed(word, cell, one_line(gloss), one_line(example), tuple(classes.replace(",", " ").split()), cells)


def _header(file: InputFile) -> _Header | None:
    """The first row that names two columns of words, if only a title stands above it."""
    for place, (number, line) in enumerate(file.sample[:_TITLE_LINES]):
        separator = file.separator or next((sign for sign in SEPARATORS if sign in trim(line)), "")
        rows = sample_cells([(number, line)], separator) if separator else [(number, _cells(line, ""))]
        cells = rows[0][1] if rows else []
        if roles := pair_roles(cells):
            return _Header(number, separator, cells, roles)
        if len(cells) > 1 and _are_alike(*cells[:2]) and (place or separator):
            break
    return None


def _headed_rows(file: InputFile, header: _Header) -> Iterator[_Row]:
    notify, roles = file.intake.notify, header.roles
    title = ", and the text above it as a title" if header.line > file.sample[0][0] else ""
    notify(f"{file}: line {header.line} is taken as a header{title}.")
    if notes := [name for name, role in zip(header.cells, roles, strict=True) if name and role == NOTE]:
        notify(f"{file}: columns not used: {', '.join(map(excerpt, notes))}.")
    places = {role: [place for place, it in enumerate(roles) if it == role] for role in _COLUMNS}
    for role in _COLUMNS[1:]:
        places[role] = _by_word(places[role], places[WORD], len(roles))
    rows = read_cells(file, header.separator) if header.separator else ((n, _cells(it, "")) for n, it in file.lines())
    names = [cell.lower() for cell in header.cells]
    for number, cells in rows:
        if number > header.line and [cell.lower() for cell in cells[: len(names)]] != names:
            padded = [*cells[: len(roles)], *[""] * (len(roles) + 1)]
            words, glosses, examples, partners = ([padded[place] for place in places[role]] for role in _COLUMNS)
            yield _Row(number, words, glosses, examples, usage=list(map(partners_cell, partners)))


def _by_word(columns: list[int], words: list[int], missing: int) -> list[int]:
    """Give each word its column: in turn if there are enough, and else the one that follows the word."""
    if len(columns) >= len(words):
        return columns[: len(words)]
    ends = [*words[1:], missing]
    return [next((it for it in columns if start < it < end), missing) for start, end in zip(words, ends, strict=True)]


def _bare_rows(file: InputFile) -> Iterator[_Row]:
    """Without a header, a later column holds notes if the first lines have some there."""
    counts = {sign: sum(sign in line for _, line in file.sample) for sign in SEPARATORS}
    separator = file.separator or next((sign for sign in SEPARATORS if 2 * counts[sign] > len(file.sample)), "")
    sample = [(number, cells) for number, line in file.sample if (cells := _cells(line, separator))]
    title = _title_line(file, sample)
    if title:
        file.intake.notify(f"{file}: the text down to line {title} is taken as a title.")
    column = _column_of_notes([cells for number, cells in sample if number > title])
    first_note = ""
    for number, line in file.lines():
        if number > title and (cells := _cells(line, separator)):
            end = _first_note(cells, column)
            first_note = first_note or next((cell for cell in cells[end:] if not is_number(cell)), "")
            yield _Row(number, cells[:end])
    if first_note:
        file.intake.notify(f"{file}: text after the words, such as {excerpt(first_note)}, is taken as a note.")


def _title_line(file: InputFile, sample: list[tuple[int, list[str]]]) -> int:
    """The last of the opening lines that are shaped unlike the pairs below them, or 0."""
    lines, title = dict(file.sample), 0
    for place, (number, cells) in enumerate(sample[: min(_TITLE_LINES, len(sample) - 1)]):
        below = [(lines[later], row) for later, row in sample[place + 1 :]]
        if len(cells) == 1:
            is_title = " " in cells[0] or not place
        elif re.search(_BETWEEN_WORDS, trim(lines[number])) or _are_alike(*cells[:2]):
            is_title = False
        else:
            unlike = [line for line, row in below if re.search(_BETWEEN_WORDS, line) or len(row) < len(cells)]
            is_title = 2 * len(unlike) > len(below)
        if not is_title:
            break
        title = number
    return title


def _column_of_notes(rows: list[list[str]]) -> int:
    """The first column that mostly holds text unlike its row's pair, or else one past the largest set."""
    for place in range(2, min(max(map(len, rows), default=0), MAX_SET_SIZE)):
        having = [row for row in rows if len(row) > place]
        strangers = [
            row for row in having if _is_stranger(row[place], row) and (" " in row[place] or _are_alike(*row[:2]))
        ]
        if len(strangers) > 1 and 2 * len(strangers) > len(having):
            return place
    return MAX_SET_SIZE + 1


def _first_note(cells: list[str], column: int) -> int:
    """Find where a row's words end: at a number, as in LanguageTool's lists, or at a note."""
    for place, cell in enumerate(cells[2:], 2):
        may_be_note = place >= column or " " in cell.partition("(")[0].strip()
        if is_number(cell) or (may_be_note and _is_stranger(cell, cells)):
            return place
    return len(cells)


def _is_stranger(cell: str, row: list[str]) -> bool:
    return not any(_are_alike(cell, word) for word in row[:2])


def _are_alike(first: str, second: str) -> bool:
    bare = ("".join(text.partition("(")[0].lower().split()) for text in (first, second))
    return OSA.normalized_similarity(*bare) >= _LEAST_LIKENESS


def _cells(line: str, separator: str) -> list[str]:
    """Split at the file's separator, and then at any other sign between words. A note keeps its commas."""
    text = _LIST_MARK.sub("", trim(without_comment(line)))
    columns = _split(text, re.escape(separator)) if separator else [text]
    cells: list[str] = []
    for column in columns:
        parts = _split(column, _BETWEEN_WORDS)
        cells += parts if len(cells) < 2 or not any(" " in part for part in parts) else [column]
    if len(cells) == 1 and not re.search(_BETWEEN_WORDS, re.sub(_PROTECTED, "", text)):
        cells = _split(text, r"\s+(?![\s(])")
    return list(filter(None, map(_unquoted, cells)))


def _split(text: str, pattern: str) -> list[str]:
    """Split outside quotation marks and brackets."""
    parts, start = [], 0
    for found in re.finditer(f"{_PROTECTED}|(?P<gap>{pattern})", text):
        if found["gap"]:
            parts.append(text[start : found.start()])
            start = found.end()
    return list(filter(None, map(trim, [*parts, text[start:]])))


def _unquoted(cell: str) -> str:
    return trim(cell.strip('"').replace('""', '"'))
