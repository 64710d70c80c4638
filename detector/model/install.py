"""Getting a model ready: download it, convert it, and keep only what is needed to run."""

import shutil
from collections.abc import Iterable

from ...files.atomic import check_writable
from ...files.locks import locked
from .catalog import Release
from .conversion import write_network
from .download import Received, fetch
from .network import open_language
from .store import NETWORK, StoredModel, open_if_sound


def is_sound(stored: StoredModel) -> bool:
    return open_if_sound(stored.path(NETWORK)) is not None


def install(release: Release, received: Received) -> None:
    stored = StoredModel.of_hub(release.name)
    path, download = stored.path(NETWORK), stored.folder / "download"
    check_writable(path)
    with locked(path):
        if is_sound(stored):
            return
        fetch(release, download, received)
        for outdated in stored.folder.glob("*.bin"):
            outdated.unlink()
        write_network(download, path)
        shutil.rmtree(download, ignore_errors=True)


def prepare_languages(stored: StoredModel, languages: Iterable[str]) -> None:
    """Do now what the first check in each language would else have to."""
    network = stored.open_network(write_network)
    for language in languages:
        open_language(stored, network, language)
