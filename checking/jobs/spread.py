"""Checking documents in this process or in several. The findings come in one order, whoever found them.

Documents are read here and divided into parts. A few parts for each worker are under way at a time, so memory does not
grow with the number of files.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain, groupby
from operator import attrgetter
from typing import NamedTuple, Protocol

from ...detector.control import Control
from ...detector.findings import Finding
from ...files.machine import cores, memory
from ..crashes import Crash, crashes_caught
from ..detectors import Detectors
from .tasks import Document, Parcel, Part, pack, parts_of

# Work is counted in words checked the fast way.
_MODEL_WORD = 40
_WORTH_PROCESSES = 100_000
"""Less than this is done before processes would have paid for their start."""
_PART = 10_000
_PARTS_A_WORKER = 32
"""The most for one document, since each part carries all of it."""
_AHEAD = 4
_PROCESS_BYTES = {True: 1_000_000_000, False: 400_000_000}
"""With the context model, and without."""

Progress = Callable[[Document, float], None]
"""Told the share of a document that is done."""


class Checked(NamedTuple):
    document: Document
    findings: Iterator[Finding]
    """To be read before the next document is asked for. A Crash in it concerns this document alone."""


class Workers(Protocol):
    @property
    def size(self) -> int: ...

    def submit(self, document: Document, parcel: Parcel, paragraphs: range) -> Callable[[], list[Finding]]:
        """Start a part, and give the function that waits for its findings."""

    def close(self) -> None: ...


class _Task(NamedTuple):
    number: int
    """Of the document, which may be named twice."""
    document: Document
    part: Part
    result: Callable[[], list[Finding]]


def check_documents(
    documents: Iterable[Document],
    detectors: Detectors,
    progress: Progress,
    jobs: int | None = None,
    cluster: str | None = None,
) -> Generator[Checked, None, None]:
    """Check on a Dask cluster, or in at most `jobs` processes. Close the generator to stop them early."""
    documents, first, work = iter(documents), list[Document](), 0
    while not cluster and jobs != 1 and work < _WORTH_PROCESSES and (document := next(documents, None)):
        first.append(document)
        work += document.words * _word_cost(document, detectors)
    documents = chain(first, documents)
    if work >= _WORTH_PROCESSES:
        jobs = jobs or default_jobs(any(uses_model(document, detectors) for document in first))
    workers: Workers
    if cluster:
        from .cluster import Cluster

        workers = Cluster(cluster, detectors)
    elif work >= _WORTH_PROCESSES and jobs and jobs > 1:
        from .pool import Pool

        workers = Pool(jobs)
    else:
        yield from (Checked(document, _here(document, detectors, progress)) for document in documents)
        return
    with closing(workers):
        for _, tasks in groupby(_under_way(_started(documents, detectors, workers), workers), attrgetter("number")):
            task = next(tasks)
            yield Checked(task.document, _gathered(chain([task], tasks), progress))  # noqa: B031


def default_jobs(uses_model: bool) -> int:
    """Count the cores, or fewer if their processes and this one would take over half of the memory."""
    return max(1, min(cores(), memory() // 2 // _PROCESS_BYTES[uses_model] - 1))


def uses_model(document: Document, detectors: Detectors) -> bool:
    """Tell whether a language model reads any of a document."""
    settings = document.settings
    return bool(settings.model) or any(detectors.one(settings, code).uses_model for code in document.languages.used)


def _word_cost(document: Document, detectors: Detectors) -> int:
    return _MODEL_WORD if uses_model(document, detectors) else 1


def _here(document: Document, detectors: Detectors, progress: Progress) -> Iterator[Finding]:
    control = Control(progress=lambda done, total: progress(document, done / (total or 1)))
    with crashes_caught():
        detector = detectors.of(document.settings)
        yield from detector.findings_in(document.prose, control=control, languages=document.languages)


def _started(documents: Iterable[Document], detectors: Detectors, workers: Workers) -> Iterator[_Task]:
    for number, document in enumerate(documents):
        if not document.languages.used:
            yield _Task(number, document, Part(range(0), 0, 0), list)
            continue
        size = max(_PART // _word_cost(document, detectors), document.words // (_PARTS_A_WORKER * workers.size))
        try:
            with crashes_caught():
                parcel, parts = pack(document), list(parts_of(document, size))
        except Crash as crash:
            yield _Task(number, document, Part(range(0), 0, 0), partial(_raise, crash))
        else:
            yield from (_Task(number, document, it, workers.submit(document, parcel, it.paragraphs)) for it in parts)


def _raise(crash: Crash) -> list[Finding]:
    raise crash


def _under_way(tasks: Iterator[_Task], workers: Workers) -> Iterator[_Task]:
    """Give the same tasks, having started some beyond each."""
    started: deque[_Task] = deque()
    for task in tasks:
        started.append(task)
        while len(started) > _AHEAD * workers.size:
            yield started.popleft()
    yield from started


def _gathered(tasks: Iterable[_Task], progress: Progress) -> Iterator[Finding]:
    """Join the parts of one document in the order of its file."""
    waiting: list[Finding] = []
    done = 0
    for task in tasks:
        found = sorted(waiting + task.result(), key=attrgetter("start"))
        waiting = [finding for finding in found if finding.start >= task.part.later_start]
        yield from found[: len(found) - len(waiting)]
        done += task.part.words
        progress(task.document, done / (task.document.words or 1))
    yield from waiting
