"""Faults of the program itself, put into one line so that a run can go on with its other files."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath

from ..lookup.errors import ParonymsError


class Crash(Exception):
    """Holds only its message, so it can come back from any worker."""


_NO_CRASHES = (Crash, ParonymsError, KeyboardInterrupt, SystemExit, GeneratorExit)


@contextmanager
def crashes_caught(*expected: type[Exception]) -> Iterator[None]:
    """Turn any error but ours and the `expected` into a Crash. A panic in a Rust library is not even an Exception."""
    let_through: tuple[type[BaseException], ...] = (*_NO_CRASHES, *expected)
    try:
        yield
    except let_through:
        raise
    except MemoryError:
        raise Crash("There is not enough memory. Close other programs or give a smaller input.") from None
    except BaseException as error:
        raise Crash(_described(error)) from None


def _described(error: BaseException) -> str:
    import traceback

    if os.environ.get("PARONYMS_TRACEBACK"):
        traceback.print_exception(error)
    place = traceback.extract_tb(error.__traceback__)[-1]
    cause = " ".join(f"{type(error).__name__}: {error}".split())[:200]
    return (
        f"paronyms failed through a fault of its own ({cause}, at {PurePath(place.filename).name}:{place.lineno}). "
        "Please report it; PARONYMS_TRACEBACK=1 shows more."
    )
