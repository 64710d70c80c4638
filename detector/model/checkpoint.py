"""A masked language model as its publisher saves it: RoBERTa, XLM-RoBERTa, CamemBERT or BERT."""

import json
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from safetensors import SafetensorError, safe_open

from ...lookup.errors import ParonymsError
from .catalog import CONFIG, TOKENIZER, WEIGHTS

Matrix = NDArray[np.float32]

_ROBERTA_HEAD = {"dense": "lm_head.dense", "norm": "lm_head.layer_norm", "bias": "lm_head.bias"}
_BERT_HEAD = {
    "dense": "cls.predictions.transform.dense",
    "norm": "cls.predictions.transform.LayerNorm",
    "bias": "cls.predictions.bias",
}
_FAMILIES = {"roberta": "roberta", "xlm-roberta": "roberta", "camembert": "roberta", "bert": "bert"}
_SPECIAL = {"start": ("<s>", "[CLS]"), "end": ("</s>", "[SEP]"), "mask": ("<mask>", "[MASK]")}
_OLD_NAMES = {"LayerNorm.gamma": "LayerNorm.weight", "LayerNorm.beta": "LayerNorm.bias"}


class Checkpoint:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        try:
            config = json.loads((folder / CONFIG).read_bytes())
            self.tokenizer: dict[str, Any] = json.loads((folder / TOKENIZER).read_bytes())
            if (family := _FAMILIES.get(config["model_type"])) is None:
                raise self.fault(f"it is a {config['model_type']} model")
            self.layers, self.heads = int(config["num_hidden_layers"]), int(config["num_attention_heads"])
            self.epsilon = float(config.get("layer_norm_eps", 1e-12))
            # RoBERTa counts its positions from after the padding token.
            self.first_position = int(config.get("pad_token_id", 1)) + 1 if family == "roberta" else 0
            ids = {token["content"]: token["id"] for token in self.tokenizer["added_tokens"]}
            self.special = {role: ids[first if first in ids else second] for role, (first, second) in _SPECIAL.items()}
            file: Any = safe_open(folder / WEIGHTS, "np")
        except (OSError, ValueError, TypeError, KeyError, SafetensorError) as error:
            raise self.fault(f"a file is damaged or lacks a part ({str(error)[:80]})") from None
        self._prefix, self.head = f"{family}.", _ROBERTA_HEAD if family == "roberta" else _BERT_HEAD
        self._file: Any = file
        self._names = {self._usual_name(name): name for name in self._file.offset_keys()}

    def __call__(self, name: str) -> Matrix:
        """Give a tensor by its name without the family's. A matrix has a row for each output."""
        return self.rows(name, slice(None))

    def rows(self, name: str, rows: slice) -> Matrix:
        start, end, _ = rows.indices(self.shape(name)[0])
        try:
            return np.asarray(self._file.get_slice(self._names[name])[start:end], np.float32)
        except (TypeError, SafetensorError):
            raise self.fault("its weights are not in float32 or float16") from None

    def shape(self, name: str) -> list[int]:
        if name not in self._names:
            raise self.fault(f"it has no tensor {name}")
        return list(self._file.get_slice(self._names[name]).get_shape())

    def fault(self, cause: str) -> ParonymsError:
        return ParonymsError(
            f"Cannot use the model in {self._folder}: {cause}. "
            f"Give a whole masked language model of the type {', '.join(_FAMILIES)}."
        )

    def _usual_name(self, name: str) -> str:
        for old, new in _OLD_NAMES.items():
            name = name.replace(old, new)
        return name.removeprefix(self._prefix)
