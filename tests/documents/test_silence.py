"""The comments that silence a word, a line or a block."""

import json

import pytest

from paronyms.detector import Detector
from paronyms.documents import extract, read_document

FIRST, SECOND = "He is taller then me.", "They traveled around the word."
CUE = "00:00:01.000 --> 00:00:02.000\n"
# A unit of each type with a comment before its text, and one with a comment on its line.
UNITS = {
    "text": ("{comment}\n{text}\n\n", "{text} # {comment}\n\n"),
    "markdown": ("[//]: # ({comment})\n\n{text}\n\n", "{text} <!-- {comment} -->\n\n"),
    "html": ("<!--{comment}-->\n<p>{text}\n", "<p>{text} <!--{comment}-->\n"),
    "xml": ("<!-- {comment} -->\n<a>{text}</a>\n", "<a>{text}</a><!-- {comment} -->\n"),
    "rst": (".. {comment}\n\n{text}\n\n", "{text} .. {comment}\n\n"),
    "latex": ("% {comment}\n{text}\n\n", "{text} % {comment}\n\n"),
    "typst": ("// {comment}\n{text}\n\n", "{text} /* {comment} */\n\n"),
    "srt": (f"1\n{CUE}{{comment}}\n\n2\n{CUE}{{text}}\n\n", f"1\n{CUE}{{text}} {{comment}}\n\n"),
    "vtt": (f"NOTE {{comment}}\n\n{CUE}{{text}}\n\n", f"{CUE}{{text}} <!-- {{comment}} -->\n\n"),
    "po": ('# {comment}\nmsgid "a"\nmsgstr ""\n"{text}"\n\n', 'msgid "a"\nmsgstr "{text}" # {comment}\n\n'),
    "python": ("# {comment}\n# {text}\n\n", '"""{text}"""  # {comment}\n\n'),
    "c": ("/* {comment} */\n// {text}\n\n", "/* {text} {comment} */\n\n"),
}


@pytest.fixture(scope="module")
def found(en):
    detector = Detector(en, fast=True)
    return lambda prose: [finding.word for finding in detector.findings_in(prose)]


def document(type, on_line, *comments):
    cell_type = "markdown" if type == "notebook" else type
    unit = UNITS[cell_type][on_line]
    source = "".join(
        unit.format(comment=f"paronyms: {comment}" if comment else "", text=text)
        for comment, text in zip(comments, (FIRST, SECOND), strict=True)
    )
    if type == "notebook":
        source = json.dumps({"cells": [{"cell_type": "markdown", "source": source}]})
    return extract(source, type)


@pytest.mark.parametrize("type", [*UNITS, "notebook"])
@pytest.mark.parametrize(
    ("on_line", "comments", "words"),
    [
        (False, ("", ""), ["then", "word"]),
        (False, ("ignore-next-line", ""), ["word"]),
        (False, ("off", "on"), ["word"]),
        (False, ("off", ""), []),
        (False, ("off -- these are examples", ""), []),
        (True, ("ignore", ""), ["word"]),
        (True, ("ignore word, Then", "ignore then"), ["word"]),
    ],
)
def test_comments_silence_in_every_type(type, on_line, comments, words, found):
    assert found(document(type, on_line, *comments)) == words


@pytest.mark.parametrize(
    ("type", "source"),
    [
        ("markdown", f"`<!-- paronyms: off -->`\n\n{FIRST}"),
        ("html", f"<p>paronyms: off<p>{FIRST}"),
        ("python", f"a = 'paronyms: off'\n# {FIRST}"),
        ("text", f"Two paronyms: off and of.\n\n{FIRST}"),
    ],
)
def test_a_mention_silences_nothing(type, source, found):
    assert "then" in found(extract(source, type))


@pytest.mark.parametrize(("comment", "words"), [("ignore", ["word"]), ("ignore-next-line", ["then"]), ("off", [])])
def test_a_word_processors_comment_silences_its_paragraph(comment, words, archive, found):
    body = f"<p><t>{FIRST}</t><commentReference id='1'/></p><p><t>{SECOND}</t></p>"
    docx = archive("docx", body, comments=f"<comment id='1'><p><t>paronyms: {comment}</t></p></comment>")
    odt = archive("odt", f"<p>{FIRST}<annotation><p>paronyms: {comment}</p></annotation></p><p>{SECOND}</p>")
    assert found(read_document(docx)) == found(read_document(odt)) == words


@pytest.mark.parametrize(
    ("type", "unit"),
    [
        ("asciidoc", "// {comment}\n{text}\n\n"),
        ("org", "# {comment}\n{text}\n\n"),
        ("commit", "# {comment}\n{text}\n\n"),
        ("markdown", "{{# {comment} #}}\n{text}\n\n"),
        ("qt", "<message><!-- {comment} -->\n<source>a</source>\n<translation>{text}</translation></message>\n"),
    ],
)
def test_a_comment_on_a_line_of_its_own_silences_the_next(type, unit, found):
    source = unit.format(comment="paronyms: ignore-next-line", text=FIRST) + unit.format(comment="", text=SECOND)
    assert found(extract(source, type)) == ["word"]
