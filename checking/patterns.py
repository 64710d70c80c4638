"""Globs as .gitignore writes them, which `exclude` shares."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..files.bytestream import StrPath


class Patterns:
    """The lines of one file of globs, which count from `folder`, an absolute path."""

    def __init__(self, folder: StrPath, lines: Iterable[str]) -> None:
        from pathspec import GitIgnoreSpec

        self._folder = Path(folder)
        self._spec = GitIgnoreSpec([])
        for line in lines:
            with suppress(ValueError, re.error):  # As in git, a malformed line matches nothing.
                self._spec += GitIgnoreSpec.from_lines([line])

    def verdict(self, path: StrPath, is_folder: bool) -> bool | None:
        """Tell whether a path is left out, or taken back by a `!` line. None if no line speaks of it."""
        whole = Path(os.path.abspath(path))
        if whole == self._folder or not whole.is_relative_to(self._folder):
            return None
        return self._spec.check_file(whole.relative_to(self._folder).as_posix() + "/" * is_folder).include
