"""Word lists, CSV and TSV: rows of a form with, where given, its lemma, tag and frequency."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...lookup.errors import ParonymsError
from ..user.annotations import Sense, meaning_of, one_line
from ..user.counts import is_number, read_numbers
from ..user.grouping import Row, pos_of
from ..user.intake import BadRow, InputFile, Intake, excerpt
from . import wordlist
from .cells import SEPARATORS, filled, read_cells, sample_cells
from .columns import UNUSED, guessed_roles, header_roles, named_roles

_TITLE_LINES = 20
_TABLE_SUFFIXES = (".csv", ".tsv")
_LONGEST_TAG = 300
_NOTHING = ("", "_", "-")
_NO_VALUE = (*_NOTHING, "NA", "N/A", "n/a", "NULL", "null")
_DESCRIBING = ("pronunciation", "meaning", "example")
_BETWEEN_SOUNDS = re.compile(r"[,;~]|(?<=[/\]])\s+(?=[/\[])")


class Layout(NamedTuple):
    separator: str
    roles: list[str]
    header: Sequence[str] = ()
    header_line: int = 0


class Tally:
    """The frequency cells of some tables. A row that is repeated counts once."""

    def __init__(self) -> None:
        self._cells: set[tuple[Row, str, str]] = set()
        self.is_zipf = False

    def add(self, row: Row, spelling: str, number: str) -> None:
        self._cells.add((row, unicodedata.normalize("NFC", spelling), number))

    def counts(self, intake: Intake) -> dict[str, float]:
        """Each form's total. Zipf values become occurrences in a billion words."""
        values = read_numbers({number for _, _, number in self._cells}, intake.notify)
        if self.is_zipf and max(values.values(), default=0) > 9:
            raise ParonymsError("A Zipf value is never above 9. Name that column frequency, or use --columns.")
        parts = defaultdict(list)
        for row, spelling, value in {(row, spelling, values[number]) for row, spelling, number in self._cells}:
            if not row.lemma:
                intake.capitals.note(row.form, pos_of(row.tag), spelling, value)
            parts[row.form].append(10**value if self.is_zipf else value)
        return {form: math.fsum(numbers) for form, numbers in parts.items()}


def is_table(file: InputFile) -> bool:
    has_columns = has_header(file) or usual_separator(file)
    return bool(file.intake.columns or (has_columns and not wordlist.is_marked_list(file)))


def has_header(file: InputFile) -> bool:
    return _headed_layout(file) is not None


def read_table(file: InputFile, tally: Tally) -> Iterator[Row]:
    layout = _layout(file)
    if layout is None:
        return read_word_list(file, tally)
    header = [cell.lower() for cell in layout.header]
    rows = (
        (number, cells)
        for number, cells in read_cells(file, layout.separator)
        # Joined files repeat their header.
        if number > layout.header_line and not (len(header) > 1 and list(map(str.lower, filled(cells))) == header)
    )
    return _rows(file, rows, layout.roles, tally)


def read_word_list(file: InputFile, tally: Tally) -> Iterator[Row]:
    return _rows(file, wordlist.read_list(file), wordlist.ROLES, tally)


def _rows(file: InputFile, rows: Iterable[tuple[int, list[str]]], roles: list[str], tally: Tally) -> Iterator[Row]:
    tally.is_zipf |= "zipf" in roles and "frequency" not in roles
    form, lemma, count = (
        next((roles.index(name) for name in names if name in roles), len(roles))
        for names in (("form", "lemma"), ("lemma",), ("frequency", "zipf"))
    )
    tags = [place for place, role in enumerate(roles) if role == "tag"]
    needed = 1 + max(place for place, role in enumerate(roles) if role in ("form", "lemma", "tag"))
    padding = [""] * (len(roles) + 1)
    described = [roles.index(role) if role in roles else len(roles) for role in _DESCRIBING]
    is_described, intake = not set(roles).isdisjoint(_DESCRIBING), file.intake
    counted, first_uncounted = False, 0
    for number, cells in rows:
        try:
            if len(cells) < needed or any(cells[len(roles) :]):
                raise BadRow(f"expected {len(roles)} columns, and found {len(filled(cells))}.")
            cells += padding
            tag = _tag(*(cells[place] for place in tags)) if tags else ""
            if cells[lemma] in _NOTHING:
                row = Row(intake.lemma(cells[form], pos_of(tag)), "", tag)
            else:
                row = Row(intake.word(cells[form]), intake.lemma(cells[lemma], pos_of(tag)), tag)
            if cells[count] not in _NO_VALUE:
                if not is_number(cells[count]):
                    raise BadRow(f"the frequency {excerpt(cells[count])} is not a number of 0 or more.")
                tally.add(row, cells[form], cells[count])
                counted = True
            elif not first_uncounted:
                first_uncounted = number
        except BadRow as fault:
            file.bad_row(number, fault)
        else:
            if is_described or not cells[form].isalpha():
                _describe(row, cells[form], *(cells[place] for place in described), intake=intake)
            yield row
    if counted and first_uncounted:
        file.intake.notify(f"{file}, line {first_uncounted}: no frequency. All rows without one count as 0.")


