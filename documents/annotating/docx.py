"""Comments and tracked changes in WordprocessingML (ECMA-376, part 1, 17.13). Both stand between runs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import count, groupby
from typing import NamedTuple

from ..readers.docx import body_of
from .docx_comments import namespace_of, open_comments
from .places import AUTHOR, Place
from .tree import Element, Node, Parts, Text, Vocabulary

_INSERTIONS = ("ins", "moveTo")
_NOTES = ("footnote", "endnote")
_WHOLES = ("fldSimple", "sdt", "ruby")
"""A comment goes around these, not into them."""
_MOST_NESTED_FIELDS = 20
_SPACES_KEPT = {"xml:space": "preserve"}
_ID = re.compile(rb""":id=["'](\d{1,10})["']""")


@dataclass
class _Field:
    """Text that Word fills in, such as a citation or a table of contents, between two marks."""

    begin: Element
    end: Element | None = None
    instruction: str = ""


class _Range(NamedTuple):
    first: Node
    last: Node | None
    """None for a point before `first`."""


def mark(parts: Parts, places: Sequence[Place], date: str) -> None:
    marker = _Marker(parts, date)
    changes = [place.change for place in places if place.change and all(map(marker.can_change, place.change))]
    ranges = [marker.range_of(place) for place in places]  # While no run is split.
    for place, range in zip(places, ranges, strict=True):
        marker.comment(place, range)
    for change in changes:
        marker.replace(change)


class _Marker:
    def __init__(self, parts: Parts, date: str) -> None:
        body = body_of(parts.archive)
        self._body = parts.open(body).root
        self._comments = open_comments(parts, body)
        self._signature = {"author": AUTHOR, "date": f"{date}Z"}  # Word shows it as local time, whatever the zone.
        self._ids = _free_ids(parts)
        self._fields_by_run = cache(_fields_by_run)
        self._references = {
            (it.name.removesuffix("Reference"), it.get("id")): it
            for it in self._body.walk()
            if it.name in ("footnoteReference", "endnoteReference") and it.parent.name == "r"
        }

    def can_change(self, letter: Node) -> bool:
        """Tell whether a letter is the writer's, and not one that Word works out or guards."""
        is_computed = not all(_is_link(field.instruction) for field in self._fields(letter))
        return bool(letter.closest("r")) and not is_computed and not any(map(_is_guarded, letter.ancestors()))

    def range_of(self, place: Place) -> _Range | None:
        """Find where in the body a comment goes. Not into a field, where LibreOffice would empty it."""
        first, last = (self._anchor(place.letters[it]) if place.letters else None for it in (0, -1))
        if not (first and last):
            return None
        first = next((field.begin for field in self._fields(first)), first)
        last = next((field.end for field in self._fields(last)), last)
        return _Range(first, last if last and last.closest("p") is first.closest("p") else None)

    def comment(self, place: Place, range: _Range | None) -> None:
        w, id, lines = self._vocabulary(self._body), next(self._ids), place.comment
        opening = w("commentRangeStart", id=id)
        closing = w("commentRangeEnd", id=id), w("r", w("commentReference", id=id))
        if range is None:
            self._first_paragraph().append(opening, *closing)
        else:
            self._cut(range.first, after=False).put_before(opening)
            (self._cut(range.last, after=True) if range.last else opening).put_after(*closing)
        if range is None or range.first is not place.letters[0]:
            lines = [*lines, place.quotation]
        w = self._vocabulary(self._comments)
        paragraphs = (w("p", w("r", _text(w, line))) for line in lines)
        self._comments.append(w("comment", *paragraphs, id=id, **self._signature, initials=AUTHOR[0]))

    def replace(self, change: dict[Node, str]) -> None:
        """Track the deletion of some letters, and after it the insertion of the new ones."""
        runs: dict[Element, str] = {}
        for letters in [list(it) for _, it in groupby(change, key=lambda it: it.parent)]:
            for group in [letters] if isinstance(letters[0], Text) else [[it] for it in letters]:
                self._cut_run(group[0], after=False)
                runs[self._cut_run(group[-1], after=True)] = "".join(map(change.__getitem__, group))
        for old in [list(it) for _, it in groupby(runs, key=lambda it: it.parent)]:
            w = self._vocabulary(old[0])
            new = [run.like(*self._properties(run, is_new=True), _text(w, runs[run])) for run in old if runs[run]]
            deletions = [self._delete(run, w) for run in old]
            if new:
                insertion = w("ins", *new, id=next(self._ids), **self._signature)
                self._outside_insertions(deletions[-1], after=True).put_after(insertion)

    def _delete(self, run: Element, w: Vocabulary) -> Element:
        """Put a run into a deletion: into ours, if one ends just before it."""
        deletion = run.sibling(-1)
        if not (isinstance(deletion, Element) and deletion.name == "del" and self._is_ours(deletion)):
            run.put_before(deletion := w("del", id=next(self._ids), **self._signature))
        run.remove()
        deletion.append(run)
        for text in run.children:
            if isinstance(text, Element) and text.name == "t":
                text.tag = w("delText").tag
        return deletion

    def _is_ours(self, change: Element) -> bool:
        return all(change.get(name) == value for name, value in self._signature.items())

    def _anchor(self, letter: Node) -> Node | None:
        """Find what a comment can hold on to. Word ignores its range in a note, a text box, a header or a footer."""
        node: Node | None = letter
        if note := letter.closest(*_NOTES):
            node = self._references.get((note.name, note.get("id")))
        while node and (box := node.closest("txbxContent")):
            node = next((it for it in box.ancestors() if it.parent.name == "r"), None)
        return node if node and node.closest("r") and self._body in node.ancestors() else None

    def _fields(self, node: Node) -> list[_Field]:
        *_, root = node.ancestors()
        return self._fields_by_run(root).get(node.closest("r") or root, [])

    def _first_paragraph(self) -> Element:
        body = self._body.child("body") or self._body
        if not (paragraph := next((it for it in body.walk() if it.name == "p"), None)):
            body.insert(len(body.children) - bool(body.child("sectPr")), paragraph := self._vocabulary(body)("p"))
        return paragraph

    def _cut(self, node: Node, after: bool) -> Element:
        """Give the element that begins or ends with a node, and that a comment's marks may stand beside."""
        whole = None
        for element in node.ancestors():
            if element.name == "p":
                break
            if element.name in _WHOLES:
                whole = element.parent if element.parent.name == "r" else element
        return self._outside_insertions(whole or self._cut_run(node, after), after)

    def _cut_run(self, node: Node, after: bool) -> Element:
        """Split a run so that a letter, or an element of it, is its first or its last. Give the run that has it."""
        if isinstance(node, Text):
            if neighbour := node.sibling(1 if after else -1):
                node.parent.attributes |= _SPACES_KEPT
                node.parent.split_before(neighbour if after else node)
            node = node.parent
        while node.parent.name != "r":
            node = node.parent
        run = node.parent
        held = [it for it in run.children if isinstance(it, Element) and it.name != "rPr"]
        if node is not held[-1 if after else 0]:
            head = run.split_before(run.children[run.index(node) + after])
            run.insert(0, *self._properties(head, is_new=False))
        return node.parent

    def _outside_insertions(self, element: Element, after: bool) -> Element:
        """Split another's tracked insertion before or after an element of it, as Word does when one types there."""
        while (insertion := element.parent).name in _INSERTIONS:
            held = [it for it in insertion.children if isinstance(it, Element)]
            if 0 < (place := held.index(element) + after) < len(held):
                insertion.split_before(held[place])
                self._renumber(insertion)
            element = element.parent
        return element

    def _properties(self, run: Element, is_new: bool) -> list[Element]:
        """Copy a run's formatting. New text takes no part in another's tracked change of it."""
        if not (properties := run.child("rPr")):
            return []
        copy = properties.copy()
        if tracked := copy.child("rPrChange"):
            if is_new:
                tracked.remove()
            else:
                self._renumber(tracked)
        return [copy]

    def _renumber(self, element: Element) -> None:
        element.attributes |= {key: next(self._ids) for key in element.attributes if key.endswith(":id")}

    def _vocabulary(self, node: Node) -> Vocabulary:
        root = [node, *node.ancestors()][-1].parent
        return Vocabulary(root, namespace_of(self._body), "w")


def _text(w: Vocabulary, text: str) -> Element:
    return Element(w("t").tag, _SPACES_KEPT, Text(text))


def _free_ids(parts: Parts) -> Iterator[str]:
    """Give numbers that no comment, bookmark or tracked change of the document has."""
    names = [name for name in parts.archive.names if name.endswith(".xml")]
    used = {int(id) for name in names for id in _ID.findall((parts.archive.read(name) or b"").replace(b"\0", b""))}
    return (str(id) for id in count(1) if id not in used)


def _is_guarded(element: Element) -> bool:
    if element.name == "sdt" and (properties := element.child("sdtPr")):
        lock = properties.child("lock")
        is_locked = bool(lock and lock.get("val") in ("contentLocked", "sdtContentLocked"))
        return is_locked or any(map(properties.child, ("dataBinding", "dropDownList", "showingPlcHdr")))
    return element.name == "ruby" or (element.name == "fldSimple" and not _is_link(element.get("instr")))


def _fields_by_run(root: Element) -> dict[Element, list[_Field]]:
    """Find the fields around each run that is in one, the outermost first."""
    opened: list[_Field] = []
    fields = {}
    for element in root.walk():
        kind = element.get("fldCharType") if element.name == "fldChar" and element.parent.name == "r" else ""
        if kind == "begin":
            opened.append(_Field(element))
        elif opened and kind == "end":
            opened.pop().end = element
        elif opened and element.name == "instrText":
            opened[-1].instruction += element.text()
        elif opened and element.name == "r":
            fields[element] = opened[:_MOST_NESTED_FIELDS]
    return fields


def _is_link(instruction: str) -> bool:
    return instruction.lstrip().upper().startswith("HYPERLINK")
