"""A vector for each token, which is both its input and its row of the output layer. They stay packed in 8 bits."""

import numpy as np
from numpy.typing import NDArray

_STEPS, _LARGEST_STEP = 32, 127
_BLOCK = np.dtype([("scale", "<f2"), ("steps", "i1", _STEPS)])


def packed(vectors: NDArray[np.float32]) -> NDArray[np.uint8]:
    parts = vectors.reshape(-1, _STEPS)
    blocks = np.empty(len(parts), _BLOCK)
    blocks["scale"] = np.maximum(np.abs(parts).max(axis=1) / _LARGEST_STEP, 1e-6)
    blocks["steps"] = np.rint(parts / blocks["scale"][:, None]).clip(-_LARGEST_STEP, _LARGEST_STEP)
    return blocks.view(np.uint8)


class Embeddings:
    def __init__(self, data: memoryview, width: int) -> None:
        self._rows, self._width = np.frombuffer(data, np.uint8).reshape(-1, width // _STEPS * _BLOCK.itemsize), width

    def __len__(self) -> int:
        return len(self._rows)

    def of(self, tokens: NDArray[np.int64]) -> NDArray[np.float32]:
        blocks = self._rows[tokens].view(_BLOCK)
        vectors: NDArray[np.float32] = blocks["steps"] * blocks["scale"].astype(np.float32)[..., None]
        return vectors.reshape(-1, self._width)
