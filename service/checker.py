"""The server's hold on one checking process."""

import time

from ..files.workers import SPAWN, start_worker
from .checker_process import Pulse, serve_jobs
from .checking import Job, Outcome
from .refusal import Refusal
from .settings import Settings

# Seconds without progress.
STALLED_AFTER = 5
STUCK_AFTER = 20
STUCK_IF_CANCELLED_AFTER = 3
STUCK_IF_LOADING_AFTER = 180
"""The first use of the context model converts it."""


class Checker:
    def __init__(self, settings: Settings) -> None:
        self._pulse: Pulse = SPAWN.RawValue(Pulse)
        self._pipe, far_end = SPAWN.Pipe()
        with far_end:
            self._process = start_worker(serve_jobs, settings, far_end, self._pulse)
        self.has_worked = False

    @property
    def is_alive(self) -> bool:
        return self._process.is_alive()

    @property
    def has_started(self) -> bool:
        """Whether it has opened the server's files."""
        return bool(self._pulse.has_started)

    @property
    def silence(self) -> float:
        """The seconds since its check last moved on."""
        return time.monotonic() - float(self._pulse.heard)

    @property
    def is_stalled(self) -> bool:
        return self.silence > STALLED_AFTER and not self._is_loading

    @property
    def is_stuck(self) -> bool:
        if self._is_loading:
            return self.silence > STUCK_IF_LOADING_AFTER
        return self.silence > (STUCK_IF_CANCELLED_AFTER if self._pulse.is_cancelled else STUCK_AFTER)

    @property
    def _is_loading(self) -> bool:
        return self._pulse.is_loading or not self.has_started

    def begin(self) -> None:
        """Get ready for `exchange`."""
        self.has_worked, self._pulse.is_cancelled = True, False
        self._pulse.beat()

    def exchange(self, job: Job, arrival: float) -> Outcome | Refusal | None:
        """Have a text checked, and wait for it. Gives None if the process ends first."""
        try:
            self._pipe.send((job, arrival))
            reply: Outcome | Refusal = self._pipe.recv()
        except (EOFError, OSError):
            return None
        return reply

    def cancel(self) -> None:
        """Ask it to end its check at the next sentence."""
        self._pulse.is_cancelled = True

    def stop(self) -> None:
        self._process.kill()
        self._process.join(1)
