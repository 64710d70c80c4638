"""The files of a folder that are the project's own, in an order that is the same on every system."""

import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from operator import attrgetter
from pathlib import Path

from ..files.bytestream import display_name
from ..lookup import ParonymsError
from .patterns import Patterns
from .settings import SettingsFinder

_NOT_THE_PROJECTS = {".git", ".hg", ".svn", ".jj", ".ipynb_checkpoints", "node_modules"}
_OFFICE_LOCK = "~$"


def files_in(folder: str, settings: SettingsFinder, failed: Callable[[ParonymsError], None]) -> Iterator[str]:
    """Find the plain files that neither a .gitignore nor `exclude` leaves out. Links are not followed.

    `failed` is told of each folder that cannot be listed.
    """
    waiting = [(folder, True, _rules_above(folder))]
    while waiting:
        path, is_folder, rules = waiting.pop()
        if not is_folder:
            yield path
            continue
        try:
            with os.scandir(path) as listing:
                entries = sorted(listing, key=attrgetter("name"), reverse=True)
        except OSError as error:
            failed(ParonymsError(f"Cannot read {display_name(path)}: {error.strerror}. Exclude the folder."))
            continue
        place = Path(os.path.abspath(path))
        rules = ([] if os.path.exists(place / ".git") else rules) + _rules_in(place)
        for entry in entries:
            is_folder = entry.is_dir(follow_symlinks=False)
            if (
                _counts(entry)
                and not _is_ignored(entry, is_folder, rules)
                and not settings.above(entry).excludes(entry)
            ):
                # A file named "-" keeps its folder, so as not to be standard input.
                shown = entry.name if Path(path) == Path() and entry.name != "-" else entry.path
                waiting.append((shown, is_folder, rules))


def _counts(entry: os.DirEntry[str]) -> bool:
    if entry.name in _NOT_THE_PROJECTS or entry.name.startswith(_OFFICE_LOCK):
        return False
    if entry.is_dir(follow_symlinks=False):
        return not os.path.exists(os.path.join(entry, "pyvenv.cfg"))
    return entry.is_file(follow_symlinks=False)


def _is_ignored(path: os.PathLike[str], is_folder: bool, rules: list[Patterns]) -> bool:
    """The nearest file that speaks of a path decides."""
    verdicts = (patterns.verdict(path, is_folder) for patterns in reversed(rules))
    return next((verdict for verdict in verdicts if verdict is not None), False)


def _rules_above(folder: str) -> list[Patterns]:
    """Read the rules from the top of the repository, or else from the current folder, down to `folder`."""
    place = Path(os.path.abspath(folder))
    top = next((parent for parent in place.parents if os.path.exists(parent / ".git")), Path.cwd())
    rules = [it for parent in reversed(place.parents) if parent.is_relative_to(top) for it in _rules_in(parent)]
    # An ignored folder that the user names is wanted after all.
    return [] if _is_ignored(place, True, rules) else rules


def _rules_in(folder: Path) -> list[Patterns]:
    rules = []
    for path in (folder / ".git" / "info" / "exclude", folder / ".gitignore"):
        if os.path.isfile(path):
            with suppress(OSError):
                rules.append(Patterns(folder, path.read_text("utf-8-sig", "surrogateescape").splitlines()))
    return rules
