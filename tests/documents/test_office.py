""".docx and .odt, and other types as pandoc writes them."""

import re
import shutil
import subprocess

import pytest

from paronyms.documents import OPAQUE, CannotRewrite, extract, read_document
from paronyms.lookup import ParonymsError

WORD = re.compile(rf"[^\W\d]+|{OPAQUE}")
MARKDOWN = """\
# The Way Home

He is *taller*[^1] th**en** me, and calls `hidden` or $hidden$ often.

    hidden

- El niño está [aquí](https://example.org/hidden).

[^1]: By an inch.
"""


@pytest.mark.skipif(not shutil.which("pandoc"), reason="needs pandoc")
@pytest.mark.parametrize("suffix", ["docx", "odt", "tex", "ipynb", "org", "adoc", "rtf"])
def test_what_pandoc_writes_reads_as_its_source_does(suffix, tmp_path):
    path = tmp_path / f"a.{suffix}"
    source = MARKDOWN.replace("$hidden$", "`hidden`") if suffix == "rtf" else MARKDOWN  # RTF gets no formulas.
    source = source.replace("**en**", "en") if suffix == "org" else source  # Org has no bold within a word.
    subprocess.run(["pandoc", "-s", "-o", path], input=source.encode(), check=True, capture_output=True)
    prose = read_document(path)
    assert sorted(WORD.findall(prose.text)) == sorted(WORD.findall(extract(source, "markdown").text))
    assert "then me, and calls" in prose.text
    assert prose.is_heading(0) and not prose.is_heading(1)


@pytest.mark.skipif(not shutil.which("pandoc"), reason="needs pandoc")
@pytest.mark.parametrize("suffix", ["docx", "odt", "html"])
def test_a_sentence_reads_through_the_numbers_of_its_notes(suffix, tmp_path):
    path = tmp_path / f"a.{suffix}"
    subprocess.run(["pandoc", "-o", path], input=b"Around^12^ the[^a] 10^3^ worlds.\n\n[^a]: So.", check=True)
    assert read_document(path).text.startswith("Around the 10³ worlds.")


def test_a_line_is_a_paragraph_and_nothing_can_be_rewritten(archive):
    prose = read_document(archive("odt", "<h>One</h><p/><p>two<line-break/>three</p>"))
    start, end = prose.span(prose.text.index("three"), len(prose.text))
    assert (prose.source[start:end], prose.position(start)) == ("three", (3, 5))
    with pytest.raises(CannotRewrite, match=r"A \.odt file cannot be rewritten"):
        prose.edits(start, end, "tree")


def test_tracked_changes_are_read_as_accepted(archive):
    body = "<p><r><t>one </t></r><del><r><t>hidden</t></r></del><ins><t>two</t></ins><instrText>hidden</instrText></p>"
    assert read_document(archive("docx", body)).text == "one two"
    body = "<tracked-changes><p>hidden</p></tracked-changes><p>one <object>hidden</object></p>"
    assert read_document(archive("odt", body)).text == f"one {OPAQUE}"


def test_a_style_is_known_by_its_name_in_any_language(archive):
    styles = "<style styleId='Ttulo1'><name val='heading 1'/></style>"
    assert read_document(archive("docx", "<p><pStyle val='Ttulo1'/><t>Uno</t></p>", styles=styles)).is_heading(0)


def test_a_damaged_part_is_read_up_to_the_damage(archive):
    prose = read_document(archive("docx", "<p><t>one</t></p><p><t>two</t></oops>", footnotes="<p><t>three</t></p>"))
    assert prose.text.split() == ["one", "two", "three"]
    assert prose.notes == [(2, "word/document.xml is damaged, so the rest of it is not checked.")]


@pytest.mark.parametrize("type", ["docx", "odt"])
def test_bad_archives_are_refused(type, archive, tmp_path):
    with pytest.raises(ParonymsError, match="declares a document type"):
        read_document(archive(type, "<p>&a;</p>", opening='<!DOCTYPE body [<!ENTITY a "a">]>'))
    with pytest.raises(ParonymsError, match="which is the limit"):
        read_document(archive(type, " " * 33_000_000))
    with pytest.raises(ParonymsError, match="damaged or has a password"):
        read_document(archive(type, "", opening="\x01"))
    with pytest.raises(ParonymsError, match="holds no"):
        read_document(archive("odt" if type == "docx" else "docx", ""), type)
    with pytest.raises(ParonymsError, match="an archive, not a text"):
        extract("words", type)
    (tmp_path / "plain").write_text("words")
    with pytest.raises(ParonymsError, match="no zip archive"):
        read_document(tmp_path / "plain", type)


def run(text, properties=""):
    return f"<r><rPr>{properties}</rPr><t>{text}</t></r>"


def links(**targets):
    listed = (f"<Relationship Id='{kind}' Type='a/{kind}' Target='{target}'/>" for kind, target in targets.items())
    return f"<Relationships>{''.join(listed)}</Relationships>"


