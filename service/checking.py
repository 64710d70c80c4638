"""One check, as a checking process does it."""

import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import NamedTuple

from ..detector import Control, Detector, Finding, MultilingualDetector
from ..detector.thresholds import DEFAULT_SENSITIVITY
from ..documents import CannotRewrite, Edit, Note, Prose, Section, apply_edits, extract
from .catalog import Catalog
from .settings import Settings
from .upload import Upload


class Job(NamedTuple):
    language: str | None
    """With None, each paragraph is checked in its own."""
    text: str
    type: str = "text"
    sensitivity: float = DEFAULT_SENSITIVITY
    ignore: tuple[str, ...] = ()
    fast: bool = False
    only_language: bool = False
    """Whether to tell the language and look for nothing."""
    upload: Upload | None = None
    """A file to read in the place of `text`."""


class Found(NamedTuple):
    finding: Finding
    language: str
    replacements: list[str | None]
    """For each suggestion, what to put between the finding's offsets; None where that would damage the markup."""
    section: Section | None = None


class Outcome(NamedTuple):
    found: list[Found]
    language: str
    """Of the text as a whole. It may have no dictionary."""
    confidence: float
    checked_in: list[str]
    is_checked: bool
    used_model: bool
    fast_from: int | None
    notes: list[Note]
    """What was not checked, or not as well as was asked."""
    notices: list[str]
    """What the detectors say of their own quality."""
    length: int
    """Of the text in which the offsets count."""
    annotated: bytes | None
    """The copy of an upload that has findings."""

    @property
    def worded_notes(self) -> list[str]:
        return [f"Line {line}: {message}" for line, message in self.notes]


def check(
    job: Job,
    arrival: float,
    catalog: Catalog,
    settings: Settings,
    cancelled: Callable[[], bool],
    loading: Callable[[], AbstractContextManager[None]],
) -> Outcome:
    """Check a text that came at `arrival`, by `time.monotonic`. Models are loaded within `loading()`."""
    detectors: dict[str, Detector] = {}
    checker = MultilingualDetector(detectors.__getitem__, catalog.dictionaries, language=job.language)
    prose = job.upload.read() if job.upload else extract(job.text, job.type)
    languages = checker.languages_of(prose)
    before_loading = time.monotonic()
    with loading():
        for code in () if job.only_language else languages.used:
            detectors[code] = _detector(code, job, catalog, settings)
    # The first check must not be worse than the others for having to load the model.
    control = Control(arrival + settings.deadline + time.monotonic() - before_loading, cancelled)
    found = []
    for finding in checker.findings_in(prose, control=control, languages=languages) if detectors else ():
        place = prose.text_span(finding.start, finding.end)
        language = languages.paragraphs[prose.paragraph_at(place.start)] if place else None
        replacements = [_replacement(prose, finding, suggestion) for suggestion in finding.suggestions]
        found.append(Found(finding, language or languages.main, replacements, prose.section(finding.line)))
    notes = [*prose.notes, *languages.notes, *languages.passed_over]
    if control.fast_from is not None:
        late = f"The deadline of {settings.deadline:g} s passed, so from here on the text was checked the fast way."
        notes.append(Note(prose.position(control.fast_from).line, late))
    return Outcome(
        found,
        languages.main,
        languages.confidence,
        list(detectors),
        languages.is_checked,
        any(detector.uses_model for detector in detectors.values()),
        control.fast_from,
        sorted(notes),
        list(dict.fromkeys(filter(None, (detector.notice for detector in detectors.values())))),
        len(prose.source),
        job.upload.annotated(it.finding for it in found) if job.upload and found and not cancelled() else None,
    )


def _detector(language: str, job: Job, catalog: Catalog, settings: Settings) -> Detector:
    evidence = catalog.evidence.get(language)
    detector = Detector(
        catalog.dictionaries[language].current(),
        evidence.current() if evidence else None,
        sensitivity=job.sensitivity,
        ignore=job.ignore,
        fast=job.fast or settings.fast,
        cache=settings.cache,
        threads=settings.threads,
    )
    detector.prepare()
    return detector


def _replacement(prose: Prose, finding: Finding, suggestion: str) -> str | None:
    start, end = finding.start, finding.end
    try:
        edits = prose.edits(start, end, suggestion)
    except CannotRewrite:
        return None
    return apply_edits(prose.source[start:end], (Edit(it.start - start, it.end - start, it.text) for it in edits))
