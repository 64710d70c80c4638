"""RTF, as word processors write it. Libraries for it give no offsets, so its groups and control words are read here."""

import codecs
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace

from ..builder import ProseBuilder
from ..citations import raised
from ..excerpt import OPAQUE, Excerpt
from . import text as plain_text
from .elements import ElementReader, Vocabulary
from .fonts import is_monospaced, marks_code
from .office import HEADING_STYLE, is_code_style
from .tags import Kind, Mark

_TOKEN = re.compile(
    r"""\\ (?P<word> [a-zA-Z]{1,32}+ ) (?P<number> -?[0-9]{1,10}+ )? [ ]? | \\' (?P<byte> [0-9a-fA-F]{2} )
      | \\ (?P<symbol> \r\n | . ) | (?P<brace> [{}] ) | (?P<text> [^\\{}\r\n]++ )""",
    re.VERBOSE | re.DOTALL,
)
_CHARACTERS = {
    **dict.fromkeys(["tab", "emspace", "enspace", "qmspace", "~", "pmartabql", "pmartabqr", "pindtabqr"], " "),
    "line": "\n",
    "emdash": "—",
    "endash": "–",
    "bullet": "•",
    "_": "-",
    "\\": "\\",
    "{": "{",
    "}": "}",
    "lquote": "‘",
    "rquote": "’",
    "ldblquote": "“",
    "rdblquote": "”",
}
_BREAKS = frozenset(["par", "sect", "page", "cell", "nestcell", "row", "column", "\n", "\r\n"])
_NOT_PROSE = frozenset(
    """annotation colortbl filetbl fldinst info listtable listoverridetable listtext nonesttables nonshppict object pict
    pntext pntxta pntxtb revtbl shprslt sp tc ud xe""".split()
)
_APART = frozenset(
    ["footnote", "shptxt", *(part + side for part in ("header", "footer") for side in ("", "l", "r", "f"))]
)
"""These are prose, and the sentence around them goes on after them."""
_TABLES = ("fonttbl", "stylesheet")
_CODE_PAGES = {"mac": "mac_roman", "pc": "cp437", "pca": "cp850"}
_CHARSETS = {77: "mac_roman", 128: "cp932", 129: "cp949", 134: "gbk", 136: "big5", 161: "cp1253", 162: "cp1254"}
_CHARSETS |= {163: "cp1258", 177: "cp1255", 178: "cp1256", 186: "cp1257", 204: "cp1251", 222: "cp874", 238: "cp1250"}
_MOST_DEPTH = 1000
_VOCABULARY = Vocabulary(lambda mark: False, code=(), unseen=(), notes=("footnote",))
_TOUCHES_CONTROL = "The word's first letter also ends a control word. Change it in a word processor."
_REPEATED_CODE = re.compile(f"{OPAQUE}{{2,}}")


@dataclass
class _Group:
    """The state that a closing brace restores."""

    destination: str = ""
    """Empty for prose."""
    is_apart: bool = False
    font: int = -1
    style: str = ""
    character_style: str = ""
    substitutes: int = 1
    """How many characters follow each \\u, for readers that know no Unicode."""
    is_hidden: bool = False
    is_deleted: bool = False
    is_raised: bool = False
    is_heading: bool = False


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    if not page.text.lstrip().startswith("{\\rtf"):
        prose.note(page, 0, "The file does not begin as RTF does, so it is read as plain text. Name its type.")
        plain_text.read(page, prose, type)
        return
    _RtfReader(page, prose, _VOCABULARY, _escape).read(_Scanner(page.text).marks())


def _escape(text: str) -> str:
    """Write other letters than ASCII by their numbers, which mean the same under every font."""

    def unit(letter: re.Match[str]) -> str:
        data = letter[0].encode("utf-16-be", "surrogatepass")
        numbers = (int.from_bytes(data[at : at + 2], signed=True) for at in range(0, len(data), 2))
        return "{\\uc1" + "".join(f"\\u{number}?" for number in numbers) + "}"

    return re.sub(r"[^\x00-\x7f]+", unit, re.sub(r"[\\{}]", r"\\\g<0>", text))


class _RtfReader(ElementReader):
    def tidy(self, paragraph: Excerpt) -> Excerpt:
        return paragraph.replace(_REPEATED_CODE, OPAQUE) if paragraph.text.strip(OPAQUE) else paragraph.part(0, 0)


