"""From the marks of HTML, XML or Markdown to paragraphs: sentences read through inline elements and end at others."""

import html
import re
from collections import defaultdict
from collections.abc import Callable, Container, Sequence
from html.entities import codepoint2name
from typing import NamedTuple

from ..builder import ProseBuilder
from ..citations import raised
from ..excerpt import OPAQUE, Excerpt, ExcerptBuilder, Replacement
from ..rewriting import Escape, Lock
from .tags import Kind, Mark

_ENTITY = re.compile(r"&(?:#[0-9]{1,8};?|#[xX][0-9a-fA-F]{1,8};?|[A-Za-z][\w.-]{0,40};|(?:nbsp|amp|lt|gt|quot)\b)")
_LETTER_ENTITY = re.compile(r"&[A-Za-z](?:acute|tilde|uml|grave);")
_TEMPLATE = re.compile(r"\{\{[^{}]*+\}\}|\{%[^{}]*+%\}|\\\([^\n]{1,300}?\\\)|\$\$[^$]++\$\$")
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6", "title", "head", "subtitle", "caption", "th", "summary"}
_BREAKS = {"br", "lb"}
_TEXTS = (Kind.TEXT, Kind.LITERAL)
_RAISED = {"sup", "superscript", "xref"}
_MOST_MARKS_RAISED = 8
_MOST_NOTES_OPEN = 8


class Vocabulary(NamedTuple):
    """The roles of a language's elements."""

    is_inline: Callable[[Mark], bool]
    code: Container[str]
    """One of these fills a place in its sentence, if it is inline."""
    unseen: Container[str]
    """These are no part of the sentence around them, and are not prose."""
    notes: Container[str] = ()
    """These are prose, and the sentence around them goes on after them."""


def entity_escape(source: str, special: str, *, named: bool, ascii_only: bool) -> Escape:
    """Write special characters as entities, and other than ASCII ones too in a file that does so."""
    ascii_only = ascii_only or bool(_LETTER_ENTITY.search(source))

    def entity(letter: str) -> str:
        if letter not in special and (letter.isascii() or not ascii_only):
            return letter
        name = codepoint2name.get(ord(letter)) if named or letter.isascii() else None
        return f"&{name};" if name else f"&#{ord(letter)};"

    return lambda text: "".join(map(entity, text))


def without_entities(text: Excerpt) -> Excerpt:
    return text.replace(_ENTITY, _character)


def _character(entity: re.Match[str]) -> Replacement:
    """An entity of the document's own stands for a name or the like. It is never expanded."""
    character = html.unescape(entity[0])
    return "" if character == "\xad" else character if len(character) == 1 else OPAQUE


class ElementReader:
    def __init__(self, page: Excerpt, prose: ProseBuilder, vocabulary: Vocabulary, escape: Escape) -> None:
        self._page = page
        self._prose = prose
        self._vocabulary = vocabulary
        self._escape = escape
        self._paragraph = ExcerptBuilder()
        self._is_heading = False
        self._locks: list[Lock] = []
        self._suspended: list[ExcerptBuilder] = []
        self._notes: list[Excerpt] = []

    def read(self, marks: Sequence[Mark]) -> None:
        closers, hidden_until = _closers(marks), -1
        for number, mark in enumerate(marks):
            if number <= hidden_until:
                continue
            is_code = mark.is_code or mark.name in self._vocabulary.code
            if mark.name in _RAISED and (text := self._raised(marks, number, closers.get(number, number))):
                hidden_until = closers[number]
                self._paragraph.put(text, self._page, mark.start, marks[hidden_until].end)
            elif number in closers and (is_code or mark.name in self._vocabulary.unseen):
                hidden_until = closers[number]
                if is_code and self._vocabulary.is_inline(mark):
                    self._paragraph.put(OPAQUE, self._page, mark.start, marks[hidden_until].end)
                elif is_code:
                    self._end_paragraph()
            else:
                self._take(mark)
        while self._suspended:
            self._end_note()
        self._end_paragraph()

    def tidy(self, paragraph: Excerpt) -> Excerpt:
        """Hide what only the whole paragraph shows to be markup."""
        return paragraph.replace(_TEMPLATE, OPAQUE)

    def _raised(self, marks: Sequence[Mark], opener: int, closer: int) -> str | None:
        """Give the superscript for an element that holds only numbers."""
        inner = marks[opener:closer] if closer - opener <= _MOST_MARKS_RAISED else ()
        return raised("".join(self._page.text[it.start : it.end] for it in inner if it.kind in _TEXTS))

    def _take(self, mark: Mark) -> None:
        page = self._page
        if mark.kind is Kind.TEXT and page.text.find("&", mark.start, mark.end) >= 0:
            text = without_entities(page.part(mark.start, mark.end))
            self._paragraph.copy(text, 0, len(text.text))
        elif mark.kind in _TEXTS:
            self._paragraph.copy(page, mark.start, mark.end)
        elif mark.kind is Kind.SYMBOL:
            self._paragraph.put(mark.name, page, mark.start, mark.end)
        elif mark.kind is Kind.CODE:
            self._paragraph.put(OPAQUE, page, mark.start, mark.end)
        elif mark.kind is Kind.COMMENT:
            self._prose.silences.read(page, mark.start, mark.end)
        elif mark.kind is Kind.FAULT:
            self._prose.note(page, mark.start, mark.name)
        elif mark.kind is Kind.KEY:
            self._locks.append(Lock(page.span(mark.start, mark.end), mark.name))
        elif mark.name in _BREAKS:
            if mark.kind is Kind.OPEN:
                self._paragraph.put("\n", page, mark.start, mark.end)
        elif mark.name in self._vocabulary.notes:
            if mark.kind is Kind.OPEN and len(self._suspended) < _MOST_NOTES_OPEN:
                self._suspended.append(self._paragraph)
                self._paragraph = ExcerptBuilder()
            elif mark.kind is Kind.CLOSE and self._suspended:
                self._end_note()
        elif not self._vocabulary.is_inline(mark):
            self._end_paragraph()
            self._is_heading = mark.kind is Kind.OPEN and mark.name in _HEADINGS

    def _end_note(self) -> None:
        self._end_paragraph()
        self._paragraph = self._suspended.pop()

    def _end_paragraph(self) -> None:
        if self._suspended:
            self._notes.append(self._paragraph.take())
            return
        if self._paragraph:
            text = self.tidy(self._paragraph.take())
            self._prose.add(text, heading=self._is_heading, escape=self._escape, locks=self._locks)
        for note in self._notes:
            self._prose.add(self.tidy(note), escape=self._escape)
        self._locks, self._notes = [], []


def _closers(marks: Sequence[Mark]) -> dict[int, int]:
    """The closing tag of each opening tag that has one, by their numbers. An element left open hides nothing."""
    opened: dict[str, list[int]] = defaultdict(list)
    closers = {}
    for number, mark in enumerate(marks):
        if mark.kind is Kind.OPEN:
            opened[mark.name].append(number)
        elif mark.kind is Kind.CLOSE and opened[mark.name]:
            closers[opened[mark.name].pop()] = number
    return closers
