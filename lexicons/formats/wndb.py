"""Princeton's WordNet database files, `data.noun` and its siblings."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

PARTS_OF_SPEECH = {"n": "noun", "v": "verb", "a": "adjective", "s": "adjective", "r": "adverb"}
_ADJECTIVE_POSITION = re.compile(r"\((a|p|ip)\)$")


class Synset(NamedTuple):
    pos: str
    words: tuple[str, ...]
    """As WordNet writes them: names with a capital, and spaces between the words of a phrase."""
    topic: int = 0
    """The number of the lexicographer file."""


def parse_synset(line: str) -> Synset:
    """Read one line of a data file. Raises ValueError, KeyError or IndexError if it is malformed."""
    _, topic, pos, count, *rest = line.partition("|")[0].split()
    words = (rest[2 * index] for index in range(int(count, 16)))
    spellings = tuple(_ADJECTIVE_POSITION.sub("", word).replace("_", " ") for word in words)
    return Synset(PARTS_OF_SPEECH[pos], spellings, int(topic))


def parse_synsets(lines: Iterable[str]) -> Iterator[Synset]:
    # The licence at the top of a file is indented.
    return (parse_synset(line) for line in lines if line[:1].isdigit())
