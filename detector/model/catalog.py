"""The default models, each pinned to its publisher's files."""

import re
from collections.abc import Mapping
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

CONFIG, TOKENIZER, WEIGHTS = FILES = ("config.json", "tokenizer.json", "model.safetensors")
"""All that is needed of a model."""
ANY_LANGUAGE = "any"
_HUB_NAME = re.compile(r"\w[\w.-]{0,95}/\w[\w.-]{0,95}", re.ASCII)


class PublishedFile(NamedTuple):
    size: int
    sha256: str | None
    """The hub tells it for large files only."""


class Release(NamedTuple):
    """One revision of a model on the hub."""

    name: str
    revision: str
    files: Mapping[str, PublishedFile]
    licence: str | None = None

    @property
    def size(self) -> int:
        return sum(file.size for file in self.files.values())


def default_model(language: str) -> str:
    """Name the model that reads a primary language code."""
    names = default_models()
    return names.get(language, names[ANY_LANGUAGE])


def default_models() -> dict[str, str]:
    return dict(_catalog()["languages"])


def pinned_release(name: str) -> Release | None:
    if (row := _catalog()["models"].get(name)) is None:
        return None
    return Release(name, row["revision"], {it: PublishedFile(*row["files"][it]) for it in FILES}, row["licence"])


def is_hub_name(text: str) -> bool:
    return bool(_HUB_NAME.fullmatch(text)) and not text.lower().endswith(".gguf")


@cache
def _catalog() -> dict[str, Any]:
    import tomllib

    return tomllib.loads((resources.files(__package__) / "catalog.toml").read_text(encoding="utf-8"))
