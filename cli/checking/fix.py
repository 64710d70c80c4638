"""Putting suggestions into the files themselves, with a question for each or without."""

import sys
from collections.abc import Iterator
from itertools import chain

import click

from ...checking.crashes import Crash
from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...documents import apply_edits
from ...files.bytestream import printable
from ...files.saved import SavedText
from ...lookup import ParonymsError
from .console import Console
from .corrections import Corrections, refuse_unwritable_type
from .outputs import Output
from .report import as_text
from .signals import uninterrupted


class Fixer(Output):
    def __init__(self, console: Console, explain: bool, asks: bool) -> None:
        super().__init__(console, explain)
        self.asks = asks
        self._has_answers = False
        self._kept: set[str] = set()

    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        if not (first := next(findings, None)):
            return
        findings = chain([first], findings)
        try:
            refuse_unwritable_type(document)
            saved = SavedText(document.path, document.prose.source, document.settings.encoding)
            with uninterrupted():
                saved.check_writable()
        except ParonymsError:
            for finding in findings:
                self._show(as_text(document.path, finding, self.explain, document.prose.section(finding.line)))
            raise
        corrections = Corrections(document, saved, self.console)
        try:
            for finding in findings:
                if finding.word.lower() not in self._kept:
                    self._show(as_text(document.path, finding, self.explain, document.prose.section(finding.line)))
                    if suggestion := self._choice(finding) if self.asks else finding.suggestions[0]:
                        corrections.add(finding, suggestion)
                if self.has_quit:
                    break
        except (KeyboardInterrupt, SystemExit, Crash):
            if self._has_answers:  # They are not to be given twice.
                self._save(document, saved, corrections)
            raise
        self._save(document, saved, corrections)

    def _save(self, document: Document, saved: SavedText, corrections: Corrections) -> None:
        if corrections.edits:
            text = apply_edits(document.prose.source, corrections.edits)
            with uninterrupted():
                saved.replace(text)
            self.fixed += corrections.count

    def _choice(self, finding: Finding) -> str | None:
        """Ask until the answer is one of those offered."""
        numbered = {str(number): word for number, word in enumerate(finding.suggestions, 1)}
        others = "".join(f"{number} {word}, " for number, word in numbered.items() if number != "1")
        question = f"Write {numbered['1']}? [y]es, {others}[N]o, [i]gnore this word, [a]ll the rest, [q]uit: "
        while True:
            match answer := self._answer(question):
                case "y" | "yes" | "a" | "all":
                    self.asks = answer[0] == "y"
                    return numbered["1"]
                case "" | "n" | "no":
                    return None
                case "i" | "ignore":
                    self._kept.add(finding.word.lower())
                    return None
                case "q" | "quit":
                    self.has_quit = True
                    return None
                case _ if answer in numbered:
                    return numbered[answer]

    def _answer(self, question: str) -> str:
        click.echo(printable(question), nl=False, err=True)
        line = sys.stdin.buffer.readline().decode(errors="replace")
        if not (line and sys.stdin.isatty()):
            click.echo(err=True)
        if not line and not self._has_answers and not sys.stdin.isatty():
            self.has_quit = True
            raise ParonymsError(
                "--fix has nobody to ask. Run it in a terminal, or add --yes for the first suggestions."
            )
        self._has_answers = True
        return line.strip().lower() if line else "q"
