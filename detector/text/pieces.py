"""A sentence as the context model reads it: the same, whatever the file's typography."""

import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...lookup.spelling import follow_case
from .tokens import Kind, Sentence, Token

_TYPOGRAPHY = str.maketrans("‘’ʼ“”„", "'''\"\"\"", "\N{SOFT HYPHEN}\N{COMBINING ACUTE ACCENT}")
_CLOSING = frozenset(",.;:!?)]»…")
_CODE = "X"
_LONGEST_PIECE = 30
_STRETCH, _BEFORE, _AFTER = 80, 15, 6
"""In tokens: the most that are judged at a time, and how many around them are read too."""


class Edit(NamedTuple):
    """Puts `text` in the place of pieces[start:end]. A piece is a word or a mark, with the space before it."""

    pieces: tuple[str, ...]
    start: int
    end: int
    text: str


def pieces_of(sentence: Sentence, plain: Callable[[str], str]) -> list[str]:
    """Give a piece for each token, with the space before it. A run of marks is one piece, and then empty ones."""
    pieces: list[str] = []
    open_marks, end = None, None
    for token in sentence.tokens:
        text = plain(_spelt(sentence, token, is_first=not pieces))
        is_spaced = token.start != end and not (pieces and text in _CLOSING)
        end = token.end
        if token.kind is Kind.PUNCTUATION and open_marks is not None and not is_spaced:
            pieces[open_marks] = (pieces[open_marks] + text)[:_LONGEST_PIECE]
            pieces.append("")
        else:
            open_marks = len(pieces) if token.kind is Kind.PUNCTUATION else None
            pieces.append(" " * is_spaced + text[:_LONGEST_PIECE])
    return pieces


def in_place_of(piece: str, word: str) -> str:
    """Give a word the space and the capital of the piece that it replaces."""
    return " " * piece.startswith(" ") + follow_case(word, piece)


def stretches(sentence: Sentence) -> Iterator[Sentence]:
    """Cut a long sentence, so that the work on each word stays bounded. What is there only as context is frozen."""
    tokens = sentence.tokens
    if len(tokens) <= _STRETCH + _BEFORE:
        yield sentence
        return
    for start in range(0, len(tokens), _STRETCH):
        before, after = tokens[max(start - _BEFORE, 0) : start], tokens[start + _STRETCH : start + _STRETCH + _AFTER]
        yield sentence._replace(tokens=(*map(frozen, before), *tokens[start : start + _STRETCH], *map(frozen, after)))


def frozen(token: Token) -> Token:
    """Make a word into context, which is never reported."""
    return token._replace(kind=Kind.NAME) if token.kind is Kind.WORD else token


def _spelt(sentence: Sentence, token: Token, is_first: bool) -> str:
    if token.kind is Kind.OPAQUE:
        return _CODE
    written = unicodedata.normalize("NFC", sentence.written(token)).translate(_TYPOGRAPHY)
    if token.kind is Kind.WORD and written.isupper() and (len(written) > 1 or sentence.text.isupper()):
        return written.capitalize() if is_first or written == "I" else written.lower()
    return written
