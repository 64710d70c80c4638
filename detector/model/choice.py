"""Which language model a check uses."""

import os
from functools import lru_cache

from ...files.machine import cores
from ...lexicons.names import DEFAULT_LANGUAGES
from .gguf import GgufModel
from .store import HOW_TO_INSTALL, StoredModel, has_runtime

_MOST_THREADS = 4


def choose_model(language: str, named: str | None) -> StoredModel | GgufModel | None:
    """Give the model that the user named, or the language's own if it is ready. This never downloads."""
    if named is None:
        stored = StoredModel.of_language(language)
        return stored if stored.is_converted and has_runtime() else None
    return _gguf(named) if is_gguf(named) else StoredModel.chosen(named)


def is_gguf(named: str) -> bool:
    return os.path.isfile(named) or named.lower().endswith(".gguf")


def default_threads() -> int:
    setting = os.environ.get("OMP_NUM_THREADS", "")
    return int(setting) if setting.isdecimal() and int(setting) else min(cores(), _MOST_THREADS)


def how_to_get(language: str) -> str:
    """Say the same for every language of a run, so that it is said once."""
    which = "" if language in DEFAULT_LANGUAGES else f" {language}"
    first = "" if has_runtime() else f"{HOW_TO_INSTALL}, and then "
    return f"There is no context model, so this check finds less. To get one: {first}`paronyms model download{which}`."


_gguf = lru_cache(maxsize=2)(GgufModel)
"""All languages share the one file."""
