"""What a machine checks with, so that a worker elsewhere can find its own copies and prove that they are the same."""

import hashlib
import os
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from importlib.metadata import version
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ...detector.evidence.english import trigrams_path
from ...detector.findings import Finding
from ...lookup import ParonymsError
from ...lookup.spelling import primary_code
from ..crashes import crashes_caught
from ..detectors import Detectors
from ..settings import Settings
from .tasks import Parcel, findings_of, unpack, worker_detectors

_THREADS = 1
"""Of the model. Dask gives a worker as many parts at once as it has cores."""
_FILES = {"dictionary_path": "dictionary", "evidence_path": "evidence file", "index": "index", "model": "GGUF model"}


class Equipment(NamedTuple):
    settings: Settings
    codes: tuple[str, ...]
    marks: tuple[tuple[str, str | None], ...]
    """Each thing's name, with its checksum or version."""


def equipment_of(settings: Settings, codes: Iterable[str], detectors: Detectors) -> Equipment:
    """Describe all that decides the findings in some languages."""
    marks: dict[str, str | None] = {"version of paronyms": version("paronyms")}
    for code in (codes := tuple(sorted(codes))):
        marks[f"{code} dictionary"] = _checksum(detectors.dictionary_for(settings, code).path)
        marks[f"context model for {code}"] = detectors.one(settings, code).model_id
        if primary_code(code) == "en":
            marks["English trigram model"] = _checksum(str(trigrams_path()))
    paths = {name: getattr(settings, field) for field, name in _FILES.items()}
    # A model that is no file has its own mark above.
    marks |= {name: _checksum(path) for name, path in paths.items() if path and os.path.isfile(path)}
    return Equipment(settings, codes, tuple(marks.items()))


def difference_from(wanted: Equipment) -> str | None:
    """Tell why this worker could not give the same findings, if it could not."""
    try:
        own = dict(equipment_of(_with_own_files(wanted.settings), wanted.codes, worker_detectors(_THREADS)).marks)
    except ParonymsError as error:
        return f"it says: {error}"
    for name, mark in wanted.marks:
        if own.get(name) != mark:
            fault = f"it has no {name}" if own.get(name) is None else f"its {name} differs from this machine's"
            return f"{fault}. Give it the same and start it again, or stop it."
    return None


def check_part_alike(parcel: Parcel, paragraphs: range, wanted: Equipment) -> list[Finding]:
    """Check some paragraphs on a worker of a cluster, which may have joined after the others were examined."""
    from distributed import get_worker

    if difference := difference_from(wanted):
        raise refusal(get_worker().name, get_worker().address, difference)
    with crashes_caught():
        return findings_of(unpack(parcel), paragraphs, worker_detectors(_THREADS).of(_with_own_files(wanted.settings)))


def refusal(name: object, address: str, difference: str) -> ParonymsError:
    worker = address if name == address else f"{name} ({address})"
    return ParonymsError(f"The worker {worker} is refused: {difference}")


def _with_own_files(settings: Settings) -> Settings:
    """Find each named file at the same path, or else by its name in a folder of PARONYMS_PATH."""
    folders = [folder for folder in os.environ.get("PARONYMS_PATH", "").split(os.pathsep) if folder]
    for field in _FILES:
        if (path := getattr(settings, field)) and not os.path.exists(path):
            copies = (Path(folder, PureWindowsPath(path).name) for folder in folders)
            settings = replace(settings, **{field: str(next(filter(Path.exists, copies), path))})  # type: ignore[arg-type]
    return settings


@cache
def _checksum(path: str) -> str:
    """A worker keeps a file open from its first use, so the first sum is the one that holds."""
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
