"""The files of a folder that are the project's own, in an order that is the same on every system."""

import os
from collections.abc import Callable, Iterator
from enum import StrEnum
from operator import attrgetter
from pathlib import Path

from ..files.bytestream import display_name
from ..lookup import ParonymsError
from .ignored import Ignored, ignored_around
from .settings import SettingsFinder

_VERSION_CONTROL = {".git", ".hg", ".svn", ".jj"}
_MADE_BY_TOOLS = {".ipynb_checkpoints", "node_modules"}
_OFFICE_LOCK = "~$"


class Skip(StrEnum):
    """Why a path is not checked, in words that may follow a number."""

    IGNORED = "ignored by git"
    EXCLUDED = "excluded"
    MADE_BY_A_TOOL = "made by a tool"
    LINK = "linked"
    SPECIAL = "neither a file nor a folder"
    REPEATED = "named before"
    UNKNOWN_TYPE = "of no known type"
    BINARY = "binary"
    TOO_SHORT = "too short to tell the language"


def files_in(
    folder: str,
    settings: SettingsFinder,
    failed: Callable[[ParonymsError], None],
    skipped: Callable[[str, Skip], None] = lambda path, reason: None,
) -> Iterator[str]:
    """Find the plain files that neither git nor `exclude` leaves out. Links are not followed.

    `failed` is told of each folder that cannot be listed, and `skipped` of each file or whole folder left out.
    """
    waiting: list[tuple[str, bool, Ignored, Skip | None]]
    waiting = [(folder, True, ignored_around(Path(os.path.abspath(folder))), None)]
    while waiting:
        path, is_folder, ignored, reason = waiting.pop()
        if reason:
            skipped(path + os.sep * is_folder, reason)
            continue
        if not is_folder:
            yield path
            continue
        try:
            with os.scandir(path) as listing:
                entries = sorted(listing, key=attrgetter("name"), reverse=True)
        except OSError as error:
            failed(ParonymsError(f"Cannot read {display_name(path)}: {error.strerror}. Exclude the folder."))
            continue
        ignored = ignored.within(Path(os.path.abspath(path)))
        for entry in entries:
            if entry.name not in _VERSION_CONTROL:
                # A file named "-" keeps its folder, so as not to be standard input.
                shown = entry.name if Path(path) == Path() and entry.name != "-" else entry.path
                is_folder = entry.is_dir(follow_symlinks=False)
                waiting.append((shown, is_folder, ignored, _reason_to_skip(entry, is_folder, ignored, settings)))


def _reason_to_skip(entry: os.DirEntry[str], is_folder: bool, ignored: Ignored, finder: SettingsFinder) -> Skip | None:
    if ignored.has(Path(os.path.abspath(entry)), is_folder):
        return Skip.IGNORED
    is_environment = is_folder and os.path.exists(os.path.join(entry, "pyvenv.cfg"))
    if is_environment or entry.name in _MADE_BY_TOOLS or entry.name.startswith(_OFFICE_LOCK):
        return Skip.MADE_BY_A_TOOL
    if entry.is_symlink():
        return Skip.LINK
    if not is_folder and not entry.is_file():
        return Skip.SPECIAL
    return Skip.EXCLUDED if finder.above(entry).excludes(entry) else None
