"""From a checkpoint to the files that the runtime maps: one for the network, and one for each language."""

import json
import zlib
from collections import defaultdict
from collections.abc import Mapping
from heapq import nlargest
from pathlib import Path
from typing import Any

import numpy as np

from ...files.container_writer import Section, write_container
from ...lexicons.frequency import word_frequencies
from ...lookup.container import Container
from . import graph
from .checkpoint import Checkpoint
from .embeddings import Embeddings, packed
from .store import KIND
from .tokenizer import Tokenizer

_EMBEDDINGS = "embeddings.word_embeddings.weight"
_ROWS = 8192
_WORDS, _TOKENS = 80_000, 16_000
_CAPITALISED, _UNSPACED = 0.2, 0.02
"""About how often a word has a capital, and how often it has no space before it."""
_MARKS = (*"0123456789.,;:!?-—–…'\"«»()[]¿¡/%$&*=<>_`#", "...", '."', ',"', '".', '",', ").", "),", "».", "»,")
_ALWAYS_KEPT, _SHORT_TOKEN = 10_000, 2
"""A language's vocabulary also keeps so many of the first tokens, and the short ones, to spell names and numbers."""


def write_network(checkpoint: Path, path: Path) -> None:
    model = Checkpoint(checkpoint)
    layers, (tokens, width) = graph.transformer(model), model.shape(_EMBEDDINGS)
    positions = model("embeddings.position_embeddings.weight")[model.first_position :]
    # No text that a user wrote may become a special token.
    definition = json.dumps(model.tokenizer | {"added_tokens": [], "post_processor": None, "truncation": None})
    try:
        Tokenizer(definition)
    except Exception as error:  # The library has no class for its faults.
        raise model.fault(f"its tokenizer cannot be read ({str(error)[:80]})") from None
    blocks = [packed(model.rows(_EMBEDDINGS, slice(start, start + _ROWS))) for start in range(0, tokens, _ROWS)]
    sections: dict[str, Section] = {
        "tokenizer": zlib.compress(definition.encode(), 1),
        "embeddings": np.concatenate(blocks),
        "positions": positions + model("embeddings.token_type_embeddings.weight")[0],
        "biases": model(model.head["bias"]),
    }
    _write(path, layers, sections, width=width, special=model.special)


def write_language(network: Container, language: str, path: Path) -> None:
    """Write a tokenizer and an output layer for one language. For all of them, each would outweigh the layers."""
    definition = zlib.decompress(network.section("tokenizer")).decode()
    embeddings, tokenizer = Embeddings(network.section("embeddings"), network.metadata["width"]), Tokenizer(definition)
    uses = _uses_of_tokens(tokenizer, language)
    marks = {token for mark in _MARKS for token in (*tokenizer.encode(mark), *tokenizer.encode(f" {mark}"))}
    # Where the language's words are unknown, the first tokens are the commonest of all languages.
    chosen = nlargest(_TOKENS, uses, key=uses.__getitem__) or range(min(4 * _TOKENS, len(embeddings)))
    summed = np.array(sorted(marks.union(chosen)), np.int64)
    definition, ids = _cut_down(definition, marks.union(uses)) if uses else (definition, [])
    output = graph.softmax_total(embeddings.of(summed), np.frombuffer(network.section("biases"), np.float32)[summed])
    _write(path, output, {"summed": summed, "tokenizer": definition.encode(), "ids": np.array(ids, np.int64)})


def _uses_of_tokens(tokenizer: Tokenizer, language: str) -> dict[int, float]:
    shares = word_frequencies(language)
    uses: dict[int, float] = defaultdict(float)
    for word in nlargest(_WORDS, shares, key=shares.__getitem__):
        for spelling, share in {f" {word}": 1, f" {word.capitalize()}": _CAPITALISED, word: _UNSPACED}.items():
            for token in tokenizer.encode(spelling):
                uses[token] += share * shares[word]
    return uses


def _cut_down(definition: str, used: set[int]) -> tuple[str, list[int]]:
    """Drop the other languages' tokens from a unigram vocabulary. Other kinds are small, and need all of theirs."""
    whole = json.loads(definition)
    model = whole["model"]
    if "unk_id" not in model or (model["unk_id"] or 0) >= _ALWAYS_KEPT:
        return definition, []
    ids = [
        number
        for number, (text, _) in enumerate(model["vocab"])
        if number < _ALWAYS_KEPT
        or number in used
        or len(text) == 1
        or text.lstrip("▁").isdigit()
        or (text.isascii() and len(text) <= _SHORT_TOKEN)
    ]
    model["vocab"] = [model["vocab"][number] for number in ids]
    return json.dumps(whole), ids


def _write(path: Path, built: graph.Graph, sections: Mapping[str, Section], **facts: Any) -> None:
    metadata = {"name": path.name, "matrices": {name: matrix.shape for name, matrix in built.matrices.items()}, **facts}
    write_container(path, KIND, metadata, {"graph": built.definition, **built.matrices, **sections})
