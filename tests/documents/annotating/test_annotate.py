"""The XML of annotated copies, read by a parser and a rejection of the tests' own."""

import io
import random
import re
import zipfile
from xml.etree import ElementTree

import pytest

from paronyms.documents import read_document
from paronyms.documents.annotating import Remark, annotate, is_annotated
from paronyms.lookup import ParonymsError

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
OUR_MARKS = ("commentRangeStart", "commentRangeEnd", "commentReference")


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def name_of(element):
    return element.tag.rpartition("}")[-1]


def rejected(data, our_comments):
    """List a part's characters and empty elements, each with all that is around it, as if we had never been."""

    def described(element):
        kept = {key: value for key, value in element.attrib.items() if not key.endswith(("}id", "}space"))}
        return name_of(element).replace("delText", "t"), kept

    def within(element, around):
        name, is_ours = name_of(element), element.get(f"{{{W}}}author") == "Paronyms"
        if name == "rPr" or (is_ours and name == "ins"):
            return
        if name in OUR_MARKS and element.get(f"{{{W}}}id") in our_comments:
            return
        if not is_ours:
            around = [*around, described(element), *map(described, element.iterfind("{*}rPr//*"))]
        if element.text or not len(element):
            yield from ((character, around) for character in element.text or [""])
        for child in element:
            yield from within(child, around)

    return list(within(ElementTree.fromstring(data), []))


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("type", ["docx", "odt"])
def test_any_words_can_be_marked_and_nothing_else_changes(type, seed, packed, tmp_path):
    original, chance = packed(type, tmp_path / f"a.{type}"), random.Random(seed)
    prose = read_document(original)
    found = [it.span(1) for it in re.finditer(r"\b(?=([A-Za-z]+ [a-z]+))", prose.text) if chance.random() < 0.2]
    found += [it.span() for it in re.finditer(r"[A-Za-z]+", prose.text) if chance.random() < 0.3]
    suggestions = ["x", "a lot", "thé&n", "me too me"]
    remarks = [
        Remark(*prose.span(*it), prose.text[slice(*it)], [chance.choice(suggestions)], "\x00]]>", chance.random() < 0.7)
        for it in found
    ]
    (copy := tmp_path / f"b.{type}").write_bytes(annotate(original.read_bytes(), remarks))
    before, after = parts(original), parts(copy)
    assert list(after) == list(before)
    roots = [ElementTree.fromstring(data) for name, data in after.items() if name.endswith(".xml")]
    comments = [it for root in roots for it in root.iter() if name_of(it) in ("comment", "annotation")]
    assert len(comments) == len(remarks) + 1
    assert len(read_document(copy).paragraphs) == len(prose.paragraphs)
    if type == "docx":
        ours = {it.get(f"{{{W}}}id") for it in comments[1:]}
        for name in ("word/document.xml", "word/footnotes.xml", "word/header1.xml"):
            assert rejected(after[name], ours) == rejected(before[name], ours)
        ids = [it.get(f"{{{W}}}id") for root in roots for it in root.iter() if it.get(f"{{{W}}}author")]
        assert len(set(ids)) == len(ids)


@pytest.mark.parametrize("type", ["docx", "odt"])
def test_a_copy_gets_no_comment_twice_and_a_clean_document_stays_as_it_is(type, packed, annotated, tmp_path):
    original = packed(type, tmp_path / f"a.{type}")
    copy = annotated(original)
    assert annotated(copy).read_bytes() == copy.read_bytes()
    assert annotate(original.read_bytes(), []) == original.read_bytes()
    assert (is_annotated(original.read_bytes()), is_annotated(copy.read_bytes())) == (False, True)


def test_an_odt_keeps_its_type_first_and_unpacked(packed, annotated, tmp_path):
    copy = annotated(packed("odt", tmp_path / "a.odt")).read_bytes()
    assert copy[30:].startswith(b"mimetypeapplication/vnd.oasis.opendocument.text")


def test_a_docx_keeps_the_prefixes_that_only_an_attribute_names(packed, annotated, tmp_path):
    assert b"xmlns:w14=" in parts(annotated(packed("docx", tmp_path / "a.docx")))["word/document.xml"]


def docx(path, body, namespace=W, encoding="utf-8"):
    with zipfile.ZipFile(path, "w") as archive:
        text = (
            f'<?xml version="1.0" encoding="{encoding}"?><document xmlns="{namespace}"><body>{body}</body></document>'
        )
        archive.writestr("word/document.xml", text.encode(encoding))
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1251"])
@pytest.mark.parametrize("namespace", [W, "http://purl.oclc.org/ooxml/wordprocessingml/main"])
def test_a_docx_of_any_spelling_gets_the_part_for_comments(annotated, tmp_path, namespace, encoding):
    long = "Слово &amp; " * 3000
    body = f"<p><r><t>{long}<![CDATA[taller th]]><!-- a -->en me</t></r></p>"
    copy = annotated(docx(tmp_path / "a.docx", body, namespace, encoding))
    assert read_document(copy).source.endswith("Слово & taller than me\n")
    written = parts(copy)
    assert ElementTree.fromstring(written["word/comments.xml"]).tag == f"{{{namespace}}}comments"
    assert b'"comments.xml"' in written["word/_rels/document.xml.rels"]
    assert b'"/word/comments.xml"' in written["[Content_Types].xml"]


@pytest.mark.parametrize("between", ["</t><tab/><t>", "</t><br/><t>", "[12] "])
def test_what_stands_between_two_words_is_not_deleted(annotated, tmp_path, between):
    original = docx(tmp_path / "a.docx", f"<p><r><t>It is with{between}out end.</t></r></p>")
    copy = annotated(original)
    assert is_annotated(copy.read_bytes()) and read_document(copy).source == read_document(original).source


def test_a_finding_in_an_included_file_is_quoted_in_the_body(annotated, tmp_path):
    original = docx(tmp_path / "a.docx", '<altChunk id="a"/><sectPr/>')
    with zipfile.ZipFile(original, "a") as archive:
        archive.writestr("word/_rels/document.xml.rels", '<a><Relationship Id="a" Target="a.html"/></a>')
        archive.writestr("word/a.html", "<p>Taller then me.")
    written = parts(annotated(original))
    assert "“Taller then me.”" in written["word/comments.xml"].decode()
    assert list(map(name_of, ElementTree.fromstring(written["word/document.xml"])[0])) == ["altChunk", "p", "sectPr"]


@pytest.mark.parametrize(
    ("body", "message"),
    [("<p><r><t>them</t></r></p>", "has changed since"), ("<p><r><t>then</t></r></p><p>", "document.xml is damaged")],
)
def test_a_changed_or_damaged_document_is_refused(body, message):
    with pytest.raises(ParonymsError, match=message):
        annotate(docx(io.BytesIO(), body).getvalue(), [Remark(0, 4, "then", ["than"])])


def test_what_is_no_document_is_refused():
    with pytest.raises(ParonymsError, match=r"Cannot unpack a\.docx"):
        annotate(b"text", [], "a.docx")
