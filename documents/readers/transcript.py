"""The text of a file that has no lines of its own, such as a .docx. Its source is taken to be its paragraphs."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...files.declarations import declared_encoding
from ...files.decoding import MARKS
from ..builder import ProseBuilder
from ..excerpt import OPAQUE, Excerpt, ExcerptBuilder
from ..prose import Prose
from ..silence import without_directives


class Origin(NamedTuple):
    """Where a run stands in the XML of an office file."""

    part: str
    tag: int
    """How many starts and ends of elements come before it."""
    offset: int | None
    """In the text after that tag. None if the run stands for the element that starts there, as a tab does."""


class Run(NamedTuple):
    text: str
    is_code: bool
    origin: Origin | None = None


@dataclass
class Paragraph:
    runs: list[Run] = field(default_factory=list)
    is_heading: bool = False
    is_code: bool = False
    comments: list[str] = field(default_factory=list)
    end: str = "\n"
    """The character that follows it in the source."""
    story: str = ""
    """Names the note, header or footer that it is in, if that is read after the body."""
    notes: list[str] = field(default_factory=list)
    """The stories that it refers to."""
    is_inset: bool = False
    """Whether it is in a table or in another paragraph, where a heading begins no section."""


class Fault(NamedTuple):
    after: int
    """How many paragraphs were read before it."""
    message: str


def transcribe(paragraphs: Sequence[Paragraph], faults: Iterable[Fault], type: str) -> ProseBuilder:
    """Make a source of some paragraphs, and read its prose."""
    texts = ["".join(run.text for run in paragraph.runs) + paragraph.end for paragraph in paragraphs]
    source = "".join(texts)
    page, prose, starts = Excerpt.whole(source), ProseBuilder(source, type), [0]
    prose.silences.read(page, 0, len(source))
    for text in [*texts, ""]:
        starts.append(starts[-1] + len(text))
    for number, paragraph in enumerate(paragraphs):
        start, end, next_end = starts[number : number + 3]
        for comment in paragraph.comments:
            anchored = Excerpt(comment, [0, len(comment)], [start], [end])
            prose.silences.read(anchored, 0, len(comment), next_line=page.span(end, next_end))
        if not paragraph.is_code:
            prose.add(without_directives(_without_code(paragraph, page, start)), heading=paragraph.is_heading)
    for after, message in faults:
        prose.note(page, starts[max(after - 1, 0)], message)
    return prose


def paragraphs_in(prose: Prose) -> Iterator[Paragraph]:
    """Give the paragraphs of a file that lies within another, as a chapter does in a book."""
    for number, (start, end) in enumerate(prose.paragraphs):
        yield Paragraph([Run(prose.text[start:end], is_code=False)], prose.is_heading(number))


def decode_part(data: bytes) -> str:
    """Decode a file within an archive: by its byte-order mark, as UTF-8, as it declares, or as Windows-1252."""
    marked = [codec for mark, codec in MARKS if data.startswith(mark)]
    for encoding in (*marked, "utf-8", declared_encoding(data) or "cp1252"):
        try:
            return data.decode(encoding)
        except (LookupError, ValueError):
            continue
    return data.decode(errors="replace")


def _without_code(paragraph: Paragraph, page: Excerpt, start: int) -> Excerpt:
    text, after_code = ExcerptBuilder(), False
    for run in paragraph.runs:
        end = start + len(run.text)
        if not run.is_code:
            text.copy(page, start, end)
        elif not after_code:
            text.put(OPAQUE, page, start, end)
        start, after_code = end, run.is_code
    return text.take()
