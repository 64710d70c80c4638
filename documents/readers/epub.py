"""An EPUB book: the files of its spine, in reading order. Each is a chapter, and one line of the source."""

import posixpath

from ...files.archives import ZipArchive
from ...files.bytestream import StrPath
from ...lookup.errors import ParonymsError
from ..prose import Prose, Section
from ..reading import extract
from .package import elements, resolve
from .transcript import Fault, Paragraph, decode_part, paragraphs_in, transcribe

_LONGEST_TITLE = 80


def read_archive(path: StrPath) -> Prose:
    archive = ZipArchive.open(path)
    chapters = _chapters(archive)
    references = elements(archive.name, archive.read("META-INF/encryption.xml"), "CipherReference")
    if not {resolve("", it.get("URI", "")) for it in references}.isdisjoint(chapters):
        raise ParonymsError(f"Cannot read {archive.name}: it is locked with DRM. Check a copy that is not.")
    paragraphs: list[Paragraph] = []
    faults, sections = [], []
    for part in chapters:
        data = archive.read(part)
        prose = extract(_without_head(decode_part(data or b"")), "html")
        inner = list(paragraphs_in(prose)) or [Paragraph()]
        for paragraph in inner[:-1]:
            paragraph.end = "\N{PARAGRAPH SEPARATOR}"
        messages = ["It is missing, so it is not checked."] if data is None else [it.message for it in prose.notes]
        faults += [Fault(len(paragraphs) + 1, f"{part}: {message}") for message in messages]
        title = next((it.runs[0].text for it in inner if it.is_heading), posixpath.basename(part))
        sections.append(Section("chapter", title[:_LONGEST_TITLE]))
        paragraphs += inner
    refusal = "An EPUB book cannot be rewritten. Make the changes in its source, or in an editor of books."
    return transcribe(paragraphs, faults, "epub").finish(refusal, sections)


def _chapters(archive: ZipArchive) -> list[str]:
    """Name the files of the spine, but for the table of contents, which repeats their headings."""
    roots = elements(archive.name, archive.read("META-INF/container.xml"), "rootfile")
    package = resolve("", roots[0].get("full-path", "")) if roots else ""
    data = archive.read(package)
    items = {
        item.get("id"): resolve(package, item.get("href", ""))
        for item in elements(archive.name, data, "item")
        if "nav" not in item.get("properties", "").split() and "html" in item.get("media-type", "html")
    }
    spine = [items[id] for it in elements(archive.name, data, "itemref") if (id := it.get("idref")) in items]
    if not spine:
        raise ParonymsError(f"Cannot read {archive.name}: it lists no chapters. Save it as EPUB again.")
    return list(dict.fromkeys(spine))


def _without_head(page: str) -> str:
    """Drop the title, which no reader of books shows, and which repeats a heading."""
    return page[max(page.find("<body"), 0) :]
