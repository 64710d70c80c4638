"""A wheel that holds the dictionary file itself, which `Dictionary.load` finds by its entry point, and a reader.

The reader is a copy of `paronyms.lookup` inside the wheel's own package, so no two wheels share a file. A `.pth` file
offers it to Python after every other place has been tried.
"""

import base64
import hashlib
import re
import stat
import zipfile
from importlib import metadata, resources
from pathlib import Path
from string import Template
from typing import NamedTuple

from ..lookup import Dictionary
from ..lookup.locations import ENTRY_POINT_GROUP, file_name
from .asset_files import asset
from .credits import credit_lines, licence_text, licences, title

_TAG = "py3-none-any"
_FILE_NAME = re.compile(rf"([A-Za-z](?:\w*[A-Za-z0-9])?)-(\d+(?:\.\d+)*(?:\+[a-z0-9]+)?)-{_TAG}\.whl", re.ASCII)
_EARLIEST_DATE = (1980, 1, 1, 0, 0, 0)


class Release(NamedTuple):
    name: str
    version: str

    @property
    def file_name(self) -> str:
        return f"{self.name}-{self.version}-{_TAG}.whl"


def place_wheel(dictionary: Dictionary, path: Path) -> tuple[Release, Path]:
    """pip reads a wheel's name and version from its file name, so only a valid one is taken as given."""
    if named := _FILE_NAME.fullmatch(path.name):
        return Release(named[1], named[2]), path
    # The hash makes pip replace an installed dictionary whose words have changed.
    digest = hashlib.sha256(Path(dictionary.path).read_bytes()).hexdigest()
    name = re.sub("[-_]+", "_", f"paronyms_dictionary_{dictionary.language.lower()}").rstrip("_")
    release = Release(name, f"{metadata.version('paronyms').partition('+')[0]}+h{digest[:8]}")
    return release, (path.parent if path.suffix == ".whl" else path) / release.file_name


def write_wheel(dictionary: Dictionary, release: Release, path: Path) -> None:
    # A package of the user's naming must not hide `paronyms` itself or a module of theirs.
    package = release.name if release.name.startswith("paronyms_") else f"paronyms_dictionary_{release.name}"
    info = f"{release.name}-{release.version}.dist-info"
    texts = {
        f"{package}/__init__.py": _filled("wheel_package.txt", file_name=file_name(dictionary.language)),
        f"{package}.pth": f"import {package}\n",
        **{f"{package}/paronyms/{name}": text for name, text in _reader_files().items()},
        f"{info}/licenses/LICENSE.txt": licence_text(dictionary),
        f"{info}/METADATA": _metadata(dictionary, release),
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nGenerator: paronyms\nRoot-Is-Purelib: true\nTag: {_TAG}\n",
        f"{info}/entry_points.txt": f"[{ENTRY_POINT_GROUP}]\n{dictionary.language} = {package}\n",
    }
    files = {f"{package}/{file_name(dictionary.language)}": Path(dictionary.path).read_bytes()}
    files |= {name: text.encode() for name, text in texts.items()}
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    with zipfile.ZipFile(path, "w") as wheel:
        for name, data in files.items():
            member = zipfile.ZipInfo(name, _EARLIEST_DATE)
            member.create_system, member.external_attr = 3, (stat.S_IFREG | 0o644) << 16
            wheel.writestr(member, data, zipfile.ZIP_DEFLATED)


def _reader_files() -> dict[str, str]:
    sources = (it for it in resources.files("paronyms.lookup").iterdir() if it.name.endswith((".py", ".typed")))
    files = {f"lookup/{it.name}": it.read_text(encoding="utf-8") for it in sorted(sources, key=lambda it: it.name)}
    return {"__init__.py": _filled("wheel_reader.txt", version=metadata.version("paronyms")), **files}


def _filled(name: str, **values: str) -> str:
    return Template(asset(name)).substitute({key: repr(value) for key, value in values.items()})


def _metadata(dictionary: Dictionary, release: Release) -> str:
    fields = {
        "Metadata-Version": "2.4",
        "Name": release.name.replace("_", "-"),
        "Version": release.version,
        "Summary": f"{title(dictionary)}, with a reader",
        "Requires-Python": metadata.metadata("paronyms")["Requires-Python"],
        "Requires-Dist": next(it for it in metadata.requires("paronyms") or () if it.startswith("marisa-trie")),
        "License": licences(dictionary),
        "License-File": "LICENSE.txt",
        "Description-Content-Type": "text/plain",
    }
    header = [f"{name}: {value}" for name, value in fields.items()]
    return "\n".join([*header, "", "Derived from:", *credit_lines(dictionary), ""])


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
