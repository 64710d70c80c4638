"""The words that people really confuse: written sets with their glosses, rules, and the words never to suggest.

docs/languages.md describes the files.
"""

from collections.abc import Iterator
from importlib import resources
from importlib.resources.abc import Traversable
from typing import NamedTuple

from ..lookup.errors import ParonymsError
from ..lookup.spelling import normalize

CLASSES = ("noun", "verb", "adjective", "adverb", "participle")
FIXED, WRONG = "fixed", "wrong"


class Member(NamedTuple):
    """A word of a set."""

    word: str
    """Normalised. It may have spaces."""
    classes: tuple[str, ...] = ()
    """The parts of speech through whose forms the set holds; none for all that the word has.

    `fixed` stands for this spelling alone, and `wrong` for one that is never right.
    """
    gloss: str = ""
    example: str = ""
    place: str = ""
    """The file and line, for messages."""

    @property
    def is_fixed(self) -> bool:
        return FIXED in self.classes or WRONG in self.classes or " " in self.word


class Rule(NamedTuple):
    """Forms are confused if they are equal once each of `marked` is written as the `plain` at the same place."""

    name: str
    marked: tuple[str, ...]
    plain: tuple[str, ...]
    at_end: bool = False
    """Whether it applies to the end of a word alone."""
    same_sound: bool = False
    """Whether the two spellings always sound the same, stress aside."""
    glosses: tuple[str, str] = ("", "")
    """What the marked and the plain spelling stand for, where that is always the same."""
    advice: str = ""
    """The rule in one line, for a person."""


def read_confusions(package: str) -> list[tuple[Member, ...]]:
    """The sets in a language's folder `confusions`."""
    files = sorted((resources.files(package) / "confusions").iterdir(), key=lambda file: file.name)
    return [members for file in files if file.name.endswith(".txt") for members in parse_sets(file)]


def parse_sets(file: Traversable) -> Iterator[tuple[Member, ...]]:
    """Rows of `word | class | gloss | example`, with a blank line after each set."""
    members: list[Member] = []
    for place, cells in (*piped_rows(file), ("", [])):
        if cells:
            members.append(_member(place, cells))
        elif members:
            if len(members) == 1:
                raise ParonymsError(f"{members[0].place}: a set needs two words. Add one, with no blank line between.")
            if len({member.word for member in members}) < len(members):
                raise ParonymsError(f"{members[0].place}: this set has a word twice. End each set with a blank line.")
            yield tuple(members)
            members = []


def read_offensive(package: str) -> frozenset[tuple[str, str]]:
    """The lemmas in a language's `offensive.txt`, each with its part of speech, or with none for all."""
    found = set()
    for place, cells in piped_rows(resources.files(package) / "offensive.txt"):
        if len(cells) > 2 or not all(cells):
            raise ParonymsError(f"{place}: expected a word, or `word | class`.")
        for pos in _classes(place, cells[1], CLASSES) if len(cells) == 2 else [""] * len(cells):
            found.add((normalize(cells[0]), pos))
    return frozenset(found)


def piped_rows(file: Traversable) -> Iterator[tuple[str, list[str]]]:
    """Each line's place and cells; none for a blank line."""
    try:
        lines = file.read_text(encoding="utf-8-sig").splitlines()
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise ParonymsError(f"{file}, line {line}: this is not UTF-8. Save the file as UTF-8.") from None
    name = str(file)
    for number, line_text in enumerate(map(str.strip, lines), 1):
        if not line_text.startswith("#"):
            yield f"{name}, line {number}", [" ".join(cell.split()) for cell in line_text.split("|") if line_text]


def _member(place: str, cells: list[str]) -> Member:
    if len(cells) != 4 or not all(cells):
        raise ParonymsError(f"{place}: expected four cells, `word | class | gloss | example`.")
    word, classes, gloss, example = cells
    return Member(normalize(word), _classes(place, classes, (*CLASSES, FIXED, WRONG)), gloss, example, place)


def _classes(place: str, cell: str, known: tuple[str, ...]) -> tuple[str, ...]:
    classes = tuple(name.strip() for name in cell.split(","))
    if unknown := [name for name in classes if name not in known]:
        raise ParonymsError(f"{place}: there is no class {unknown[0]!r}. Choose among {', '.join(known)}.")
    return classes
