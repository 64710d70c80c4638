"""From a text or a file to its prose, through the reader of its type."""

from importlib import import_module
from types import ModuleType

from ..files.bytestream import StrPath
from ..files.textfile import read_text
from ..lookup.errors import ParonymsError
from .builder import ProseBuilder
from .excerpt import Excerpt
from .prose import Prose
from .types import TYPES, find_type, type_by_content, type_of

_UNKNOWN = (
    "The file's type is not known, so its code cannot be told from its prose, and it is not rewritten. "
    "If it is plain text, give --type text."
)


def extract(text: str, type: str = "text") -> Prose:
    """The prose of a text. However malformed it is, what can be read is read, and `notes` tells of the rest."""
    return _read(text, find_type(type)).finish()


def read_document(
    path: StrPath, type: str | None = None, encoding: str | None = None, language: str | None = None
) -> Prose:
    """The prose of a file, or of standard input for "-".

    A file of no known type is read as plain text. It may hold code, so it cannot be rewritten.
    """
    type = find_type(type) if type else "text" if path == "-" else type_of(path)
    if type and TYPES[type].is_archive:
        prose: Prose = reader_of(type).read_archive(path)
        return prose
    return _read(read_text(path, encoding, language), type or "text").finish(None if type else _UNKNOWN)


def _read(text: str, type: str) -> ProseBuilder:
    if TYPES[type].is_archive:
        raise ParonymsError(f"A .{type} file is an archive, not a text. Give the file itself, or paste its words.")
    type = type_by_content(text, type)
    prose = ProseBuilder(text, type)
    page = Excerpt.whole(text).with_newlines()
    reader_of(type).read(page.part(int(text.startswith("\ufeff")), len(text)), prose, type)
    return prose


def reader_of(type: str) -> ModuleType:
    return import_module(f".readers.{TYPES[type].reader}", __package__)
