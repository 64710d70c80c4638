"""Starting worker processes. They leave Ctrl-C to their parent, and end with it even if it is killed."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import resource_tracker
from multiprocessing.process import BaseProcess
from typing import TypeVar

SPAWN = multiprocessing.get_context("spawn")
"""The same on every system, and safe beside threads."""
_WINDOWS_LIMIT = 61

T = TypeVar("T")


class WorkerPool:
    """Starts a process only when a task finds none free. If one is killed, every task raises BrokenProcessPool."""

    def __init__(self, size: int, prepare: Callable[[], object] = tuple) -> None:
        self.size = min(size, _WINDOWS_LIMIT) if sys.platform == "win32" else size
        self._others = multiprocessing.active_children()
        self._executor = ProcessPoolExecutor(self.size, SPAWN, _as_worker, (prepare,))

    def submit(self, task: Callable[..., T], *arguments: object) -> Future[T]:
        with _interrupts_held():
            return self._executor.submit(task, *arguments)

    def close(self) -> None:
        """Stop the processes, whatever they are doing."""
        for process in multiprocessing.active_children():
            if process not in self._others:
                process.terminate()
        self._executor.shutdown()


def start_worker(task: Callable[..., object], *arguments: object) -> BaseProcess:
    """Run one task in a process of its own."""
    process = SPAWN.Process(target=_as_worker, args=(task, *arguments), daemon=True)
    with _interrupts_held():
        process.start()
    return process


def _as_worker(task: Callable[..., object], *arguments: object) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    task(*arguments)


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Block Ctrl-C. A process that starts meanwhile inherits this, so one during its imports prints no traceback."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # Its start would lift the block.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
