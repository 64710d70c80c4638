"""Workers of a Dask cluster. The scheduler gives a dead worker's parts to another, and each is waited for once."""

import logging
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any
from uuid import uuid4

from ...detector.findings import Finding
from ...files.bytestream import printable
from ...lookup import ParonymsError
from ..detectors import Detectors
from .equipment import Equipment, check_part_alike, difference_from, equipment_of, refusal
from .tasks import Document, Parcel

_CONNECT_SECONDS = 5
_NO_WORKER_SECONDS = 20
_POLL_SECONDS = 2
_USUAL_PORT = 8786


class Cluster:
    def __init__(self, address: str, detectors: Detectors) -> None:
        try:
            import distributed
        except ImportError:
            raise ParonymsError("--cluster needs Dask. Install it with `pip install 'paronyms[cluster]'`.") from None
        # Dask logs tracebacks of what is told here in a line.
        own_logs = [name for name in logging.root.manager.loggerDict if name.startswith("distributed.")]
        for logger in map(logging.getLogger, ("distributed", "tornado", *own_logs)):
            logger.handlers, logger.propagate = [logging.NullHandler()], False
        warnings.filterwarnings("ignore", module="distributed")
        self._dask: Any = distributed
        self._address = printable(address)
        self._detectors = detectors
        self._accepted: set[Equipment] = set()
        self._sent: tuple[str, Any] = "", None
        try:
            self._dask.comm.get_address_host_port(address)  # A client that fails on its address cannot be closed.
            self._client = self._dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, NotImplementedError):
            raise ParonymsError(
                f"No Dask scheduler answers at {self._address}. Start one with `dask scheduler`, "
                f"and give its address as tcp://HOST:{_USUAL_PORT}."
            ) from None
        self.size = 1

    def submit(self, document: Document, parcel: Parcel, paragraphs: range) -> Callable[[], list[Finding]]:
        wanted = equipment_of(document.settings, document.languages.used, self._detectors)
        with self._faults_told():
            if wanted not in self._accepted:
                self._examine_workers(wanted)
            if self._sent[0] != parcel.key:
                # As a task the document stays with the scheduler. Scattered, it would die with its worker.
                self._sent = parcel.key, self._client.submit(_Same(parcel), key=f"document-{parcel.key}")
            task = _Part(paragraphs, wanted)
            future = self._client.submit(task, self._sent[1], key=f"part-{uuid4().hex}")
        return lambda: self._result(future)

    def close(self) -> None:
        with suppress(OSError):
            self._client.close(timeout=_CONNECT_SECONDS)

    def _examine_workers(self, wanted: Equipment) -> None:
        workers = self._workers()
        for address, difference in sorted(self._client.run(difference_from, wanted, on_error="return").items()):
            if isinstance(difference, ImportError | AttributeError):
                difference = "it lacks this version of paronyms. Install it there."
            if isinstance(difference, str):  # A worker that has just died is no fault.
                raise refusal(workers.get(address, {}).get("name", address), address, difference)
        self._accepted.add(wanted)

    def _result(self, future: Any) -> list[Finding]:
        with self._faults_told():
            while True:
                with suppress(TimeoutError):
                    findings: list[Finding] = future.result(timeout=_POLL_SECONDS)
                    return findings
                self._workers()

    def _workers(self) -> dict[str, Any]:
        """Describe the workers by their addresses, after a short wait if there are none."""
        limit = time.monotonic() + _NO_WORKER_SECONDS
        while not (workers := self._client.scheduler_info(n_workers=-1).get("workers")):
            if time.monotonic() > limit:
                raise ParonymsError(f"The cluster has no workers. Start some with `dask worker {self._address}`.")
            time.sleep(0.2)
        self.size = sum(worker["nthreads"] for worker in workers.values())
        return dict(workers)

    @contextmanager
    def _faults_told(self) -> Iterator[None]:
        try:
            yield
        except self._dask.KilledWorker:
            raise ParonymsError("Several workers died on one part of the text. Give the workers more memory.") from None
        except (OSError, CancelledError, RuntimeError):
            raise ParonymsError(
                f"The cluster at {self._address} failed before the check was done. "
                "See that its scheduler runs and has paronyms installed, and check again."
            ) from None


# Dask looks inside the tuples among a task's arguments, and rebuilds them. It leaves a callable object alone.
class _Same:
    def __init__(self, parcel: Parcel) -> None:
        self._parcel = parcel

    def __call__(self) -> Parcel:
        return self._parcel


class _Part:
    def __init__(self, paragraphs: range, wanted: Equipment) -> None:
        self._paragraphs = paragraphs
        self._wanted = wanted

    def __call__(self, parcel: Parcel) -> list[Finding]:
        return check_part_alike(parcel, self._paragraphs, self._wanted)
