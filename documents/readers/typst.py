"""Typst: its markup, and the content blocks within its code. Strings, formulas, raw text and comments are not prose.

Markup and code nest in each other, so the scanner keeps a stack of modes. It gives marks, as a parser of HTML would.
"""

import re
from dataclasses import dataclass
from enum import Enum, auto

from ..builder import ProseBuilder
from ..excerpt import Excerpt
from .elements import ElementReader, Vocabulary
from .tags import Kind, Mark

_NAME = r"[^\W\d][\w-]*+"
_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_ANYWHERE = r"(?P<comment> //[^\n]*+ ) | (?P<block_comment> /\* ) | (?P<raw> `++ ) | (?P<math> \$ )"
_MARKUP = re.compile(
    rf"""(?P<address> https?:// [^\s<>\[\]()"]*+ (?<![.,;:!?]) | https?:// [^\s<>\[\]()"]* [\w/]
                    | @ \w [\w-]*+ (?: [.:] [\w-]++ )*+ )
      | {_ANYWHERE}
      | \\u\{{ (?P<number> [0-9a-fA-F]{{1,5}} ) \}} | \\ (?P<escaped> \S ) | (?P<shorthand> \\ | ~ | ---? | -\? )
      | (?P<unseen> < [\w.:-]++ > | (?<![^\W_]) [*_] | [*_] (?![^\W_]) )
      | (?P<code> \# (?= [\w({{\["`$] ) ) | (?P<open> \[ ) | (?P<close> \] ) | (?P<newline> \n )""",
    re.VERBOSE,
)
_CODE = re.compile(
    rf"""{_ANYWHERE} | (?P<string> {_STRING} ) | (?P<name> {_NAME} (?= [(\[] ) ) | {_NAME}
      | (?P<open> [({{] ) | (?P<content> \[ ) | (?P<close> [)}}\]] ) | (?P<end> [\n;] )""",
    re.VERBOSE | re.DOTALL,
)
_LINE_START = re.compile(r"[ \t\r]*+(?:(?P<blank>(?=\n))|(?P<heading>=++)\s|(?:[-+]|\d++\.|/)[ \t])")
_START = re.compile(rf"{_NAME}(?:\.{_NAME})*+|{_STRING}|\d[\w.%]*(?<!\.)", re.DOTALL)
_FIELD = re.compile(rf"(?:\.{_NAME})++")
_ELSE = re.compile(r"[ \t]*+else\b")
_FORMULA = re.compile(rf"(?:[^$\\\"]++|\\.|{_STRING})*+\$", re.DOTALL)
_COMMENT_EDGE = re.compile(r"/\*|\*/")
_SHORTHANDS = {"\\": "\n", "~": " ", "--": "–", "---": "—", "-?": ""}

_STATEMENTS = frozenset("import include let return set show".split())
_CONTROLS = frozenset("context for if while".split())
_INLINE = frozenset(
    "box emph highlight link lower overline smallcaps strike strong sub super text underline upper".split()
)
_BLOCKS = frozenset(
    """align bibliography block colbreak columns enum figure grid heading image line list outline pad page pagebreak par
    parbreak place rect stack table terms title v""".split()
)
_SPACES = frozenset("h linebreak sym.space sym.space.nobreak".split())
_UNSEEN = frozenset("cite footnote index label metadata".split())
_ELEMENTS = {"footnote": "footnote", "super": "sup", "heading": "h1", "title": "h1"}
_VOCABULARY = Vocabulary(lambda mark: mark.name in ("span", "sup"), code=(), unseen=(), notes=("footnote",))


class _Mode(Enum):
    MARKUP = auto()
    GROUP = auto()
    """Code within parentheses or braces."""
    STATEMENT = auto()
    """Code up to the line's end."""
    CONTROL = auto()
    """A condition or a loop, up to the end of its last block."""
    CALL = auto()
    """After a name, where arguments and content blocks may follow."""


@dataclass
class _Frame:
    mode: _Mode
    start: int
    name: str = ""
    """Of the element that markup is, or of the function that code calls."""
    brackets: int = 0
    """Those that are open as text within markup."""
    blocks: int = 0
    """How many content blocks a call has had."""
    in_heading: bool = False


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    _TypstReader(page, prose, _VOCABULARY, _escape).read(_Scanner(page.text).marks())


