"""A gettext catalogue: its translations, or the messages themselves in a template, which has none."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..builder import ProseBuilder
from ..excerpt import OPAQUE, Excerpt, Replacement, Span
from ..rewriting import Escape, Lock
from .elements import without_entities
from .text import QUOTED_CODE, line_of, paragraphs_of

_LINE = re.compile(
    r"""\s*+ (?P<keyword> msg(?:ctxt|id_plural|id|str) (?:\[\d++\])? )? \s*+
        (?: " (?P<string> (?: [^"\\] | \\. )*+ ) " \s*+ )? (?P<comment> \#.* )?""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(.)")
_CONTROLS = {"n": "\n", **dict.fromkeys("abfrtv", " ")}
_MARKUP = re.compile(
    r"""(?P<placeholder> %L (?: \d++ | n )
        | % (?: \(\w++\) | \d++\$ )? [-+\#0-9.*]{0,9}+ (?:[hlzjt]{0,2}[a-zA-Z@]|<\w++>) | %\d++
        | \$?\{ [^{}\s]*+ \} | \$\w++ | <(?P<code>code|tt|literal|command|filename)> [^<]*+ </(?P=code)> )
      | <style [^<>]*+ > [^<]*+ | <[/!]? [a-zA-Z] [^<>]*+ >""",
    re.VERBOSE,
)
_BLOCK_TAG = re.compile(r"</?(?:p|div|li|td|th|h[1-6])\b")
_ACCELERATOR = re.compile(r"[_&~](?=[^\W\d_])")
_IDENTIFIER = re.compile(r"\w++")
KEY = "The message is the key of its translations. Change it in the program's source."
_NOT_GETTEXT = "A line is not gettext's syntax, so it is not checked. Run `msgfmt --check` on the file."


@dataclass
class _Entry:
    strings: dict[str, list[Span]] = field(default_factory=dict)
    """The quoted parts of each keyword's string."""
    comments: list[Span] = field(default_factory=list)

    def filled(self, keyword: str) -> list[list[Span]]:
        """The strings that are not empty, of a keyword and of its plurals."""
        return [parts for name, parts in self.strings.items() if name.startswith(keyword) and parts]


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    entries = list(_entries(page, prose))
    is_template = not any(entry.filled("msgid") and entry.filled("msgstr") for entry in entries)
    for entry in entries:
        strings = entry.filled("msgid" if is_template else "msgstr") if entry.filled("msgid") else []
        whole = page.span(strings[0][0].start, strings[-1][-1].end) if strings else None
        for comment in entry.comments:
            prose.silences.read(page, *comment, next_line=whole)
        locks = [Lock(whole, KEY)] if whole and is_template else []
        original = "" if is_template else " ".join(_string(page, parts).text for parts in entry.filled("msgid"))
        for parts in strings:
            add_message(_string(page, parts), original, prose, _escape, locks)


def add_message(message: Excerpt, original: str, prose: ProseBuilder, escape: Escape, locks: list[Lock]) -> None:
    """Add a program's message without its placeholders, tags and menu keys. `original` is what it translates."""
    text = without_entities(message.replace(_MARKUP, _placeholder))
    text = _without_accelerators(text, set(_IDENTIFIER.findall(original)))
    for lines, _ in paragraphs_of(line_of(text, line) for line in text.lines()):
        prose.add(text.join_lines(lines).replace(QUOTED_CODE, OPAQUE), escape=escape, locks=locks)


def _entries(page: Excerpt, prose: ProseBuilder) -> Iterator[_Entry]:
    entry, keyword = _Entry(), ""
    for line in page.filled_lines:
        if not (match := _LINE.fullmatch(page.text, *line)):
            prose.note(page, line.start, _NOT_GETTEXT)
            keyword = "msgstr" if "msgstr" in page.text[line.start : line.end] else keyword
            continue
        opens_entry = match["keyword"] in ("msgid", "msgctxt") or (match["comment"] and match["string"] is None)
        if opens_entry and (keyword.startswith("msgstr") or match["keyword"] in entry.strings):
            yield entry
            entry, keyword = _Entry(), ""
        keyword = match["keyword"] or keyword
        if match["comment"]:
            entry.comments.append(Span(*match.span("comment")))
        if match["string"] and not keyword:
            prose.note(page, line.start, _NOT_GETTEXT)
        elif match["string"]:
            entry.strings.setdefault(keyword, []).append(Span(*match.span("string")))
    yield entry


def _string(page: Excerpt, parts: list[Span]) -> Excerpt:
    return page.join(parts).replace(_ESCAPE, lambda escape: _CONTROLS.get(escape[1], escape[1]))


def _placeholder(match: re.Match[str]) -> Replacement:
    if _BLOCK_TAG.match(match[0]):
        return "\n\n"
    return OPAQUE if match["placeholder"] else "\n" if match[0].startswith("<br") else ""


def _without_accelerators(text: Excerpt, identifiers: set[str]) -> Excerpt:
    """Drop the marks of a menu's keys, as in "ven_tanas". A name that the message has too is an identifier."""
    kept = {
        offset
        for word in _IDENTIFIER.finditer(text.text)
        if word[0].count("_") > 1 or ("_" in word[0] and word[0] in identifiers)
        for offset in range(*word.span())
    }
    return text.replace(_ACCELERATOR, lambda mark: mark.span() if mark.start() in kept else "")


def _escape(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"')
