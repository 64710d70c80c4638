"""What every reader writes to. It tidies each paragraph in one way, so that all types give the same prose."""

import re
from collections.abc import Sequence
from functools import cached_property

from ..lookup.spelling import INVISIBLE, ODD_LETTER, plain_letter
from .citations import CITATION
from .excerpt import OPAQUE, Excerpt, ExcerptBuilder, Replacement, Span
from .prose import Prose, Section, Style
from .rewriting import Escape, Lock, unescaped
from .silence import Silences

_LINE_END_HYPHEN = re.compile(r"[-\u2010\xad](?<=[^\W\d_].)[ \t]*+[\r\n]\s*+(?=([^\W\d_]{1,40}))")
_COMPOUND_JOINT = re.compile(r"-(?<=([^\W\d_]{2})-)(?=([^\W\d_]{1,40}))")
_COLOUR = re.compile(r"\x1b\[[\d;]*+m")
_ODD_SPACE = re.compile(r"[^\S ]|[\x00-\x08\x0e-\x1b]")
_SPARE_SPACES = re.compile(r"  +")
_LETTER = re.compile(rf"[^\W_]|{OPAQUE}")


def _unless_wrapping(match: re.Match[str]) -> Replacement:
    """Drop invisible characters, but keep for now a soft hyphen that ends a line: it joins a word's halves."""
    at_line_end = match[0][-1] == "\xad" and match.string[match.end() : match.end() + 1].isspace()
    return (match.end() - 1, match.end()) if at_line_end else ""


class ProseBuilder:
    def __init__(self, source: str, type: str) -> None:
        self.source = source
        self.silences = Silences(len(source))
        self.outer_escape: Escape | None = None
        """Applied after a paragraph's own, by a type that holds other types."""
        self._type = type
        self._text = ExcerptBuilder()
        self._paragraphs: list[Span] = []
        self._styles: list[Style] = []
        self._faults: dict[str, int] = {}

    def add(
        self, paragraph: Excerpt, *, heading: bool = False, escape: Escape = unescaped, locks: Sequence[Lock] = ()
    ) -> None:
        """Add a paragraph that has lost its markup, but not yet its line breaks."""
        if not _LETTER.search(paragraph.text):
            return
        # Each test saves a slower search.
        if "\x1b" in paragraph.text:
            paragraph = paragraph.replace(_COLOUR, "")
        if not paragraph.text.isascii():
            paragraph = paragraph.replace(INVISIBLE, _unless_wrapping).replace(ODD_LETTER, plain_letter)
        if "-" in paragraph.text or not paragraph.text.isascii():
            paragraph = paragraph.replace(_LINE_END_HYPHEN, self._join_halves).replace(INVISIBLE, "")
        if "[" in paragraph.text or not paragraph.text.isascii():
            paragraph = paragraph.replace(CITATION, "")
        text = paragraph.text.replace("\n", " ")
        paragraph = paragraph.with_text(text if text.isprintable() else _ODD_SPACE.sub(" ", text))
        if "  " in paragraph.text:
            paragraph = paragraph.replace(_SPARE_SPACES, " ")
        first, last = int(paragraph.text.startswith(" ")), len(paragraph.text.rstrip(" "))
        if self._paragraphs:
            self._text.put("\n\n", paragraph, first, first)
        start = len(self._text)
        self._text.copy(paragraph, first, last)
        self._paragraphs.append(Span(start, len(self._text)))
        if outer := self.outer_escape:
            self._styles.append(Style(heading, lambda text: outer(escape(text)), locks))
        else:
            self._styles.append(Style(heading, escape, locks))

    def note(self, page: Excerpt, offset: int, message: str) -> None:
        """Tell the user what could not be read. A message is told once, so that a broken file cannot flood them."""
        self._faults.setdefault(message, page.span(offset, offset).start)

    def finish(self, refusal: str | None = None, sections: Sequence[Section | None] = ()) -> Prose:
        clean, faults = self._text.take(), self._faults
        return Prose(
            self.source, self._type, clean, self._paragraphs, self._styles, self.silences, faults, refusal, sections
        )

    def _join_halves(self, match: re.Match[str]) -> Replacement:
        """A hyphen at a line's end goes, unless a capital follows or the document writes that compound elsewhere."""
        before, after = match.string[max(match.start() - 2, 0) : match.start()], match[1]
        is_name = after[0].isupper() and not (before.isupper() and after.isupper())
        if match[0][0] != "\xad" and (is_name or (before, after) in self._compound_joints):
            return match.start(), match.start() + 1
        return ""

    @cached_property
    def _compound_joints(self) -> set[tuple[str, str]]:
        return set(_COMPOUND_JOINT.findall(self.source))