def _escape(text: str) -> str:
    return re.sub(r"[\\#$*_`@<\[\]~/]", r"\\\g<0>", text)


class _TypstReader(ElementReader):
    def tidy(self, paragraph: Excerpt) -> Excerpt:
        return paragraph


class _Scanner:
    def __init__(self, text: str) -> None:
        self._text = text
        self._at = 0
        self._marks: list[Mark] = []
        self._stack = [_Frame(_Mode.MARKUP, 0)]
        self._has_formula_end = True

    def marks(self) -> list[Mark]:
        self._line_start()
        while self._at < len(self._text) or self._stack[-1].mode is _Mode.CALL:
            frame = self._stack[-1]
            {_Mode.MARKUP: self._markup, _Mode.CALL: self._call}.get(frame.mode, self._code)(frame)
        if unclosed := next((frame for frame in self._stack if frame.mode is _Mode.GROUP), None):
            self._fault(unclosed.start, "A bracket of code is never closed, so the text after it is not checked.")
        return self._marks

    def _mark(self, kind: Kind, start: int, name: str = "") -> None:
        self._marks.append(Mark(kind, start, self._at, name))

    def _fault(self, start: int, message: str) -> None:
        self._mark(Kind.FAULT, start, f"{message} Close it.")

    def _markup(self, frame: _Frame) -> None:
        token = _MARKUP.search(self._text, self._at)
        self._marks.append(Mark(Kind.LITERAL, self._at, token.start() if token else len(self._text)))
        self._at = token.end() if token else len(self._text)
        if not token:
            return
        kind, start = token.lastgroup, token.start()
        if kind in ("comment", "block_comment", "raw", "math"):
            self._not_prose(token, is_seen=True)
        elif kind == "address":
            self._mark(Kind.CODE, start)
        elif kind == "number":
            self._mark(Kind.SYMBOL, start, chr(int(token[kind], 16)))
        elif kind == "escaped":
            self._mark(Kind.SYMBOL, start, token[kind])
        elif kind == "shorthand":
            self._mark(Kind.SYMBOL, start, _SHORTHANDS[token[kind]])
        elif kind == "code":
            self._embedded(start)
        elif kind == "newline":
            self._mark(Kind.CLOSE if frame.in_heading else Kind.LITERAL, start, "h1" * frame.in_heading)
            frame.in_heading = False
            self._line_start()
        elif kind == "close" and not frame.brackets and len(self._stack) > 1:
            self._mark(Kind.CLOSE, start, frame.name)
            self._leave()
        elif kind != "unseen":
            frame.brackets = frame.brackets + 1 if kind == "open" else max(frame.brackets - 1, 0)
            self._mark(Kind.LITERAL, start)

    def _line_start(self) -> None:
        if not (marker := _LINE_START.match(self._text, self._at)):
            return
        self._at = marker.end("heading") if marker["heading"] else marker.end()
        self._mark(Kind.OPEN, marker.start(), "h1" if marker["heading"] else "p")
        self._stack[-1].in_heading = bool(marker["heading"])

    def _embedded(self, start: int) -> None:
        """Begin the code after a #."""
        word = _START.match(self._text, self._at)
        name, self._at = (word[0], word.end()) if word else ("", self._at)
        mode = _Mode.STATEMENT if name in _STATEMENTS else _Mode.CONTROL if name in _CONTROLS else _Mode.CALL
        self._stack.append(_Frame(mode, start, name))
        if name.startswith('"') and self._at == len(self._text) and not name[1:].endswith('"'):
            self._fault(start, "A string is never closed, so the text after it is not checked.")

    def _call(self, frame: _Frame) -> None:
        following = self._text[self._at : self._at + 1]
        if following == "(" or (following == "{" and self._at == frame.start + 1):
            self._at += 1
            self._stack.append(_Frame(_Mode.GROUP, self._at - 1, frame.name))
        elif following == "[":
            self._at += 1
            is_block = frame.name.partition(".")[0] in _BLOCKS or frame.blocks
            self._content(_ELEMENTS.get(frame.name, "p" if is_block else "span"))
        elif field := _FIELD.match(self._text, self._at):
            self._at = field.end()
        else:
            self._at += following == ";"
            self._stack.pop()
            if frame.name in _SPACES:
                self._mark(Kind.SYMBOL, frame.start, " ")
            elif frame.name in _BLOCKS:
                self._mark(Kind.CLOSE, frame.start, "p")
            elif not frame.blocks and frame.name not in _UNSEEN:
                self._mark(Kind.CODE, frame.start)

    def _code(self, frame: _Frame) -> None:
        token = _CODE.search(self._text, self._at)
        self._at = token.end() if token else len(self._text)
        if not token:
            return
        kind = token.lastgroup
        if kind == "name" and token[0] not in _CONTROLS and self._text[self._at] == "(":
            self._at += 1
            self._stack.append(_Frame(_Mode.GROUP, self._at - 1, token[0]))
        elif kind == "open":
            self._stack.append(_Frame(_Mode.GROUP, token.start()))
        elif kind == "content":
            is_inline = frame.mode is _Mode.GROUP and frame.name in _INLINE and self._stack[-2].mode is _Mode.CALL
            if frame.mode is _Mode.CONTROL and frame.blocks:  # Only one of the branches is printed.
                self._mark(Kind.CLOSE, token.start(), "p")
            self._content(_ELEMENTS.get(frame.name, "span" if is_inline or frame.mode is _Mode.CONTROL else "p"))
        elif kind == "close" and frame.mode is _Mode.GROUP:
            self._leave()
        elif kind in ("close", "end") and frame.mode is not _Mode.GROUP:
            self._at -= token[0] != ";"
            self._stack.pop()
            if frame.mode is _Mode.CONTROL and not frame.blocks:
                self._mark(Kind.CODE, frame.start)
        elif kind == "string" and self._at == len(self._text) and not token[0][1:].endswith('"'):
            self._fault(token.start(), "A string is never closed, so the text after it is not checked.")
        elif kind in ("comment", "block_comment", "raw", "math"):
            self._not_prose(token, is_seen=False)

    def _content(self, element: str) -> None:
        self._stack[-1].blocks += 1
        self._mark(Kind.OPEN, self._at - 1, element)
        self._stack.append(_Frame(_Mode.MARKUP, self._at, element))
        if self._text[self._at : self._at + 1] not in ("\r", "\n"):
            self._line_start()

    def _leave(self) -> None:
        """End a content block or a group, and with it the condition or loop whose last block it is."""
        left = self._stack.pop()
        frame = self._stack[-1]
        frame.blocks += left.blocks if left.mode is _Mode.GROUP else 0
        is_block = left.mode is _Mode.MARKUP or self._text[left.start] == "{"
        if frame.mode is _Mode.CONTROL and is_block and not _ELSE.match(self._text, self._at):
            self._stack.pop()

    def _not_prose(self, token: re.Match[str], is_seen: bool) -> None:
        """Pass over a comment, raw text or a formula. `is_seen` if it stands in markup."""
        kind, start = token.lastgroup, token.start()
        if kind == "block_comment":
            self._end_comment(start)
        elif kind == "raw" and len(token[0]) != 2:
            end = self._text.find(token[0], self._at)
            self._at = len(self._text) if end < 0 else end + len(token[0])
            if end < 0:
                self._fault(start, "Raw text is never closed, so what follows it is not checked.")
        elif kind == "math":
            formula = _FORMULA.match(self._text, self._at) if self._has_formula_end else None
            self._at, self._has_formula_end = formula.end() if formula else self._at, bool(formula)
        if kind in ("comment", "block_comment"):
            self._mark(Kind.COMMENT, start)
        elif is_seen and kind == "raw" and len(token[0]) > 2 and self._text.find("\n", start, self._at) >= 0:
            self._mark(Kind.CLOSE, start, "p")
        elif is_seen:
            self._mark(Kind.CODE, start)

    def _end_comment(self, start: int) -> None:
        depth = 1
        for edge in _COMMENT_EDGE.finditer(self._text, self._at):
            if not (depth := depth + (1 if edge[0] == "/*" else -1)):
                self._at = edge.end()
                return
        self._at = len(self._text)
        self._fault(start, "A comment is never closed, so the text after it is not checked.")
