"""The prose of a document, with the way back to its file."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from .excerpt import LINE_END, OPAQUE, Excerpt, Span
from .rewriting import CannotRewrite, Edit, Escape, Lock, edits_for
from .silence import Silences


class Note(NamedTuple):
    """Tells the user of something that could not be read."""

    line: int
    message: str


class Style(NamedTuple):
    """What is known of a paragraph besides its text."""

    is_heading: bool
    escape: Escape
    locks: Sequence[Lock]


class Section(NamedTuple):
    """Where a reader finds a place in a file that has no lines."""

    kind: str
    """A page has a number for its name, and a chapter or a heading its title."""
    name: int | str

    def __str__(self) -> str:
        return f"{self.kind} {self.name}" if isinstance(self.name, int) else f"{self.kind} “{self.name}”"


class Position(NamedTuple):
    """Both count from 1."""

    line: int
    column: int


class Prose:
    """Made by `extract` and `read_document`. It never changes, so threads may share it."""

    def __init__(
        self,
        source: str,
        type: str,
        clean: Excerpt,
        paragraphs: list[Span],
        styles: list[Style],
        silences: Silences,
        faults: dict[str, int],
        refusal: str | None,
        sections: Sequence[Section | None] = (),
    ) -> None:
        self.source = source
        """The file's text. For .docx and .odt, its paragraphs, one a line. So too a book's pages or chapters."""
        self.type = type
        self.text = clean.text
        """No markup, single spaces, a blank line between paragraphs, and OPAQUE for each piece of code."""
        self.paragraphs = paragraphs
        """Spans of `text`. They follow the file, but a footnote comes after the paragraph that holds it."""
        self.refusal = refusal
        """Why no suggestion at all can be written into this file, or None."""
        self._sections = sections
        self._clean = clean
        self._styles = styles
        self._silences = silences
        self.notes = sorted(Note(self.position(offset).line, message) for message, offset in faults.items())
        """What could not be read, each kind of fault at its first place. The user must be shown these."""

    def span(self, start: int, end: int) -> Span:
        """The place in `source` of text[start:end]."""
        return self._clean.span(start, end)

    def text_span(self, start: int, end: int) -> Span | None:
        """The place in `text` of the prose within source[start:end], if there is any."""
        clean, pieces = self._clean, self._pieces_by_source
        first = bisect_right(pieces, start, key=clean.ends.__getitem__)
        last = bisect_right(pieces, end - 1, key=clean.starts.__getitem__) - 1
        if first > last or start >= end:
            return None
        first, last = pieces[first], pieces[last]
        before = max(start - clean.starts[first], 0) if clean.is_literal(first) else 0
        after = max(clean.ends[last] - end, 0) if clean.is_literal(last) else 0
        found = Span(clean.offsets[first] + before, clean.offsets[last + 1] - after)
        return found if found.start < found.end else None

    def position(self, offset: int) -> Position:
        """The line and column of an offset in `source`."""
        line = bisect_right(self._line_starts, offset)
        return Position(line, offset - self._line_starts[line - 1] + 1)

    def section(self, line: int) -> Section | None:
        """The page or chapter that a line of `source` is, in a PDF or an EPUB book. In an office file, its heading."""
        return self._sections[line - 1] if line <= len(self._sections) else None

    def paragraph_at(self, offset: int) -> int:
        """The number of the paragraph that holds an offset in `text`."""
        return max(bisect_right(self.paragraphs, offset, key=attrgetter("start")) - 1, 0)

    def is_heading(self, paragraph: int) -> bool:
        return self._styles[paragraph].is_heading

    def is_silenced(self, start: int, end: int) -> bool:
        """Whether a comment silences a finding of text[start:end]."""
        return self._silences.cover(self.span(start, end), self.text[start:end])

    def edits(self, start: int, end: int, suggestion: str) -> list[Edit]:
        """The edits of `source` that put a suggestion in the place of a finding. Raises CannotRewrite."""
        if self.refusal:
            raise CannotRewrite(self.refusal)
        place = self.text_span(start, end)
        if place is None or self.span(*place) != (start, end) or {"\n", OPAQUE} & set(self.text[slice(*place)]):
            raise CannotRewrite("This is not a stretch of prose. Check the file again.")
        style = self._styles[self.paragraph_at(place.start)]
        edits = edits_for(self.source, self._clean, place, self.spelled(suggestion), style.escape)
        growth = sum(len(edit.text) - (edit.end - edit.start) for edit in edits)
        for lock in style.locks:
            if lock.span.start < end and start < lock.span.end and growth not in lock.growth:
                raise CannotRewrite(lock.reason)
        return edits

    def spelled(self, suggestion: str) -> str:
        """A suggestion with the apostrophe that this prose prefers."""
        return suggestion.replace("'", "’") if self._has_curly_apostrophes else suggestion

    @cached_property
    def _has_curly_apostrophes(self) -> bool:
        return self.text.count("’") > self.text.count("'")

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(end.end() for end in LINE_END.finditer(self.source))]

    @cached_property
    def _pieces_by_source(self) -> list[int]:
        """The pieces that hold more than space. A space may stand for all that lies between two words."""
        clean = self._clean
        pieces = (n for n in range(len(clean.starts)) if clean.text[clean.offsets[n] : clean.offsets[n + 1]].strip())
        return sorted(pieces, key=clean.starts.__getitem__)
