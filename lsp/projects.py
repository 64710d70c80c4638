"""The settings of an open document, and the detectors that they ask for."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..checking.detectors import Detectors, load_dictionary
from ..checking.settings import Settings, SettingsFinder
from ..detector import Detector
from ..lexicons.languages import CODES
from ..lookup import Dictionary, DictionaryNotFoundError
from ..lookup.locations import installed_languages

SETTINGS_FILES = ("paronyms.toml", "pyproject.toml")
Stamps = tuple[tuple[str, tuple[int, int] | None], ...]
"""Files, each with its time and size if it exists."""


@dataclass(frozen=True)
class Project:
    """Equal projects give equal findings."""

    settings: Settings
    """Their `ignore` has the words of the ignore files too."""
    detectors: Detectors

    def detector(self, code: str) -> Detector:
        return self.detectors.one(self.settings, code)

    def dictionary(self, code: str) -> Dictionary:
        return self.detectors.dictionary_for(self.settings, code)

    def is_slow(self, code: str) -> bool:
        """Tell whether a model reads this language, so that fast findings should come first."""
        return self.detector(code).uses_model or self.settings.model is not None

    def fast(self) -> "Project":
        return replace(self, settings=self.settings.overridden(fast=True, model=None))

    def only_ignores_more_than(self, other: "Project") -> bool:
        as_before = replace(self, settings=replace(self.settings, ignore=other.settings.ignore))
        return as_before == other and set(self.settings.ignore) >= set(other.settings.ignore)


class Projects:
    """Reads settings afresh, and keeps detectors until their files change.

    `options` override the settings. A dictionary that `is_stale` counts as missing until compiling it has been tried.
    """

    def __init__(self, options: Mapping[str, Any], is_stale: Callable[[Dictionary], bool]) -> None:
        self._options, self._is_stale = options, is_stale
        self._detectors = lru_cache(maxsize=8)(lambda files, languages: Detectors(self._open))
        self.compiled: set[str] = set()
        """The languages for which it has been tried."""
        self.ignored: tuple[str, ...] = ()
        """Words that no file could keep. They last as long as the server."""

    def settings_in(self, folder: Path | None) -> Settings:
        if folder is None:
            return Settings().overridden(**self._options)
        return SettingsFinder(**self._options).within(folder)

    def of(self, settings: Settings) -> Project:
        files = stamps_of([settings.dictionary_path, settings.evidence_path, settings.index])
        detectors = self._detectors(files, frozenset([*CODES, *installed_languages()]))
        # An ignore file changes often, so it is read each time, past the detectors' memory.
        settings = detectors.self_contained.__wrapped__(settings)
        return Project(replace(settings, ignore=settings.ignore + self.ignored), detectors)

    def _open(self, language: str | None, path: str | None) -> Dictionary:
        dictionary = load_dictionary(language, path)
        if path is None and dictionary.language not in self.compiled and self._is_stale(dictionary):
            raise DictionaryNotFoundError(f"{dictionary.path} is from an older release.")
        return dictionary


def settings_files(folder: Path | None) -> list[str]:
    """List the files that would give a folder its settings, whether they exist or not."""
    return [str(place / name) for place in (folder, *folder.parents) for name in SETTINGS_FILES] if folder else []


def files_named_in(settings: Settings) -> list[str | None]:
    return [*settings.ignore_files, settings.dictionary_path, settings.evidence_path, settings.index]


def stamps_of(paths: Iterable[str | None]) -> Stamps:
    return tuple((path, _stamp(path)) for path in paths if path)


def have_changed(stamps: Stamps) -> bool:
    return any(_stamp(path) != stamp for path, stamp in stamps)


def _stamp(path: str) -> tuple[int, int] | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size
