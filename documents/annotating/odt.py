"""Comments and tracked changes in OpenDocument 1.3 (part 3, 14.1 and 5.5).

A comment stands in the text. A change has only marks there, and what it deletes moves to a list of changed regions.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import count, groupby, islice, takewhile

from .places import AUTHOR, Place
from .tree import Element, Node, Parts, Text, Vocabulary

_OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0"
_TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0"
_DUBLIN_CORE = "http://purl.org/dc/elements/1.1/"
_PARAGRAPHS = ("p", "h")
_INLINE = ("span", "a")
_SHAPES = "caption circle connector custom-shape ellipse g line measure path polygon polyline rect regular-polygon"
_NAME = re.compile(rb"paronyms(\d{1,9})")


def mark(parts: Parts, places: Sequence[Place], date: str) -> None:
    marker = _Marker(parts, date)
    changes = [place.change for place in places if place.change and all(map(marker.can_change, place.change))]
    for place in places:
        marker.comment(place)
    for change in changes:
        for letters in _unbroken(list(change)):
            marker.replace({it: change[it] for it in letters})


class _Marker:
    def __init__(self, parts: Parts, date: str) -> None:
        self._content = parts.open("content.xml").root
        self._date = date
        self._names = _free_names(parts)
        self._drawing_styles = cache(_drawing_styles)
        self._changes_around = cache(_changes_around)

    def can_change(self, letter: Node) -> bool:
        """Tell whether a letter is the writer's, and not one of a field or an index, and where changes are tracked."""
        is_guarded = any(it.name == "index-body" or it.get("protected") == "true" for it in letter.ancestors())
        # The format has no way to keep a tracked change of formatting on deleted text.
        is_restyled = any(it.name != "insertion" for it in self._changes_around(_root(letter)).get(letter, ()))
        return not (is_guarded or is_restyled) and self._shape(letter) is None and _whole(letter) is letter

    def comment(self, place: Place) -> None:
        shape = self._shape(place.letters[0]) if place.letters else None
        ends = [_whole(it) for it in ([shape] if shape else place.letters) if it.closest(*_PARAGRAPHS)]
        root = _root(ends[0]) if ends else self._content
        office, text = Vocabulary(root, _OFFICE, "office"), Vocabulary(root, _TEXT, "text")
        lines = place.comment if ends and not shape else [*place.comment, place.quotation]
        held = [*self._signature(root), *(text("p", Text(line)) for line in lines)]
        if ends and not shape:
            name = next(self._names)
            ends[0].put_before(office("annotation", *held, name=name))
            ends[-1].put_after(office("annotation-end", name=name))
        elif ends:
            ends[0].put_after(office("annotation", *held))
        else:
            self._first_paragraph().append(office("annotation", *held))

    def replace(self, change: dict[Node, str]) -> None:
        """Track the deletion of letters that follow one another, and after it the insertion of the new ones."""
        letters, root = list(change), _root(next(iter(change)))
        if "".join(change.values()) == "".join(map(_character, letters)):
            return
        office, text = Vocabulary(root, _OFFICE, "office"), Vocabulary(root, _TEXT, "text")
        regions = _regions(letters[0], text)

        def register(entry: Element) -> str:
            entry.insert(0, office("change-info", *self._signature(root)))
            regions.append(listed := text("changed-region", entry, id=(id := next(self._names))))
            listed.attributes["xml:id"] = id
            return id

        def deleted(letter: Node) -> Node:
            if isinstance(letter, Element):
                return letter.like()
            is_outer_space = _character(letter) == " " and letter in (letters[0], letters[-1])
            return text("s") if is_outer_space else Text(_character(letter))

        old = _formatted(letters, _INLINE, deleted)
        new = _formatted([it for it in letters if change[it]], ("span",), lambda it: Text(change[it]))
        style = {"style_name": name} if (name := _paragraph(letters[0]).get("style-name")) else {}
        deletion = text("deletion", text("p", *old, **style))
        marks: list[Node] = [text("change", change_id=register(deletion))]
        # So LibreOffice records that the deleted text is another's insertion, and goes if that is rejected.
        for insertion in self._changes_around(root).get(letters[0], [])[-1:]:
            deletion.put_after(insertion.copy())
        if new:
            id = register(text("insertion"))
            marks += [text("change-start", change_id=id), *new, text("change-end", change_id=id)]
        _outside_spans(letters[-1]).put_after(*marks)
        for letter in letters:
            _remove(letter)

    def _signature(self, root: Element) -> list[Element]:
        dc = Vocabulary(root, _DUBLIN_CORE, "dc")
        return [dc("creator", Text(AUTHOR)), dc("date", Text(self._date))]

    def _shape(self, node: Node) -> Element | None:
        """Find the drawing that a node is in. Unlike a frame, it can hold no comment or change."""
        drawn = self._drawing_styles(_root(node))
        shapes = (
            it
            for it in reversed(list(node.ancestors()))
            if it.name in _SHAPES.split() or (it.name == "frame" and it.get("style-name") in drawn)
        )
        return next(shapes, None)

    def _first_paragraph(self) -> Element:
        body = _body(self._content)
        paragraphs = (it for it in body.walk() if it.name in _PARAGRAPHS)
        found = next((it for it in paragraphs if not (self._shape(it) or it.closest("tracked-changes"))), None)
        if found is None:
            body.append(found := Vocabulary(self._content, _TEXT, "text")("p"))
        return found


