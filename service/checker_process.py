"""What a checking process does: jobs in, outcomes out. checker.py is the other end of the pipe."""

import ctypes
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection

from ..lookup import ParonymsError
from .catalog import Catalog
from .checking import Job, Outcome, check
from .refusal import Refusal
from .settings import Settings


class Pulse(ctypes.Structure):
    """Memory that a checking process shares with the server, so that neither has to wait for the other."""

    _fields_ = (
        ("heard", ctypes.c_double),  # When the check last moved on, by time.monotonic, which all processes share.
        ("has_started", ctypes.c_bool),
        ("is_loading", ctypes.c_bool),
        ("is_cancelled", ctypes.c_bool),
    )

    def beat(self) -> bool:
        """Show progress, and tell whether the check is cancelled."""
        self.heard = time.monotonic()
        return bool(self.is_cancelled)

    @contextmanager
    def loading(self) -> Iterator[None]:
        self.beat()
        self.is_loading = True
        try:
            yield
        finally:
            self.beat()
            self.is_loading = False


def serve_jobs(settings: Settings, pipe: Connection, pulse: Pulse) -> None:
    """Answer for as long as the server lives."""
    try:
        catalog = Catalog(settings)
    except ParonymsError as error:
        sys.exit(f"Error: {error}")
    pulse.beat()
    pulse.has_started = True
    with suppress(EOFError, OSError):
        while True:
            job, arrival = pipe.recv()
            pipe.send(_attempt(job, arrival, catalog, settings, pulse))


def _attempt(job: Job, arrival: float, catalog: Catalog, settings: Settings, pulse: Pulse) -> Outcome | Refusal:
    try:
        return check(job, arrival, catalog, settings, pulse.beat, pulse.loading)
    except Refusal as refusal:
        return refusal
    except ParonymsError as error:
        return Refusal(str(error))
    except Exception as error:
        # The message of an error may quote the text, so only its type and place are logged.
        print(f"A check failed with {type(error).__name__}:", file=sys.stderr)
        traceback.print_tb(error.__traceback__)
        return Refusal("The check failed through a fault of the server. See its log.", 500)
