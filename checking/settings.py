"""How a file is to be checked, from paronyms.toml or `[tool.paronyms]` in pyproject.toml: the nearest above it."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, Self

from ..detector.methods.registry import METHODS
from ..detector.model.catalog import is_hub_name
from ..detector.thresholds import DEFAULT_SENSITIVITY
from ..documents import find_type
from ..files.bytestream import StrPath, display_name
from ..files.textfile import read_text
from ..lookup import ParonymsError
from .patterns import Patterns

FORMATS = ("text", "json", "sarif", "github", "html", "csv")


@dataclass(frozen=True)
class Settings:
    """The options of `check` that a file of settings may give."""

    language: str | None = None
    dictionary_path: str | None = None
    detect: bool = True
    evidence_path: str | None = None
    method: str = METHODS[0]
    sensitivity: float = DEFAULT_SENSITIVITY
    fast: bool = False
    cache: bool = True
    model: str | None = None
    index: str | None = None
    wordnet: str | None = None
    parameters: tuple[tuple[str, str], ...] = ()
    ignore: tuple[str, ...] = ()
    ignore_files: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    exclude_from: str = "."
    """The folder from which `exclude` counts."""
    type: str | None = None
    markdown: bool | None = None
    encoding: str | None = None
    layout: str = FORMATS[0]
    explain: bool = False
    jobs: int | None = None
    sure: bool = False

    def overridden(self, **options: Any) -> Self:
        """Put options in the place of settings. One of two ways to say a thing overrides the other too."""
        for one, other in (("language", "dictionary_path"), ("type", "markdown")):
            if one in options or other in options:
                options = {one: None, other: None} | options
        if "exclude" in options:
            options.setdefault("exclude_from", ".")
        return replace(self, **options)

    def excludes(self, path: StrPath) -> bool:
        """Tell whether `exclude` covers a file or a folder."""
        return bool(self.exclude) and _patterns(os.path.abspath(self.exclude_from), self.exclude).covers(path)


@lru_cache(maxsize=64)
def _patterns(folder: str, globs: tuple[str, ...]) -> Patterns:
    return Patterns(folder, (glob.removeprefix(".") if glob.startswith("./") else glob for glob in globs))


def settings_for(path: StrPath) -> Settings:
    """Read the settings of a file, which need not exist, afresh."""
    return SettingsFinder().above(path)


class SettingsFinder:
    """Finds the settings of many files, reading each folder's once."""

    def __init__(self, **options: Any) -> None:
        self._options = options
        self._found: dict[Path, Settings] = {}

    def above(self, path: StrPath) -> Settings:
        """Give the settings of a file, with the options in their place."""
        return self.within(os.path.dirname(os.path.abspath(path)))

    def within(self, folder: StrPath) -> Settings:
        """Give the settings of the files in a folder."""
        place, passed = Path(os.path.abspath(folder)), []
        while place not in self._found:
            if (own := _settings_in(place)) or place.parent == place:
                self._found[place] = (own or Settings()).overridden(**self._options)
            else:
                passed.append(place)
                place = place.parent
        self._found.update(dict.fromkeys(passed, self._found[place]))
        return self._found[place]


class _Key(NamedTuple):
    field: str
    expected: str
    read: Callable[[Any], Any]
    """Gives the field's value, or None for a value of the wrong kind."""
    is_path: bool = False


def _text(value: Any) -> str | None:
    return value if isinstance(value, str) and value and "\0" not in value else None


def _texts(value: Any) -> tuple[str, ...] | None:
    values = value if isinstance(value, list) else [value]
    return tuple(values) if all(map(_text, values)) else None


def _parameters(value: Any) -> tuple[tuple[str, str], ...] | None:
    if isinstance(value, dict):
        return tuple((name, str(constant)) for name, constant in value.items())
    pairs = [text.partition("=") for text in _texts(value) or [""]]
    return tuple((name, constant) for name, _, constant in pairs) if all(sign for _, sign, _ in pairs) else None


def _switch(field: str, means: bool = True) -> _Key:
    return _Key(field, "true or false", lambda value: value == means if isinstance(value, bool) else None)


def _choice(field: str, choices: tuple[str, ...]) -> _Key:
    return _Key(field, f"one of {', '.join(choices)}", lambda value: value if value in choices else None)


