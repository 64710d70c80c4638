"""Org mode: headings, paragraphs, lists, tables and footnotes. A block is prose unless it is known to hold code."""

import re
from html.entities import html5

from ..builder import ProseBuilder
from ..excerpt import OPAQUE, Excerpt, Replacement
from ..rewriting import Lock, unescaped
from .blocks import BlockReader

_HEADING = re.compile(
    r"(\*++)(?:[ \t]++|$)(?:(?:TODO|DONE|NEXT|WAITING|CANCELL?ED)(?: ++|$))?(?:\[#\w\] *+)?(?P<comment>COMMENT\b)?"
)
_TAGS = re.compile(r":[\w@#%:]++(?<=:)")
_CODE_BLOCK = re.compile(r"\s*+#\+begin_(src|example|export|comment|html|latex)\b", re.IGNORECASE)
_ENVIRONMENT = re.compile(r"\s*+\\begin(\{[\w*]++\})")
_PROSE_KEYWORD = re.compile(r"\s*+#\+(?:(?P<title>(?:sub)?title)|caption|description):", re.IGNORECASE)
_COMMENT = re.compile(r"\s*+#(?:\s|$)")
_NOT_PROSE = re.compile(r"\s*+(?:#\+|:(?:\s|$)|:[\w-]++:$|-{5,}+$|\|-|\+-[-+]++$|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):)")
_ITEM = re.compile(r"\s*+(?:[-+*]|\d++[.)])(?:[ \t]++|$)(?:\[@\w++\] *+)?(?:\[[ X-]\] *+)?|\[fn:[\w-]++\]")
_CELL = re.compile(r"(?<=\|)[^|]++")

_BEFORE, _AFTER = r"""(?<![^\s({'"“‘«\[*/_+-])""", r"""(?![^\s.,;:!?')}\[\]"”’»\\*/_+-])"""
_CODE = rf"{_BEFORE} (?P<mark> [=~] ) (?: \S | \S [^\n]{{0,300}}? (?: \n [^\n]{{0,100}}? )?? \S ) (?P=mark) {_AFTER}"
_NOTE = re.compile(
    rf"{_CODE} | \[fn: [\w-]*+ : (?P<note> (?: [^\[\]]++ | \[ (?: [^\[\]]++ | \[ [^\[\]]*+ \] )*+ \] )*+ ) \]",
    re.VERBOSE,
)
_INLINE = re.compile(
    rf"""\[\[ (?P<target> [^\[\]]++ ) \] (?: \[ (?P<label> [^\[\]]++ ) \] )? \]
      | <<< (?P<radio> [^<>\n]++ ) >>>
      | (?P<unseen> \[fn:[\w-]++\] | [ ]? \[cite[/:] [^\[\]]*+ \] | << [^<>\n]++ >> | \[ \d*+ (?: % | /\d*+ ) \]
                  | @@ [\w-]++ : [^@]*+ @@ | \\- )
      | (?P<space> \\\\ (?=\n|$) )
      | {_CODE} | \b src_ [\w+-]++ (?: \[ [^\[\]\n]*+ \] )? \{{ (?: [^{{}}\n]++ | \{{ [^{{}}\n]*+ \}} )*+ \}}
      | \b call_ [\w-]++ \( [^()\n]*+ \) | \{{\{{\{{ [^{{}}]++ \}}\}}\}}
      | [<\[] \d{{4}}-\d\d-\d\d [^<>\[\]\n]*+ [>\]] | <? \b [a-z]{{2,9}} :// [^\s<>\[\]]* [\w/] >?
      | \$\$ [^$]++ \$\$ | (?<![\w$]) \$ [^\s$] [^$]*+ (?<!\s) \$ (?!\w)
      | \\\( .{{1,500}}? \\\) | \\\[ .{{1,1000}}? \\\]
      | \\ (?P<entity> [a-zA-Z]++ ) (?: \{{ [^{{}}]*+ \}} )?""",
    re.VERBOSE | re.DOTALL,
)
_EMPHASIS = re.compile(rf"{_BEFORE} ([*/_+]) (?P<words> \S | \S .{{0,1000}}? \S ) \1 {_AFTER}", re.VERBOSE | re.DOTALL)
_TARGET = "The words are also the name of a link's target. Change them by hand, here and there."


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    _Reader(page, prose, _NOTE, _without_markup, unescaped).read()


def _without_markup(paragraph: Excerpt, locks: list[Lock]) -> Excerpt:
    def replacement(match: re.Match[str]) -> Replacement:
        if match["radio"]:
            locks.append(Lock(paragraph.span(*match.span()), _TARGET))
            return match.span("radio")
        if match["entity"] and len(character := html5.get(f"{match['entity']};", "")) == 1:
            return character
        return match.span("label") if match["label"] else "" if match["unseen"] else " " if match["space"] else OPAQUE

    for _ in range(2):  # The text of a link may hold code, and bold may hold italics.
        paragraph = paragraph.replace(_INLINE, replacement).replace(_EMPHASIS, lambda match: match.span("words"))
    return paragraph


class _Reader(BlockReader):
    _item_indent: int | None = None

    def key(self, text: str) -> str:
        return text.strip().lower()

    def line(self, number: int, text: str) -> int | None:
        if _COMMENT.match(text):
            self.end_paragraph()
            self.comment(number, number)
        elif heading := _HEADING.match(text):
            return self._heading(number, heading)
        elif block := _CODE_BLOCK.match(text):
            return self._after(number, f"#+end_{block[1]}")
        elif environment := _ENVIRONMENT.match(text):
            closer = f"\\end{environment[1]}"
            return None if closer in text else self._after(number, closer)
        elif self.key(text) in (":properties:", ":logbook:"):
            return self._after(number, ":end:")
        elif keyword := _PROSE_KEYWORD.match(text):
            self.add(number, keyword.end(), heading=bool(keyword["title"]))
        elif not text or _NOT_PROSE.match(text):
            self.end_paragraph()
        elif text.lstrip().startswith("|"):
            for cell in _CELL.finditer(text):
                self.add(number, *cell.span())
        else:
            self._text(number, text)
        return None

    def _text(self, number: int, text: str) -> None:
        indent, start = len(text) - len(text.lstrip()), 0
        if item := _ITEM.match(text):
            self.end_paragraph()
            self._item_indent, start = None if item[0][0] == "[" else indent, item.end()
            if (term_end := f"{text} ".find(" :: ", start)) >= 0:
                self.add(number, start, term_end)
                start = term_end + len(" ::")
        elif self._item_indent is not None and indent <= self._item_indent:
            self.end_paragraph()
            self._item_indent = None
        self.extend(number, start)

    def _heading(self, number: int, heading: re.Match[str]) -> int | None:
        self._item_indent = None
        if not heading["comment"]:
            last = heading.string.split()[-1]
            end = len(heading.string) - (len(last) if _TAGS.fullmatch(last) else 0)
            self.add(number, heading.end(), max(end, heading.end()), heading=True)
            return None
        self.end_paragraph()
        for following in range(number + 1, len(self.texts)):
            if (other := _HEADING.match(self.texts[following])) and len(other[1]) <= len(heading[1]):
                return following
        return len(self.texts)

    def _after(self, number: int, closer: str) -> int:
        self.end_paragraph()
        if (last := self.find(closer.lower(), number)) is None:
            message = "A block or a drawer is never closed, so what follows it is not checked. Close it."
            self.prose.note(self.page, self.lines[number].start, message)
            return len(self.lines)
        if closer.lower() == "#+end_comment":
            self.comment(number, last)
        return last + 1
