"""One word or phrase a line, perhaps with its count after it, or before it as `uniq -c` writes it.

The numbers or bullets of a list are no part of its words, and no counts.
"""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from ...files.textfile import read_lines, trim, without_comment
from ..user.counts import is_number
from ..user.intake import InputFile
from .columns import header_roles

ROLES = ["form", "frequency"]

_COUNT_AFTER = re.compile(r"(.*?\S)\s+([-+]?\d[-+\d.,eE'\s]*)")
_COUNT_BEFORE = re.compile(r"(\d[\d.,]*)\s+(\S.*)")
_MARK = re.compile(r"\s*(?:[-*•–—]\s+|\(?\d{1,7}(?:\.?\)|[.:])(?:\s+|(?=[^\W\d])))")
_PLAIN_NUMBER = re.compile(r"\s*(\d{1,7})(?:\s+[-–—]\s+|[\s,;]+)")
_FEWEST_IN_SEQUENCE = 3
_SEPARATOR = re.compile(r"[\s,;]")
_LONGEST_LINE = 1000
_BATCH = 100_000


def read_list(file: InputFile) -> Iterator[tuple[int, list[str]]]:
    """Numbered rows of a word and, where there is one, its count."""
    if mark := _list_mark(file):
        file.intake.notify(f"{file}: the numbers or bullets that open its lines were left out, and are not counts.")
    sample = [_bare(line, mark)[:_LONGEST_LINE] for _, line in file.sample]
    after, before = (sum(map(bool, map(shape.fullmatch, sample))) for shape in (_COUNT_AFTER, _COUNT_BEFORE))
    counted = 3 * max(after, before) > len(sample)
    header = _header_line(file) if counted else 0
    if not counted and file.is_on_disk:
        _count_ahead(file)
    phrases, first_phrase = 0, 0
    for number, line in file.lines():
        text = line if line.isalpha() else _bare(line, mark)
        if not text or number <= header:
            continue
        if text.isalpha() or not _SEPARATOR.search(text) or len(text) > _LONGEST_LINE:
            yield number, [text]
        elif "\t" in text and after >= before:
            yield number, [trim(cell) for cell in text.split("\t") if cell]
        elif counted and before > after:
            yield number, text.split(maxsplit=1)[::-1]
        elif counted and (found := _COUNT_AFTER.fullmatch(text)):
            yield number, list(found.groups())
        elif counted:
            yield number, text.rsplit(maxsplit=1)
        else:
            phrases, first_phrase = phrases + 1, first_phrase or number
            yield number, [text]
    if phrases:
        file.intake.notify(
            f"{file}: lines with a space, a comma or a semicolon are each one entry ({phrases:,}, "
            f"the first at line {first_phrase})."
        )


def is_marked_list(file: InputFile) -> bool:
    """Tell a list whose only tabs or commas follow its numbers, which would pass for a table."""
    mark = _list_mark(file)
    return bool(mark) and not any(re.search(r"[\t,;|]", _bare(line, mark)) for _, line in file.sample)


def _list_mark(file: InputFile) -> re.Pattern[str] | None:
    """Find what opens most lines: `1.`, `1)` or a bullet, or else bare numbers that go 1, 2, 3."""
    lines = [line for _, line in file.sample]
    if 2 * sum(map(bool, map(_MARK.match, lines))) > len(lines):
        return _MARK
    numbers = [int(found[1]) for found in map(_PLAIN_NUMBER.match, lines) if found]
    is_sequence = len(numbers) >= _FEWEST_IN_SEQUENCE and all(after == it + 1 for it, after in pairwise(numbers))
    return _PLAIN_NUMBER if is_sequence and 2 * len(numbers) > len(lines) else None


def _count_ahead(file: InputFile) -> None:
    """Each distinct word is an entry, so a list that has too many is refused before any row is made."""
    lines = read_lines(file.path, file.intake.encoding, file.intake.language)
    words: set[str] = set()
    while batch := list(islice(lines, _BATCH)):
        words.update(filter(str.isalnum, map(str.lower, batch)))
        file.intake.check_entries(len(words))


def _bare(line: str, mark: re.Pattern[str] | None) -> str:
    """A spreadsheet leaves separators after a lone column, and may quote it."""
    text = trim(without_comment(line).rstrip(",; \t"))
    if len(text) > 2 and text[0] == text[-1] == '"':
        text = trim(text[1:-1].replace('""', '"'))
    return _bare(text[found.end() :], None) if mark and (found := mark.match(text)) else text


def _header_line(file: InputFile) -> int:
    for number, line in file.sample[:10]:
        cells = line.split()
        if len(cells) == 2 and set(header_roles(cells) or ()) == set(ROLES):
            return number
        if len(cells) == 2 and any(map(is_number, cells)):
            break
    return 0
