"""What every source is turned into: entries, each a grammeme with its forms by slot."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from os.path import commonprefix
from typing import TYPE_CHECKING, Any, NamedTuple

from ..lookup.grammar import Category
from .confusions import Member, Rule
from .partners import WrittenUsage

if TYPE_CHECKING:
    from .corpus import Corpus

Paradigm = tuple[tuple[str, str], ...]
"""Pairs of slot and ending. The first spells the entry's name. A slot may recur, with its usual ending first."""

PLAIN_WORD = Category(label="", pos="", classes=("words",), kin="words")
"""The one category of a plain word list."""


class Entry(NamedTuple):
    """The forms of one lexeme that play one role in a sentence. All spellings have been through `normalize`."""

    stem: str
    paradigm: Paradigm
    category: Category
    lemma: str
    """Entries with one lemma are one lexeme, and never paronyms of each other."""
    base: str
    """The word that is split into morphs: the lemma, or the name of a participle or a gerund."""

    @classmethod
    def of(cls, forms: Sequence[tuple[str, str]], category: Category, lemma: str, base: str = "") -> "Entry":
        """Make an entry from pairs of slot and form, with its name first."""
        stem = commonprefix([form for _, form in forms])
        paradigm = tuple(dict.fromkeys((slot, form[len(stem) :]) for slot, form in forms))
        return cls(stem, _shared(paradigm), category, lemma, base or lemma)

    @classmethod
    def single(cls, word: str, category: Category = PLAIN_WORD, lemma: str = "", base: str = "") -> "Entry":
        """Make an entry that has one form."""
        return cls(word, (("", ""),), category, lemma or word, base or lemma or word)

    @property
    def name(self) -> str:
        return self.stem + self.paradigm[0][1]

    def forms(self) -> Iterator[str]:
        return (self.stem + ending for _, ending in self.paradigm)


@lru_cache(maxsize=1 << 16)
def _shared(paradigm: Paradigm) -> Paradigm:
    """One object for equal paradigms, of which a language has few."""
    return paradigm


class Source(NamedTuple):
    """Credit for data that went into a dictionary."""

    name: str
    version: str
    licence: str
    credit: str = ""
    url: str = ""
    notice: str = ""
    """The text that the licence asks every copy to carry."""


Lexeme = tuple[str, str]
"""A lemma and a part of speech. An empty one stands for any, and `verb` covers participles and gerunds."""


class Meaning(NamedTuple):
    gloss: str
    example: str = ""


@dataclass
class Lexicon:
    """Everything that a dictionary is compiled from."""

    language: str
    entries: list[Entry]
    sources: list[Source] = field(default_factory=list)
    frequencies: Mapping[str, float] | None = None
    """Each form's share of running text. Without it, wordfreq's figures are used where it has the language."""
    variants: Iterable[tuple[str, str]] = ()
    """Pairs of lemmas that are spellings of one word."""
    added_pairs: Sequence[tuple[str, str]] = ()
    """Words of the lexicon that are paronyms at any distance, of the kind `listed`."""
    banned_pairs: Sequence[tuple[str, str]] = ()
    """Words whose lexemes are never paronyms of each other."""
    options: dict[str, Any] = field(default_factory=dict)
    """How the lexicon was chosen, for the file's metadata."""
    confusions: Sequence[Sequence[Member]] = ()
    """Sets of words that people commonly confuse."""
    confusion_rules: Sequence[Rule] = ()
    meanings: Mapping[Lexeme, Meaning] = field(default_factory=dict)
    offensive: Collection[Lexeme] = ()
    """Obscenities and slurs, beside those that are known for the language."""
    capitals: Mapping[Lexeme, str] = field(default_factory=dict)
    """How a lemma is written, where it always has capitals. Its forms follow it."""
    pronunciations: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Of forms, in IPA."""
    stressed: Mapping[str, str] = field(default_factory=dict)
    """Forms with a combining acute after the stressed vowel."""
    lexeme_counts: Mapping[Lexeme, int] = field(default_factory=dict)
    """How often each was met in a tagged corpus. Homographs divide their frequency by it."""
    for_spelling: bool = False
    """Whether it is a spelling checker's: its slots are mere endings, and many of its words are obscure."""
    usage: WrittenUsage = field(default_factory=WrittenUsage)
    """The partners and patterns of words."""
    corpus: "Corpus | None" = None
    """Running text to mine more partners from."""
