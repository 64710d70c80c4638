"""A mapped file that may be rebuilt while it is in use.

A build renames a new file into place, and the old mapping stays whole. `cp` writes into the mapped file itself, and
reading that would crash the process. One `stat` before each use tells the two apart.
"""

import os
from collections.abc import Callable
from contextlib import suppress
from typing import Generic, NamedTuple, Protocol, TypeVar

from ..lookup import ParonymsError
from .refusal import Refusal


class _OfLanguage(Protocol):
    @property
    def language(self) -> str: ...


_Opened = TypeVar("_Opened", bound=_OfLanguage)


class Stamp(NamedTuple):
    inode: int
    size: int
    modified: int


class Watched(Generic[_Opened]):
    def __init__(self, path: str, open_file: Callable[[str], _Opened]) -> None:
        self._path, self._open = path, open_file
        self.stamp = self._last_seen = _stamp(path)
        """Names the version that `current` gave last."""
        self._opened = open_file(path)
        self._overwritten = False
        self.language = self._opened.language

    def current(self) -> _Opened:
        """The newest sound version of the file."""
        stamp = _stamp(self._path)
        if stamp is not None and stamp != self._last_seen:
            self._last_seen = stamp
            self._overwritten |= self.stamp is not None and stamp.inode == self.stamp.inode
            with suppress(ParonymsError):
                opened = self._open(self._path)
                if opened.language == self.language:
                    self._opened, self.stamp, self._overwritten = opened, stamp, False
        if self._overwritten:
            raise Refusal(f"The server's file for {self.language} is being overwritten. Try again in a moment.", 503)
        return self._opened


def _stamp(path: str) -> Stamp | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return Stamp(status.st_ino, status.st_size, status.st_mtime_ns)
