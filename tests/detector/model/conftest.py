"""A tiny masked model with random weights, saved as publishers save theirs."""

import json

import numpy as np
import pytest

WIDTH, INNER, HEADS, LAYERS = 32, 64, 2, 2
TOKENS = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", ".", *"he is taller then than me the word world".split()]


def _weights():
    chance = np.random.default_rng(0)
    shapes = {
        "bert.embeddings.word_embeddings.weight": (len(TOKENS), WIDTH),
        "bert.embeddings.position_embeddings.weight": (64, WIDTH),
        "bert.embeddings.token_type_embeddings.weight": (2, WIDTH),
        "cls.predictions.bias": (len(TOKENS),),
    }
    dense = {"cls.predictions.transform.dense": (WIDTH, WIDTH)}
    norms = ["bert.embeddings.LayerNorm", "cls.predictions.transform.LayerNorm"]
    for layer in (f"bert.encoder.layer.{number}" for number in range(LAYERS)):
        parts = ("self.query", "self.key", "self.value", "output.dense")
        dense |= {f"{layer}.attention.{part}": (WIDTH, WIDTH) for part in parts}
        dense |= {f"{layer}.intermediate.dense": (INNER, WIDTH), f"{layer}.output.dense": (WIDTH, INNER)}
        norms += [f"{layer}.attention.output.LayerNorm", f"{layer}.output.LayerNorm"]
    for name, shape in dense.items():
        shapes |= {f"{name}.weight": shape, f"{name}.bias": shape[:1]}
    shapes |= {f"{name}.{part}": (WIDTH,) for name in norms for part in ("weight", "bias")}
    return {
        name: chance.normal(name.endswith("Norm.weight"), 0.2, shape).astype(np.float32)
        for name, shape in shapes.items()
    }


@pytest.fixture
def checkpoint(tmp_path, monkeypatch):
    """The folder of the tiny model. Converted models go into the test's own folder."""
    saving = pytest.importorskip("safetensors.numpy")
    monkeypatch.setenv("PARONYMS_MODELS", str(tmp_path / "models"))
    (folder := tmp_path / "tiny").mkdir()
    saving.save_file(_weights(), folder / "model.safetensors")
    config = {"model_type": "bert", "num_hidden_layers": LAYERS, "num_attention_heads": HEADS}
    flags = dict.fromkeys(("single_word", "lstrip", "rstrip", "normalized"), False) | {"special": True}
    tokenizer = {
        "version": "1.0",
        "added_tokens": [{"id": number, "content": it, **flags} for number, it in enumerate(TOKENS[:5])],
        "normalizer": {"type": "Lowercase"},
        "pre_tokenizer": {"type": "BertPreTokenizer"},
        "model": {
            "type": "WordPiece",
            "unk_token": "[UNK]",
            "continuing_subword_prefix": "##",
            "max_input_chars_per_word": 100,
            "vocab": {token: number for number, token in enumerate(TOKENS)},
        },
    }
    (folder / "config.json").write_text(json.dumps(config))
    (folder / "tokenizer.json").write_text(json.dumps(tokenizer))
    return folder
