"""Checking a text in whatever languages it has: each paragraph goes to the detector of its own."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from heapq import merge
from operator import attrgetter

from ..documents import Note, Prose, Span, extract
from ..lexicons.names import language_name
from ..lookup import ParonymsError
from ..lookup.spelling import primary_code
from .control import Control
from .detector import Detector
from .findings import Finding
from .language_guess import REACH, guess_languages, is_foreign
from .language_profiles import LANGUAGES, UNKNOWN

_SAME_PROFILE = {"bs": "sh", "hr": "sh", "ms": "id", "no": "nb", "tl": "fil"}
_LIST_SAMPLE = 20_000
_WORTH_A_NOTE = 5
"""Words. A shorter paragraph in another language is a name or a saying."""


@dataclass(frozen=True)
class Languages:
    """The languages of one text."""

    main: str
    """The code of the text as a whole, which may have no dictionary. It is "und" if it cannot be told."""
    confidence: float
    """From 0 to 1."""
    paragraphs: list[str | None]
    """The language in which each paragraph is checked, or None where it is left alone."""
    words: list[int]
    """About how many words each paragraph has."""
    notes: list[Note]
    """What is not checked, and why. The user must be shown these."""
    is_checked: bool
    """False if the text as a whole could not be checked, so that a lack of findings does not make it clean."""
    passed_over: Sequence[Note] = ()
    """The other paragraphs that are left alone: short ones, quotations, and those in a language not asked for."""

    @property
    def used(self) -> list[str]:
        """The languages whose detectors the text needs."""
        return list(dict.fromkeys(filter(None, self.paragraphs)))


class MultilingualDetector:
    """Finds malapropisms in any of `languages`, the codes that have a dictionary.

    `detector_for(code)` is called only for a language that a text has, once in each check, and should cache. With
    `language`, only that one is checked. A quotation in another language is left alone, unless `detect` is off.
    """

    def __init__(
        self,
        detector_for: Callable[[str], Detector],
        languages: Iterable[str],
        *,
        language: str | None = None,
        detect: bool = True,
    ) -> None:
        codes = [*filter(None, [language]), *languages]
        if not codes:
            raise ParonymsError("There is no language to check. Give at least one that has a dictionary.")
        self.detector_for = detector_for
        self._language = language
        self._codes = {_profile(code): code for code in reversed(codes) if _profile(code) in LANGUAGES}
        # A language that cannot be recognised is taken on trust.
        recognisable = _profile(language) in LANGUAGES if language else bool(self._codes)
        self._trusted = None if detect and recognisable else codes[0]

    def check(self, text: str, *, type: str = "text") -> list[Finding]:
        """List the findings of a text, in its order. `languages_of` tells what was not checked."""
        return list(self.findings_in(extract(text, type)))

    def languages_of(self, prose: Prose) -> Languages:
        """Tell the language of a text and of each of its paragraphs. No dictionary is opened."""
        texts = ["" if _is_silenced(prose, span) else prose.text[span.start : span.end] for span in prose.paragraphs]
        if self._trusted:
            return Languages(
                self._trusted, 1, [self._trusted] * len(texts), [len(it.split()) for it in texts], [], True
            )
        named = _profile(self._language) if self._language else None
        guess = guess_languages(texts, self._codes, named, _is_list(prose))
        checked = {named: self._codes[named]} if named else self._codes
        paragraphs = [checked.get(code or "") for code in guess.paragraphs]
        # With -l, a text in two languages that both have dictionaries is checked as far as was asked.
        is_checked = guess.main in checked or (guess.main in self._codes and any(paragraphs))
        notes = [] if guess.main in checked else [Note(1, self._unchecked("The text", guess.main, any(paragraphs)))]
        foreign, minor = defaultdict(list), defaultdict(list)
        for span, code, words in zip(prose.paragraphs, guess.paragraphs, guess.words, strict=True):
            if code and code not in self._codes and words >= _WORTH_A_NOTE and is_checked:
                foreign[code].append(span.start)
            elif words and is_checked and code not in checked and code != guess.main:
                minor[code].append(span.start)
        notes += (self._note(prose, code, starts) for code, starts in foreign.items())
        passed_over = [self._note(prose, code, starts) for code, starts in minor.items()]
        main = self._codes.get(guess.main, guess.main)
        return Languages(main, guess.confidence, paragraphs, guess.words, notes, is_checked, passed_over)

    def findings_in(
        self,
        prose: Prose,
        *,
        paragraphs: Iterable[int] | None = None,
        control: Control | None = None,
        languages: Languages | None = None,
    ) -> Iterator[Finding]:
        """Give the findings as `Detector.findings_in` does. `languages` is `languages_of(prose)`, if it is at hand."""
        languages, control = languages or self.languages_of(prose), control or Control()
        numbers = defaultdict(list)
        for number in range(len(prose.paragraphs)) if paragraphs is None else sorted(set(paragraphs)):
            if code := languages.paragraphs[number]:
                numbers[code].append(number)
        progress = _JointProgress({code: sum(languages.words[n] for n in numbers[code]) for code in numbers}, control)
        controls = {code: replace(control, progress=progress.of(code)) for code in numbers}
        streams = [self._findings(code, prose, numbers[code], controls[code]) for code in numbers]
        try:
            yield from merge(*streams, key=attrgetter("start"))
        finally:
            hurried = (it.fast_from for it in controls.values() if it.fast_from is not None)
            control.fast_from = min(hurried, default=None)

    def _findings(self, code: str, prose: Prose, paragraphs: list[int], control: Control) -> Iterator[Finding]:
        for finding in self.detector_for(code).findings_in(prose, paragraphs=paragraphs, control=control):
            if self._trusted or not _is_quoted(finding, prose, _profile(code)):
                yield finding

    def _note(self, prose: Prose, code: str | None, starts: list[int]) -> Note:
        """Tell of the paragraphs in one language that are not checked. Those with no code are quotations."""
        line = prose.position(prose.span(starts[0], starts[0] + 1).start).line
        subject = "This paragraph" + (f", with {len(starts) - 1} more," if starts[1:] else "")
        quoted = f"{subject} seems to be a quotation in another language. It was not checked."
        return Note(line, self._unchecked(subject, code) if code else quoted)

    def _unchecked(self, subject: str, code: str, in_part: bool = False) -> str:
        outcome = "That part of it was not checked." if in_part else "It was not checked."
        if code == UNKNOWN:
            return f"{subject} seems to be in a language that has no dictionary. {outcome}"
        if code in self._codes and self._language:
            return f"{subject} seems to be in {language_name(code)}, not {language_name(self._language)}. {outcome}"
        return f"{subject} seems to be in {language_name(code)}, which has no dictionary. {outcome}"


class _JointProgress:
    """Adds up what the detectors of one text report."""

    def __init__(self, words: dict[str, int], control: Control) -> None:
        self._words = words
        self._done = dict.fromkeys(words, 0)
        self._control = control

    def of(self, code: str) -> Callable[[int, int], None]:
        def report(done: int, total: int) -> None:
            self._done[code] = self._words[code] * done // total if total else self._words[code]
            self._control.progress(sum(self._done.values()), sum(self._words.values()))

        return report


def _profile(code: str) -> str:
    return _SAME_PROFILE.get(primary_code(code), primary_code(code))


def _is_list(prose: Prose) -> bool:
    """Tell a file such as requirements.txt, which has several lines and hardly more words."""
    if prose.type != "text":
        return False
    lines = [len(line.split()) for line in prose.source[:_LIST_SAMPLE].splitlines() if line.strip()]
    return len(lines) > 3 and sum(lines) < 2 * len(lines)


def _is_silenced(prose: Prose, span: Span) -> bool:
    return prose.is_silenced(span.start, span.start + 1) and prose.is_silenced(span.end - 1, span.end)


def _is_quoted(finding: Finding, prose: Prose, language: str) -> bool:
    if not (place := prose.text_span(finding.start, finding.end)):
        return False
    start, end = prose.paragraphs[prose.paragraph_at(place.start)]
    before = prose.text[max(start, place.start - REACH) : place.start]
    return is_foreign(before, prose.text[place.end : min(end, place.end + REACH)], language)