DELETED_MARK = "<pPr><rPr><del/></rPr></pPr>"
HIDING_STYLES = (
    "<style styleId='a'><rPr><vanish/></rPr></style><style styleId='b'><basedOn val='a'/></style>"
    "<style styleId='loop'><basedOn val='loop'/></style>"
)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (f"<p>{run('one')}<r><ptab/></r>{run('two')}</p>", "one two"),
        (f"<p>{DELETED_MARK}{run('on')}</p><p>{DELETED_MARK}</p><p>{run('e')}</p><p>{run('two')}</p>", "one\n\ntwo"),
        (f"<tc><p>{DELETED_MARK}{run('one')}</p></tc><tc><p>{run('two')}</p></tc>", "one\n\ntwo"),
        (f"<p><pPr><rPr><vanish/></rPr></pPr>{run('one ')}</p><p>{run('two')}</p>", "one two"),
        (f"<p><pPr><rPr><vanish/><specVanish/></rPr></pPr>{run('one')}</p><p>{run('two')}</p>", "one\n\ntwo"),
        (f"<p>{run('o')}<r><rPr><vanish/></rPr><tab/><t>hidden</t></r>{run('ne')}</p>", "one"),
        ("<p>" + run("one", "<vanish val='0'/>") + run(" two", "<webHidden/>") + "</p>", "one two"),
        ("<p>" + run("hidden", "<rStyle val='b'/>") + run("one", "<rStyle val='loop'/>") + "</p>", "one"),
        ("<p><pPr><pStyle val='a'/></pPr>" + run("hidden") + run("one", "<vanish val='false'/>") + "</p>", "one"),
    ],
)
def test_a_docx_reads_as_word_shows_it(body, expected, archive):
    assert read_document(archive("docx", body, styles=HIDING_STYLES)).text == expected


@pytest.mark.parametrize(
    ("style", "is_code"),
    [
        *((name, True) for name in ("Code", "Source Code", "CodeBlock2", "HTML Preformatted", "Verbatim Char")),
        *((name, False) for name in ("BodyUnicode", "Barcode", "Dress Code", "Code of Conduct", "Codex")),
    ],
)
def test_only_a_style_for_code_is_skipped(style, is_code, archive):
    docx = archive("docx", f"<p><pStyle val='{style}'/>{run('one')}</p>")
    odt = archive("odt", f"<p style-name='{style.replace(' ', '_20_')}'>one</p>")
    assert read_document(docx).text == read_document(odt).text == ("" if is_code else "one")


def test_parts_are_found_by_their_links(archive):
    parts = {
        "_rels/.rels": links(officeDocument="/Text/My%20body.xml"),
        "text/my body.xml": f"<p>{run('one')}</p>",
        "text/_rels/my body.xml.rels": links(header="../top.xml"),
        "top.xml": f"<p>{run('two')}</p>",
    }
    assert read_document(archive("docx", f"<p>{run('hidden')}</p>", **parts)).text == "one\n\ntwo"


def with_chunk(archive, name, chunk):
    parts = {"word/_rels/document.xml.rels": links(aFChunk=name), f"word/{name}": chunk}
    return archive("docx", f"<p>{run('one')}</p><altChunk id='aFChunk'/><p>{run('three')}</p>", **parts)


@pytest.mark.parametrize(
    ("name", "chunk"),
    [
        ("a.htm", "<p>tw&oacute;<script>hidden</script>"),
        ("a.dat", "<html><p>twó".encode("utf-16")),
        ("a.txt", "twó".encode("cp1252")),
        ("a.rtf", r"{\rtf1 tw\'f3}"),
        ("a.mht", "MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: base64\n\nPHA+dHfDsw=="),
        ("a.docx", None),
    ],
)
def test_an_included_file_is_read_in_its_place(name, chunk, archive):
    chunk = chunk or archive("docx", f"<p>{run('twó')}</p>").read_bytes()
    prose = read_document(with_chunk(archive, name, chunk))
    assert (prose.source, prose.notes) == ("one\ntwó\nthree\n", [])


@pytest.mark.parametrize("chunk", [b"\xd0\xcf\x11\xe0", b"PK\x03\x04 and no more"])
def test_an_included_file_that_cannot_be_read_is_told(chunk, archive):
    [note] = read_document(with_chunk(archive, "a.bin", chunk)).notes
    assert note.message.startswith("A file that the document includes cannot be read")


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("<p>one <frame><image/><title>hidden</title><desc>hidden</desc></frame><title>two</title></p>", "one two"),
        ("<p>on <date>hidden</date> at <creation-time>hidden</creation-time></p>", f"on {OPAQUE} at {OPAQUE}"),
        ("<p>on<annotation><date>hidden</date><p>hidden</p></annotation>e</p>", "one"),
        ("<p>one<span style-name='a'>hidden</span></p><section display='none'><p>hidden</p></section>", "one"),
        ("<h><number>hidden</number>one</h>", "one"),
    ],
)
def test_an_odt_reads_as_writer_shows_it(body, expected, archive):
    styles = {"styles.xml": "<style name='a'><text-properties display='none'/></style>"}
    assert read_document(archive("odt", body, **styles)).text == expected
