"""The dictionaries and evidence files that a server holds, and which of them a request means."""

import re
from typing import NamedTuple

from ..detector import open_evidence
from ..detector.evidence.base import Evidence
from ..lookup import Dictionary, ParonymsError
from ..lookup.spelling import guess_language
from .refusal import Refusal
from .settings import Settings
from .watched import Watched

AUTO = "auto"
_CODE = re.compile(r"[a-z][a-z0-9-]{0,34}")
_WORD = re.compile(r"[^\W\d_][\w\u0300-\u036f]*")
_SAMPLES, _SAMPLE_LENGTH = 4, 250


class Detection(NamedTuple):
    language: str
    known: int
    words: int
    """How many words were sampled, of which the language's dictionary has `known`."""


class Catalog:
    """Requests choose by language code among the files that were opened at the start. Nothing else is ever opened."""

    def __init__(self, settings: Settings) -> None:
        self.dictionaries: dict[str, Watched[Dictionary]] = {}
        self.evidence: dict[str, Watched[Evidence]] = {}
        for path in settings.dictionaries:
            dictionary = Watched(path, Dictionary.open)
            if self.dictionaries.setdefault(dictionary.language, dictionary) is not dictionary:
                raise ParonymsError(f"{path} is a second dictionary for {dictionary.language}. Give one a language.")
        self._codes = {_folded(language).partition("-")[0]: language for language in reversed(self.dictionaries)}
        self._codes |= {_folded(language): language for language in self.dictionaries}
        for path in settings.evidence:
            self._add_evidence(path)

    def _add_evidence(self, path: str) -> None:
        evidence: Watched[Evidence] = Watched(path, open_evidence)
        language = self._match(evidence.language)
        if language is None:
            raise ParonymsError(
                f"{path} is evidence for {evidence.language}, which has no dictionary here. Add one with -l or -d."
            )
        if self.evidence.setdefault(language, evidence) is not evidence:
            raise ParonymsError(f"{path} is a second evidence file for {language}. Give one a language.")

    def resolve(self, code: str | None, text: str) -> str:
        """The language that a code names. With none, it is the one that `paronyms lookup` would assume."""
        if not code:
            return self._match(guess_language(_sample(text))) or next(iter(self.dictionaries))
        if code == AUTO:
            return self.detect(text).language
        if language := self._match(code):
            return language
        raise Refusal(f"There is no dictionary for {code[:40]!r} here. Choose among {', '.join(self.dictionaries)}.")

    def detect(self, text: str) -> Detection:
        """The language in which a sample of the text's words is commonest."""
        words = _WORD.findall(_sample(text))
        known = {}
        for language in (self.resolve(None, " ".join(words)), *self.dictionaries):
            if language not in known:
                dictionary = self.dictionaries[language].current()
                known[language] = [1 + dictionary.frequency(word) for word in words if word in dictionary]
        best = max(known, key=lambda language: sum(known[language]))
        return Detection(best, len(known[best]), len(words))

    def _match(self, code: str) -> str | None:
        code = _folded(code)
        return (self._codes.get(code) or self._codes.get(code.partition("-")[0])) if _CODE.fullmatch(code) else None


def _sample(text: str) -> str:
    """Stretches from all over a text, whose opening may be a header or code."""
    if len(text) <= _SAMPLES * _SAMPLE_LENGTH:
        return text
    text = text.strip()
    return " ".join(text[start : start + _SAMPLE_LENGTH] for start in range(0, len(text), len(text) // _SAMPLES + 1))


def _folded(code: str) -> str:
    return code.lower().replace("_", "-")
