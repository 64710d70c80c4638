"""Short work that a request to stop must not cut in two."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT") if hasattr(signal, name)]


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off Ctrl-C and a kill until the block ends. A signal mask would not do: another thread takes the signal."""
    received: list[int] = []
    handlers = {stop: signal.signal(stop, lambda number, frame: received.append(number)) for stop in _STOPS}
    try:
        yield
    finally:
        for stop, handler in handlers.items():
            signal.signal(stop, handler)
        for number in received:
            signal.raise_signal(number)
