"""What a language tells the segmenter, and the short notation in which it does so.

ac(c,q)       a prefix or a root that stands only before `c` or `q`; `$` is the end of the word
к*а,и         a suffix with its own endings; an empty one is the zero ending
бег/беж       the shapes of one root
-ceive        a root that needs a prefix
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..packages import word_rows

# What an affix costs a split. The likelier its letters are to be a mere part of a root, the more.
PRODUCTIVE = 1.0
COMMON = 2.0
RARE = 3.5
BOUND = 5.5
"""Too dear for any root but a listed one."""


class Prefixes(NamedTuple):
    cost: float
    texts: str


class Suffixes(NamedTuple):
    """Suffixes that end a word of one part of speech. Any of them may also stand before another suffix."""

    pos: str
    """Empty for suffixes that never end a word."""
    cost: float
    texts: str


class Change(NamedTuple):
    """A regular alternation: what a stem turns into before certain letters."""

    pattern: str
    replacement: str
    before: str
    """The beginnings of what may follow, separated by spaces."""
    cost: float = 0.5
    obligatory: bool = False


@dataclass(frozen=True)
class Inventory:
    prefixes: Sequence[Prefixes]
    suffixes: Sequence[Suffixes]
    endings: Mapping[str, str]
    """The endings of each part of speech, separated by commas. Those of "" are added for words of unknown grammar."""
    roots: Sequence[str] = ()
    """Roots that the lexicon cannot reveal: bound ones, irregular alternations, and those that only look derived."""
    changes: Sequence[Change] = ()
    postfixes: Sequence[str] = ()
    links: Sequence[str] = ("",)
    """What joins the two stems of a compound."""
    vowels: str = "aeiouy"
    folded: Mapping[str, str] = field(default_factory=dict)
    """Letters that are read as another one."""
    seldom_bare: Sequence[str] = ()
    """Parts of speech that nearly always have a suffix."""
    shortest_bound_root: int = 5
    """How long an unlisted root must be to be believed when it is never a word by itself."""


def conditioned(text: str) -> tuple[str, tuple[str, ...]]:
    """A morph and the letters that must follow it. Anything begins with the empty string."""
    morph, _, following = text.rstrip(")").partition("(")
    return morph, tuple(following.split(","))


def suffix_endings(group: Suffixes, inventory: Inventory) -> Iterator[tuple[str, list[str]]]:
    """Each suffix of a group with the endings that it takes."""
    for text in group.texts.split():
        suffix, star, endings = text.partition("*")
        yield suffix, (endings if star else inventory.endings[group.pos]).split(",") if group.pos else []


def read_roots(package: str) -> list[str]:
    """The groups in a language's `roots.txt`, which has many to a line."""
    return [group for row in word_rows(package, "roots.txt") for group in row]
