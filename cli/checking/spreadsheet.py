"""Findings as CSV that Excel opens: UTF-8 with a byte-order mark, and no cell that runs as a formula."""

import csv
import io
import re
import sys
from collections.abc import Iterator, Sequence

from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...exports.cells import as_text
from ...files.bytestream import printable
from .console import Console
from .outputs import Fault, Output

_COLUMNS = "path line column word suggestions sure because message sentence section score".split()
_FORMULA_AFTER_SEMICOLON = re.compile(r'(?<=;)(?="*[=+@-])')
"""Where the decimal mark is a comma, Excel begins a cell after each semicolon."""


class Spreadsheet(Output):
    def __init__(self, console: Console, explain: bool) -> None:
        super().__init__(console, explain)
        self._has_begun = False

    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        for it in findings:
            section = document.prose.section(it.line)
            place = [_cell(document.path), it.line, it.column]
            verdict = [it.word, ", ".join(it.suggestions), str(it.sure).lower(), it.because or "", it.message]
            around = [it.sentence, str(section.name) if section else ""]
            evidence = [" ".join(it.explanation)] * self.explain
            self._begin()
            self._write([*place, *map(_cell, [*verdict, *around]), it.score, *map(_cell, evidence)])

    def finish(self, faults: Sequence[Fault]) -> None:
        self._begin()

    def _begin(self) -> None:
        if not self._has_begun:
            self._has_begun = True
            self._write(["\ufeff" + _COLUMNS[0], *_COLUMNS[1:], *["explanation"] * self.explain])

    def _write(self, row: Sequence[object]) -> None:
        """Write bytes, since Windows would double each line's end in a text."""
        csv.writer(line := io.StringIO()).writerow(row)
        self.console.clear()
        sys.stdout.buffer.write(line.getvalue().encode(errors="backslashreplace"))
        sys.stdout.buffer.flush()


def _cell(text: str) -> str:
    return as_text(printable(_FORMULA_AFTER_SEMICOLON.sub(" ", " ".join(text.split()))))
