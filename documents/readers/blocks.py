"""What the readers of AsciiDoc and Org share: paragraphs that are gathered line by line, with their footnotes."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator

from ..builder import ProseBuilder
from ..excerpt import Excerpt, Replacement, Span
from ..rewriting import Escape, Lock

Inline = Callable[[Excerpt, list[Lock]], Excerpt]
"""Strips a paragraph of its markup, and adds to the list those words that are also keys."""


class BlockReader:
    """A subclass reads one line at a time, and says which line to read next."""

    def __init__(self, page: Excerpt, prose: ProseBuilder, note: re.Pattern[str], inline: Inline, escape: Escape):
        """`note` matches a footnote within a paragraph, and its group "note" the footnote's text."""
        self.page = page
        self.prose = prose
        self.lines = list(page.lines())
        self.texts = [page.text[start:end].rstrip() for start, end in self.lines]
        self.paragraph: list[Span] = []
        self._note, self._inline, self._escape = note, inline, escape
        self._numbers: dict[str, list[int]] = defaultdict(list)
        for number, text in enumerate(self.texts):
            self._numbers[self.key(text)].append(number)

    def read(self) -> None:
        number = 0
        while number < len(self.lines):
            number = self.line(number, self.texts[number]) or number + 1
        self.end_paragraph()

    def line(self, number: int, text: str) -> int | None:
        """Read a line. Give the number of the next one to read, unless it is the one that follows."""
        raise NotImplementedError

    def key(self, text: str) -> str:
        """Give the form in which a line is looked for."""
        return text

    def find(self, key: str, after: int) -> int | None:
        """Give the number of the next line that is `key`, such as the end of a block."""
        numbers = self._numbers.get(key, [])
        place = bisect_right(numbers, after)
        return numbers[place] if place < len(numbers) else None

    def extend(self, number: int, start: int = 0, end: int | None = None) -> None:
        """Add some columns of a line to the paragraph."""
        first = self.lines[number].start
        self.paragraph.append(Span(first + start, first + (len(self.texts[number]) if end is None else end)))

    def add(self, number: int, start: int, end: int | None = None, *, heading: bool = False) -> None:
        """Make a paragraph of some columns of a line."""
        self.end_paragraph()
        self.extend(number, start, end)
        self.end_paragraph(heading=heading)

    def comment(self, first: int, last: int) -> None:
        self.prose.silences.read(self.page, self.lines[first].start, self.lines[last].end)

    def end_paragraph(self, *, heading: bool = False) -> None:
        if not self.paragraph:
            return
        for number, text in enumerate(self._with_notes(self.page.join_lines(self.paragraph))):
            locks: list[Lock] = []
            self.prose.add(self._inline(text, locks), heading=heading and not number, escape=self._escape, locks=locks)
        self.paragraph = []

    def _with_notes(self, paragraph: Excerpt) -> Iterator[Excerpt]:
        notes: list[Excerpt] = []

        def take_out(match: re.Match[str]) -> Replacement:
            if match["note"] is None:  # It is code that looks like a footnote.
                return match.span()
            notes.append(paragraph.part(*match.span("note")))
            return ""

        yield paragraph.replace(self._note, take_out)
        yield from notes
