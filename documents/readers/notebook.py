"""A Jupyter notebook: its Markdown cells, and the comments of its code cells. Outputs are not the author's prose.

`json` gives no offsets, and nothing at all of a damaged file. So it only validates, and the strings are found here.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..builder import ProseBuilder
from ..excerpt import Excerpt, Span
from ..types import type_of
from . import code, markdown, text
from .code_syntax import SYNTAXES

_TOKEN = re.compile(r'"(?P<string>(?:[^"\\\n]++|\\.)*+)"?(?P<key>\s*+:)?|[{}]')
_ESCAPE = re.compile(r'(?:\\u(?i:d[89ab][0-9a-f]{2})(?=\\u(?i:d[c-f])))?\\u[0-9a-fA-F]{4}|\\["\\/bfnrt]')
_KERNELS = {"c++": "c", "c#": "csharp", "bash": "shell", "typescript": "javascript", "scala": "java", "kotlin": "java"}
_LANGUAGE_KEYS = (("kernelspec", "language"), ("language_info", "name"), ("language_info", "file_extension"))
_OTHER_LANGUAGE = re.compile(r"\s*%%(?!time|capture)")


@dataclass
class _Object:
    name: str
    """The key that it stands under."""
    key: str = ""
    strings: dict[str, list[Span]] = field(default_factory=lambda: defaultdict(list))


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    objects = list(_objects(page.text))
    cells = [it for it in objects if it.name == "cells"]
    if not _validate(page, prose) and not cells:
        text.read(page, prose, "text")
        return
    language = _language(page, objects)
    # Jupyter writes every letter as it is; other programs write only ASCII.
    has_escapes = page.text.isascii() and "\\u0" in page.text
    prose.outer_escape = lambda new: json.dumps(new, ensure_ascii=has_escapes)[1:-1]
    for cell in cells:
        kind = _string(page, cell, "cell_type").text
        source = _string(page, cell, "source" if "source" in cell.strings else "input")
        if kind == "code" and language not in SYNTAXES:
            prose.note(page, 0, "The notebook's language is not known, so the comments in its code are not checked.")
        elif kind == "code" and not _OTHER_LANGUAGE.match(source.text):
            code.read(source, prose, language)
        elif kind not in ("code", "raw"):
            markdown.read(source, prose, "markdown")


def _language(page: Excerpt, objects: list[_Object]) -> str:
    """Give the type of the code cells, by the first of the notebook's names for its language that is known."""
    holders = {it.name: it for it in objects}
    names = [_string(page, holders[holder], key).text.lower() for holder, key in _LANGUAGE_KEYS if holder in holders]
    for name in filter(None, names):
        name = name[:40].rstrip("0123456789. ")  # C++17, Python 3.
        if (type := _KERNELS.get(name) or type_of(f"a.{name.lstrip('.')}") or name) in SYNTAXES:
            return type
    return "" if any(names) else "python"


def _validate(page: Excerpt, prose: ProseBuilder) -> bool:
    try:
        notebook = json.loads(page.text)
    except (ValueError, RecursionError) as error:
        offset = error.pos if isinstance(error, json.JSONDecodeError) else 0
        prose.note(page, offset, "The notebook is not valid JSON, so some of it may not be checked. Repair it.")
        return False
    if not isinstance(notebook, dict) or not notebook.keys() & {"cells", "worksheets"}:
        prose.note(page, 0, "The file has no cells, so it is read as plain text. Name its type.")
        return False
    return True


def _objects(source: str) -> Iterator[_Object]:
    """Every JSON object as it ends, with the strings directly under each of its keys."""
    opened = [_Object("")]
    for token in _TOKEN.finditer(source):
        if token["key"]:
            opened[-1].key = token["string"]
        elif token["string"] is not None:
            opened[-1].strings[opened[-1].key].append(Span(*token.span("string")))
        elif token[0] == "{":
            opened.append(_Object(opened[-1].key))
        elif len(opened) > 1:
            yield opened.pop()
    yield from opened


def _string(page: Excerpt, holder: _Object, key: str) -> Excerpt:
    written = page.join(holder.strings.get(key, ()))
    return written.replace(_ESCAPE, lambda escape: json.loads(f'"{escape[0]}"')).with_newlines()
