"""Globs as .gitignore writes them, which `exclude` shares.

A glob speaks of a path itself, and never of what lies in it. pathspec's globs cover both, and so cannot tell what
`*`, `!*/` and `!*.md` leave.
"""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..files.bytestream import StrPath

_TOKEN = re.compile(r"\\.|\*+|\[[!^]?+]?+(?:\[:\w+:]|\\.|[^]])*+]|.", re.DOTALL)
_MEMBER = re.compile(r"\[:(\w+):]|\\?(.)(?:-\\?(.))?", re.DOTALL)
_CLASSES = {
    "alnum": "0-9A-Za-z",
    "alpha": "A-Za-z",
    "blank": r" \t",
    "cntrl": r"\0-\x1f\x7f",
    "digit": "0-9",
    "graph": "!-~",
    "lower": "a-z",
    "print": " -~",
    "punct": r"!-/:-@\[-`{-~",
    "space": r" \t\n\r",
    "upper": "A-Z",
    "xdigit": "0-9A-Fa-f",
}


class _Glob(NamedTuple):
    regex: re.Pattern[str]
    leaves_out: bool
    only_folders: bool
    is_anchored: bool
    """Whether it is for the whole path, and not for the last name."""


class Patterns:
    """The lines of one file of globs, which count from `folder`, an absolute path."""

    def __init__(self, folder: StrPath, lines: Iterable[str]) -> None:
        self._prefix = os.path.join(folder, "")
        self._globs: list[_Glob] = []
        for line in lines:
            with suppress(ValueError, KeyError):  # As in git, a malformed line matches nothing.
                self._globs.append(_glob(line))

    def verdict(self, path: StrPath, is_folder: bool) -> bool | None:
        """Tell whether a path is left out, or taken back by a `!` line. None if no line speaks of it."""
        whole = os.path.abspath(path)
        if whole == self._prefix or not os.path.normcase(whole).startswith(os.path.normcase(self._prefix)):
            return None
        within, name = whole[len(self._prefix) :].replace(os.sep, "/"), os.path.basename(whole)
        for regex, leaves_out, only_folders, is_anchored in reversed(self._globs):
            if (is_folder or not only_folders) and regex.fullmatch(within if is_anchored else name):
                return leaves_out
        return None

    def covers(self, path: StrPath) -> bool:
        """Tell whether a path is left out, by itself or with a folder above it."""
        whole = Path(os.path.abspath(path))
        return bool(self.verdict(whole, os.path.isdir(whole))) or any(self.verdict(it, True) for it in whole.parents)


def _glob(line: str) -> _Glob:
    tokens = _TOKEN.findall(line.removeprefix("!"))
    while tokens[-1:] == [" "]:
        tokens.pop()
    if only_folders := tokens[-1:] == ["/"]:
        tokens.pop()
    if not tokens or line.startswith("#") or "[" in tokens or "\\" in tokens:
        raise ValueError(line)
    names: list[list[str]] = [[]]
    for token in tokens[tokens[0] == "/" :]:
        if token in ("/", "\\/"):
            names.append([])
        else:
            names[-1].append(token)
    regex = _path_regex(names) if (is_anchored := "/" in "".join(tokens)) else _name_regex(names[0])
    return _Glob(re.compile(regex, re.DOTALL), not line.startswith("!"), only_folders, is_anchored)


def _path_regex(names: list[list[str]]) -> str:
    if _is_any_depth(names[-1]):
        names = [*names, ["*"]]
    pieces = [""]
    for place, name in enumerate(names, 1):
        if _is_any_depth(name):
            pieces.append("")
        else:
            pieces[-1] += _name_regex(name) + "/" * (place < len(names))
    return _joined(pieces, "(?:[^/]+/)*")


def _is_any_depth(name: list[str]) -> bool:
    return len(name) == 1 and name[0].startswith("**")


def _name_regex(tokens: list[str]) -> str:
    pieces = [""]
    for token in tokens:
        if token[0] == "*":
            pieces.append("")
        else:
            pieces[-1] += "[^/]" if token == "?" else _set_regex(token) if token[0] == "[" else re.escape(token[-1])
    return _joined(pieces, "[^/]*")


def _joined(pieces: list[str], gap: str) -> str:
    """Put a gap between pieces. Each middle piece takes its first match for good, or many stars would take ages."""
    first, *rest = pieces
    return first + "".join(f"(?>{gap}?{piece})" for piece in rest[:-1]) + "".join(gap + last for last in rest[-1:])


def _set_regex(token: str) -> str:
    is_negated = token[1] in "!^"
    members = (
        _CLASSES[name] if name else re.escape(low) + f"-{re.escape(high)}" * (high > low)
        for name, low, high in _MEMBER.findall(token[1 + is_negated : -1])
    )
    return f"(?!/)[{'^' * is_negated}{''.join(members)}]"
