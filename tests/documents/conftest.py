"""Writers that put the same paragraphs into every type, with markup wherever a seeded chance says."""

import html
import json
import unicodedata
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest

from paronyms.documents import TYPES, extract, read_document

FIXTURES = Path(__file__).parent.parent / "fixtures/documents"
TEX_ACCENTS = {"\u0301": "\\'{%s}", "\u0303": "\\~{%s}"}


def composed(letter):
    return unicodedata.normalize("NFC", letter)


def as_tex(word):
    letters = (unicodedata.normalize("NFD", letter) for letter in word)
    return "".join(TEX_ACCENTS[it[1]] % it[0] if it[1:] in TEX_ACCENTS else composed(it) for it in letters)


def as_entities(word):
    return html.escape(word).encode("ascii", "xmlcharrefreplace").decode()


def as_quoted_printable(word):
    return "".join(chr(byte) if byte < 128 else f"={byte:X}" for byte in word.encode())


def as_rtf(word):
    return "".join(letter if letter.isascii() else f"\\u{ord(letter)}?" for letter in word)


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
MAIL_HEADERS = "Content-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n"
LAYOUTS = {
    "text": Layout("> %s\n\n", ["\n> ", "  "], ["%s"]),
    "markdown": Layout("- > %s\n\n", ["\n  > ", "&nbsp;"], ["*%s*", "__%s__", "[%s](a)", "<b>%s</b>"], as_entities),
    "html": Layout("<p>%s\n", ["\n  ", "&nbsp;", " <!-- a --> ", "<br>"], ["<em>%s</em>"], as_entities),
    "xml": Layout("<a> %s</a>", ["\n  "], ["<b c='d'>%s</b>"], as_entities, "<all>%s</all>"),
    "rst": Layout("- %s\n\n", ["\n  "], ["*%s*", "`%s <https://a>`__"]),
    "latex": Layout("%s\n\n", ["\n", "~", " % a\n  "], ["\\emph{%s}", "{\\bf %s}"], as_tex),
    "typst": Layout("- %s\n\n", ["\n  ", "~", " // a\n  "], ["*%s*", "#emph[%s]", '#link("a")[%s]']),
    "asciidoc": Layout("* %s\n\n", ["\n", "{nbsp}", "\n// a\n"], ["*%s*", "__%s__", "link:a[%s]", "<<a,%s>>"]),
    "org": Layout("- %s\n\n", ["\n  "], ["*%s*", "/%s/", "[[a][%s]]"]),
    "qt": Layout(
        "<message><source>a</source><translation>%s</translation></message>\n",
        ["\n"],
        ["&lt;b&gt;%s&lt;/b&gt;"],
        as_entities,
        "<TS>%s</TS>",
    ),
    "commit": Layout("%s\n\n", ["\n", "\n# a\n"], ["%s"]),
    "mail": Layout("%s\n\n> a\n\n", ["\n", " =\n"], ["%s"], as_quoted_printable, f"{MAIL_HEADERS}\n%s"),
    "rtf": Layout("\\pard %s\\par\n", ["\\line ", "\\~", " \n"], ["{\\b %s}"], as_rtf, "{\\rtf1\\ansi\n%s}"),
    "epub": Layout("<p>%s</p>", ["\n", "<br/>"], ["<em>%s</em>"]),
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
def book(tmp_path):
    """Save the bodies of some chapters as an EPUB book, with any other files."""

    def save(*chapters, **files):
        numbers = range(len(chapters))
        items = "".join(f"<item id='c{it}' href='text/c%20{it}.xhtml'/>" for it in reversed(numbers))
        spine = "".join(f"<itemref idref='c{it}'/>" for it in numbers)
        with zipfile.ZipFile(path := tmp_path / "a.epub", "w") as file:
            file.writestr("META-INF/container.xml", "<container><rootfile full-path='a/b.opf'/></container>")
            file.writestr("a/b.opf", f"<package>{items}{spine}</package>")
            for number, body in enumerate(chapters):
                if body is not None:
                    file.writestr(f"a/text/c {number}.xhtml", f"<head><title>hidden</title></head><body>{body}</body>")
            for name, content in files.items():
                file.writestr(name, content)
        return path

    return save


@pytest.fixture
def written_as(archive, book):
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
            return read_document(book(body) if type == "epub" else archive(type, body))
        return extract((layout.document % body).replace("\n", chance.choice(["\n", "\r\n", "\r"])), type)

    return write


@pytest.fixture(scope="session")
def samples():
    """The fixture of each type that has one."""
    return {read_document(path).type: path for path in [*FIXTURES.glob("sample.*"), FIXTURES / "COMMIT_EDITMSG"]}
