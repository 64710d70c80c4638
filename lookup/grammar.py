"""The grammar that a dictionary knows about an entry."""

from typing import NamedTuple


class Category(NamedTuple):
    """A sort of entry, such as the singular of a feminine noun."""

    label: str
    """In plain words, for people."""
    pos: str
    """noun, adjective, verb, adverb, participle, gerund or function word; other lexicons may name others."""
    classes: tuple[str, ...]
    """Entries that share a class may replace one another. An entry with none is paired only under any-grammar."""
    kin: str = ""
    """Entries of one kin and one root are morphemic paronyms. An entry with none has no such paronyms."""


FUNCTION_WORD = Category("function word", "function word", ())
