"""Compiling the default lexicons, side by side."""

import os
import threading
from collections.abc import Sequence
from concurrent.futures import as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing
from pathlib import Path

from tqdm import tqdm

from ..files.atomic import check_writable
from ..files.progress import show_progress
from ..files.workers import WorkerPool
from ..lexicons.confusions import read_confusions
from ..lexicons.languages import CODES, find_language
from ..lexicons.names import refuse_name
from ..lookup.errors import ParonymsError
from ..lookup.locations import EDITION, file_name
from .collector import collector_paused
from .pipeline import STAGES, compile_dictionary

_WORKERS = 2  # Russian alone takes as long as the others together, so more would only add memory.


def build_languages(codes: Sequence[str], folder: str | os.PathLike[str]) -> list[Path]:
    """Compile each language's default lexicon into a folder, showing progress, and return the files."""
    paths = {code: Path(folder, file_name(code)) for code in codes}
    for code, path in paths.items():
        if not find_language(code):
            refuse_name(code)
            raise ParonymsError(
                f"There is no default lexicon for {code!r}, only for {', '.join(CODES)}. "
                f"Give your own with `paronyms build {code} --lexicon FILE`."
            )
        check_writable(path)
    if len(paths) == 1:
        _build(*next(iter(paths.items())), 0)
    else:
        _build_side_by_side(paths)
    return list(paths.values())


def _build_side_by_side(paths: dict[str, Path]) -> None:
    # No worker is renewed: one that started while the others were being stopped would be waited for without end.
    with closing(WorkerPool(_WORKERS, _start_worker)) as pool:
        # By code in reverse, the largest lexicons start first.
        jobs = [pool.submit(_build, code, paths[code], row) for row, code in enumerate(sorted(paths, reverse=True))]
        try:
            # A language that waits its turn must not keep a fault in its most edited files until then.
            for language in filter(None, map(find_language, sorted(paths, reverse=True)[_WORKERS:])):
                read_confusions(language.package)
            for job in as_completed(jobs):
                job.result()
        except BrokenProcessPool:
            raise ParonymsError(
                "A build was killed, perhaps for lack of memory. Build one language at a time."
            ) from None


def _start_worker() -> None:
    tqdm.set_lock(threading.RLock())  # Its own lock is a semaphore, which a stopped worker would leak.


@collector_paused()
def _build(code: str, path: Path, row: int) -> None:
    language = find_language(code)
    assert language
    with show_progress(code, STAGES + 1, row) as progress:
        progress("reading the lexicon")
        compile_dictionary(language.read_lexicon(), path, progress, edition=EDITION)
