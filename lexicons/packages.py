"""Files inside the data packages, found without importing those packages."""

from collections.abc import Iterator
from contextlib import closing
from importlib import metadata, resources
from pathlib import Path
from typing import Any

from ..lookup.errors import ParonymsError


def package_file(package: str, path: str) -> Path:
    try:
        return Path(str(metadata.distribution(package).locate_file(path)))
    except metadata.PackageNotFoundError:
        raise ParonymsError(f"The data package {package} is missing. Reinstall paronyms with pip.") from None


def database_rows(package: str, path: str, query: str) -> Iterator[Any]:
    """Give rows of an SQLite file in an optional package, or none if that is not installed."""
    import sqlite3

    try:
        file = package_file(package, path)
    except ParonymsError:
        return
    with closing(sqlite3.connect(f"{file.resolve().as_uri()}?immutable=1", uri=True)) as database:
        yield from database.execute(query)


def word_rows(package: str, name: str) -> list[list[str]]:
    """The lines of one of our own word lists, split at spaces, without comments."""
    text = resources.files(package).joinpath(name).read_text(encoding="utf-8")
    return [line.split() for line in text.splitlines() if line.strip() and not line.startswith("#")]
