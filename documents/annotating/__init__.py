"""A copy of a .docx or an .odt with a comment on each finding, and a tracked change for each sure one.

The file is read again, this time with the origin of each run. `places.py` follows a finding to its letters in the XML,
and `docx.py` and `odt.py` put their format's marks around those. Parts without a finding are copied as they are.
"""

from collections.abc import Iterable
from datetime import datetime

from ...files.archives import ZipArchive
from ...lookup.errors import ParonymsError
from ..readers import docx as docx_reader
from ..readers import odt as odt_reader
from . import docx, odt
from .places import AUTHOR, Remark, places_of
from .tree import Parts

__all__ = ["ANNOTATED_TYPES", "Remark", "annotate", "is_annotated"]

ANNOTATED_TYPES = ("docx", "odt")
_MOST_REMARKS = 30_000
"""Word opens no file with over 32,767 comments."""


def annotate(data: bytes, remarks: Iterable[Remark], name: str = "the document") -> bytes:
    """Make the annotated copy of a .docx or an .odt, told apart by their content. `name` is for errors."""
    archive = ZipArchive(name, data)
    type, reader, writer = ("odt", odt_reader, odt) if "content.xml" in archive else ("docx", docx_reader, docx)
    read = reader.read_parts(archive, traces=True)
    parts = Parts(ZipArchive(name, data))  # Each reading of an archive has the limit of size to itself.
    if not (places := places_of(remarks, read, type, parts)):
        return data
    if len(places) > _MOST_REMARKS:
        raise ParonymsError(f"{name} has over {_MOST_REMARKS:,} findings, too many for comments. Divide it into parts.")
    writer.mark(parts, places, datetime.now().isoformat(timespec="seconds"))
    return ZipArchive(name, data).repacked(parts.changed())


def is_annotated(data: bytes, name: str = "the document") -> bool:
    """Tell whether a .docx or an .odt has a comment or a change of ours."""
    archive = ZipArchive(name, data)
    parts = (archive.read(part) or b"" for part in archive.names if part.endswith(".xml"))
    return any(f':author="{AUTHOR}"'.encode() in it or f":creator>{AUTHOR}<".encode() in it for it in parts)
