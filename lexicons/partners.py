"""The written usage of confusable words: partners, government, patterns, wrong phrases and rules.

docs/languages.md describes the files.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from importlib import resources
from typing import NamedTuple

from ..lookup.errors import ParonymsError
from ..lookup.patterns import GAP, PLACE
from ..lookup.spelling import normalize
from ..lookup.tags import CASES, is_tag
from ..lookup.usage import RELATIONS
from .confusions import piped_rows
from .datafiles import read_rows

HERE = "~"
"""Stands for the headword in an item."""

ANY_RELATION = "partners"
"""Names a cell of partners whose relations the compiler chooses."""
CELLS = (*RELATIONS, ANY_RELATION, "governs", "wrong", "pattern", "rule")
_GOVERNMENT = re.compile(rf"[^\W\d_]+(?:[ -][^\W\d_]+)*|(?:[^\W\d_]+(?:-[^\W\d_]+)?)?\+(?:{'|'.join(CASES)})")
_MOST_GAPS, _LONGEST_PATTERN = 2, 10


class Item(NamedTuple):
    """A partner as it is written. With no relation, the compiler chooses one by the word's class."""

    relation: str
    text: str


class WordOrder(NamedTuple):
    """How a language joins modifiers, for the phrases that are made of a word and a bare partner."""

    adjective_follows: bool = False
    leading_adjectives: frozenset[str] = frozenset()
    """The lemmas that go before their noun all the same."""
    shortened: tuple[tuple[str, str], ...] = ()
    """Forms that change before a noun: *bueno*, *buen*."""
    adverb_follows_verb: bool = False
    likelier_feminine: str = ""
    """Matches the nouns of either gender that take a feminine adjective: *defensa*, but not *analista*."""


@dataclass
class WrittenUsage:
    """What some files say, by headword."""

    partners: dict[str, list[Item]] = field(default_factory=dict)
    governs: dict[str, list[str]] = field(default_factory=dict)
    patterns: dict[str, list[str]] = field(default_factory=dict)
    wrong: list[tuple[str, str]] = field(default_factory=list)
    """Phrases that are always an error, each with the right one."""
    rules: list[tuple[tuple[str, ...], str]] = field(default_factory=list)
    """Sets that grammar decides, each with its rule."""
    tagged_words: dict[str, list[str]] = field(default_factory=dict)
    """Function words, by tag."""

    def read(self, rows: Iterable[tuple[str, list[str]]]) -> None:
        """Add the rows of one file, each a place for messages and its cells."""
        lists: dict[str, str] = {}
        for place, cells in rows:
            try:
                if cells and cells[0].startswith("@"):
                    name, _, choices = cells[0].partition("=")
                    lists[name.strip()] = _expanded(choices.strip(), lists)
                elif cells:
                    self.add_row(cells[0], cells[1:], lists)
            except ValueError as fault:
                raise ParonymsError(f"{place}: {fault}") from None

    def add_row(self, head: str, cells: Sequence[str], lists: dict[str, str] | None = None) -> None:
        """Add what a row says of its headword. Raises ValueError for a faulty cell."""
        if not head or not cells:
            raise ValueError("expected `word | relation: item, item`.")
        word = head if is_tag(head) else normalize(head)
        for cell in cells:
            relation, _, text = (it.strip() for it in cell.partition(":"))
            items = [item.strip() for item in text.split(",") if item.strip()]
            if relation not in CELLS or not items:
                raise ValueError(f"{cell[:40]!r} is not `relation: item, item`. The relations are {', '.join(CELLS)}.")
            if relation == "rule":
                self.rules.append((tuple(map(normalize, head.split("/"))), text))
            elif relation == "wrong":
                self.wrong += map(_wrong_and_right, items)
            elif relation == "pattern":
                self.patterns.setdefault(word, []).extend(_pattern(item, lists or {}) for item in items)
            elif relation == "governs":
                self.governs.setdefault(word, []).extend(map(_government, items))
            else:
                relation = "" if relation == ANY_RELATION else relation
                self.partners.setdefault(word, []).extend(Item(relation, item) for item in items)

    def put_first(self, other: "WrittenUsage") -> None:
        """Add a user's usage, which goes before what is known of the same words."""
        for word, items in other.partners.items():
            self.partners[word] = [*items, *self.partners.get(word, ())]
        for ours, theirs in ((self.governs, other.governs), (self.patterns, other.patterns)):
            ours.update({word: [*items, *ours.get(word, ())] for word, items in theirs.items()})
        self.wrong += other.wrong
        self.rules += other.rules


def read_usage(package: str) -> WrittenUsage:
    """Read a language's folder `usage`, and its `tags.txt`."""
    usage = WrittenUsage()
    for file in sorted((resources.files(package) / "partners").iterdir(), key=lambda file: file.name):
        if file.name.endswith(".txt"):
            usage.read(piped_rows(file))
    for row in read_rows(package, "tags.txt"):
        tag, *words = row.cells
        if not is_tag(tag):
            raise row.fault(f"{tag!r} is not a tag. Start the line with one such as DET.f.sg.")
        usage.tagged_words.setdefault(tag, []).extend(map(normalize, words))
    return usage


def is_class(headword: str) -> bool:
    """Tell a class of words, such as `NOUN` or `*ться`, from a word."""
    return is_tag(headword) or headword.startswith("*")


def _wrong_and_right(item: str) -> tuple[str, str]:
    wrong, _, right = map(normalize, item.partition(">"))
    if not wrong or not right or wrong == right:
        raise ValueError(f"{item!r} is not `wrong phrase > right phrase`.")
    return wrong, right


def _government(item: str) -> str:
    if not _GOVERNMENT.fullmatch(item):
        raise ValueError(f"{item!r} is not a preposition, `preposition+case` or `+case`.")
    return normalize(item)


def _pattern(item: str, lists: dict[str, str]) -> str:
    tokens = item.split()
    if tokens.count(PLACE) != 1 or not 1 < len(tokens) <= _LONGEST_PATTERN or tokens.count(GAP) > _MOST_GAPS:
        raise ValueError(
            f"the pattern {item!r} needs one {PLACE}, 2 to {_LONGEST_PATTERN} tokens and at most {_MOST_GAPS} gaps."
        )
    return " ".join(_expanded(token, lists) for token in tokens)


def _expanded(token: str, lists: dict[str, str]) -> str:
    negation = "!" * (token.startswith("!") and token[1:2] not in ("", "/"))
    return negation + "/".join(dict.fromkeys(_choices(token.removeprefix(negation), lists)))


def _choices(token: str, lists: dict[str, str]) -> Iterator[str]:
    for choice in token.split("/"):
        if choice.startswith("@"):
            if choice not in lists:
                raise ValueError(f"there is no list {choice}. Define it above, as `{choice} = one/two`.")
            yield from lists[choice].split("/")
        elif is_tag(choice) or choice == "COMMA":
            yield choice
        elif " " in choice or (len(name := choice.split(".")[0]) > 2 and name.isupper()):
            raise ValueError(f"{choice!r} is neither a tag nor one word in small letters.")
        else:
            yield normalize(choice)