def _describe(row: Row, written: str, sounds: str, gloss: str, example: str, *, intake: Intake) -> None:
    """Note a row's stress, pronunciations and meaning. A lemma's own row gives its meaning before any other."""
    notes, lemma = intake.annotations, row.lemma or row.form
    notes.stress(row.form, written, is_headword=row.form == lemma)
    if sounds not in _NO_VALUE:
        notes.pronounce(row.form, filter(None, map(one_line, _BETWEEN_SOUNDS.split(sounds))))
    if gloss not in _NO_VALUE:
        sense = Sense(pos_of(row.tag), meaning_of(gloss, example), is_capitalised=written[:1].isupper())
        notes.senses[lemma].append(sense._replace(is_secondary=row.form != lemma))


@lru_cache(maxsize=1 << 12)
def _tag(*cells: str) -> str:
    tag = " ".join(word for cell in cells if cell not in _NOTHING for word in cell.split())
    if not tag.isprintable() or len(tag) > _LONGEST_TAG:
        raise BadRow(f"the tag {excerpt(tag)} is over {_LONGEST_TAG} characters long, or has a control character.")
    return unicodedata.normalize("NFC", tag)


def _layout(file: InputFile) -> Layout | None:
    notify = file.intake.notify
    layout = _headed_layout(file)
    if layout and layout.header_line > file.sample[0][0]:
        notify(f"{file}: the header is at line {layout.header_line}, and the text above it is taken as a title.")
    if file.intake.columns:
        return _named_layout(file, named_roles(file.intake.columns), layout)
    if layout:
        if unused := [name for name, role in zip(layout.header, layout.roles, strict=True) if name and role == UNUSED]:
            notify(f"{file}: columns not used: {', '.join(map(excerpt, unused))}. --columns can name them.")
        if len(layout.header) == 1:
            notify(f"{file}: {excerpt(layout.header[0])} is taken as a header. With --format list it is a word.")
        return layout
    if not (usual := usual_separator(file)):
        return None
    guessed = guessed_roles([cells for _, cells in sample_cells(file.sample, usual)])
    if not guessed:
        raise ParonymsError(
            f"{file} has columns but no header that names them. Add one, such as form,lemma,tag,frequency, "
            "or give it with --columns. For one word a line, use --format list."
        )
    if set(guessed) != set(wordlist.ROLES):
        notify(f"{file} has no header, and its columns are read as {','.join(guessed)}. --columns overrides that.")
    return Layout(usual, guessed)


def _named_layout(file: InputFile, roles: list[str], headed: Layout | None) -> Layout:
    """A header in words that we do not know still shows, by having no number for a frequency."""
    layout = headed or Layout(usual_separator(file) or (" " if len(roles) > 1 else "\t"), roles)
    for number, cells in [] if headed else sample_cells(file.sample[:1], layout.separator):
        if any(role == "frequency" and cell[:1].isalpha() for role, cell in zip(roles, cells, strict=False)):
            layout = layout._replace(header=cells, header_line=number)
    if layout.header_line:
        file.intake.notify(f"{file}: line {layout.header_line} is taken as a header.")
    return layout._replace(roles=roles)


def _headed_layout(file: InputFile) -> Layout | None:
    """The row near the top that names the most columns."""
    found = []
    for separator in SEPARATORS:
        rows = sample_cells(file.sample, separator)
        for place, (number, cells) in enumerate(rows[:_TITLE_LINES]):
            roles = header_roles(cells)
            if roles and _may_head(file, roles, [row for _, row in rows[:place]], [row for _, row in rows[place:]]):
                found.append(Layout(separator, roles, cells, number))
    return max(found, key=lambda layout: (len(set(layout.roles) - {UNUSED}), len(layout.roles)), default=None)


def _may_head(file: InputFile, roles: list[str], above: list[list[str]], rest: list[list[str]]) -> bool:
    """*Word* and *form* are also words, and a list may well begin with one."""
    if len(set(roles) - {UNUSED}) > 1:
        return True
    if len(roles) == 1:
        titled = all(len(row) == 1 and " " in row[0] for row in above)
        return file.suffix in _TABLE_SUFFIXES and titled and not usual_separator(file)
    return all(len(row) < len(roles) for row in above) and 2 * sum(len(row) > 1 for row in rest) > len(rest)


def usual_separator(file: InputFile) -> str | None:
    """The one that most rows have. A comma in `word 1,234` is none."""
    for separator in [file.separator] if file.separator else SEPARATORS:
        rows = [cells for _, cells in sample_cells(file.sample, separator)]
        split = [row for row in rows if len(row) > 1]
        if separator == ",":
            split = [row for row in split if not (" " in row[0] and row[0][-1].isdigit() and row[1][:1].isdigit())]
        if 2 * len(split) > len(rows):
            return separator
    return None
