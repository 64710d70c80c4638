"""What a dictionary answers with."""

from dataclasses import dataclass

from .grammar import Category, describe
from .morphs import Split


@dataclass(frozen=True, slots=True)
class Paronym:
    word: str
    """In the form and the letter case of the word that was asked."""
    kinds: dict[str, int]
    """The distance in each kind that finds it."""
    grammar: str
    frequency: float
    """Of this form, on the Zipf scale: 3 is once in a million words, and 0 is never seen."""
    split: Split | None
    """The morphs of its dictionary form."""
    score: float
    """What the order follows: the higher, the likelier the confusion."""


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to read a word: as a slot of an entry."""

    word: str
    """As the lexicon spells it."""
    name: str
    lemma: str
    category: Category
    slot: str
    split: Split | None
    frequency: float
    """Of the whole entry, on the Zipf scale."""

    @property
    def grammar(self) -> str:
        return describe(self.category, [self.slot])
