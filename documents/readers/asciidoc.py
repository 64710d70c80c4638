"""AsciiDoc, as Asciidoctor reads it. Nothing is included, and both branches of a condition are read."""

import re

from ..builder import ProseBuilder
from ..excerpt import OPAQUE, Excerpt, Replacement
from ..rewriting import Lock
from .blocks import BlockReader
from .elements import without_entities

_VERBATIM = re.compile(r"-{4,}+|\.{4,}+|\+{4,}+|/{4,}+|(```)[\w, +#-]*+")
_DELIMITER = re.compile(r"={4,}+|\*{4,}+|_{4,}+|--|~{4,}+")
_TABLE = re.compile(r"[|!,:]={3,}+")
_CELL = re.compile(r"(?:(?<!\S)(?:[\d.]{1,7}[*+])?[<^>.]{0,3}(?P<style>[adehlms])?)?(?<!\\)\|")
_ATTRIBUTES = re.compile(r"\[(?:\[[^\[\]]++\]|(?P<style>[\w-]*+)(?:[,#.%=].*)?)\]")
_ENTRY = re.compile(r":!?\w[\w-]*+!?:(?:\s|$)")
_DIRECTIVE = re.compile(r"(?:ifn?def|ifeval|endif)::[^\s\[]*+\[.*\]")
_NOT_PROSE = re.compile(r"\w[\w-]*+::[^\s\[]*+\[.*\]|'''|<<<|---|\*\*\*|\+")
_HEADING = re.compile(r"(={1,6}|#{1,6})[ \t]++")
_UNDERLINE = re.compile(r"([=~^+-])\1++")
_TITLE = re.compile(r"\.(?=[^\s.])")
_ITEM = re.compile(r"\s*+(?:\*++|\.++|[-•]|\d++\.|[a-zA-Z]\.|[ivxIVX]++\)|<(?:\d++|\.)>)[ \t]++(?:\[[ x*]\] )?")
_TERM = re.compile(r"(?<=[^\s:;])(?::{2,4}+|;;)(?:[ \t]++|$)")
_OPENING = re.compile(r"(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): |(?:> ?)++")
_CODE_STYLES = frozenset(
    "asciimath comment ditaa graphviz latexmath listing literal mermaid pass plantuml source stem".split()
)

_BRACKETED = r"(?: [^\[\]\\]++ | \\. | \[ [^\[\]]*+ \] ){0,100}+"
_CODE = rf"""`` [^`]++ `` | (?<![\w"']) ` [^`]++ ` (?![\w"']) | \+\+\+ [^+]++ \+\+\+ | \+\+ [^+\s] [^+]*+ \+\+
    | (?<![\w+]) \+ [^+\s] [^+]*+ (?<!\s) \+ (?!\w) | \$\$ [^$]++ \$\$
    | \b (?: pass | stem | latexmath | asciimath | kbd | btn | menu | icon | image ) : [^\s\[]{{0,300}}+
      \[ {_BRACKETED} \]"""
_NOTE = re.compile(rf"{_CODE} | footnote (?:ref)? : [\w-]*+ \[ (?P<note> {_BRACKETED} ) \]", re.VERBOSE | re.DOTALL)
_INLINE = re.compile(
    rf"""\\ (?P<escaped> [*_`\#^~+{{\[<] ) | (?P<quote> ["']`(?=\w) | `["'] ) | (?P<code> {_CODE} )
      | (?P<space> \{{ (?: nbsp | sp ) \}} | [ ]\+ (?=\n|$) ) | (?P<attribute> \{{ [\w:-]++ \}} )
      | (?P<unseen> \[\[\[? [^\[\]]++ \]\]\]? | \(\(\( [^()]*+ \)\)\)
                  | \b (?: anchor | indexterm ) : [\w-]*+ \[ [^\[\]]*+ \]
                  | \[ [\w.\#% -]{{1,80}}+ \] (?= [\#*_`] ) )
      | \(\( (?P<term> [^()]++ ) \)\)""",
    re.VERBOSE | re.DOTALL,
)
_LINK = re.compile(
    rf"""(?: \b (?: link: | xref: | mailto: | (?:https?|ftp|irc):// ) | {OPAQUE} ) [^\s\[]{{0,500}}+
         \[ "? (?P<label> [^\[\]=]*? ) "? \^? (?: , [ ]? [\w-]++ = [^\[\]]*+ )? \]
      | \b (?: link | xref ) : [^\s\[]{{0,500}}+ \[ [^\[\]]*+ \]
      | << [^<>,]++ (?: , (?P<text> [^<>]*+ ) )? >>""",
    re.VERBOSE,
)
_EMPHASIS = re.compile(
    r"""(?P<double> \*\* | __ | \#\# ) (?P<any> \S .{0,1000}? ) (?P=double)
      | (?<![^\W_]) (?P<single> [*_\#] ) (?P<words> \S | \S .{0,1000}? \S ) (?P=single) (?![^\W_])""",
    re.VERBOSE | re.DOTALL,
)


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    _Reader(page, prose).read()


