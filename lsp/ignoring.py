"""Adding a word to `ignore` in a project's settings, where `paronyms check` reads it too."""

import codecs
import os
import shutil
import tomllib
from collections.abc import MutableMapping
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from ..checking.settings import Settings, SettingsFinder
from ..files.atomic import replacing
from ..files.bytestream import display_name, read_bytes
from ..files.textfile import read_text
from ..lookup import ParonymsError
from .projects import SETTINGS_FILES

_OWN_FILE, _SHARED_FILE = SETTINGS_FILES
_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be", b"": "utf-8"}


def settings_file(folder: Path, workspace: Path | None) -> Path:
    """Find the file that gives a folder its settings, so as not to hide it behind a new one.

    If there is none, name one at the top of the repository, or else of the editor's workspace, or in the folder.
    """
    if (found := SettingsFinder().within(folder).exclude_from) != Settings().exclude_from:
        return Path(found, _OWN_FILE if os.path.isfile(Path(found, _OWN_FILE)) else _SHARED_FILE)
    top = next((it for it in (folder, *folder.parents) if os.path.exists(it / ".git")), None)
    return (top or workspace or folder) / _OWN_FILE


def add_ignored(path: Path, word: str) -> None:
    """Add a word, and keep the file's comments, layout, line ends, encoding and permissions. Or change nothing."""
    exists = os.path.exists(path)
    if exists and not os.access(path, os.W_OK):
        raise ParonymsError(f"{display_name(path)} is read-only.")
    saved, text = (read_bytes(path), read_text(path)) if exists else (b"", "")
    mark, encoding = next(it for it in _MARKS.items() if saved.startswith(it[0]))
    changed = _with_word(text, word, path.name == _OWN_FILE)
    if changed is None or mark + text.encode(encoding) != saved:
        raise ParonymsError(f"{display_name(path)} cannot be changed safely. Add the word to `ignore` by hand.")
    if changed == text:
        return
    with replacing(path) as draft:
        draft.write_bytes(mark + changed.encode(encoding))
        if exists:
            shutil.copymode(path, draft)
        if (read_bytes(path) if os.path.exists(path) else b"") != saved:
            raise ParonymsError(f"{display_name(path)} changed meanwhile. Try again.")


def _with_word(text: str, word: str, is_own: bool) -> str | None:
    """Give the new text, or None unless a second parser finds the word added and all else as it was."""
    has_only_crlf = 0 < text.count("\r\n") == text.count("\n")
    try:
        expected, document = tomllib.loads(text), tomlkit.parse(text.replace("\r\n", "\n") if has_only_crlf else text)
        for it in (expected, document):
            _add(it, word, is_own)
        changed = document.as_string().replace("\n", "\r\n" if has_only_crlf else "\n")
        return changed if tomllib.loads(changed) == expected else None
    except (tomllib.TOMLDecodeError, TOMLKitError, KeyError, TypeError):
        return None


def _add(document: MutableMapping[str, Any], word: str, is_own: bool) -> None:
    table = document if is_own and "tool" not in document else document["tool"]["paronyms"]
    words = table.get("ignore")
    if words is None:
        table["ignore"] = [word]
    elif isinstance(words, str):
        table["ignore"] = list(dict.fromkeys([str(words), word]))
    elif word not in words:
        words.append(word)
