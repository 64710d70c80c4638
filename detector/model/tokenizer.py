"""From a piece of text, which is a word or a mark with the space before it, to the model's tokens."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import tokenizers

_GLUE = "§"
"""Put before an unspaced piece, for a tokenizer that would else give it a space."""


class Tokenizer:
    def __init__(self, definition: str, ids: Sequence[int] = ()) -> None:
        """`ids` gives the model's number for each token of a vocabulary that was cut down."""
        self._tokenizer: Any = tokenizers.Tokenizer.from_str(definition).compile()
        self._ids = ids
        self._glue = self._encode(_GLUE) if self._encode("a") == self._encode(" a") else ()
        self.tokens_of = lru_cache(1 << 16)(self.encode)

    def encode(self, piece: str) -> tuple[int, ...]:
        if self._glue and piece and not piece.startswith(" "):
            glued = self._encode(_GLUE + piece)
            if glued[: len(self._glue)] == self._glue:
                return glued[len(self._glue) :]
        return self._encode(piece)

    def _encode(self, text: str) -> tuple[int, ...]:
        tokens = self._tokenizer.encode(text.encode(errors="replace").decode(), add_special_tokens=False).ids
        return tuple(map(self._ids.__getitem__, tokens) if self._ids else tokens)
