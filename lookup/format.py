"""The constants of the dictionary file, which docs/file-format.md specifies.

An edge leads from an entry to one of its paronyms. It is 32 bits: the paronym's entry, then a tag that holds the
pair's distance in each kind and the ways in which the two names look alike.
"""

from typing import NamedTuple

from .container import FileKind
from .remedy import HAS_COMPILER, WITHOUT_COMPILER

_REMEDY = "Compile one with `paronyms build`." if HAS_COMPILER else WITHOUT_COMPILER
DICTIONARY = FileKind(b"PARONYMS", 3, "dictionary", _REMEDY)
SUFFIX = ".paronyms"

TAG_BITS = 11
TAG_MASK = (1 << TAG_BITS) - 1
KIND_FIELDS = {
    "literal": (0, 0b11),
    "sound": (2, 0b11),
    "morphemic": (4, 0b111),
    "listed": (TAG_BITS, 0b1),
    "similar": (TAG_BITS + 4, 0b1),
}
"""The shift and mask of each kind in a tag. A field holds the distance plus one, or zero for no such pair.

Listed and similar pairs are stored apart, so their fields lie past the bits of an edge.
"""
TRAITS_SHIFT = 7
TRAITS_MASK = 0b1111 << TRAITS_SHIFT
MAX_DISTANCES = {"literal": 2, "sound": 1, "morphemic": 4, "listed": 0, "similar": 0}

COMMON, BY_RULE, OFFENSIVE = (1 << TAG_BITS + place for place in (1, 2, 3))
"""What a search adds to a tag: people confuse the pair; only a rule says so; the paronym is obscene or a slur."""

FREQUENCY_SHIFT = 24
"""A form's record is its frequency, two flags, then its entry or, counting on from the last entry, its group."""
HAS_CONFUSIONS, IS_OFFENSIVE = 1 << 23, 1 << 22
GROUP_MASKS = {1: (1 << FREQUENCY_SHIFT) - 1, 2: IS_OFFENSIVE - 1, 3: IS_OFFENSIVE - 1}
"""By format version. The first has no flags."""
OTHER_SPELLING = 1 << 31
"""Marks an entry in the group of a form that it spells otherwise: *нёбо* in the group of *небо*."""
STEPS_PER_ZIPF = 25
"""A frequency is one byte: this many steps for each unit of the Zipf scale, and zero for a word never seen."""

ROWS_PER_BLOCK = {1: 16, 2: 8, 3: 8}
"""How many entries' edges are deflated together, by format version."""


def kind_bits(kind: str, distance: int) -> int:
    return distance + 1 << KIND_FIELDS[kind][0]


def tag_distances(tag: int) -> dict[str, int]:
    return {kind: field - 1 for kind, (shift, mask) in KIND_FIELDS.items() if (field := tag >> shift & mask)}


def merge_tags(first: int, second: int) -> int:
    """The tag of a pair that was found twice, with the smaller distance in each kind."""
    merged = (first | second) & TRAITS_MASK
    for shift, mask in KIND_FIELDS.values():
        ours, theirs = first & mask << shift, second & mask << shift
        merged |= min(ours, theirs) or ours or theirs
    return merged


class Link(NamedTuple):
    """What the file says of a common confusion, from the word asked to the other. Many pairs of forms share one."""

    tag: int
    own_meaning: int
    meaning: int
    """Numbers of meanings, or 0."""
    rule: int = 0
    """The number of the rule, from 1, or 0 for a written set."""
    is_member: bool = False
    """The word asked is spelt as its set has it."""
    is_wrong: bool = False
    """The other is never right."""
    is_oblique: bool = False
    """The word asked is a dictionary form, and the other matches it only in another slot."""
