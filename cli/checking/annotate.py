"""`check --annotate`: the copies of office files, and where they go."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...documents import type_of
from ...documents.annotating import ANNOTATED_TYPES, Remark, annotate, is_annotated
from ...files.atomic import check_writable, replacing
from ...files.bytestream import display_name, read_bytes
from ...lookup import ParonymsError
from .console import counted
from .outputs import Fault, Output

_OTHER_TYPES = "Only .docx and .odt files can be annotated. For others, --format html gives the text with its findings."
_PACKED = (".gz", ".xz", ".bz2")


class Copies:
    """Names the copy of each file. A place that cannot be right is refused before the check begins."""

    def __init__(self, paths: Sequence[str], out: str, type: str | None) -> None:
        self.out = Path(out)
        self._originals = [Path(os.path.realpath(path)) for path in paths]
        folders = [os.path.abspath(path if os.path.isdir(path) else os.path.dirname(path)) for path in paths]
        try:
            self._top = os.path.commonpath(folders)
        except ValueError:
            raise ParonymsError("--annotate takes the files of one drive at a time. Check each apart.") from None
        is_one_file = len(paths) == 1 and not os.path.isdir(paths[0])
        self.is_folder = not is_one_file or self.out.is_dir() or out.endswith(("/", os.sep))
        self._real_out = Path(os.path.realpath(out))
        self._is_among_originals = self.is_folder and any(it in self._real_out.parents for it in self._originals)
        if is_one_file and os.path.exists(paths[0]):
            self._check_one(paths[0], type)
        elif self._real_out in self._originals:
            raise ParonymsError(f"The copies in {out} would replace the originals. Name another folder.")
        elif not is_one_file and (self.out.is_file() or (type_of(out) in ANNOTATED_TYPES and not self.out.is_dir())):
            raise ParonymsError(f"The copies of a folder or of several files go in a folder, and {out} names a file.")

    def of(self, path: str) -> Path:
        copy = self.out / _unpacked(os.path.relpath(path, self._top)) if self.is_folder else self.out
        real = Path(os.path.realpath(copy))
        is_checked = not {real, *real.parents}.isdisjoint(self._originals) and not self.holds(copy)
        if is_checked or (os.path.exists(copy) and os.path.samefile(copy, path)):
            raise ParonymsError(f"The copy {copy} would replace an original. Give --annotate another place.")
        return copy

    def holds(self, path: str | Path) -> bool:
        """Tell whether a file is in the folder of copies, where that lies within a checked one."""
        if not self._is_among_originals:
            return False
        real = Path(os.path.realpath(path))
        return self._real_out in real.parents and real not in self._originals

    def _check_one(self, path: str, type: str | None) -> None:
        if (type or type_of(path)) not in ANNOTATED_TYPES:
            raise ParonymsError(f"{display_name(path)}: {_OTHER_TYPES}")
        copy, suffix = self.of(path), _unpacked(path).suffix.lower()
        if type_of(path) in ANNOTATED_TYPES and copy.suffix.lower() != suffix:
            raise ParonymsError(f"The copy is a {suffix} file, like its original. Name it {self.out.stem}{suffix}.")
        check_writable(copy)


def _unpacked(path: str) -> Path:
    return Path(path).with_suffix("") if path.lower().endswith(_PACKED) else Path(path)


class Annotator(Output):
    """Writes the copies, and lets another output show the findings as usual."""

    def __init__(self, shown: Output, copies: Copies) -> None:
        super().__init__(shown.console, shown.explain)
        self._shown = shown
        self._copies = copies
        self._written: list[Path] = []

    def owns(self, path: str) -> bool:
        return self._copies.holds(path)

    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        if document.prose.type not in ANNOTATED_TYPES:
            self.console.note(_OTHER_TYPES)
            self._shown.take(document, findings)
            return
        found = list(findings)
        try:
            if document.languages.is_checked:  # Or a copy without comments would pass for a clean one.
                self._write(document.path, found)
        finally:  # After the copy, which a closed pipe is not to prevent.
            self._shown.take(document, iter(found))

    def finish(self, faults: Sequence[Fault]) -> None:
        self._shown.finish(faults)
        if len(self._written) > 1 or (self._copies.is_folder and not self._written):
            self.console.say(f"Wrote {counted(len(self._written), 'annotated file')} in {self._copies.out}.")
        elif self._written:
            self.console.say(f"Wrote {self._written[0]}.")

    def _write(self, path: str, findings: list[Finding]) -> None:
        copy = self._copies.of(path)
        original = read_bytes(path)
        if self._copies.holds(copy) and os.path.isfile(copy):  # Among the originals, it may be one.
            earlier = read_bytes(copy)
            if earlier != original and not is_annotated(earlier, display_name(copy)):
                raise ParonymsError(f"{copy} may be an original, so it is kept. Delete it, or name another folder.")
        data = annotate(original, map(self._remark, findings), display_name(path))
        with replacing(copy) as draft:
            draft.write_bytes(data)
        self._written.append(copy)

    def _remark(self, it: Finding) -> Remark:
        message = "\n".join(filter(None, [it.message, *(it.explanation if self.explain else ())]))
        return Remark(it.start, it.end, it.word, it.suggestions, message, it.sure)
