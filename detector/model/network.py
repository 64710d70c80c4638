"""Running the converted model. A pass takes one thread, and any number of threads may make passes at once."""

import math
import mmap
import threading
from collections.abc import Sequence
from functools import cache, partial
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from ...lookup.container import Container
from ..lots import in_lots
from .embeddings import Embeddings
from .store import StoredModel
from .tokenizer import Tokenizer

Vectors = NDArray[np.float32]
Tokens = NDArray[np.int64]

_HIDDEN_FROM_VIEW = np.float32(-1e9)
_PASS_TOKENS, _OUTPUT_ROWS = 384, 128
"""The most that are worked on at a time, which bounds the memory."""
_loading = threading.Lock()


class Cloze(NamedTuple):
    """A text with some tokens masked. Texts share a pass, and know nothing of each other."""

    tokens: Sequence[int]
    asked: Sequence[int]
    """The rows to predict."""
    positions: Sequence[int] | None = None
    """By default, one after the other."""
    visible: NDArray[np.bool_] | None = None
    """For each token, those that it sees. By default, all."""


class Forecast(NamedTuple):
    """What the model expects in each asked place. The last two are in natural logarithms."""

    hidden: Vectors
    total: Vectors
    """The softmax's sum."""
    best: Vectors
    """The highest logit."""


class _Session:
    def __init__(self, file: Container) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.log_severity_level = 3
        # The graph is fused already, and passes differ in size.
        options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
        options.enable_mem_pattern = False
        shapes = file.metadata["matrices"]
        self._matrices = [
            onnxruntime.OrtValue.ortvalue_from_numpy(np.frombuffer(file.section(name), np.int8).reshape(shape))
            for name, shape in shapes.items()
        ]
        options.add_external_initializers(list(shapes), self._matrices)
        self.run = onnxruntime.InferenceSession(bytes(file.section("graph")), options, ["CPUExecutionProvider"]).run


class _Network:
    """The layers, which all of a model's languages share."""

    def __init__(self, stored: StoredModel) -> None:
        self.file = file = stored.open_network(_write_network)
        self._release_pages()
        self.embeddings = Embeddings(file.section("embeddings"), file.metadata["width"])
        self.biases = np.frombuffer(file.section("biases"), np.float32).copy()
        self.positions = np.frombuffer(file.section("positions"), np.float32).reshape(-1, file.metadata["width"]).copy()
        self._layers = _Session(file)
        self._release_pages()

    def run(self, clozes: Sequence[Cloze]) -> Vectors:
        sizes = [len(it.tokens) for it in clozes]
        starts = list(accumulate(sizes, initial=0))[:-1]
        positions = np.concatenate([it.positions or range(len(it.tokens)) for it in clozes])
        inputs = {
            "embedded": self.embeddings.of(np.concatenate([it.tokens for it in clozes]))
            + self.positions[np.minimum(positions, len(self.positions) - 1)],
            "asked": np.array(
                [start + row for it, start in zip(clozes, starts, strict=True) for row in it.asked], "i8"
            ),
            "own": [
                np.arange(start, start + size, dtype="i8")[None] for start, size in zip(starts, sizes, strict=True)
            ],
            "masks": [_attention_bias(it)[None, None] for it in clozes],
        }
        hidden: Vectors = self._layers.run(None, inputs)[0]
        self._release_pages()
        return hidden

    def _release_pages(self) -> None:
        """Give back the mapped file's pages. The runtime has its own copy of the layers, and few embeddings recur."""
        if isinstance(mapping := self.file.section("embeddings").obj, mmap.mmap) and hasattr(mmap, "MADV_DONTNEED"):
            mapping.madvise(mmap.MADV_DONTNEED)


class MaskedModel:
    """A model as it reads one language. Threads may share it."""

    def __init__(self, stored: StoredModel, language: str) -> None:
        self._network = network = _network(stored)
        file = open_language(stored, network.file, language)
        ids = np.frombuffer(file.section("ids"), np.int64).tolist()
        self.tokens_of = Tokenizer(bytes(file.section("tokenizer")).decode(), ids).tokens_of
        self.start, self.end, self.mask = (int(network.file.metadata["special"][it]) for it in ("start", "end", "mask"))
        self._output = _Session(file)
        self._is_summed = np.zeros(len(network.embeddings), bool)
        self._is_summed[np.frombuffer(file.section("summed"), np.int64)] = True

    def forecast(self, clozes: Sequence[Cloze]) -> Forecast:
        """Give a row for each asked place of each text, in order. At least one must be asked."""
        lots = in_lots(((it, len(it.tokens)) for it in clozes if it.asked), _PASS_TOKENS)
        hidden = np.vstack([self._network.run(lot) for lot in lots])
        parts = (hidden[start : start + _OUTPUT_ROWS] for start in range(0, len(hidden), _OUTPUT_ROWS))
        total, best = np.concatenate([self._output.run(None, {"hidden": it}) for it in parts], axis=1)[:, :, 0]
        return Forecast(hidden, total, best)

    def chances(self, forecast: Forecast, rows: Sequence[int], tokens: Sequence[int]) -> Vectors:
        """Give the common logarithm of each token's chance in its row of the forecast."""
        network, places, ids = self._network, np.array(rows, np.int64), np.array(tokens, np.int64)
        logits = np.einsum("ij,ij->i", forecast.hidden[places], network.embeddings.of(ids)) + network.biases[ids]
        totals = np.where(self._is_summed[ids], forecast.total[places], np.logaddexp(forecast.total[places], logits))
        chances: Vectors = np.minimum(logits - totals, 0) / np.float32(math.log(10))
        return chances


def load_model(stored: StoredModel, language: str) -> MaskedModel:
    """Give the model for a primary language code, loaded once in a process."""
    with _loading:
        return _model(stored, language)


def open_language(stored: StoredModel, network: Container, language: str) -> Container:
    return stored.open_or_make(f"language-{language}", partial(_write_language, network, language))


_network, _model = cache(_Network), cache(MaskedModel)


def _attention_bias(cloze: Cloze) -> Vectors:
    if cloze.visible is None:
        return np.zeros((len(cloze.tokens), len(cloze.tokens)), np.float32)
    return np.where(cloze.visible, np.float32(0), _HIDDEN_FROM_VIEW)


def _write_network(checkpoint: Path, path: Path) -> None:
    from .conversion import write_network

    write_network(checkpoint, path)


def _write_language(network: Container, language: str, path: Path) -> None:
    from .conversion import write_language

    write_language(network, language, path)
