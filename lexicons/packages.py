"""Files inside the data packages, found without importing those packages."""

from importlib import metadata, resources
from pathlib import Path

from ..lookup.errors import ParonymsError


def package_file(package: str, path: str) -> Path:
    try:
        return Path(str(metadata.distribution(package).locate_file(path)))
    except metadata.PackageNotFoundError:
        raise ParonymsError(f"The data package {package} is missing. Reinstall paronyms with pip.") from None


def word_rows(package: str, name: str) -> list[list[str]]:
    """The lines of one of our own word lists, split at spaces, without comments."""
    text = resources.files(package).joinpath(name).read_text(encoding="utf-8")
    return [line.split() for line in text.splitlines() if line.strip() and not line.startswith("#")]
