"""XML as a tree that is written back with its own prefixes, declarations and attributes.

Word refuses a file that has lost a prefix, and ElementTree drops those that only `mc:Ignorable` names. minidom turns
the line breaks in attributes, such as a picture's description, into spaces.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Self

from ...files.archives import ZipArchive
from ...lookup.errors import ParonymsError
from ..readers.package import XML_FAULTS, local, xml_parser

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = _IN_TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_LOOK_BACK = 50
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Node:
    __slots__ = ("parent",)
    parent: "Element"
    """A root is its own."""

    def ancestors(self) -> Iterator["Element"]:
        """From the nearest to the root."""
        node = self
        while node.parent is not node:
            yield (node := node.parent)

    def closest(self, *names: str) -> "Element | None":
        return next((it for it in self.ancestors() if it.name in names), None)

    def sibling(self, step: int) -> "Node | None":
        place = self.parent.index(self) + step
        return self.parent.children[place] if 0 <= place < len(self.parent.children) else None

    def put_before(self, *nodes: "Node") -> None:
        self.parent.insert(self.parent.index(self), *nodes)

    def put_after(self, *nodes: "Node") -> None:
        self.parent.insert(self.parent.index(self) + 1, *nodes)

    def remove(self) -> None:
        del self.parent.children[self.parent.index(self)]


class Text(Node):
    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text


class Verbatim(Node):
    """A comment or a processing instruction."""

    __slots__ = ("markup",)

    def __init__(self, markup: str) -> None:
        self.markup = markup


class Element(Node):
    __slots__ = ("_last_index", "attributes", "children", "name", "tag")

    def __init__(self, tag: str, attributes: Mapping[str, str] | None = None, *children: Node) -> None:
        self.tag, self.name, self.parent = tag, local(tag), self
        self.attributes = dict(attributes or {})
        self.children: list[Node] = []
        self._last_index = 0
        self.append(*children)

    def get(self, name: str) -> str:
        """Read an attribute by its name without a prefix."""
        return next((value for key, value in self.attributes.items() if local(key) == name), "")

    def index(self, child: Node) -> int:
        """Find a child. The search begins near the last one found, since marks are made in the order of the text."""
        try:
            self._last_index = self.children.index(child, max(self._last_index - _LOOK_BACK, 0))
        except ValueError:
            self._last_index = self.children.index(child)
        return self._last_index

    def insert(self, place: int, *nodes: Node) -> None:
        self.children[place:place] = nodes
        for node in nodes:
            node.parent = self

    def append(self, *nodes: Node) -> None:
        self.insert(len(self.children), *nodes)

    def child(self, name: str) -> "Element | None":
        return next((it for it in self.children if isinstance(it, Element) and it.name == name), None)

    def nodes(self) -> Iterator[Node]:
        """Give this element and all within it, in the order of the file."""
        waiting: list[Node] = [self]
        while waiting:
            yield (node := waiting.pop())
            if isinstance(node, Element):
                waiting += reversed(node.children)

    def walk(self) -> Iterator["Element"]:
        """Give the elements among `nodes`."""
        return (it for it in self.nodes() if isinstance(it, Element))

    def text(self) -> str:
        return "".join(it.text for it in self.children if isinstance(it, Text))

    def like(self, *children: Node) -> "Element":
        """Make an element of the same name and attributes."""
        return Element(self.tag, self.attributes, *children)

    def copy(self) -> "Element":
        copies = {self: self.like()}
        for node in list(self.nodes())[1:]:
            if isinstance(node, Element):
                copies[node.parent].append(copies.setdefault(node, node.like()))
            elif isinstance(node, Text):
                copies[node.parent].append(Text(node.text))
        return copies[self]

    def split_before(self, child: Node) -> "Element":
        """Move all that precedes a child into a like element before this one, and give that."""
        place = self.children.index(child)
        head = self.like(*self.children[:place])
        del self.children[:place]
        self.put_before(head)
        return head


class Vocabulary:
    """Makes elements of one namespace, under the prefix that a part has for it."""

    def __init__(self, root: Element, namespace: str, usual_prefix: str) -> None:
        declared = {key[6:]: value for key, value in root.attributes.items() if key.startswith("xmlns:")}
        prefix = next((it for it in declared if declared[it] == namespace), None)
        if prefix is None:
            prefix = usual_prefix
            while prefix in declared:
                prefix += "_"
            root.attributes[f"xmlns:{prefix}"] = namespace
        self.prefix = prefix

    def __call__(self, name: str, /, *children: Node, **attributes: str) -> Element:
        named = {f"{self.prefix}:{key.replace('_', '-')}": value for key, value in attributes.items()}
        return Element(f"{self.prefix}:{name}", named, *children)


class Tree:
    def __init__(self, root: Element) -> None:
        self.root = root
        self.elements: dict[int, Element] = {}
        """As they were read, by the number of tags before them. So too the texts."""
        self.texts: dict[int, Text] = {}

    @classmethod
    def parse(cls, name: str, data: bytes) -> Self:
        """Read a part of the archive `name`. Raises one of XML_FAULTS."""
        tree, tags = cls(Element("")), 0
        opened = [tree.root]

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal tags
            element = tree.elements[tags] = Element(tag, attributes)
            opened[-1].append(element)
            opened.append(element)
            tags += 1

        def end(tag: str) -> None:
            nonlocal tags
            opened.pop()
            tags += 1

        def characters(text: str) -> None:
            if tags not in tree.texts:
                opened[-1].append(tree.texts.setdefault(tags, Text("")))
            tree.texts[tags].text += text

        parser = xml_parser(name, start)
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, characters
        parser.CommentHandler = lambda text: opened[-1].append(Verbatim(f"<!--{text}-->"))
        parser.ProcessingInstructionHandler = lambda target, text: opened[-1].append(Verbatim(f"<?{target} {text}?>"))
        parser.Parse(data, True)
        tree.root = tree.elements[0].parent = tree.elements[0]
        return tree

    def written(self) -> bytes:
        pieces = [_DECLARATION]
        waiting: list[Node] = [self.root]
        while waiting:
            node = waiting.pop()
            if isinstance(node, Element):
                listed = "".join(f' {key}="{it.translate(_IN_ATTRIBUTE)}"' for key, it in node.attributes.items())
                pieces.append(f"<{node.tag}{listed}{'>' if node.children else '/>'}")
                if node.children:
                    waiting += (Verbatim(f"</{node.tag}>"), *reversed(node.children))
            elif isinstance(node, Text):
                pieces.append(node.text.translate(_IN_TEXT))
            elif isinstance(node, Verbatim):
                pieces.append(node.markup)
        return _NOT_XML.sub("\ufffd", "".join(pieces)).encode()


class Parts:
    """The XML files of an archive that are being changed."""

    def __init__(self, archive: ZipArchive) -> None:
        self.archive = archive
        self._trees: dict[str, Tree] = {}

    def open(self, part: str, if_missing: Element | None = None) -> Tree:
        if part not in self._trees:
            data = self.archive.read(part)
            try:
                tree = Tree(if_missing) if if_missing and not data else Tree.parse(self.archive.name, data or b"")
            except XML_FAULTS:
                name = self.archive.name
                raise ParonymsError(f"Cannot annotate {name}: its {part} is damaged. Save it again.") from None
            self._trees[part] = tree
        return self._trees[part]

    def changed(self) -> dict[str, bytes]:
        return {part: tree.written() for part, tree in self._trees.items()}