class _Scanner:
    def __init__(self, text: str) -> None:
        self._text = text
        self._marks = [Mark(Kind.OPEN, 0, 0, "p")]
        self._group = _Group()
        self._outer: list[_Group] = []
        self._opening = 0
        """The number of the mark that opened the paragraph."""
        self._code_page = "cp1252"
        self._default_font = 0
        self._fonts: dict[int, str] = {}
        self._monospaced_fonts: set[int] = set()
        self._monospaced: list[int] = []
        """The numbers of the marks that are in such a font."""
        self._lengths = Counter[bool]()
        self._styles: dict[str, str] = {}
        self._skipped = 0
        self._lead: tuple[int, bytes] | None = None
        """Where the first byte of a character of two was, and that byte."""
        self._bare_word_end = -1
        self._is_optional = False

    def marks(self) -> list[Mark]:
        at = 0
        while token := _TOKEN.search(self._text, at):
            at = token.end()
            if token["word"] == "bin":
                at += max(int(token["number"] or 0), 0)
            elif len(self._outer) > _MOST_DEPTH:
                break
            else:
                self._take(token)
        if self._outer:
            fault = "The file is cut short or damaged, so some of it may not be checked. Save it again."
            self._marks.append(Mark(Kind.FAULT, min(at, len(self._text)), len(self._text), fault))
        if marks_code(self._lengths[True], self._lengths[False]):
            for number in self._monospaced:
                self._marks[number] = self._marks[number]._replace(kind=Kind.CODE, name="")
        return self._marks

    @property
    def _font(self) -> int:
        return self._default_font if self._group.font < 0 else self._group.font

    def _take(self, token: re.Match[str]) -> None:
        start, end = token.span()
        if token["brace"]:
            self._brace(token[0], start)
        elif self._skipped:
            skipped = min(self._skipped, end - start) if token["text"] else 1
            self._skipped -= skipped
            start = start + skipped if token["text"] else end
            if self._marks[-1].kind is Kind.SYMBOL and not self._text[self._marks[-1].end : token.start()].strip():
                self._marks[-1] = self._marks[-1]._replace(end=start)
            if start < end:
                self._write(start, end)
        elif token["text"]:
            self._write(start, end)
        elif token["byte"]:
            self._byte(bytes.fromhex(token["byte"]), start, end)
        else:
            self._control(token["word"] or token["symbol"], int(token["number"] or 1), token)
            if token["word"] and token[0][-1].isalpha() and token["word"] not in _CHARACTERS:
                self._bare_word_end = end

    def _brace(self, brace: str, start: int) -> None:
        self._skipped, self._lead, self._is_optional = 0, None, False
        if brace == "{":
            self._outer.append(self._group)
            self._group = replace(self._group, is_apart=False)
        elif self._outer:
            if self._group.is_apart:
                self._marks.append(Mark(Kind.CLOSE, start, start, "footnote"))
            self._group = self._outer.pop()

    def _control(self, word: str, number: int, token: re.Match[str]) -> None:
        group, is_optional, self._is_optional = self._group, self._is_optional, word == "*"
        if group.destination and group.destination not in _TABLES:
            return
        if word in _APART and not group.destination:
            group.is_apart, group.is_raised = True, False
            self._marks.append(Mark(Kind.OPEN, *token.span(), "footnote"))
        elif word in _NOT_PROSE or word in _TABLES or (is_optional and word not in ("shpinst", "cs")):
            group.destination = word
        elif word == "u":
            self._write(*token.span(), chr(number % 0x10000))
            self._skipped = group.substitutes
        elif word in _CHARACTERS:
            self._write(*token.span(), _CHARACTERS[word])
        elif word in _BREAKS:
            self._end_paragraph(token, is_mark=word == "par")
        else:
            self._format(group, word, number)

    def _format(self, group: _Group, word: str, number: int) -> None:
        match word:
            case "f":
                group.font = number
            case "deff":
                self._default_font = number
            case "fcharset" if number in _CHARSETS or number == 0:
                self._fonts[group.font] = _CHARSETS.get(number, "cp1252")
            case "ansicpg":
                with suppress(LookupError):
                    self._code_page = codecs.lookup(f"cp{number}").name
            case "mac" | "pc" | "pca":
                self._code_page = _CODE_PAGES[word]
            case "uc":
                group.substitutes = max(number, 0)
            case "v":
                group.is_hidden = bool(number)
            case "deleted":
                group.is_deleted = bool(number)
            case "super" | "sub" | "nosupersub":
                group.is_raised = word == "super"
            case "s":
                group.style = f"s{number}"
            case "cs":
                group.character_style = f"cs{number}"
            case "outlinelevel":
                group.is_heading = number < 9
            case "pard":
                group.style, group.is_heading = "", False
            case "plain":
                group.is_hidden = group.is_deleted = group.is_raised = False
                group.font, group.character_style = -1, ""

    def _end_paragraph(self, token: re.Match[str], is_mark: bool) -> None:
        group = self._group
        if group.destination or (is_mark and (group.is_hidden or group.is_deleted)):
            return
        if group.is_heading or HEADING_STYLE.search(self._styles.get(group.style, "")):
            self._marks[self._opening] = self._marks[self._opening]._replace(name="h1")
        self._opening = len(self._marks)
        self._marks.append(Mark(Kind.OPEN, *token.span(), "p"))

    def _byte(self, byte: bytes, start: int, end: int) -> None:
        start, data = (self._lead[0], self._lead[1] + byte) if self._lead else (start, byte)
        letter = codecs.getincrementaldecoder(self._fonts.get(self._font, self._code_page))("replace").decode(data)
        self._lead = None if letter or len(data) > 3 else (start, data)
        if letter:
            self._write(start, end, letter[0])

    def _write(self, start: int, end: int, symbol: str = "") -> None:
        """Add text[start:end], or the symbol that it stands for."""
        group = self._group
        if group.destination == "stylesheet":
            self._styles[group.character_style or group.style] = self._text[start:end].strip(" ;")[:100]
        elif group.destination == "fonttbl" and is_monospaced(self._text[start:end][:100]):
            self._monospaced_fonts.add(group.font)
        if group.destination or group.is_hidden or group.is_deleted:
            return
        if self._styles and any(
            is_code_style(self._styles.get(it, "")) for it in (group.style, group.character_style) if it
        ):
            self._marks.append(Mark(Kind.CODE, start, end))
        elif symbol := symbol or (group.is_raised and raised(self._text[start:end])) or "":
            if start == self._bare_word_end:
                self._marks.append(Mark(Kind.KEY, start, end, _TOUCHES_CONTROL))
            self._marks.append(Mark(Kind.SYMBOL, start, end, "\ufffd" if "\ud800" <= symbol < "\ue000" else symbol))
        else:
            self._marks.append(Mark(Kind.LITERAL, start, end))
        self._lengths[self._font in self._monospaced_fonts] += len(symbol) or end - start
        if self._font in self._monospaced_fonts:
            self._monospaced.append(len(self._marks) - 1)
