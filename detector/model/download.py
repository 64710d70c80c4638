"""Fetching a model's files from the hub. What has arrived is kept, so a broken download goes on where it stopped."""

import hashlib
import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus
from pathlib import Path

from huggingface_hub import constants, get_hf_file_metadata, get_session, hf_hub_url
from huggingface_hub.utils import build_hf_headers  # type: ignore[attr-defined]

from ...lookup.errors import DamagedFileError, ParonymsError
from .catalog import CONFIG, FILES, PublishedFile, Release, pinned_release

Received = Callable[[int], object]
"""Told each number of bytes that is added, or with a minus sign taken back."""

_TRIES, _PATIENCE, _CHUNK = 3, 30.0, 1 << 16
_REFUSALS = (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN, HTTPStatus.NOT_FOUND)


def release_of(name: str) -> Release:
    """Give a default model's pinned files, or ask the hub for another's newest."""
    if pinned := pinned_release(name):
        return pinned
    with _explained(name):
        revision = get_hf_file_metadata(hf_hub_url(name, CONFIG)).commit_hash or "main"
        found = {file: get_hf_file_metadata(hf_hub_url(name, file, revision=revision)) for file in FILES}
    sums = {file: it.etag if re.fullmatch("[0-9a-f]{64}", it.etag or "") else None for file, it in found.items()}
    return Release(name, revision, {file: PublishedFile(it.size or 0, sums[file]) for file, it in found.items()})


def fetch(release: Release, folder: Path, received: Received) -> None:
    """Put the release's files into a folder, and check each."""
    with _explained(release.name):
        folder.mkdir(parents=True, exist_ok=True)
        missing = release.size - sum(_size(folder / name) for name in release.files)
        # The converted model needs room beside the download.
        if (free := shutil.disk_usage(folder).free) < (needed := missing + release.size // 3):
            raise ParonymsError(
                f"{release.name} needs {needed / 1e6:,.0f} MB in {folder}, which has {free / 1e6:,.0f}. "
                "Make room, or name another folder in PARONYMS_MODELS."
            )
        for name, file in release.files.items():
            _fetch_file(hf_hub_url(release.name, name, revision=release.revision), file, folder / name, received)


def _fetch_file(url: str, file: PublishedFile, path: Path, received: Received) -> None:
    received(earlier := _size(path))
    failures = 0
    while (size := _size(path)) < file.size:
        try:
            _append(url, path, file.size, received)
            if _size(path) == size:
                raise ConnectionError("the hub sent nothing")
        except Exception as error:
            failures += _size(path) <= size
            if failures == _TRIES or _status(error) in _REFUSALS or (isinstance(error, OSError) and error.errno):
                raise
    with path.open("rb") as stream:
        is_sound = _size(path) == file.size and file.sha256 in (None, hashlib.file_digest(stream, "sha256").hexdigest())
    if not is_sound:
        received(-_size(path))
        path.unlink()
        if not earlier:
            raise DamagedFileError(f"{url} arrived damaged: it fails its checksum. Try the download again.")
        _fetch_file(url, file, path, received)


def _append(url: str, path: Path, whole: int, received: Received) -> None:
    if constants.HF_HUB_OFFLINE:
        raise ConnectionError("HF_HUB_OFFLINE is set")
    start = _size(path)
    headers = build_hf_headers(library_name="paronyms") | {"Accept-Encoding": "identity", "Range": f"bytes={start}-"}
    with get_session().stream("GET", url, headers=headers, follow_redirects=True, timeout=_PATIENCE) as response:
        response.raise_for_status()
        resumes = response.status_code == HTTPStatus.PARTIAL_CONTENT
        received(0 if resumes else -start)
        with path.open("ab" if resumes else "wb") as stream:
            for chunk in response.iter_bytes(_CHUNK):
                received(stream.write(chunk))
                if stream.tell() > whole:
                    return


@contextmanager
def _explained(name: str) -> Iterator[None]:
    """Turn the faults of the network, whose classes depend on the hub library's version, into a message."""
    try:
        yield
    except ParonymsError:
        raise
    except Exception as error:
        if _status(error) in _REFUSALS:
            raise ParonymsError(
                f"The hub has no open model {name} with {', '.join(FILES)} (HTTP {_status(error)}). "
                "Check the name, or set HF_TOKEN if it is private."
            ) from None
        cause = (str(error).strip().splitlines() or [type(error).__name__])[0][:200].rstrip(".")
        raise ParonymsError(
            f"Cannot download {name}: {cause}. Run `paronyms model download` again later: it goes on where it stopped."
        ) from None


def _status(error: Exception) -> int | None:
    return getattr(getattr(error, "response", None), "status_code", None)


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0
