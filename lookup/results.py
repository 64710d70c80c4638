"""What a dictionary answers with."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from .grammar import Category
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

    def as_dict(self) -> dict[str, Any]:
        return {
            "word": self.word,
            "kinds": self.kinds,
            "grammar": self.grammar,
            "frequency": self.frequency,
            "split": self.split and str(self.split),
        }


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


def describe(category: Category, slots: list[str]) -> str:
    """Grammar in plain words. Slots that begin alike are said once: *feminine singular genitive or dative*."""
    said = [slots[0]]
    for previous, slot in pairwise(slots):
        start, _, last = slot.rpartition(" ")
        said.append(last if start and previous.startswith(start + " ") else slot)
    return ", ".join(filter(None, (category.label, " or ".join(filter(None, said)))))