def _without_markup(paragraph: Excerpt, locks: list[Lock]) -> Excerpt:
    paragraph = paragraph.replace(_INLINE, _inline).replace(_LINK, _label)
    for _ in range(2):  # Bold may hold italics.
        paragraph = paragraph.replace(_EMPHASIS, lambda match: match.span("any" if match["double"] else "words"))
    return without_entities(paragraph)


def _inline(match: re.Match[str]) -> Replacement:
    if match.lastgroup in ("escaped", "term"):
        return match.span(match.lastgroup)
    return {"quote": match[0].strip("`"), "space": " ", "unseen": ""}.get(match.lastgroup or "", OPAQUE)


def _label(link: re.Match[str]) -> Replacement:
    return next((link.span(group) for group in ("label", "text") if link[group]), OPAQUE)


class _Reader(BlockReader):
    def __init__(self, page: Excerpt, prose: ProseBuilder) -> None:
        super().__init__(page, prose, _NOTE, _without_markup, lambda text: text)
        self._style = ""
        """What the attributes above the next block call it."""
        self._in_list = self._in_table = self._in_code_cell = self._has_begun = False

    def line(self, number: int, text: str) -> int | None:
        if text.startswith("//") and not text.startswith("///"):
            self.comment(number, number)
        elif not text:
            self.end_paragraph()
            self._in_list = False
        elif attributes := _ATTRIBUTES.fullmatch(text):
            self.end_paragraph()
            self._style = "source" if text.startswith("[,") else attributes["style"] or self._style
        elif not self.paragraph and (title := _TITLE.match(text)):
            self.add(number, title.end(), heading=True)
        elif not self.paragraph and _ENTRY.match(text):
            while self.texts[number].endswith(" \\") and number + 1 < len(self.texts):
                number += 1
            return number + 1
        elif not _DIRECTIVE.fullmatch(text):
            following = self._block(number, text)
            self._style, self._has_begun = "", True
            return following
        return None

    def _block(self, number: int, text: str) -> int | None:
        is_code, is_delimiter = self._style in _CODE_STYLES, _DELIMITER.fullmatch(text)
        if verbatim := _VERBATIM.fullmatch(text):
            return self._after_verbatim(number, verbatim[1] or text)
        if is_delimiter and is_code:
            return self._after_verbatim(number, text)
        if _TABLE.fullmatch(text):
            self.end_paragraph()
            self._in_table, self._in_code_cell = self._in_table ^ (text[0] == "|"), False
        elif is_delimiter or _NOT_PROSE.fullmatch(text):
            self.end_paragraph()
        elif self._in_table and ("|" in text or self._in_code_cell):
            self._cells(number, text)
        elif self.paragraph and not self._in_list:
            self.extend(number)
        elif is_code:
            return self._after_paragraph(number)
        else:
            return self._text(number, text)
        return None

    def _text(self, number: int, text: str) -> int | None:
        if not self.paragraph and (heading := _HEADING.match(text)):
            self.add(number, heading.end(), max(len(text.removesuffix(f" {heading[1]}")), heading.end()), heading=True)
            # The lines under a document's title name its authors and its version.
            return self._after_paragraph(number) if heading[1] == "=" and not self._has_begun else None
        if item := _ITEM.match(text):
            self.end_paragraph()
            self.extend(number, item.end())
        elif (term := _TERM.search(text)) and text.count("`", 0, term.start()) % 2 == 0 and self._may_be_term(text):
            self.add(number, 0, term.start())
            self.extend(number, term.end())
        elif self.paragraph:
            self.extend(number)
        elif text[0].isspace() and not self._in_table:
            return self._after_paragraph(number)
        elif self._is_underlined(number):
            self.add(number, 0, heading=True)
            return number + 2
        else:
            self.extend(number, opening.end() if (opening := _OPENING.match(text)) else 0)
            return None
        self._in_list = True
        return None

    def _may_be_term(self, text: str) -> bool:
        return self._in_list or not text[0].isspace()

    def _is_underlined(self, number: int) -> bool:
        text, under = self.texts[number], "".join(self.texts[number + 1 : number + 2])
        return bool(_UNDERLINE.fullmatch(under)) and abs(len(under) - len(text)) < 2 and len(under) > 2

    def _cells(self, number: int, text: str) -> None:
        done = 0
        for cell in _CELL.finditer(text):
            if not self._in_code_cell:
                self.extend(number, done, cell.start())
            self.end_paragraph()
            done, self._in_code_cell = cell.end(), cell["style"] in ("l", "m")
        if not self._in_code_cell:
            self.extend(number, done)

    def _after_verbatim(self, number: int, closer: str) -> int:
        self.end_paragraph()
        if (last := self.find(closer, number)) is None:
            message = "A block of code or a comment is never closed, so what follows it is not checked. Close it."
            self.prose.note(self.page, self.lines[number].start, message)
            return len(self.lines)
        if closer[0] == "/":
            self.comment(number, last)
        return last + 1

    def _after_paragraph(self, number: int) -> int:
        """Pass over the lines up to a blank one, or to the edge of a block."""
        number += 1
        while number < len(self.texts) and (text := self.texts[number]) and text != "+":
            if _DELIMITER.fullmatch(text) or _TABLE.fullmatch(text) or _VERBATIM.fullmatch(text):
                break
            if text.startswith("//"):
                self.comment(number, number)
            number += 1
        return number
