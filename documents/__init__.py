"""A file of any type to its prose, with the way back to the file's own offsets.

Start at `reading.py`. `types.py` names the types, and `readers/` has a module for each.
"""

from .excerpt import OPAQUE, Span
from .prose import Note, Prose, Section
from .reading import extract, read_document
from .rewriting import CannotRewrite, Edit, apply_edits
from .types import TYPES, find_type, type_of

__all__ = [
    "OPAQUE",
    "TYPES",
    "CannotRewrite",
    "Edit",
    "Note",
    "Prose",
    "Section",
    "Span",
    "apply_edits",
    "extract",
    "find_type",
    "read_document",
    "type_of",
]
