"""The files inside zip and tar archives, within the limits on unpacked size. Nothing is unpacked to the disk."""

import io
import tarfile
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Self

from ..lookup.errors import ParonymsError
from .bytestream import StrPath, display_name, read_bytes, unpacked_bytes
from .limits import check_swelling, check_whole_size

# The others are unpacked without a bound on one read, and no office program writes them.
_ZIP_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


class ZipArchive:
    """The files in a zip archive, such as a .docx. All that is read from it counts towards one limit."""

    def __init__(self, name: str, data: bytes, outer: "ZipArchive | None" = None) -> None:
        self.name = name
        self._outermost: ZipArchive = outer._outermost if outer else self
        self._counted: set[str] = set()
        self._packed = self._unpacked = 0
        with self._refusing_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._members = {it.filename.replace("\\", "/").lower(): it for it in self._archive.infolist()}
        self.names = self._members.keys()
        """In small letters: the links within a document may be in another case than its files."""

    @classmethod
    def open(cls, path: StrPath) -> Self:
        return cls(display_name(path), read_bytes(path))

    def nested(self, data: bytes) -> "ZipArchive":
        """Open an archive that was read from this one."""
        return ZipArchive(self.name, data, self)

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._members

    def read(self, name: str) -> bytes | None:
        """Give the bytes of a file, or None if there is none of that name."""
        if (member := self._members.get(name.lower())) is None:
            return None
        whole = self._outermost
        if whole is self and member.filename not in self._counted:
            self._counted.add(member.filename)
            self._packed += member.compress_size
        whole._unpacked += member.file_size
        check_swelling(self.name, whole._packed, whole._unpacked)
        check_whole_size(self.name, whole._unpacked)
        with self._refusing_damage():
            if member.compress_type not in _ZIP_METHODS:
                raise NotImplementedError
            with self._archive.open(member) as file:
                return file.read(member.file_size)

    def repacked(self, changed: Mapping[str, bytes]) -> bytes:
        """Make a copy in which some files are replaced or new. The others keep their order, dates and packing."""
        packed, waiting = io.BytesIO(), {name.lower(): name for name in changed}
        with zipfile.ZipFile(packed, "w") as copy:
            for name, member in self._members.items():
                entry = zipfile.ZipInfo(member.filename, member.date_time)
                data = changed[waiting.pop(name)] if name in waiting else self.read(name)
                copy.writestr(entry, data or b"", member.compress_type)
            for name in waiting.values():
                copy.writestr(zipfile.ZipInfo(name), changed[name], zipfile.ZIP_DEFLATED)
        return packed.getvalue()

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, EOFError, RuntimeError, ValueError, zlib.error):
            raise ParonymsError(
                f"Cannot unpack {self.name}: it is damaged, locked or no zip archive. Save it again."
            ) from None


def tar_members(path: StrPath) -> Iterator[tuple[str, bytes]]:
    """Read each plain file of a tar archive, with its name. The archive, and each file in it, may be packed."""
    name, size = display_name(path), 0
    try:
        with tarfile.open(fileobj=io.BytesIO(read_bytes(path)), mode="r:") as archive:
            for member in archive:
                check_whole_size(name, size + member.size)  # A sparse file is larger than its place in the archive.
                if member.isfile() and (file := archive.extractfile(member)):
                    data = unpacked_bytes(file, name)
                    check_whole_size(name, size := size + len(data))
                    yield member.name, data
    except (tarfile.TarError, EOFError):
        raise ParonymsError(f"Cannot unpack {name}: it is damaged or no tar archive. Get a new copy.") from None
