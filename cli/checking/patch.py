"""Findings as a unified diff that puts in each first suggestion.

The changed lines are known, so nothing is searched for, as difflib would in quadratic time.
"""

import os
import re
import sys
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...documents import Edit, apply_edits
from ...files.bytestream import printable
from ...files.saved import SavedText
from ...lookup import ParonymsError
from .corrections import Corrections, refuse_unwritable_type
from .outputs import Output

_CONTEXT = 3
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


class _Change(NamedTuple):
    """Edits within lines[first:end]."""

    first: int
    end: int
    edits: list[Edit]


class Patch(Output):
    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        """Print in the bytes of the file itself, or else `patch` could not apply it."""
        if not (found := list(findings)):
            return
        refuse_unwritable_type(document)
        saved = self._saved(document)
        corrections = Corrections(document, saved, self.console)
        for finding in found:
            corrections.add(finding, finding.suggestions[0])
        if not corrections.edits:
            return
        mark = "\ufeff" if saved and saved.mark else ""
        edits = [Edit(edit.start + len(mark), edit.end + len(mark), edit.text) for edit in corrections.edits]
        body = "".join(hunks(mark + document.prose.source, edits))
        name = _header_name(_from_here(document.path))
        self.console.clear()
        sys.stdout.buffer.write(b"--- %b\n+++ %b\n" % (name, name))
        if sys.stdout.isatty():
            sys.stdout.write(_CONTROL.sub(lambda match: printable(match[0]), body))
        else:
            sys.stdout.buffer.write(saved.encode(body) if saved else body.encode())
        sys.stdout.flush()

    def _saved(self, document: Document) -> SavedText | None:
        with suppress(ParonymsError):
            if not (saved := SavedText(document.path, document.prose.source, document.settings.encoding)).is_wide:
                return saved
        if document.path != "-" and os.path.isfile(document.path):
            self.console.note(
                f"the patch is for {document.path} as plain UTF-8. Save it so before you apply the patch."
            )
        return None


def hunks(source: str, edits: Iterable[Edit]) -> Iterator[str]:
    """Give the lines of the diff that makes some edits, which may join or divide lines."""
    lines = _LINE.findall(source)
    starts = list(accumulate(map(len, lines), initial=0))
    groups: list[list[_Change]] = []
    for change in _changes(starts, edits):
        if not groups or change.first - groups[-1][-1].end > 2 * _CONTEXT:
            groups.append([])
        groups[-1].append(change)
    growth = 0
    for group in groups:
        first, end = max(group[0].first - _CONTEXT, 0), min(group[-1].end + _CONTEXT, len(lines))
        body, done, length = list[str](), first, end - first
        for change in group:
            old, offset = lines[change.first : change.end], starts[change.first]
            shifted = (Edit(edit.start - offset, edit.end - offset, edit.text) for edit in change.edits)
            new = _LINE.findall(apply_edits("".join(old), shifted))
            body += [*_signed(" ", lines[done : change.first]), *_signed("-", old), *_signed("+", new)]
            done, length = change.end, length + len(new) - len(old)
        yield f"@@ -{first + 1},{end - first} +{first + 1 + growth},{length} @@\n"
        yield from (*body, *_signed(" ", lines[done:end]))
        growth += length - (end - first)


def _changes(starts: Sequence[int], edits: Iterable[Edit]) -> list[_Change]:
    """Gather the edits of neighbouring lines. One that takes a line's end also changes the next line."""
    changes: list[_Change] = []
    last_line = len(starts) - 1
    for edit in sorted(edits):
        first, end = bisect_right(starts, edit.start, hi=last_line) - 1, bisect_right(starts, edit.end, hi=last_line)
        if changes and first <= changes[-1].end:
            changes[-1] = changes[-1]._replace(end=end)
        else:
            changes.append(_Change(first, end, []))
        changes[-1].edits.append(edit)
    return changes


def _signed(sign: str, lines: Iterable[str]) -> Iterator[str]:
    return (sign + line + ("" if line.endswith("\n") else "\n\\ No newline at end of file\n") for line in lines)


def _from_here(path: str) -> str:
    """Give the plain way to a file below the current folder. Git refuses `./`, `..`, links and absolute paths."""
    place, here = Path(os.path.realpath(path)), os.path.realpath(os.curdir)
    return str(place.relative_to(here)) if place.is_relative_to(here) else path


def _header_name(path: str) -> bytes:
    """Write a name as patch and git read it: in C's quotes if it is odd, and before a tab if it has a space."""
    name = os.fsencode(path.replace(os.sep, "/"))
    if printable(path) != path or b'"' in name:
        return b'"%b"' % re.sub(rb'[^ -~]|["\\]', lambda match: b"\\%03o" % match[0][0], name)
    return name + b"\t" * (b" " in name)
