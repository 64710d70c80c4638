"""The XML files in a zip archive, and the links between them, as .docx, .odt and EPUB have them."""

import posixpath
from collections.abc import Callable
from contextlib import suppress
from urllib.parse import unquote
from xml.parsers import expat

from ...lookup.errors import ParonymsError

XML_FAULTS = (expat.ExpatError, LookupError, ValueError)


def xml_parser(name: str, start: Callable[[str, dict[str, str]], None]) -> expat.XMLParserType:
    """Make a parser that gives names without their prefixes, and lets no entity swell or name another file."""

    def declared(root: str, system: str | None, public: str | None, has_definitions: bool) -> None:
        if has_definitions:
            raise ParonymsError(f"Cannot read {name}: its XML declares a document type of its own. Save it again.")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = declared
    parser.StartElementHandler = lambda tag, attributes: start(
        local(tag), {local(key): value for key, value in attributes.items()}
    )
    return parser


def local(name: str) -> str:
    return name.rpartition(":")[-1]


def elements(name: str, data: bytes | None, wanted: str) -> list[dict[str, str]]:
    """Give the attributes of each element of one name, up to the file's first fault."""
    found: list[dict[str, str]] = []
    with suppress(*XML_FAULTS):
        parser = xml_parser(name, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
        parser.Parse(data or b"", True)
    return found


def resolve(part: str, link: str) -> str:
    """Give the name in the archive of what a part links to."""
    path = posixpath.join("/", posixpath.dirname(part), unquote(link.partition("#")[0]).replace("\\", "/"))
    return posixpath.normpath(path).lstrip("/")
