"""A place in a sentence, and what may have been meant there."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..text.tokens import Sentence
from .traits import PAIR_TRAITS

SLIP, MEANING, GRAMMAR, REGULAR = range(4)
KINDS = ("slip", "meaning", "grammar", "regular")
"""Of confusion: any look-alike; a common one within a word class, or not; one that follows a rule of spelling."""
COLUMNS = {name: column for column, name in enumerate(PAIR_TRAITS)}


class Candidates(NamedTuple):
    """What may have been meant by one word or phrase."""

    words: tuple[str, ...]
    traits: NDArray[np.float16]
    """A row of PAIR_TRAITS for each."""
    kinds: bytes
    """Each is the same in both directions."""


class Place(NamedTuple):
    """A word or a phrase of a sentence that has candidates."""

    position: int
    length: int
    written: str
    candidates: Candidates
    right_phrase: str = ""
    """What the words around should read, where they are a phrase that is always wrong."""

    @property
    def end(self) -> int:
        return self.position + self.length

    def gap(self, other: "Place") -> int:
        """Count the tokens between two places of a sentence. It is negative where they overlap."""
        return max(other.position - self.end, self.position - other.end)


class Option(NamedTuple):
    """One candidate in one place."""

    sentence: Sentence
    place: Place
    number: int

    @property
    def meant(self) -> str:
        return self.place.candidates.words[self.number]

    @property
    def kind(self) -> int:
        return self.place.candidates.kinds[self.number]

    def has(self, trait: str) -> bool:
        return bool(self.place.candidates.traits[self.number, COLUMNS[trait]])


def options_of(sentence: Sentence, places: Iterable[Place]) -> list[Option]:
    return [Option(sentence, place, number) for place in places for number in range(len(place.candidates.words))]


def is_phrase(text: str) -> bool:
    return " " in text or "-" in text


def words_of(phrase: str) -> list[str]:
    return phrase.replace("-", " ").split()
