"""Putting a suggestion into a file without touching its markup.

Only the letters that differ are changed, each in its own place. So a word may hold entities, tags or a hyphenated line
end, and they all stay.
"""

from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from ..lookup.errors import ParonymsError
from .excerpt import Excerpt, Span

Escape = Callable[[str], str]
"""Writes new letters as a type of file needs them."""


class CannotRewrite(ParonymsError):
    """A suggestion has to be put in by hand. The message says why."""


class Edit(NamedTuple):
    """New text for source[start:end]."""

    start: int
    end: int
    text: str


class Lock(NamedTuple):
    """A place in the file that is prose and also something else, such as a key."""

    span: Span
    reason: str
    growth: range = range(0)
    """By how many characters it may change its length. By default it may not change at all."""


def unescaped(text: str) -> str:
    return text


def apply_edits(source: str, edits: Iterable[Edit]) -> str:
    """The source with edits made. They may come in any order, but may not overlap."""
    pieces, done = [], 0
    for edit in sorted(edits):
        if edit.start < done:
            raise CannotRewrite("Two corrections overlap. Make one of them, and check again.")
        pieces += [source[done : edit.start], edit.text]
        done = edit.end
    return "".join(pieces) + source[done:]


def edits_for(source: str, prose: Excerpt, place: Span, new: str, escape: Escape) -> list[Edit]:
    """The edits of the source that turn one span of its prose into `new`."""
    old = prose.text[place.start : place.end]
    whole = prose.span(*place)
    if source[whole.start : whole.end] == old:
        return [Edit(*whole, escape(new))]
    letters = [prose.span(offset, offset + 1) for offset in range(*place)]
    if len(set(letters)) < len(letters):
        raise CannotRewrite(f"Markup stands for several letters of {old!r} at once. Change it by hand.")
    edits = []
    for number, text in _changes(old, new):
        if old[number] == " " and not _is_bare_space(source, letters[number - 1 : number + 2]):
            raise CannotRewrite(f"Markup or a line's prefix stands between the words of {old!r}. Change it by hand.")
        edits.append(Edit(*letters[number], escape(text)))
    if " " in new and " " not in old and any(end in source[whole.start : whole.end] for end in "\r\n"):
        raise CannotRewrite(f"{old!r} is broken over two lines. Split it by hand.")
    return edits


def _changes(old: str, new: str) -> Iterator[tuple[int, str]]:
    """The letters of `old` that change, by their numbers, with what each becomes."""
    becomes = list(old)
    for number, text in aligned(old, new):
        becomes[number] = text
    return ((number, text) for number, text in enumerate(becomes) if text != old[number])


def aligned(old: str, new: str) -> Iterator[tuple[int, str]]:
    """Share out the letters of `new` among those of `old`. The spaces that both have stay where they are."""
    old_words, new_words = old.split(" "), new.split(" ")
    pairs = zip(old_words, new_words, strict=True) if len(old_words) == len(new_words) else [(old, new)]
    offset = 0
    for before, after in pairs:
        becomes = [""] * len(before)
        for _, start, end, first, last in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
            for step, letter in enumerate(after[first:last]):
                # What is inserted goes with the letter before it, unless that is a space.
                number = min(start + step, end - 1)
                becomes[number + (start == end and (number < 0 or before[number] == " "))] += letter
        yield from enumerate(becomes, offset)
        offset += len(before) + 1


def _is_bare_space(source: str, around: list[Span]) -> bool:
    """Whether the space between two letters can go, and leave them side by side."""
    if len(around) < 3:
        return False
    before, _, after = around
    gap = source[before.end : after.start]
    return gap.isspace() or gap in ("~", "&nbsp;", "&#160;")
