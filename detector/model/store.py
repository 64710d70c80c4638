"""Which model a user means, and where its converted files are kept."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ...files.atomic import check_writable
from ...files.locks import locked
from ...lookup.container import Container, FileKind
from ...lookup.errors import DamagedFileError, ParonymsError
from ...lookup.locations import cache_folder
from .catalog import CONFIG, FILES, TOKENIZER, WEIGHTS, default_model, is_hub_name, pinned_release

KIND = FileKind(b"PARONCTX", 2, "context model", "")
"""A change in the conversion takes a new version, which is part of each file's name."""
NETWORK = "network"
HOW_TO_INSTALL = "pip install 'paronyms[context]'"
_RUNTIME = ("huggingface_hub", "onnx", "onnxruntime", "safetensors", "tokenizers")
_SAMPLES, _SAMPLE_BYTES = 64, 1 << 12

Writer = Callable[[Path], None]


def models_folder() -> Path:
    return Path(os.environ.get("PARONYMS_MODELS") or cache_folder() / "models")


def has_runtime() -> bool:
    """Tell whether the extra `context` is installed."""
    return all(map(find_spec, _RUNTIME))


def require_runtime() -> None:
    if not has_runtime():
        raise ParonymsError(f"A context model needs the extra `context`. Install it with {HOW_TO_INSTALL}.")


@dataclass(frozen=True)
class StoredModel:
    name: str
    """On the hub, or the path of the user's folder."""
    folder: Path
    """Of the converted files."""
    checkpoint: Path | None = None
    """The user's folder, from which the model can be converted at any time."""

    @classmethod
    def of_language(cls, language: str) -> "StoredModel":
        return cls.of_hub(default_model(language))

    @classmethod
    def of_hub(cls, name: str) -> "StoredModel":
        pinned = pinned_release(name)
        return cls(name, models_folder() / (name.replace("/", "--") + (f"@{pinned.revision[:12]}" if pinned else "")))

    @classmethod
    def chosen(cls, model: str) -> "StoredModel":
        """Give the model that `--model` names, or refuse it. This never downloads."""
        if os.path.isdir(model):
            require_runtime()
            return cls(model, models_folder() / f"folder@{_fingerprint(Path(model))}", Path(model).absolute())
        if not is_hub_name(model):
            raise ParonymsError(
                f"There is no language model at {model}. Name a folder, a GGUF file, or a model of the hub such as "
                f"{default_model('en')}."
            )
        if not (stored := cls.of_hub(model)).is_converted:
            raise ParonymsError(
                f"There is no folder {model}, and no such model is downloaded. Run `paronyms model download {model}`."
            )
        require_runtime()
        return stored

    @property
    def id(self) -> str:
        """Equal on two machines if the models are."""
        return f"{self.folder.name}-{KIND.version}"

    @property
    def is_converted(self) -> bool:
        return os.path.isfile(self.path(NETWORK))

    @property
    def size(self) -> int:
        return sum(path.stat().st_size for path in self.folder.rglob("*") if path.is_file())

    def path(self, part: str) -> Path:
        return self.folder / f"{part}-{KIND.version}.bin"

    def open_network(self, convert: Callable[[Path, Path], None]) -> Container:
        if (checkpoint := self.checkpoint) is not None:
            return self.open_or_make(NETWORK, lambda path: convert(checkpoint, path))
        if sound := open_if_sound(self.path(NETWORK)):
            return sound
        raise DamagedFileError(
            f"The context model {self.name} is damaged or gone. Run `paronyms model download {self.name}` to get it "
            "again, or check with --fast."
        )

    def open_or_make(self, part: str, write: Writer) -> Container:
        """Map a file, having `write` make it first if need be. Rival processes wait for the one that makes it."""
        path = self.path(part)
        if sound := open_if_sound(path):
            return sound
        try:
            check_writable(path)
        except ParonymsError:
            path = Path(_scratch_folder().name, self.folder.name, path.name)
        with locked(path):
            if sound := open_if_sound(path):
                return sound
            write(path)
            return Container(path, KIND)

    def remove(self) -> None:
        try:
            shutil.rmtree(self.folder)
        except OSError as error:
            raise ParonymsError(f"Cannot remove {self.folder}: {error.strerror}. Delete it by hand.") from None


def stored_models() -> list[StoredModel]:
    """Give all that the folder holds, downloads that broke off among them."""
    folders = sorted(it for it in models_folder().glob("*") if it.is_dir() and ("--" in it.name or "@" in it.name))
    return [
        StoredModel(it.name.replace("--", "/").partition("@")[0] if "--" in it.name else it.name, it) for it in folders
    ]


def open_if_sound(path: Path) -> Container | None:
    try:
        file = Container(path, KIND)
    except ParonymsError:
        return None
    return file if file.metadata.get("name") == path.name else None


@cache
def _scratch_folder() -> tempfile.TemporaryDirectory[str]:
    """Where a file goes for one run, if the models' folder is read-only."""
    return tempfile.TemporaryDirectory(prefix="paronyms-", ignore_cleanup_errors=True)


def _fingerprint(folder: Path) -> str:
    """Hash a model by its small files and by samples of its weights, which are too large to read for each run."""
    digest = hashlib.sha256()
    try:
        for name in (CONFIG, TOKENIZER):
            digest.update((folder / name).read_bytes())
        with (folder / WEIGHTS).open("rb") as file:
            size = file.seek(0, os.SEEK_END)
            for number in range(_SAMPLES):
                file.seek(size * number // _SAMPLES)
                digest.update(file.read(_SAMPLE_BYTES))
    except OSError as error:
        raise ParonymsError(
            f"Cannot read {error.filename}: {error.strerror}. A model's folder needs {', '.join(FILES)}."
        ) from None
    return digest.hexdigest()[:16]
