"""The part of a .docx that holds its comments, with the link and the content type that make Word read it."""

import posixpath
from itertools import count

from ..readers.package import resolve
from .tree import Element, Parts

_USUAL = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_STRICT = "http://purl.oclc.org/ooxml/wordprocessingml/main"
_LINK_TYPES = {
    _USUAL: "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments",
    _STRICT: "http://purl.oclc.org/ooxml/officeDocument/relationships/comments",
}
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_LINKS_CONTENT_TYPE = "application/vnd.openxmlformats-package.relationships+xml"


def namespace_of(body: Element) -> str:
    return _STRICT if _STRICT in body.attributes.values() else _USUAL


def open_comments(parts: Parts, body: str) -> Element:
    """Give the root of the comments of the main part `body`. What they lack is added."""
    folder, name = posixpath.split(body)
    namespace = namespace_of(parts.open(body).root)
    links_part = posixpath.join(folder, "_rels", f"{name}.rels")
    links = parts.open(links_part, Element("Relationships", {"xmlns": f"{_PACKAGE}/relationships"})).root
    link = next((it for it in links.walk() if it.get("Type").endswith("/comments")), None)
    if link is None:
        used = {it.get("Id") for it in links.walk()}
        id = next(it for it in map("rId{}".format, count(1)) if it not in used)
        link = _add(links, "Relationship", Id=id, Type=_LINK_TYPES[namespace], Target="comments.xml")
    part = resolve(body, link.get("Target"))
    types = parts.open("[Content_Types].xml", Element("Types", {"xmlns": f"{_PACKAGE}/content-types"})).root
    declared = {(it.get("PartName") or it.get("Extension")).lower() for it in types.walk()}
    if f"/{part.lower()}" not in declared:
        _add(types, "Override", PartName=f"/{part}", ContentType=_CONTENT_TYPE)
    if declared.isdisjoint(("rels", f"/{links_part.lower()}")):
        _add(types, "Override", PartName=f"/{links_part}", ContentType=_LINKS_CONTENT_TYPE)
    return parts.open(part, Element("w:comments", {"xmlns:w": namespace})).root


def _add(root: Element, name: str, **attributes: str) -> Element:
    root.append(element := Element(root.tag.removesuffix(root.name) + name, attributes))
    return element
