"""Workers that are processes of this machine."""

import os
from collections.abc import Callable
from concurrent.futures.process import BrokenProcessPool

from ...detector.findings import Finding
from ...files.machine import cores
from ...files.workers import WorkerPool
from ...lookup import ParonymsError
from .tasks import Document, Parcel, check_part

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS")
_KILLED = "A worker process was killed, perhaps for lack of memory. Give --jobs a smaller number."


class Pool:
    """The processes share out the cores for the model's threads."""

    def __init__(self, size: int) -> None:
        self._workers = WorkerPool(size)
        self.size = self._workers.size
        # A process reads these as it imports numpy, which is before any code of ours can run in it.
        self._unset = [name for name in _THREAD_LIMITS if name not in os.environ]
        os.environ.update(dict.fromkeys(self._unset, str(max(1, cores() // self.size))))

    def submit(self, document: Document, parcel: Parcel, paragraphs: range) -> Callable[[], list[Finding]]:
        try:
            future = self._workers.submit(check_part, parcel, paragraphs)
        except BrokenProcessPool:
            raise ParonymsError(_KILLED) from None

        def result() -> list[Finding]:
            try:
                return future.result()
            except BrokenProcessPool:
                raise ParonymsError(_KILLED) from None

        return result

    def close(self) -> None:
        self._workers.close()
        for name in self._unset:
            del os.environ[name]
