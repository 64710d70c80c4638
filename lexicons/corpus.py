"""Running text as a stream of token numbers in a temporary file, so that a corpus of any size can be read twice."""

import re
import tempfile
import unicodedata
import weakref
from array import array
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from ..lookup.spelling import INVISIBLE, MAX_WORD_LENGTH

BREAK = 0
"""The number of all that ends a phrase: punctuation, a figure, an address, or the end of a line."""
MAX_TOKENS = 2_000_000
"""Distinct spellings. Those that are first met later are too rare to matter, and count as breaks."""

_BLOCK_CHARACTERS = 1 << 22
_MAX_CHUNKS = 1_000_000
_LETTERS = r"[^\W\d_][^\W\d_]*+(?:[\u0300-\u036f\u0590-\u05c7\u064b-\u065f\u0900-\u0963\u0981-\u0dff]++[^\W\d_]*+)*+"
_PIECE = re.compile(rf"(?<!\d)({_LETTERS}(?:['’·-]{_LETTERS})*+)(?!\d)|\w+|\W")
_ADDRESS = re.compile(r"://|\w@\w|^www\.")


class Corpus:
    def __init__(self) -> None:
        self.word_count = 0
        self._numbers = {"": BREAK}
        self._chunks = _Chunks(self._numbers)
        self._sizes: list[int] = []
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    @property
    def tokens(self) -> list[str]:
        """Each spelling as it was written, by its number."""
        return list(self._numbers)

    def add(self, lines: Iterable[str]) -> Iterator[int]:
        """Take in a text, and tell after each block how many words there are by now."""
        for text in _blocks(lines):
            numbers = b"".join(map(self._chunks.__getitem__, text.split()))
            self._file.seek(0, 2)
            self._sizes.append(self._file.write(numbers))
            self.word_count += int(np.count_nonzero(np.frombuffer(numbers, np.int32)))
            if len(self._chunks) > _MAX_CHUNKS:
                self._chunks.clear()
            yield self.word_count
        self._chunks.clear()

    def blocks(self) -> Iterator[NDArray[np.int32]]:
        self._file.seek(0)
        return (np.frombuffer(self._file.read(size), np.int32) for size in self._sizes)


class _Chunks(dict[str, bytes]):
    """The numbers of each run of characters between spaces, so that a running word costs one look-up."""

    def __init__(self, numbers: dict[str, int]) -> None:
        self._numbers = numbers

    def __missing__(self, chunk: str) -> bytes:
        text = unicodedata.normalize("NFC", INVISIBLE.sub("", chunk))
        words = [""] if _ADDRESS.search(text) else _PIECE.findall(text)
        numbers = array("i", map(self._number, words)).tobytes()
        if len(chunk) <= MAX_WORD_LENGTH:
            self[chunk] = numbers
        return numbers

    def _number(self, word: str) -> int:
        if len(self._numbers) >= MAX_TOKENS or len(word) > MAX_WORD_LENGTH:
            return self._numbers.get(word, BREAK)
        return self._numbers.setdefault(word, len(self._numbers))


def _blocks(lines: Iterable[str]) -> Iterator[str]:
    """Join lines with a full stop between them, and cut a very long one at a space."""
    block: list[str] = []
    length = 0
    for line in lines:
        while len(line) > _BLOCK_CHARACTERS:
            cut = line.rfind(" ", 1, _BLOCK_CHARACTERS) + 1 or _BLOCK_CHARACTERS
            yield line[:cut]
            line = line[cut:]
        block.append(line)
        if (length := length + len(line) + 1) > _BLOCK_CHARACTERS:
            yield " . ".join(block)
            block, length = [], 0
    yield " . ".join(block)
