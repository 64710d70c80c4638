"""A document as it is sent to a worker, in parts, and what the worker does with one."""

import hashlib
import pickle
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import accumulate
from typing import NamedTuple

from ...detector.findings import Finding
from ...detector.multilingual import Languages, MultilingualDetector
from ...documents import TYPES, Prose, extract
from ..crashes import crashes_caught
from ..detectors import Detectors
from ..settings import Settings


class Document(NamedTuple):
    path: str
    settings: Settings
    prose: Prose
    languages: Languages

    @property
    def words(self) -> int:
        return sum(self.languages.words)


class Parcel(NamedTuple):
    """A whole document, pickled. Each part needs all of it, because a document's own words are not suspect."""

    key: str
    content: bytes


class Part(NamedTuple):
    paragraphs: range
    words: int
    later_start: int
    """The earliest place in the file of any later part. A footnote is read after the paragraph that holds it."""


def pack(document: Document) -> Parcel:
    """Send the source, which is smaller than its prose, unless the prose came out of an archive."""
    path, settings, prose, languages = document
    content = pickle.dumps(
        (path, settings, languages, prose.type, prose if TYPES[prose.type].is_archive else prose.source)
    )
    return Parcel(hashlib.sha256(content).hexdigest(), content)


def parts_of(document: Document, words: int) -> Iterator[Part]:
    """Divide a document between paragraphs, into parts of about so many words."""
    prose, first, size = document.prose, 0, 0
    starts = (prose.span(start, start).start for start, _ in reversed(prose.paragraphs))
    earliest = list(accumulate(starts, min, initial=len(prose.source)))[::-1]
    # The other methods follow a word through the paragraphs around it.
    is_divisible = document.settings.method == "channel"
    for number, count in enumerate(document.languages.words, 1):
        size += count
        if (is_divisible and size >= words) or number == len(prose.paragraphs):
            yield Part(range(first, number), size, earliest[number])
            first, size = number, 0


@crashes_caught()
def check_part(parcel: Parcel, paragraphs: range) -> list[Finding]:
    """Check some paragraphs, in a process of this machine."""
    document = unpack(parcel)
    return findings_of(document, paragraphs, worker_detectors().of(document.settings))


def findings_of(document: Document, paragraphs: range, detector: MultilingualDetector) -> list[Finding]:
    return list(detector.findings_in(document.prose, paragraphs=paragraphs, languages=document.languages))


@lru_cache(maxsize=2)
def unpack(parcel: Parcel) -> Document:
    """Open a parcel. The parts of one document get the same object, and so what the detector has learnt of it."""
    path, settings, languages, type, text = pickle.loads(parcel.content)
    return Document(path, settings, extract(text, type) if isinstance(text, str) else text, languages)


@cache
def worker_detectors(threads: int | None = None) -> Detectors:
    """Keep what this process has opened for its later parts."""
    return Detectors(threads=threads)
