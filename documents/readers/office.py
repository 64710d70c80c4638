"""What .docx and .odt share: paragraphs of styled runs, in XML that is read with expat."""

import re
from collections.abc import Iterator, Sequence

from ...lookup.errors import ParonymsError
from ..excerpt import OPAQUE
from ..prose import Prose, Section
from .package import XML_FAULTS, local, xml_parser
from .transcript import Fault, Origin, Paragraph, Run, transcribe

HEADING_STYLE = re.compile(r"heading|title", re.IGNORECASE)
_QUALIFIER = (
    "(?:block|body|box|car|character|char|computer|display|example|font|html|indent|inline|lines?|listing|my|paragraph"
    "|plain|program|quell|sample|screen|small|snippet|source|style|text|zchn|[ _.-])"
)
_CODE_STYLE = re.compile(
    rf"{_QUALIFIER}*+code(?:{_QUALIFIER}|\d)*+|source.?text|.*(?:verbatim|preformatted|teletype).*"
)
_MOST_DEPTH = 1000
_LONGEST_HEADING = 100
_LINE_BREAK = "\N{LINE SEPARATOR}"


def is_code_style(name: str) -> bool:
    """Tell whether a style's name says that it is for code. *BodyUnicode* and *Dress Code* do not."""
    return bool(_CODE_STYLE.fullmatch(name[:100].lower()))


def _nearest_headings(paragraphs: Sequence[Paragraph]) -> Iterator[Section | None]:
    """Give the heading that each paragraph is, or is under. A note is under that of its mark."""
    headings: dict[str, Section | None] = {}
    for paragraph in paragraphs:
        is_heading = paragraph.is_heading and not paragraph.is_inset and not paragraph.story
        if is_heading and (title := " ".join("".join(run.text for run in paragraph.runs).replace(OPAQUE, "…").split())):
            headings[""] = Section("heading", title[:_LONGEST_HEADING] + "…" * (len(title) > _LONGEST_HEADING))
        yield (heading := headings.get(paragraph.story))
        for note in paragraph.notes:
            headings[note] = heading


class OfficeReader:
    """Collects paragraphs. A subclass says what its elements mean, by their names without a namespace."""

    def __init__(self, name: str, traces: bool) -> None:
        self.name = name
        self._traces = traces
        """Whether each run keeps its origin."""
        self._part, self._tags = "", 0
        self._offset: int | None = None
        self.paragraphs: list[Paragraph] = []
        self.opened: list[Paragraph] = []
        self.faults: list[Fault] = []
        self.story = ""
        """That of the paragraphs to come."""
        self.path: list[str] = []
        """The elements around the one that starts or ends."""
        self._hidden_from = 0
        self._is_damaged = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, name: str) -> None:
        raise NotImplementedError

    def characters(self, text: str) -> None:
        raise NotImplementedError

    def within(self, *names: str) -> bool:
        """Tell whether the innermost elements around the present one are these."""
        return tuple(self.path[-len(names) :]) == names

    def hide_element(self) -> None:
        """Pass over all that the element just started holds, and its end."""
        self._hidden_from = len(self.path) + 1

    def open_paragraph(self) -> Paragraph:
        """One within another, as a footnote or a text box is, comes after it."""
        is_inset = bool(self.opened) or self.within("tc") or self.within("table-cell")
        paragraph = Paragraph(story=self.story, is_inset=is_inset)
        self.paragraphs.append(paragraph)
        self.opened.append(paragraph)
        return paragraph

    def write(self, text: str, is_code: bool = False) -> None:
        if self.opened and text:
            origin = Origin(self._part, self._tags, self._offset) if self._traces else None
            self.opened[-1].runs.append(Run(text.replace("\r", " ").replace("\n", _LINE_BREAK), is_code, origin))

    def fault(self, message: str) -> None:
        self.faults.append(Fault(len(self.paragraphs), message))

    def parse(self, part: str, data: bytes) -> None:
        """Read one XML file of the archive, up to its first fault."""
        parser = xml_parser(self.name, self._start)
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        self._part, self._tags = part, 0
        self.path, self._hidden_from = [], 0
        try:
            parser.Parse(data, True)
        except XML_FAULTS:
            self._is_damaged = True
            self.fault(f"{part} is damaged, so the rest of it is not checked.")
        self.opened.clear()

    def finish(self, type: str) -> Prose:
        if self._is_damaged and not self.paragraphs:
            raise ParonymsError(f"Cannot read {self.name}: it is damaged or has a password. Save it again.")
        prose = transcribe(self.paragraphs, self.faults, type)
        refusal = f"A .{type} file cannot be rewritten. `check --annotate OUT` puts the changes in a copy, as tracked."
        return prose.finish(refusal, list(_nearest_headings(self.paragraphs)))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self.path) >= _MOST_DEPTH:
            raise ValueError
        self._offset = None
        if not self._hidden_from:
            self.start(name, attributes)
        self.path.append(name)
        self._tags += 1

    def _characters(self, text: str) -> None:
        offset = self._offset = self._offset or 0
        if not self._hidden_from:
            self.characters(text)
        self._offset = offset + len(text)

    def _end(self, name: str) -> None:
        self._tags, self._offset = self._tags + 1, None
        self.path.pop()
        if not self._hidden_from:
            self.end(local(name))
        elif self._hidden_from > len(self.path):
            self._hidden_from = 0
