"""What git ignores. In a repository git itself is asked, since it also knows the tracked files and the user's own
ignore file. Elsewhere, and where git is missing or refuses, the .gitignore files are read."""

import os
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from .patterns import Patterns

# A hook has these set for its own repository.
_OF_ANOTHER_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR")


class Ignored(NamedTuple):
    """What holds within one folder. Paths are absolute."""

    rules: tuple[Patterns, ...] = ()
    listed: frozenset[Path] | None = None
    """Git's own answer."""

    def has(self, path: Path, is_folder: bool) -> bool:
        if self.listed is not None:
            return path in self.listed
        # The nearest file that speaks of a path decides.
        verdicts = (patterns.verdict(path, is_folder) for patterns in reversed(self.rules))
        return next((verdict for verdict in verdicts if verdict is not None), False)

    def within(self, folder: Path) -> "Ignored":
        """Step into a folder. A repository has only its own rules."""
        if _is_repository(folder):
            return Ignored(_rules_in(folder), _asked_of_git(folder))
        return self if self.listed is not None else Ignored(self.rules + _rules_in(folder))


def ignored_around(folder: Path) -> Ignored:
    """Gather what holds above a folder, from the top of its repository or else from the current folder."""
    if _is_repository(folder):
        return Ignored()
    top = next(filter(_is_repository, folder.parents), None)
    ignored, steps = Ignored(), [*reversed(folder.parents), folder]
    for parent, child in pairwise(steps):
        if parent.is_relative_to(top or Path.cwd()):
            ignored = Ignored(ignored.rules + _rules_in(parent))
            if ignored.has(child, True):  # An ignored folder that the user names is wanted after all.
                return Ignored()
    return Ignored(ignored.rules, _asked_of_git(folder) if top else None)


def _is_repository(folder: Path) -> bool:
    return os.path.exists(folder / ".git")


def _asked_of_git(folder: Path) -> frozenset[Path] | None:
    import shutil
    import subprocess

    # A project that one has only fetched must run nothing: neither a git of its own, nor a monitor, nor a download.
    if not (git := shutil.which("git")) or not os.path.isabs(git):
        return None
    listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]
    environment = {name: value for name, value in os.environ.items() if name not in _OF_ANOTHER_REPOSITORY}
    try:
        output = subprocess.check_output(
            [git, "-c", "core.fsmonitor=", *listing],
            cwd=folder,
            env=environment | {"GIT_NO_LAZY_FETCH": "1"},
            stdin=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
    except (OSError, subprocess.CalledProcessError):
        return None
    listed = frozenset(folder / os.fsdecode(name) for name in output.split(b"\0") if name)
    return None if listed == {folder} else listed


def _rules_in(folder: Path) -> tuple[Patterns, ...]:
    rules = []
    for path in (folder / ".git" / "info" / "exclude", folder / ".gitignore"):
        if os.path.isfile(path) and not os.path.islink(path):
            with suppress(OSError):
                rules.append(Patterns(folder, path.read_text("utf-8-sig", "surrogateescape").split("\n")))
    return tuple(rules)
