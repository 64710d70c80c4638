"""Writers that put the same paragraphs into every type, with markup wherever a seeded chance says."""

import html
import json
import unicodedata
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest

from paronyms.documents import TYPES, extract, read_document, type_of

FIXTURES = Path(__file__).parent.parent / "fixtures/documents"
TEX_ACCENTS = {"\u0301": "\\'{%s}", "\u0303": "\\~{%s}"}


def composed(letter):
    return unicodedata.normalize("NFC", letter)


def as_tex(word):
    letters = (unicodedata.normalize("NFD", letter) for letter in word)
    return "".join(TEX_ACCENTS[it[1]] % it[0] if it[1:] in TEX_ACCENTS else composed(it) for it in letters)


def as_entities(word):
    return html.escape(word).encode("ascii", "xmlcharrefreplace").decode()


class Layout(NamedTuple):
    paragraph: str
    wraps: list[str]
    """Each stands for a space."""
    styles: list[str]
    spell: object = str
    document: str = "%s"


def comments(mark):
    return Layout(f"x = 1\n{mark} %s\n\n", [f"\n{mark} "], ["*%s*"])


CUE = "00:00:01.000 --> 00:00:02.000\n"
LAYOUTS = {
    "text": Layout("> %s\n\n", ["\n> ", "  "], ["%s"]),
    "markdown": Layout("- > %s\n\n", ["\n  > ", "&nbsp;"], ["*%s*", "__%s__", "[%s](a)", "<b>%s</b>"], as_entities),
    "html": Layout("<p>%s\n", ["\n  ", "&nbsp;", " <!-- a --> ", "<br>"], ["<em>%s</em>"], as_entities),
    "xml": Layout("<a> %s</a>", ["\n  "], ["<b c='d'>%s</b>"], as_entities, "<all>%s</all>"),
    "rst": Layout("- %s\n\n", ["\n  "], ["*%s*", "`%s <https://a>`__"]),
    "latex": Layout("%s\n\n", ["\n", "~", " % a\n  "], ["\\emph{%s}", "{\\bf %s}"], as_tex),
    "srt": Layout(f"1\n{CUE}%s\n\n", ["\n", f"\n\n2\n{CUE}"], ["<i>%s</i>"]),
    "vtt": Layout(f"{CUE}%s\n\n", ["\n", f"\n\nname\n{CUE}"], ["<c.a>%s</c>"], str, "WEBVTT\n\n%s"),
    "po": Layout('msgid "a"\nmsgstr "%s"\n\n', [' "\n"', "\\n"], ["<b>%s</b>"]),
    "notebook": Layout(
        '{"cell_type": "markdown", "source": ["%s"]},\n',
        ['\\n",\n "'],
        ["*%s*"],
        lambda word: json.dumps(word)[1:-1],
        '{"cells": [%s{}]}',
    ),
    "docx": Layout("<w:p><w:r><w:t>%s</w:t></w:r></w:p>", ["</w:t><w:br/><w:t>"], ["</w:t></w:r><w:r><w:t>%s"]),
    "odt": Layout("<text:p>%s</text:p>", ["<text:s/>", "<text:line-break/>"], ["<text:span>%s</text:span>"]),
    "python": Layout("def f():\n    '''%s'''\n", ["\n    "], ["*%s*"]),
    **dict.fromkeys(["c", "css", "java"], Layout("/*\n * %s\n */\n", ["\n * "], ["<b>%s</b>"])),
    **dict.fromkeys(["csharp", "javascript", "go", "rust", "php"], comments("//")),
    **dict.fromkeys(["shell", "ruby", "perl", "r", "julia", "config"], comments("#")),
    **dict.fromkeys(["lua", "sql", "haskell"], comments("--")),
    "lisp": comments(";;"),
}


@pytest.fixture
def archive(tmp_path):
    """Save the body of a .docx or an .odt, and any other parts."""

    def save(type, body, opening="", **parts):
        path = tmp_path / f"a.{type}"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
            file.writestr("word/document.xml" if type == "docx" else "content.xml", f"{opening}<body>{body}</body>")
            for name, part in parts.items():
                file.writestr(*((name, part) if "." in name else (f"word/{name}.xml", f"<body>{part}</body>")))
        return path

    return save


@pytest.fixture
def written_as(archive):
    """The prose of some paragraphs after they were written in a type."""

    def write(type, paragraphs, chance):
        layout, body = LAYOUTS[type], ""
        for paragraph in paragraphs:
            first, *words = paragraph.split(" ")
            text = layout.spell(first)
            for word in words:
                # Plain text tells a wrapped line by the small letter after it.
                text += chance.choice(layout.wraps) if word.islower() and chance.random() < 0.3 else " "
                style = chance.choice(layout.styles) if word.isalpha() and chance.random() < 0.3 else "%s"
                text += style % layout.spell(word)
            body += layout.paragraph % text
        if TYPES[type].is_archive:
            return read_document(archive(type, body))
        return extract((layout.document % body).replace("\n", chance.choice(["\n", "\r\n", "\r"])), type)

    return write


@pytest.fixture(scope="session")
def samples():
    """The fixture of each type that has one."""
    return {type_of(path): path for path in FIXTURES.glob("sample.*")}
