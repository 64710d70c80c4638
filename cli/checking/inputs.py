"""From the paths on the command line to documents."""

import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ...checking.crashes import Crash, crashes_caught
from ...checking.detectors import Detectors
from ...checking.jobs.tasks import Document
from ...checking.settings import Settings, SettingsFinder
from ...checking.walk import Skip, files_in
from ...documents import TYPES, read_document, type_of
from ...files.decoding import BinaryFileError
from ...lookup import ParonymsError
from .console import Console

_FEWEST_WORDS = 5
"""In a folder, a file with fewer that looks foreign is skipped, and does not fail the run."""


class _File(NamedTuple):
    path: str
    settings: Settings
    is_wanted: bool
    """Whether the user named it, so that it is read whatever its name, and is a fault if it is binary."""


class Inputs:
    """Lists the files at once, so that faulty settings stop the check before it begins, and reads each in its turn."""

    def __init__(
        self,
        paths: Sequence[str],
        settings: SettingsFinder,
        skip_unknown: bool,
        console: Console,
        failed: Callable[[str, ParonymsError | Crash], None],
        skipped: Callable[[str, Skip], None],
        is_output: Callable[[str], bool],
    ) -> None:
        self._console = console
        self._failed = failed
        self._skipped = skipped
        self.has_folder = False
        listed = [file for path in paths for file in self._listed(path, settings, path == "-" or not skip_unknown)]
        self._files = []
        for file in self._distinct(listed):
            if is_output(file.path):
                skipped(file.path, Skip.MADE_BY_A_TOOL)
            elif file.is_wanted or _type(file.path, file.settings):
                self._files.append(file)
            else:
                skipped(file.path, Skip.UNKNOWN_TYPE)
        self._sizes = {file.path: _size(file.path) for file in self._files}
        self._total = sum(self._sizes[file.path] for file in self._files)

    def share(self, path: str) -> float:
        """Tell how much of all the work a file is, by its size."""
        return self._sizes[path] / self._total

    def documents(self, detectors: Detectors) -> Iterator[Document]:
        for path, settings, is_wanted in self._files:
            whole, detector = detectors.self_contained(settings), detectors.of(settings)
            if whole.language:  # Faults in the options are told before any text is waited for.
                detector.detector_for(whole.language)
            if path == "-" and sys.stdin.isatty():
                end = "Ctrl-Z and Enter" if sys.platform == "win32" else "Ctrl-D"
                self._console.say(f"Type or paste a text, then press {end} on a new line. Or name files: see --help.")
            try:
                with crashes_caught():
                    prose = read_document(path, _type(path, settings), settings.encoding, whole.language)
                    languages = detector.languages_of(prose)
            except (ParonymsError, Crash) as error:
                self._total -= self._sizes[path]
                if isinstance(error, BinaryFileError) and not is_wanted:
                    self._skipped(path, Skip.BINARY)
                else:
                    self._failed(path, error if isinstance(error, Crash) else _with_hint(path, error))
                continue
            if is_wanted or languages.is_checked or sum(languages.words) >= _FEWEST_WORDS:
                yield Document(path, whole, prose, languages)
            else:
                self._total -= self._sizes[path]
                self._skipped(path, Skip.TOO_SHORT)

    def _listed(self, path: str, finder: SettingsFinder, is_wanted: bool) -> Iterator[_File]:
        if path != "-" and finder.above(path).excludes(path):
            self._skipped(path, Skip.EXCLUDED)
            if is_wanted:
                self._console.note(f"{path} is excluded, so it was not checked.")
        elif path != "-" and os.path.isdir(path):
            self.has_folder = True
            for found in files_in(path, finder, lambda error: self._failed(path, error), self._skipped):
                yield _File(found, finder.above(found), is_wanted=False)
        else:
            yield _File(path, finder.above(path), is_wanted)

    def _distinct(self, files: list[_File]) -> list[_File]:
        """Keep one name of each file: its own rather than a link's, and else the first."""
        kept: dict[str, _File] = {}
        for file in files:
            place = file.path if file.path == "-" else os.path.normcase(os.path.realpath(file.path))
            if earlier := kept.get(place):
                file, other = sorted((earlier, file), key=lambda it: os.path.islink(it.path))
                file = file._replace(is_wanted=file.is_wanted or other.is_wanted)
                self._skipped(other.path, Skip.REPEATED)
            kept[place] = file
        return list(kept.values())


def _type(path: str, settings: Settings) -> str | None:
    by_name = type_of(path)
    if settings.type or settings.markdown is None or (by_name and TYPES[by_name].is_archive):
        return settings.type or by_name
    return "markdown" if settings.markdown else "text" if by_name == "markdown" else by_name


def _with_hint(path: str, error: ParonymsError) -> ParonymsError:
    """Tell what to do with a sentence or an address that was given in place of a file."""
    if os.path.lexists(path):
        return error
    if "://" in path:
        return ParonymsError(f"{error} Nothing is downloaded: save the page, and name its file.")
    if path.count(" ") > 1 and not re.search(r"[/\\]|\.\w", path):
        return ParonymsError(f"{error} To check a text, pipe it: echo TEXT | paronyms check")
    return error


def _size(path: str) -> int:
    with suppress(OSError):
        return max(1, os.path.getsize(path))
    return 1
