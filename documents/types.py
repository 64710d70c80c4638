"""The table of document types. A new type is a module in readers/ and a row here."""

import os
import re
from typing import NamedTuple

from ..lookup.errors import ParonymsError


class DocumentType(NamedTuple):
    reader: str
    """A module of readers/, imported when it is first used."""
    names: str
    """Suffixes with their dot, and whole file names, between spaces and in small letters."""
    is_archive: bool = False
    """Whether the file is binary, as a zip archive or a PDF is. Its reader takes bytes, and it cannot be rewritten."""


TYPES = {
    "text": DocumentType("text", ".txt .text readme news changelog changes todo"),
    "markdown": DocumentType("markdown", ".md .markdown .mdown .mkd .mkdn .mdx .rmd .qmd"),
    "html": DocumentType("html", ".html .htm .xhtml .shtml .liquid .njk .gohtml"),
    "xml": DocumentType("xml", ".xml .dbk .docbook .dita .tei .fb2"),
    "rst": DocumentType("rst", ".rst .rest"),
    "latex": DocumentType("latex", ".tex .ltx .latex"),
    "typst": DocumentType("typst", ".typ"),
    "asciidoc": DocumentType("asciidoc", ".adoc .asciidoc"),
    "org": DocumentType("org", ".org"),
    "srt": DocumentType("subtitles", ".srt"),
    "vtt": DocumentType("subtitles", ".vtt"),
    "po": DocumentType("gettext", ".po .pot"),
    "qt": DocumentType("qt", ""),
    "commit": DocumentType("commit", "commit_editmsg merge_msg squash_msg tag_editmsg notes_editmsg edit_description"),
    "mail": DocumentType("mail", ".eml"),
    "rtf": DocumentType("rtf", ".rtf"),
    "notebook": DocumentType("notebook", ".ipynb"),
    "docx": DocumentType("docx", ".docx .docm .dotx", is_archive=True),
    "odt": DocumentType("odt", ".odt .ott", is_archive=True),
    "epub": DocumentType("epub", ".epub", is_archive=True),
    "pdf": DocumentType("pdf", ".pdf", is_archive=True),
    "python": DocumentType("code", ".py .pyi .pyw .pyx"),
    "c": DocumentType("code", ".c .h .cc .cpp .cxx .hh .hpp .hxx .cu .mm .proto"),
    "csharp": DocumentType("code", ".cs"),
    "java": DocumentType("code", ".java .kt .kts .scala .groovy .gradle .swift .dart"),
    "javascript": DocumentType("code", ".js .mjs .cjs .jsx .ts .mts .cts .tsx"),
    "go": DocumentType("code", ".go"),
    "rust": DocumentType("code", ".rs"),
    "php": DocumentType("code", ".php"),
    "css": DocumentType("code", ".css .scss .less"),
    "shell": DocumentType("code", ".sh .bash .zsh .ksh"),
    "ruby": DocumentType("code", ".rb .rake rakefile gemfile"),
    "perl": DocumentType("code", ".pl .pm"),
    "r": DocumentType("code", ".r"),
    "julia": DocumentType("code", ".jl"),
    "lua": DocumentType("code", ".lua"),
    "sql": DocumentType("code", ".sql"),
    "haskell": DocumentType("code", ".hs"),
    "lisp": DocumentType("code", ".lisp .el .scm .clj .rkt"),
    "config": DocumentType(
        "code", ".toml .yaml .yml .cfg .ini .mk .cmake makefile dockerfile cmakelists.txt requirements.txt"
    ),
}

_PACKED = (".gz", ".xz", ".bz2")
_TEMPLATES = (".j2", ".jinja", ".jinja2", ".liquid", ".njk", ".tmpl", ".twig", ".hbs")
_QT = re.compile(
    r"\ufeff?\s*+(?:<\?xml[^<>]*+>\s*+)?(?:<!--(?:(?!-->).)*+-->\s*+)*+(?:<!DOCTYPE TS\b|<TS\s+\w+=|<TS>\s*<)",
    re.DOTALL,
)
_BY_FILE_NAME = {name: type for type, row in TYPES.items() for name in row.names.split()}
_OTHER_NAMES = {
    "plain": "text",
    "restructuredtext": "rst",
    "webvtt": "vtt",
    "gettext": "po",
    "jupyter": "notebook",
    "gitcommit": "commit",
    "git-commit": "commit",
}


def type_of(path: str | os.PathLike[str]) -> str | None:
    """The type that a file's name tells, packed or not, or None."""
    name = os.path.basename(path).lower()
    if name.endswith(_PACKED):
        name = name.rpartition(".")[0]
    if name.endswith(".rst.txt"):  # Sphinx publishes a page's source so.
        return "rst"
    stem, suffix = os.path.splitext(name)
    if suffix in _TEMPLATES and (made := _BY_FILE_NAME.get(os.path.splitext(stem)[1])):
        return made if made in ("markdown", "html") else None
    return _BY_FILE_NAME.get(name) or _BY_FILE_NAME.get(suffix)


def type_by_content(text: str, type: str) -> str:
    """Tell apart the types that share a suffix: a .ts file is TypeScript or Qt Linguist's XML."""
    return "qt" if type == "javascript" and _QT.match(text) else type


def find_type(name: str) -> str:
    """The key of TYPES that a user means by a type's name or suffix, such as `tex`."""
    key = name.lower().removeprefix(".")
    found = key if key in TYPES else _OTHER_NAMES.get(key) or _BY_FILE_NAME.get(f".{key}")
    if found is None:
        raise ParonymsError(f"There is no document type {name!r}. Choose one of {', '.join(TYPES)}.")
    return found
