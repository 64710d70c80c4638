"""From a finding's offsets to its letters in the XML. Each of those becomes a node, which can be marked or moved."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...lookup.errors import ParonymsError
from ..excerpt import OPAQUE, Span
from ..prose import Prose
from ..readers.office import OfficeReader
from ..readers.transcript import Origin, Run
from ..rewriting import aligned
from .tree import Node, Parts, Text

AUTHOR = "Paronyms"
_QUOTED = 40
"""Characters on each side of a word whose comment cannot stand at it."""
_ODT_CHARACTER = re.compile(r"[ \t\r\n]+|.")
_NOT_REPLACED = re.compile(rf"[\t\u2028{OPAQUE}]")


class Remark(NamedTuple):
    """What a finding says. The fields are those of `Finding`."""

    start: int
    end: int
    word: str
    suggestions: Sequence[str]
    message: str = ""
    sure: bool = False


class Place(NamedTuple):
    comment: list[str]
    """Its paragraphs."""
    quotation: str
    """The word among its neighbours."""
    letters: list[Node]
    """Empty in a file that the document only includes."""
    change: dict[Node, str]
    """The letters of the words to replace, each with the new ones that take its formatting."""


def places_of(remarks: Iterable[Remark], read: OfficeReader, type: str, parts: Parts) -> list[Place]:
    """Find the remarks' places, in the order of the text, but for those that an earlier check has commented."""
    prose, remarks = read.finish(type), sorted(remarks, key=lambda it: (it.start, it.end))
    spans = [_in_prose(remark, prose, read.name) for remark in remarks]
    nodes = _letters({offset for it in remarks for offset in range(it.start, it.end)}, read, type, parts)
    known = Counter((line, text) for line, it in enumerate(read.paragraphs, 1) for text in it.comments)
    known_anywhere = {text for _, text in known}
    places, changed_to = [], 0
    for remark, span in zip(remarks, spans, strict=True):
        comment, quotation = _comment(remark), _quotation(prose, span)
        known[key := (prose.position(remark.start).line, "".join(comment))] -= 1
        if known[key] >= 0 or "".join([*comment, quotation]) in known_anywhere:
            continue
        letters = [nodes[offset] for offset in range(remark.start, remark.end) if offset in nodes]
        change = {}
        if remark.sure and remark.suggestions and letters and remark.start >= changed_to:
            new = _change(prose, span, prose.spelled(remark.suggestions[0]))
            change, changed_to = {nodes[offset]: text for offset, text in new.items()}, remark.end
        places.append(Place(comment, quotation, letters, change))
    return places


def _in_prose(remark: Remark, prose: Prose, name: str) -> Span:
    span = prose.text_span(remark.start, remark.end)
    if span is None or remark.word not in (prose.source[remark.start : remark.end], prose.text[slice(*span)]):
        raise ParonymsError(f"Cannot annotate {name}: it has changed since it was checked. Check it again.")
    return span


def _comment(remark: Remark) -> list[str]:
    """Word a comment with signs alone, since the message is in the language of the text."""
    opening = f"{remark.word} → {', '.join(remark.suggestions)}{'' if remark.sure else '?'}"
    return [opening, *remark.message.splitlines()]


def _quotation(prose: Prose, word: Span) -> str:
    start, end = prose.paragraphs[prose.paragraph_at(word.start)]
    before = prose.text[max(start, word.start - _QUOTED - 1) : word.start]
    after = prose.text[word.end : min(end, word.end + _QUOTED + 1)]
    before = before if len(before) <= _QUOTED else "…" + before.split(" ", 1)[-1]
    after = after if len(after) <= _QUOTED else after.rsplit(" ", 1)[0] + "…"
    return f"“{before}{prose.text[word.start : word.end]}{after}”".replace(OPAQUE, "…")


def _change(prose: Prose, span: Span, suggestion: str) -> dict[int, str]:
    """Tell what each character of the source becomes, in the words that differ: *of* alone in *should of*."""
    old, new, start = prose.text[span.start : span.end].split(" "), suggestion.split(" "), span.start
    while min(len(old), len(new)) > 1 and old[0] == new[0]:
        start += len(old[0]) + 1
        del old[0], new[0]
    while min(len(old), len(new)) > 1 and old[-1] == new[-1]:
        del old[-1], new[-1]
    written = " ".join(old)
    becomes = dict.fromkeys(range(*prose.span(start, start + len(written))), "")
    replaced = "".join(prose.source[offset] for offset in becomes)
    hides_a_number = sum(map(str.isdigit, replaced)) > sum(map(str.isdigit, written))  # That of a citation.
    if hides_a_number or _NOT_REPLACED.search(replaced):
        return {}
    for number, text in aligned(written, " ".join(new)):
        becomes[prose.span(start + number, start + number + 1).start] += text
    return becomes


def _letters(offsets: set[int], read: OfficeReader, type: str, parts: Parts) -> dict[int, Node]:
    """Give a node of its own to the character at each of some offsets in the source."""
    runs = [run for paragraph in read.paragraphs for run in (*paragraph.runs, Run(paragraph.end, is_code=False))]
    starts = list(accumulate((len(run.text) for run in runs), initial=0))
    by_run = defaultdict(list)
    for offset in sorted(offsets):
        by_run[bisect_right(starts, offset) - 1].append(offset)
    nodes: dict[int, Node] = {}
    cuts: defaultdict[Text, dict[int, Span]] = defaultdict(dict)
    for number, within in by_run.items():
        if (origin := runs[number].origin) is None:
            continue
        tree = parts.open(origin.part)
        if origin.offset is None:
            nodes[within[0]] = tree.elements[origin.tag]
        else:
            text = tree.texts[origin.tag]
            bounds = _bounds(text.text, origin, within[-1] - starts[number] + 1, type)
            cuts[text] |= {it: Span(bounds[it - starts[number]], bounds[it - starts[number] + 1]) for it in within}
    for text, spans in cuts.items():
        nodes |= _cut(text, spans)
    return nodes


def _bounds(text: str, origin: Origin, length: int, type: str) -> Sequence[int]:
    """Find where the first characters of a run begin in its XML text. In an .odt, a row of spaces is one."""
    start = origin.offset or 0
    if type == "docx":
        return range(start, start + length + 1)
    return [start, *(it.end() for _, it in zip(range(length), _ODT_CHARACTER.finditer(text, start), strict=False))]


def _cut(whole: Text, spans: dict[int, Span]) -> dict[int, Node]:
    letters: dict[int, Node] = {}
    pieces: list[Node] = []
    done = 0
    for offset, (start, end) in spans.items():
        if done < start:
            pieces.append(Text(whole.text[done:start]))
        pieces.append(letters.setdefault(offset, Text(whole.text[max(start, done) : end])))
        done = end
    if done < len(whole.text):
        pieces.append(Text(whole.text[done:]))
    whole.put_after(*pieces)
    whole.remove()
    return letters
