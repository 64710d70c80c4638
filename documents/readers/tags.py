"""Cutting HTML and XML into tags, comments and text, with Python's own parser. It forgives, and expands no entity."""

import re
from enum import Enum, auto
from html.parser import HTMLParser
from typing import NamedTuple

_MOST_RESTARTS = 10
_SECTION = re.compile(
    r"<!\[CDATA\[ (?P<data> (?: (?! <!\[CDATA\[ | \]\]> ) . )*+ ) \]\]> | <!\["
    r"| <\?(?:php|=) (?: (?! <\?php | <\?= | \?> ) . )*+ \?>",
    re.DOTALL | re.VERBOSE,
)
_CODE_CLASSES = {"math", "katex", "sig", "sourceCode", "pre", "mermaid"}


class Kind(Enum):
    OPEN = auto()
    CLOSE = auto()
    TEXT = auto()
    """It may hold entities."""
    LITERAL = auto()
    SYMBOL = auto()
    """Markup that stands for the text that is its name."""
    CODE = auto()
    COMMENT = auto()
    KEY = auto()
    """Prose that cannot be rewritten. Its name says why."""
    FAULT = auto()
    """Its name is a message for the user."""


class Mark(NamedTuple):
    kind: Kind
    start: int
    end: int
    name: str = ""
    is_code: bool = False
    """Whether the attributes of an opening tag say that it holds no prose."""


def marks_of(text: str, offset: int = 0) -> list[Mark]:
    """The marks of a text that starts at `offset`, in order."""
    sections: dict[int, Mark] = {}
    text = _SECTION.sub(lambda match: _stand_in(match, sections, offset), text)
    marks: list[Mark] = []
    done = 0
    # The parser stops at anything that is never closed. Its own way to go on from there takes quadratic time.
    for _ in range(_MOST_RESTARTS):
        parser = _Parser(marks, offset + done)
        parser.feed(text[done:] + "<")
        done = min(parser.place - offset, len(text))
        if done == len(text):
            break
        if parser.raw_element:
            fault = f"<{parser.raw_element}> is never closed, so the rest is not checked. Close it."
            marks.append(Mark(Kind.FAULT, offset + done, offset + done, fault))
            break
        fault = "A tag or a comment is never closed, so it is read as text. Close it, or write < as &lt;."
        if text[done + 1 : done + 2].strip():
            marks.append(Mark(Kind.FAULT, offset + done, offset + done, fault))
        marks.append(Mark(Kind.LITERAL, offset + done, offset + done + 1))
        done += 1
    else:
        marks.append(Mark(Kind.TEXT, offset + done, offset + len(text)))
    return [sections.get(mark.start, mark) if mark.kind is Kind.COMMENT else mark for mark in marks]


def _stand_in(match: re.Match[str], sections: dict[int, Mark], offset: int) -> str:
    """Write a CDATA section or PHP as an instruction of the same length: Python's versions differ on them."""
    if match[0] == "<![":
        return "<! "
    start, end = offset + match.start(), offset + match.end()
    if match["data"] is None:
        sections[start] = Mark(Kind.CODE, start, end)
    else:
        sections[start] = Mark(Kind.LITERAL, offset + match.start("data"), offset + match.end("data"))
    return "<?".ljust(end - start - 1) + ">"


class _Parser(HTMLParser):
    """A handler says what a mark is. The parser then moves past it, which tells where it ends."""

    CDATA_CONTENT_ELEMENTS = ("script", "style")  # type: ignore[assignment,misc,unused-ignore]
    RCDATA_CONTENT_ELEMENTS = ()  # type: ignore[assignment,misc,unused-ignore]

    def __init__(self, marks: list[Mark], offset: int) -> None:
        super().__init__()
        self.place = offset
        self.raw_element = ""
        self._marks = marks
        self._found: list[Mark] = []

    def updatepos(self, i: int, j: int) -> int:
        if i < j:
            start, self.place = self.place, self.place + j - i
            for mark in self._found or [Mark(Kind.COMMENT, 0, 0)]:
                self._marks.append(Mark(mark.kind, start, self.place, mark.name, mark.is_code))
            self._found.clear()
        return j

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        classes = next((value.split() for name, value in attrs if name == "class" and value), ())
        is_code = tag in ("span", "div", "dt") and not _CODE_CLASSES.isdisjoint(classes)
        self._found.append(Mark(Kind.OPEN, 0, 0, tag, is_code))
        self.raw_element = tag if tag in self.CDATA_CONTENT_ELEMENTS else ""

    def handle_endtag(self, tag: str) -> None:
        self._found.append(Mark(Kind.CLOSE, 0, 0, tag))
        self.raw_element = ""

    def handle_data(self, data: str) -> None:
        self._found[:] = [Mark(Kind.TEXT, 0, 0)]
