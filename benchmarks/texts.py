"""Correct text of several genres. Each is divided in two: one part for fitting, and one kept aside for the figures.

The technical documents are those of Debian's packages python3-doc and debian-handbook.
"""

import argparse
import lzma
import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Literal, TypeVar

from paronyms.documents import read_document
from paronyms.lookup import Dictionary

Part = Literal["fitting", "aside"]
GENRES = ("treebank", "corpus", "technical")
_Item = TypeVar("_Item")

_HANDBOOK = {"en": "en-US", "es": "es-ES", "ru": "ru-RU"}
_TREEBANK_RUN, PASSAGE, CORPUS_STEP = 50, 8, 250
"""In sentences."""
_SHORTEST_DOCUMENT = 1500
_KNOWN_SHARE = 0.7
"""A paragraph with a smaller share of the language's words was left untranslated."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--languages", nargs="+", default=["en", "es", "ru"])
    parser.add_argument("--docs", type=Path, default=Path("/usr/share/doc"), help="where Debian keeps documents")


def part_of(items: Sequence[_Item], part: Part) -> Sequence[_Item]:
    return items[part == "aside" :: 2]


def documents(options: argparse.Namespace, dictionary: Dictionary, genre: str, part: Part) -> Iterator[list[str]]:
    """Give a genre's documents as lists of paragraphs, in a mixed order that is always the same."""
    code = dictionary.language
    if genre == "technical":
        return _technical(options.docs, dictionary, part)
    if genre == "treebank":
        lines = (options.data / "clean" / f"{code}.txt").read_text(encoding="utf-8").splitlines()
        runs = [lines[start : start + _TREEBANK_RUN] for start in range(0, len(lines), _TREEBANK_RUN)]
    else:
        with lzma.open(options.data / "corpora" / f"{code}.txt.xz", "rt", encoding="utf-8") as corpus:
            blocks = iter(lambda: list(islice(corpus, CORPUS_STEP)), [])
            runs = [[line.strip() for line in block[:PASSAGE]] for block in blocks]
    return iter(_mixed(part_of(runs, part)))


def up_to(words: int, texts: Iterable[list[str]]) -> Iterator[list[str]]:
    """Give whole documents until there are so many words."""
    for paragraphs in texts:
        if words <= 0:
            return
        words -= sum(map(count_words, paragraphs))
        yield paragraphs


def count_words(text: str) -> int:
    return sum(any(map(str.isalpha, piece)) for piece in text.split())


def _technical(docs: Path, dictionary: Dictionary, part: Part) -> Iterator[list[str]]:
    paths = sorted((docs / "debian-handbook" / "html" / _HANDBOOK[dictionary.language]).glob("*.html"))
    if dictionary.language == "en":
        paths += sorted(docs.glob("python3*/html/[hrl][oei][wfb]*/*.html"))  # howto, reference and library
    for path in _mixed(part_of(paths, part)):
        prose = read_document(path)
        paragraphs = [it for span in prose.paragraphs if _is_in(it := prose.text[span.start : span.end], dictionary)]
        if _SHORTEST_DOCUMENT <= sum(map(count_words, paragraphs)) <= 4 * _SHORTEST_DOCUMENT:
            yield [paragraph.replace("\N{OBJECT REPLACEMENT CHARACTER}", "`x`") for paragraph in paragraphs]


def _is_in(paragraph: str, dictionary: Dictionary) -> bool:
    words = [word for word in paragraph.split() if word.isalpha()]
    return sum(word in dictionary for word in words) > _KNOWN_SHARE * len(words)


def _mixed(items: Sequence[_Item]) -> list[_Item]:
    return random.Random(0).sample(items, len(items))
