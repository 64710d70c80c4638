"""Sentences with one known error each: read from the data folder, or made by putting errors into correct text."""

import random
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from common import read_rows
from rapidfuzz.distance import OSA

from paronyms.detector.text.split import split_sentences
from paronyms.detector.text.tokens import Kind, Token
from paronyms.lookup import Dictionary
from paronyms.lookup.spelling import follow_case

COMMON_ZIPF = 3.7


class Error(NamedTuple):
    text: str
    offset: int
    right: str
    wrong: str


class Correction(NamedTuple):
    """What a checker would put in the place of text[start:end]."""

    start: int
    end: int
    text: str
    sure: bool = False


def read_errors(path: Path) -> list[Error]:
    return [Error(text, int(offset), right, wrong) for text, wrong, right, offset in read_rows(path)]


def replaced(text: str, token: Token, wrong: str) -> Error:
    right = text[token.start : token.end]
    wrong = follow_case(wrong, right)
    return Error(text[: token.start] + wrong + text[token.end :], token.start, right, wrong)


def typing_slips(dictionary: Dictionary) -> Callable[[str], list[str]]:
    """The common words one letter away from a content word."""

    @cache
    def slips(word: str) -> list[str]:
        readings = dictionary.readings(word)
        if len(word) < 3 or not readings or readings[0].category.pos == "function word":
            return []
        near = dictionary.candidates(word, ["literal"], 1, any_grammar=True)
        return [
            it for it in near if len(it) > 2 and OSA.distance(word, it) == 1 and dictionary.frequency(it) >= COMMON_ZIPF
        ]

    return slips


def inject(text: str, dictionary: Dictionary, every: int = 200, seed: int = 0) -> tuple[str, list[Error]]:
    """Replace one word in so many by a common word one letter away, as Hirst and St-Onge (1998) did."""
    chance, slips = random.Random(seed), typing_slips(dictionary)
    words = [token for token in tokens_of(text, dictionary) if token.kind in (Kind.WORD, Kind.NAME)]
    pieces: list[str] = []
    places, done, shift = [], 0, 0
    for start in range(0, len(words) - every + 1, every):
        if open_to_error := [it for it in words[start : start + every] if it.kind is Kind.WORD and slips(it.word)]:
            token = chance.choice(open_to_error)
            right = text[token.start : token.end]
            wrong = follow_case(chance.choice(slips(token.word)), right)
            pieces += text[done : token.start], wrong
            places.append((token.start + shift, right, wrong))
            done, shift = token.end, shift + len(wrong) - len(right)
    spoilt = "".join(pieces) + text[done:]
    return spoilt, [Error(spoilt, *place) for place in places]


def tokens_of(text: str, dictionary: Dictionary) -> Iterator[Token]:
    return (token for sentence in split_sentences(text, dictionary.language) for token in sentence.tokens)


def as_one_text(errors: Sequence[Error]) -> tuple[str, list[Error]]:
    """The sentences as the paragraphs of a document."""
    text, start, moved = "\n\n".join(error.text for error in errors), 0, []
    for error in errors:
        moved.append(error._replace(text=text, offset=start + error.offset))
        start += len(error.text) + 2
    return text, moved
