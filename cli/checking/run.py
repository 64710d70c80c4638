"""One run of `check`: documents in, findings out, and the exit status."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing

from ...checking.crashes import Crash, crashes_caught
from ...checking.detectors import Detectors
from ...checking.jobs.spread import check_documents, uses_model
from ...checking.jobs.tasks import Document
from ...checking.settings import SettingsFinder
from ...checking.walk import Skip
from ...detector import Finding
from ...files.bytestream import display_name
from ...lookup import ParonymsError
from ..options import open_dictionary
from .console import Console, counted
from .inputs import Inputs
from .outputs import Fault, Output

_HOW_TO_GO_ON = (
    "For another language, compile a dictionary with `paronyms build LANG`, or leave its files out with --exclude. "
    "If the language is told wrong, give -l LANG --no-detect."
)
_ALWAYS_COUNTED = (Skip.UNKNOWN_TYPE, Skip.BINARY, Skip.TOO_SHORT)
"""The summary leaves out what the user or the project chose to skip, unless that was everything."""


class _Stopped(Exception):
    """Carries a fault of the whole check past the output, whose own faults concern one file."""

    def __init__(self, error: ParonymsError) -> None:
        self.error = error


class Run:
    def __init__(
        self,
        paths: Sequence[str],
        settings: SettingsFinder,
        skip_unknown: bool,
        output: Output,
        console: Console,
        lists_skipped: bool = False,
    ) -> None:
        self._output = output
        self._console = console
        self._detectors = Detectors(open_dictionary)
        self._checked = self._findings = 0
        self._faults: list[Fault] = []
        self._with_findings: set[str] = set()
        self._done = 0.0
        self._is_slow = False
        self._lists_skipped = lists_skipped
        self._skipped: Counter[Skip] = Counter()
        self._inputs = Inputs(paths, settings, skip_unknown, console, self._failed, self._skip, output.owns)

    def check(self, jobs: int | None, cluster: str | None) -> int:
        """Check every file, and give the exit status."""
        documents = self._inputs.documents(self._detectors)
        try:
            with closing(check_documents(documents, self._detectors, self._progress, jobs, cluster)) as results:
                for document, findings in results:
                    self._take(document, findings)
                    if self._output.has_quit:
                        break
        except _Stopped as stopped:
            raise stopped.error from None
        finally:
            self._console.clear()
        self._output.finish(sorted(self._faults))  # Files are read ahead, by more or fewer as there are jobs.
        if self._inputs.has_folder or self._output.fixed or not (self._checked or self._faults):
            self._console.say(self._summary())
        return 2 if self._faults else int(self._findings > self._output.fixed)

    def _take(self, document: Document, findings: Iterator[Finding]) -> None:
        self._tell_notes(document)
        self._is_slow = uses_model(document, self._detectors) and not document.settings.model
        try:
            with crashes_caught(_Stopped, OSError):  # The output's own OSError, a closed pipe, ends the run.
                self._output.take(document, self._counted(document, findings))
        except Crash as crash:
            self._failed(document.path, crash)
        except ParonymsError as error:
            self._checked += document.languages.is_checked
            self._failed(document.path, error)
        else:
            self._checked += document.languages.is_checked
        self._done += self._inputs.share(document.path)

    def _tell_notes(self, document: Document) -> None:
        name, languages = display_name(document.path), document.languages
        notes = [*document.prose.notes, *languages.notes]
        if not languages.is_checked:
            message = f"{name}: {notes.pop().message}"
            self._console.say(f"Note: {message}")
            self._faults.append(Fault(document.path, message))
        for note in notes:
            self._console.note(f"{name}, line {note.line}: {note.message}")
        if not languages.is_checked:
            self._console.note(_HOW_TO_GO_ON)
        for code in languages.used:
            if notice := self._detectors.one(document.settings, code).notice:
                self._console.note(notice)

    def _counted(self, document: Document, findings: Iterator[Finding]) -> Iterator[Finding]:
        try:
            for finding in findings:
                self._findings += 1
                self._with_findings.add(document.path)
                yield finding
        except ParonymsError as error:
            raise _Stopped(error) from None

    def _progress(self, document: Document, done: float) -> None:
        if not self._output.asks:  # The user's pace is not the check's.
            self._console.progress(self._done + done * self._inputs.share(document.path), self._is_slow)

    def _failed(self, path: str, error: ParonymsError | Crash) -> None:
        message = f"{display_name(path)}: {error}" if isinstance(error, Crash) else str(error)
        self._console.say(f"Error: {message}")
        self._faults.append(Fault(path, message))

    def _skip(self, path: str, reason: Skip) -> None:
        self._skipped[reason] += 1
        if self._lists_skipped:
            self._console.say(f"Skipped {path}: {reason}.")

    def _summary(self) -> str:
        found = f"{counted(self._findings, 'finding')} in {counted(len(self._with_findings), 'file')}"
        checked = f"Checked {counted(self._checked, 'file')}: {found if self._findings else 'no findings'}"
        parts = [checked if self._checked or self._findings else "Nothing was checked"]
        if self._output.fixed:
            parts.append(f"{self._output.fixed:,} fixed")
        if self._faults:
            parts.append(f"{counted(len(self._faults), 'file')} failed")
        reasons = sorted(reason for reason in self._skipped if reason in _ALWAYS_COUNTED or not self._checked)
        parts += (f"skipped {self._skipped[reason]:,} {reason}" for reason in reasons)
        needs_hint = reasons and not self._checked and not self._lists_skipped
        return "; ".join(parts) + (". --list-skipped names them." if needs_hint else ".")
