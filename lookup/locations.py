"""Where a language's dictionary is looked for: PARONYMS_PATH, then installed packages, then the user's cache."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from .errors import DictionaryNotFoundError, ParonymsError
from .format import SUFFIX
from .remedy import WITHOUT_COMPILER, can_compile
from .spelling import primary_code

ENTRY_POINT_GROUP = "paronyms.dictionaries"
EDITION = 3
"""Of the default dictionaries. Raise it in a release that changes them, so that those in a cache are compiled again."""


def file_name(language: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,34}", language):
        raise ParonymsError(f"{language[:40]!r} is not a language code. Give one such as en, es, ru or pt-BR.")
    return language + SUFFIX


def cache_folder() -> Path:
    if chosen := os.environ.get("XDG_CACHE_HOME"):
        return Path(chosen, "paronyms")
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    return Path(os.path.expanduser("~"), usual, "paronyms")


def find_dictionary(language: str) -> Path:
    """The dictionary of a language code, or else that of its language without the region."""
    for code in dict.fromkeys((language, primary_code(language))):
        name = file_name(code)
        for folder in _folders(code):
            if os.path.isfile(folder / name):
                return folder / name
    if not can_compile():
        raise DictionaryNotFoundError(f"There is no dictionary for {language!r}. {WITHOUT_COMPILER}")
    raise DictionaryNotFoundError(
        f"There is no dictionary for {language!r}. Compile one with `paronyms build {language}` "
        "(from the system's Hunspell dictionary, or from --lexicon FILE), or name its folder in PARONYMS_PATH."
    )


def installed_languages() -> list[str]:
    """The codes of all the dictionaries that `find_dictionary` can find."""
    return sorted(installed_dictionaries())


def installed_dictionaries() -> dict[str, Path]:
    """The file that `find_dictionary` would find for each code, in one search."""
    return {path.stem: path for folder in reversed(list(_folders(None))) for path in _dictionaries_in(folder)}


def _dictionaries_in(folder: Path) -> list[Path]:
    with suppress(OSError):
        return [folder / name for name in os.listdir(folder) if name.endswith(SUFFIX) and (folder / name).is_file()]
    return []


def _folders(language: str | None) -> Iterator[Path]:
    yield from (Path(folder) for folder in os.environ.get("PARONYMS_PATH", "").split(os.pathsep) if folder)
    if _has_dictionary_packages():
        from importlib import metadata, util

        for entry_point in metadata.entry_points(group=ENTRY_POINT_GROUP):
            if language in (None, entry_point.name) and (package := util.find_spec(entry_point.module)):
                yield from map(Path, package.submodule_search_locations or ())
    yield cache_folder()


def _has_dictionary_packages() -> bool:
    """importlib.metadata takes longer to import than a whole lookup, so first see whether it has anything to find."""
    for folder in sys.path:
        with suppress(OSError):
            for name in os.listdir(folder or "."):
                if name.endswith((".dist-info", ".egg-info")):
                    with suppress(OSError), open(os.path.join(folder, name, "entry_points.txt"), "rb") as file:
                        if f"[{ENTRY_POINT_GROUP}]".encode() in file.read():
                            return True
    return False