def _file(field: str) -> _Key:
    return _Key(field, "a file's name in quotes", _text, is_path=True)


_KEYS = {
    "lang": _Key("language", 'a code such as "en"', _text),
    "language": _Key("language", 'a code such as "en"', _text),
    "dictionary": _file("dictionary_path"),
    "detect": _switch("detect"),
    "no-detect": _switch("detect", False),
    "evidence": _file("evidence_path"),
    "method": _choice("method", tuple(METHODS)),
    "sensitivity": _Key(
        "sensitivity", "a number from 0 to 1", lambda it: it if type(it) in (int, float) and 0 <= it <= 1 else None
    ),
    "fast": _switch("fast"),
    "sure": _switch("sure"),
    "cache": _switch("cache"),
    "no-cache": _switch("cache", False),
    "model": _Key("model", "a model's name, folder or file in quotes", _text, is_path=True),
    "index": _file("index"),
    "wordnet": _Key("wordnet", "a name in quotes", _text),
    "param": _Key("parameters", "a table such as { suggestions = 1 }", _parameters),
    "ignore": _Key("ignore", 'a list such as ["word", "then"]', _texts),
    "ignore-file": _Key("ignore_files", "a file's name, or a list of them", _texts, is_path=True),
    "exclude": _Key("exclude", 'a list such as ["vendor", "*.po"]', _texts),
    "type": _Key("type", 'a type such as "markdown"', lambda value: find_type(value) if _text(value) else None),
    "markdown": _switch("markdown"),
    "encoding": _Key("encoding", 'a name such as "cp1251"', _text),
    "format": _choice("layout", FORMATS),
    "explain": _switch("explain"),
    "jobs": _Key("jobs", "a whole number from 1", lambda value: value if type(value) is int and value > 0 else None),
}
# A project that one has only fetched must not change one's files or send them anywhere.
_ONLY_OPTIONS = ("fix", "yes", "diff", "cluster")


def _settings_in(folder: Path) -> Settings | None:
    for name in ("paronyms.toml", "pyproject.toml"):
        if os.path.isfile(path := folder / name) and (table := _table_of(path)) is not None:
            try:
                return Settings(exclude_from=str(folder), **_fields(table, folder))
            except ParonymsError as error:
                raise ParonymsError(f"{display_name(path)}: {error}") from None
    return None


def _table_of(path: Path) -> Mapping[str, Any] | None:
    is_own = path.name == "paronyms.toml"
    try:
        text = read_text(path)
    except ParonymsError:
        if is_own:
            raise
        return None
    if not is_own and "paronyms" not in text:  # Its faults are none of ours.
        return None
    import tomllib

    try:
        document = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise ParonymsError(f"{display_name(path)} is not valid TOML: {error}. Mend it.") from None
    tools = document.get("tool")
    table = tools.get("paronyms") if isinstance(tools, dict) else None
    if is_own and (table is None or len(document) > 1):
        return document
    if table is not None and not isinstance(table, dict):
        raise ParonymsError(f"{display_name(path)}: tool.paronyms is not a table. Open it with [tool.paronyms].")
    return table


def _fields(table: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    fields = {}
    for name, written in table.items():
        if not (key := _KEYS.get(name.replace("_", "-"))):
            raise ParonymsError(f"there is no setting {name!r}. {_hint(name)}")
        if (value := key.read(written)) is None:
            raise ParonymsError(f"{name} cannot be {written!r:.60}. Give {key.expected}.")
        if key.is_path and not (key.field == "model" and is_hub_name(value) and not os.path.exists(folder / value)):
            value = str(folder / value) if isinstance(value, str) else tuple(str(folder / it) for it in value)
        fields[key.field] = value
    if "language" in fields and "dictionary_path" in fields:
        raise ParonymsError("give lang or dictionary, not both: a dictionary file knows its language.")
    return fields


def _hint(name: str) -> str:
    from difflib import get_close_matches

    if name in _ONLY_OPTIONS:
        return f"Give --{name} on the command line."
    close = get_close_matches(name.lower(), _KEYS, 1)
    return f"Did you mean {close[0]!r}?" if close else f"The settings are {', '.join(_KEYS)}."