def _free_names(parts: Parts) -> Iterator[str]:
    data = b"".join(parts.archive.read(name) or b"" for name in ("content.xml", "styles.xml"))
    return (f"paronyms{number}" for number in count(max(map(int, _NAME.findall(data)), default=0) + 1))


def _drawing_styles(root: Element) -> set[str]:
    """Name the styles that make LibreOffice take a frame for a drawing: none, or an automatic one with no parent."""
    automatic = root.child("automatic-styles") or Element("")
    return {"", *(it.get("name") for it in automatic.walk() if it.name == "style" and not it.get("parent-style-name"))}


def _changes_around(root: Element) -> dict[Node, list[Element]]:
    """Find the tracked insertions and changes of formatting that each node lies in. A note or a frame is apart."""
    entries = {it.parent.get("id"): it for it in root.walk() if it.name in ("insertion", "format-change")}
    opened: defaultdict[Element | None, dict[str, Element]] = defaultdict(dict)
    around = {}
    for node in root.nodes() if entries else ():
        changes = opened[node.closest("note-body", "text-box")]
        if isinstance(node, Element) and node.name == "change-start" and node.get("change-id") in entries:
            changes[node.get("change-id")] = entries[node.get("change-id")]
        elif isinstance(node, Element) and node.name == "change-end":
            changes.pop(node.get("change-id"), None)
        elif changes:
            around[node] = [*islice(changes.values(), 2)]
    return around


def _root(node: Node) -> Element:
    return list(node.ancestors())[-1]


def _body(root: Element) -> Element:
    body = root.child("body") or root
    return body.child("text") or body


def _paragraph(node: Node) -> Element:
    return node.closest(*_PARAGRAPHS) or node.parent


def _whole(node: Node) -> Node:
    """Give the field that a node is in, or else the node."""
    within = takewhile(lambda it: it.name not in _PARAGRAPHS, node.ancestors())
    return [node, *(it for it in within if it.name not in _INLINE)][-1]


def _character(letter: Node) -> str:
    return letter.text if isinstance(letter, Text) and letter.text.strip(" \t\r\n") else " "


def _regions(letter: Node, text: Vocabulary) -> Element:
    """Give the list of changes that a letter belongs to. Each header and footer has its own."""
    margin = next((it for it in letter.ancestors() if it.parent.name == "master-page"), None)
    story = margin or _body(_root(letter))
    if not (regions := story.child("tracked-changes")):
        forms = story.child("forms")
        regions = text("tracked-changes", track_changes="false")
        story.insert(story.children.index(forms) + 1 if forms else 0, regions)
    return regions


def _unbroken(letters: list[Node]) -> list[list[Node]]:
    """Part letters wherever more than a span's edge lies between them, so that a rejection restores the order."""
    rows = [[letters[0]]]
    for letter in letters[1:]:
        if _next(rows[-1][-1]) is letter:
            rows[-1].append(letter)
        else:
            rows.append([letter])
    return rows


def _next(node: Node) -> Node | None:
    while (following := node.sibling(1)) is None and node.parent.name == "span":
        node = node.parent
    while isinstance(following, Element) and following.name == "span" and following.children:
        following = following.children[0]
    return following


def _formatted(letters: list[Node], names: tuple[str, ...], written: Callable[[Node], Node]) -> list[Node]:
    """Write something for each letter, within copies of the elements of some names that are around it."""
    nodes: list[Node] = []
    for _, group in groupby(letters, key=lambda it: it.parent):
        held = [written(letter := it) for it in group]
        for element in takewhile(lambda it: it.name in names, letter.ancestors()):
            held = [element.like(*held)]
        nodes += held
    return nodes


def _outside_spans(node: Node) -> Node:
    """Split the spans around a node after it. Give the outermost, which then ends with it."""
    while node.parent.name == "span":
        if following := node.sibling(1):
            node.parent.split_before(following)
        node = node.parent
    return node


def _remove(node: Node) -> None:
    """Take out a node, and the spans that it leaves empty."""
    node.remove()
    while (node := node.parent).name == "span" and not node.children:
        node.remove()
