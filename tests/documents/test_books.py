"""EPUB and PDF, which name a chapter or a page and cannot be rewritten."""

import shutil
import subprocess

import pytest

from paronyms.documents import OPAQUE, CannotRewrite, read_document
from paronyms.files.decoding import BinaryFileError
from paronyms.lookup import ParonymsError


def section_of(prose, word):
    start = prose.text.index(word)
    return str(prose.section(prose.position(prose.span(start, start + len(word)).start).line))


def shown(prose):
    return prose.text.replace("\n\n", " | ").replace(OPAQUE, "□")


def test_chapters_come_in_the_order_of_the_spine(book):
    prose = read_document(book("<h1>Start</h1><p>one</p><pre>hidden</pre><p>two</p>", "", "<p>three</p>"))
    assert shown(prose) == "Start | one | two | three"
    assert [section_of(prose, word) for word in ("two", "three")] == ["chapter “Start”", "chapter “c 2.xhtml”"]
    with pytest.raises(CannotRewrite, match="EPUB book cannot be rewritten"):
        prose.edits(0, 5, "Stark")


def test_a_missing_chapter_is_told_and_a_locked_book_refused(book):
    assert read_document(book("one", None)).notes == [(2, "a/text/c 1.xhtml: It is missing, so it is not checked.")]
    with pytest.raises(ParonymsError, match="locked with DRM"):
        read_document(book("one", **{"META-INF/encryption.xml": "<CipherReference URI='a/text/c%200.xhtml'/>"}))
    with pytest.raises(ParonymsError, match="lists no chapters"):
        read_document(book())


@pytest.mark.skipif(not shutil.which("pandoc"), reason="needs pandoc")
@pytest.mark.parametrize("version", ["epub2", "epub3"])
def test_a_book_from_pandoc(version, tmp_path):
    text = "# First\n\nOne `hidden`.\n\n# Second\n\nAquí.".encode()
    subprocess.run(["pandoc", "-t", version, "-M", "title=A", "-o", tmp_path / "a.epub"], input=text, check=True)
    prose = read_document(tmp_path / "a.epub")
    assert (shown(prose), section_of(prose, "Aquí")) == ("A | First | One □. | Second | Aquí.", "chapter “Second”")


def line(text, y, x=72, font="Helvetica", size=10):
    return f"BT /{font} {size} Tf {x} {y} Td ({text}) Tj ET\n"


@pytest.fixture
def pdf(tmp_path):
    """Save pages of drawing commands."""

    def save(*pages):
        fonts = "".join(f"/{it} << /Type /Font /Subtype /Type1 /BaseFont /{it} >>" for it in ("Helvetica", "Courier"))
        kids = " ".join(f"{3 + 2 * number} 0 R" for number in range(len(pages)))
        objects = ["<< /Type /Catalog /Pages 2 0 R >>", f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>"]
        for page in pages:
            links = f"/Parent 2 0 R /Contents {len(objects) + 2} 0 R /Resources << /Font << {fonts} >> >>"
            objects += [f"<< /Type /Page /MediaBox [0 0 600 800] {links} >>"]
            objects += [f"<< /Length {len(page)} >>\nstream\n{page}\nendstream"]
        body = "".join(f"{number} 0 obj\n{it}\nendobj\n" for number, it in enumerate(objects, 1))
        (path := tmp_path / "a.pdf").write_text(f"%PDF-1.4\n{body}trailer << /Root 1 0 R >>\n%%EOF", newline="")
        return path

    return save


def test_a_sentence_reads_over_lines_and_pages_and_past_their_margins(pdf):
    bodies = [
        line("A Title", 700, size=16) + line("He knows the his-", 680) + line("tory and is taller", 668),
        line("then me.", 700) + line("hidden words", 680, font="Courier"),
        line("one cell", 700) + line("two cells", 700, x=300),
    ]
    prose = read_document(pdf(*(line("Head", 770) + it + line(n, 30, x=300) for n, it in enumerate(bodies, 1))))
    assert shown(prose) == "A Title | He knows the history and is taller then me. | one cell | two cells | Head"
    assert [section_of(prose, word) for word in ("taller", "then", "two")] == ["page 1", "page 2", "page 3"]
    assert prose.is_heading(0) and not prose.is_heading(1)
    with pytest.raises(CannotRewrite, match="PDF cannot be rewritten"):
        prose.edits(0, 1, "An")


def test_a_typescript_is_prose(pdf):
    assert read_document(pdf(line("One two.", 700, font="Courier"))).text == "One two."


def test_pages_without_text_are_told(pdf, tmp_path):
    picture = "0 0 100 100 re f"
    [note] = read_document(pdf(line("One.", 700), "", picture)).notes
    assert note.line == 3 and "only pictures" in note.message
    with pytest.raises(BinaryFileError, match="has no text"):
        read_document(pdf(picture))
    (tmp_path / "b.pdf").write_text("%PDF-1.4 and no more")
    with pytest.raises(BinaryFileError, match="damaged"):
        read_document(tmp_path / "b.pdf")


def test_too_many_pages_are_refused(pdf, monkeypatch):
    monkeypatch.setattr("paronyms.documents.readers.pdf.MOST_PAGES", 1)
    with pytest.raises(ParonymsError, match="which is the limit"):
        read_document(pdf("", ""))


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")
def test_a_page_that_a_browser_prints_reads_as_its_html(tmp_path):
    paragraph = (
        "<p>" + "El niño está aquí<sup>1</sup> con Rosa y su <code>hidden</code> oficial. Он учится в школе. " * 9
    )
    (page := tmp_path / "a.html").write_text(f"<meta charset=utf-8><h1>Uno</h1>{paragraph * 2}", "utf-8")
    options = ["--headless", "--no-sandbox", "--no-pdf-header-footer", "--disable-background-networking"]
    paths = [f"--user-data-dir={tmp_path}/profile", f"--print-to-pdf={tmp_path}/a.pdf", page.as_uri()]
    subprocess.run(["chromium", *options, *paths], check=True, capture_output=True, timeout=120)
    assert shown(read_document(tmp_path / "a.pdf")) == shown(read_document(page))
