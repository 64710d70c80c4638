"""The detectors that settings ask for, each made once."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

from ..detector.detector import Detector
from ..detector.evidence.trained import open_evidence
from ..detector.multilingual import MultilingualDetector
from ..files.textfile import read_words, trim
from ..lexicons.languages import CODES
from ..lookup import Dictionary
from ..lookup.locations import installed_languages
from .settings import Settings

OpenDictionary = Callable[[str | None, str | None], Dictionary]
"""Opens the dictionary of a language code, or else the one at a path."""

_BETWEEN_WORDS = re.compile(r"[,;\t]")


def load_dictionary(language: str | None, path: str | None) -> Dictionary:
    """Open a dictionary that is already compiled."""
    return Dictionary.open(path) if path else Dictionary.load(language or CODES[0])


class Detectors:
    """Keeps what it has opened. `open_dictionary` may compile a default language, so those always count as known."""

    def __init__(self, open_dictionary: OpenDictionary = load_dictionary, threads: int | None = None) -> None:
        self.dictionary = cache(open_dictionary)
        self._evidence = cache(open_evidence)
        self._threads = threads
        self.of = cache(self._multilingual)
        """Gives the `MultilingualDetector` of some settings."""
        self.one = cache(self._single)
        """Gives the `Detector` of some settings and a language code."""
        self.self_contained = cache(self._self_contained)
        """Gives the same settings with their language named, if they imply one, and the ignore files read."""

    def dictionary_for(self, settings: Settings, code: str) -> Dictionary:
        return self.dictionary(None, path) if (path := settings.dictionary_path) else self.dictionary(code, None)

    def _self_contained(self, settings: Settings) -> Settings:
        language = settings.language
        if settings.dictionary_path is not None:
            language = self.dictionary(None, settings.dictionary_path).language
        elif settings.evidence_path is not None and not language:
            language = self._evidence(settings.evidence_path).language
        lines = [*settings.ignore, *(it for path in settings.ignore_files for it in read_words(path, None, language))]
        words = (trim(word).strip('"') for line in lines for word in _BETWEEN_WORDS.split(line))
        return replace(settings, language=language, ignore=tuple(filter(None, words)), ignore_files=())

    def _multilingual(self, settings: Settings) -> MultilingualDetector:
        language = self.self_contained(settings).language
        codes = [*CODES, *installed_languages()]
        return MultilingualDetector(partial(self.one, settings), codes, language=language, detect=settings.detect)

    def _single(self, settings: Settings, code: str) -> Detector:
        return Detector(
            self.dictionary_for(settings, code),
            None if settings.evidence_path is None else self._evidence(settings.evidence_path),
            method=settings.method,
            sensitivity=settings.sensitivity,
            ignore=self.self_contained(settings).ignore,
            parameters=dict(settings.parameters),
            index=settings.index,
            wordnet=settings.wordnet,
            model=settings.model,
            fast=settings.fast,
            cache=settings.cache,
            threads=self._threads,
            sure=settings.sure,
        )
