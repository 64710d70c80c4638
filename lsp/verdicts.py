"""What each paragraph of a document gave, so that only those that change are checked again.

A paragraph is known by its prose and not by its place, so it may move, or be wrapped anew. In one that has changed, the
model's word on the untouched sentences stands, lest their findings flicker at every key.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..detector.control import Control
from ..detector.text.split import sentences_of
from ..lookup import ParonymsError
from .projects import Project
from .reading import Paragraph, Reading


class Mark(NamedTuple):
    """A finding that can move with its text."""

    start: int
    end: int
    word: str
    suggestions: list[str]
    message: str
    is_provisional: bool
    """Whether the model has yet to read it."""
    sure: bool
    because: str | None

    def moved(self, by: int) -> "Mark":
        return self._replace(start=self.start + by, end=self.end + by)


class Verdict(NamedTuple):
    marks: list[Mark]
    """With offsets in the paragraph."""
    is_final: bool
    settled: Mapping[Paragraph, list[Mark]]
    """The sentences that the model has read, each as a paragraph of its own."""


class Verdicts:
    """Those of one document."""

    def __init__(self) -> None:
        self._project: Project | None = None
        self._known: dict[Paragraph, Verdict] = {}

    def begin(self, reading: Reading) -> Mapping[Paragraph, list[Mark]]:
        """Forget what a change of settings has outdated. Give the settled sentences of the paragraphs that are gone."""
        if reading.project != self._project:
            # Ignoring a word cannot give a clean paragraph a finding.
            keeps_clean = self._project is not None and reading.project.only_ignores_more_than(self._project)
            self._known = {key: it for key, it in self._known.items() if keeps_clean and not it.marks}
            self._project = reading.project
        gone = self._known.keys() - reading.paragraphs.values()
        return {sentence: marks for it in gone for sentence, marks in self._known[it].settled.items()}

    def add(self, verdicts: Mapping[Paragraph, Verdict]) -> None:
        self._known.update(verdicts)

    def keep_only(self, reading: Reading) -> None:
        self._known = {it: self._known[it] for it in reading.paragraphs.values() if it in self._known}

    def unchecked(self, reading: Reading) -> list[int]:
        return [number for number, it in reading.paragraphs.items() if it not in self._known]

    def provisional(self, reading: Reading) -> list[int]:
        known = self._known
        return [number for number, it in reading.paragraphs.items() if it in known and not known[it].is_final]

    def marks(self, reading: Reading) -> Iterator[Mark]:
        """Give all that are known, with offsets in the document's source."""
        for number, paragraph in reading.paragraphs.items():
            offset = reading.prose.paragraphs[number].start
            for mark in self._known[paragraph].marks if paragraph in self._known else ():
                start, end = reading.prose.span(offset + mark.start, offset + mark.end)
                yield mark._replace(start=start, end=end)


def check_fast(
    reading: Reading, numbers: Sequence[int], cancelled: Callable[[], bool], settled: Mapping[Paragraph, list[Mark]]
) -> dict[Paragraph, Verdict]:
    """Check paragraphs without a model. The verdict is final where the settings ask for none."""
    verdicts: dict[Paragraph, Verdict] = {}
    for code in dict.fromkeys(reading.paragraphs[number].language for number in numbers):
        own = [number for number in numbers if reading.paragraphs[number].language == code]
        if not reading.project.is_slow(code):
            found = _marks(reading, reading.project, own, cancelled, is_provisional=False)
            verdicts |= {reading.paragraphs[number]: Verdict(found[number], True, {}) for number in own}
            continue
        found = defaultdict(list)
        with suppress(ParonymsError):  # Some languages can be checked by the model alone.
            found = _marks(reading, reading.project.fast(), own, cancelled, is_provisional=True)
        verdicts |= {reading.paragraphs[it]: _with_settled(reading, it, found[it], settled) for it in own}
    return verdicts


def check_with_model(
    reading: Reading, numbers: Sequence[int], cancelled: Callable[[], bool]
) -> dict[Paragraph, Verdict]:
    """Check paragraphs as `paronyms check` does."""
    found = _marks(reading, reading.project, numbers, cancelled, is_provisional=False)
    verdicts = {}
    for number in numbers:
        settled = {
            sentence: [mark.moved(-start) for mark in found[number] if 0 <= mark.start - start < len(sentence.text)]
            for start, sentence in _sentences(reading, number)
        }
        verdicts[reading.paragraphs[number]] = Verdict(found[number], True, settled)
    return verdicts


def _marks(
    reading: Reading, project: Project, numbers: Sequence[int], cancelled: Callable[[], bool], is_provisional: bool
) -> defaultdict[int, list[Mark]]:
    prose, marks = reading.prose, defaultdict(list)
    detector, control = project.detectors.of(project.settings), Control(cancelled=cancelled)
    for it in detector.findings_in(prose, paragraphs=numbers, control=control, languages=reading.languages):
        if place := prose.text_span(it.start, it.end):
            number = prose.paragraph_at(place.start)
            mark = Mark(
                place.start, place.end, it.word, it.suggestions, it.message, is_provisional, it.sure, it.because
            )
            marks[number].append(mark.moved(-prose.paragraphs[number].start))
    return marks


def _with_settled(reading: Reading, number: int, fast: list[Mark], settled: Mapping[Paragraph, list[Mark]]) -> Verdict:
    marks, kept = fast, {}
    for start, sentence in _sentences(reading, number) if settled else ():
        if sentence in settled:
            kept[sentence] = settled[sentence]
            marks = [mark for mark in marks if not 0 <= mark.start - start < len(sentence.text)]
            marks += (mark.moved(start) for mark in settled[sentence])
    return Verdict(marks, False, kept)


def _sentences(reading: Reading, number: int) -> Iterator[tuple[int, Paragraph]]:
    """Give a paragraph's sentences, each with its offset in it."""
    paragraph = reading.paragraphs[number]
    for sentence in sentences_of(reading.prose, paragraph.language, [number]):
        start = sentence.start - reading.prose.paragraphs[number].start
        end = start + len(sentence.text)
        silenced = tuple(offset - start for offset in paragraph.silenced if start <= offset < end)
        yield start, paragraph._replace(text=paragraph.text[start:end], silenced=silenced)
