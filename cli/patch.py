"""Findings as a unified diff that puts in each first suggestion.

The changed lines are known, so nothing is searched for, as difflib would in quadratic time.
"""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from pathlib import Path

import click

from ..detector import Finding

_CONTEXT = 3
_USUAL_ENCODINGS = ("utf-8", "cp1252", "cp1251", "koi8-r")
_LINE = re.compile(rb"[^\n]*\n|[^\n]+")


def print_patch(path: str, text: str, findings: Sequence[Finding], encoding: str | None) -> bool:
    """In the bytes of the file itself, or else `patch` could not apply it. Tells whether anything was printed."""
    if not findings:
        return False
    pieces: list[str] = []
    done = 0
    for finding in findings:
        pieces += text[done : finding.start], finding.suggestions[0]
        done = finding.end
    old, new = _as_saved(path, text, "".join(pieces) + text[done:], encoding)
    # Up to a tab, patch takes spaces as part of the name.
    name = os.fsencode(f"{path}\t" if " " in path else path)
    sys.stdout.buffer.write(b"--- %b\n+++ %b\n" % (name, name))
    sys.stdout.buffer.writelines(_hunks(_LINE.findall(old), _LINE.findall(new)))
    return True


def _as_saved(path: str, old: str, new: str, encoding: str | None) -> tuple[bytes, bytes]:
    if path != "-" and os.path.isfile(path):
        saved = Path(path).read_bytes()
        for code in filter(None, (encoding, "utf-8-sig", *_USUAL_ENCODINGS)):
            with suppress(UnicodeError):
                if b"\0" not in saved and old.encode(code) == saved:
                    return saved, new.encode(code)
        click.echo(f"Note: the patch is for {path} as plain UTF-8. Save it so before you apply the patch.", err=True)
    return old.encode(), new.encode()


def _hunks(old: Sequence[bytes], new: Sequence[bytes]) -> Iterator[bytes]:
    spans: list[list[int]] = []
    for number in (number for number, line in enumerate(old) if line != new[number]):
        if not spans or number - _CONTEXT > spans[-1][1]:
            spans.append([max(number - _CONTEXT, 0), 0])
        spans[-1][1] = min(number + _CONTEXT + 1, len(old))
    for first, end in spans:
        yield b"@@ -%d,%d +%d,%d @@\n" % (2 * (first + 1, end - first))
        for changed, run in groupby(range(first, end), lambda number: old[number] != new[number]):
            numbers = list(run)
            for sign, lines in ((b"-", old), (b"+", new)) if changed else ((b" ", old),):
                for line in (lines[number] for number in numbers):
                    yield sign + line + (b"" if line.endswith(b"\n") else b"\n\\ No newline at end of file\n")
