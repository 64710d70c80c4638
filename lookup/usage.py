"""How words are used: the company that each keeps, and the frames of grammar in which it stands."""

import zlib
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from .container import Container
from .spelling import merge_letters
from .tries import map_trie

RELATIONS = ("noun", "object", "adjective", "complement", "adverb", "verb", "subject", "with", "phrase")
"""What a partner is to its word. `with` is any other company, and `phrase` a fixed phrase."""
WORDS_PER_BLOCK = 16
"""How many words' records are deflated together."""


class Partner(NamedTuple):
    """A readable phrase, cut around the word: `take a deep `, `breath` and nothing."""

    relation: str
    before: str
    form: str
    after: str

    @property
    def phrase(self) -> str:
        return self.before + self.form + self.after


class WrongPhrase(NamedTuple):
    """A phrase that is always an error, cut around what is wrong in it."""

    before: str
    wrong: str
    right: str
    after: str


class Usage(NamedTuple):
    """What is known of one headword. docs/languages.md explains government and patterns."""

    headword: str
    """A word, a phrase, or a class of words such as `NOUN` or `*ться`."""
    partners: tuple[Partner, ...] = ()
    """The most typical first."""
    governs: tuple[str, ...] = ()
    patterns: tuple[str, ...] = ()
    advice: tuple[tuple[str, str], ...] = ()
    """Words that grammar tells from this one, each with the rule in one line."""

    def lines(self) -> Iterator[str]:
        """Write the record that `UsageTable` reads."""
        yield f"word\t{self.headword}"
        yield from map("\t".join, self.partners)
        yield from (f"governs\t{it}" for it in self.governs)
        yield from (f"pattern\t{it}" for it in self.patterns)
        yield from (f"rule\t{other}\t{rule}" for other, rule in self.advice)


class UsageTable:
    """A file of format 1 or 2 has none. Words here are normalised."""

    def __init__(self, container: Container) -> None:
        self._container, self._merged = container, container.metadata["merged_letters"]
        self._headwords = map_trie(container, "usage") if "usage" in container else None
        self._wrong = map_trie(container, "wrong") if "wrong" in container else None
        self._blocks = container.optional_section("usage.blocks")
        self._starts = container.optional_section("usage.starts", "I")
        self.word_classes: list[str] = container.metadata.get("word_classes", [])
        self.tagged_words: dict[str, list[str]] = container.metadata.get("tagged_words", {})
        self.rule_advice: dict[str, str] = container.metadata.get("rule_advice", {})
        self._block = lru_cache(maxsize=1 << 9)(self._inflate)
        self._record = lru_cache(maxsize=1 << 13)(self._read)

    def __len__(self) -> int:
        return len(self._headwords or ())

    def of(self, headword: str) -> Usage | None:
        try:
            number = self._headwords.get(merge_letters(headword, self._merged)) if self._headwords else None
        except UnicodeEncodeError:  # A byte of the command line that is no letter.
            return None
        return None if number is None else self._record(number)

    def __iter__(self) -> Iterator[Usage]:
        return map(self._read, range(len(self)))

    def wrong_phrases(self, word: str | None = None) -> list[WrongPhrase]:
        """Give those whose wrong part begins with a form, or all of them."""
        start = "" if word is None else merge_letters(word, self._merged) + "\t"
        return sorted(WrongPhrase(*key.split("\t")[1:]) for key in self._wrong.keys(start)) if self._wrong else []

    def _inflate(self, block: int) -> list[str]:
        return zlib.decompress(self._blocks[self._starts[block] : self._starts[block + 1]]).decode().split("\n\n")

    def _read(self, number: int) -> Usage:
        block, place = divmod(number, WORDS_PER_BLOCK)
        (_, headword), *rows = (line.split("\t") for line in self._block(block)[place].split("\n"))
        return Usage(
            headword,
            tuple(Partner(*row) for row in rows if row[0] in RELATIONS),
            tuple(row[1] for row in rows if row[0] == "governs"),
            tuple(row[1] for row in rows if row[0] == "pattern"),
            tuple((row[1], row[2]) for row in rows if row[0] == "rule"),
        )
