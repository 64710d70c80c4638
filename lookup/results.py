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
    common: bool = False
    """Whether people commonly confuse it with the word."""
    offensive: bool = False
    """Whether it is an obscenity or a slur."""
    meaning: str | None = None
    partners: tuple[str, ...] = ()
    """A few phrases that show its company."""


@dataclass(frozen=True, slots=True)
class Confusion:
    """A word or a phrase that people commonly confuse with the one that was asked."""

    word: str
    """Normalised, and in the matching form."""
    meaning: str | None
    own_meaning: str | None
    """Of the word that was asked, as against this one."""
    rule: str
    """The name of the regular confusion, such as `accent`; empty for a written set."""
    correct: bool
    """False for what is never right, such as *should of*."""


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
