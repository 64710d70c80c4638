"""Whether every document reader takes linear time: each input is timed at one size and at ten times that size.

The inputs are a type's fixture repeated, and seeded scraps of it repeated, which leave markup open and nest it deeply.
A linear reader gives a ratio near 10, and a quadratic one near 100.

    python benchmarks/documents.py [--scraps 50] [--size 4000] [--seed 0] [TYPE...]
"""

import argparse
import gc
import io
import random
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from paronyms.detector.text.split import sentences_of
from paronyms.documents import TYPES, Prose, extract, read_document

FIXTURES = Path(__file__).parent.parent / "tests/fixtures/documents"
KNOWN_TRAPS = ["> # a\nb\n", "- ", "> ", "[a](", "<a ", "<!--", "/* ", "\n ", " ", "a", "a-\n", "paronyms: ignore a "]
MARKS = [*"\n\n  \\\"'`*_{}[]()<>&$%#|:;=-/@!.,aA", "<<EOF", "paronyms: off\n", "яa", "\r"]
ARCHIVES = {
    "docx": ("word/document.xml", "<p><r><t>He is taller then me.</t></r></p>"),
    "odt": ("content.xml", "<p>He is <span>taller</span> then me.</p>"),
}
MOST_RATIO = 30
SHORTEST_TIME = 0.001
"""Below this, the clock and the fixed costs decide a ratio."""


class Pattern(NamedTuple):
    """An opening, then one unit many times, then another as many times."""

    opening: str
    first: str
    second: str = ""

    def text(self, length: int) -> str:
        times = length // len(self.first + self.second) + 1
        return self.opening + self.first * times + self.second * times


class Growth(NamedTuple):
    ratio: float
    seconds: float
    pattern: Pattern


def fixture_of(type: str) -> str:
    """A language that has no fixture gets C's, and comments of the other kinds."""
    if path := next((path for path in FIXTURES.glob("[!.]*") if read_document(path).type == type), None):
        return path.read_text("utf-8")
    return fixture_of("c") + "".join(f"{mark} He is taller\n{mark} then me.\n" for mark in ("#", "--", ";"))


def scraps(fixture: str, count: int, seed: int) -> Iterator[Pattern]:
    chance = random.Random(seed)

    def scrap(fewest: int) -> str:
        pieces = []
        for _ in range(chance.randint(fewest, 2)):
            start = chance.randrange(len(fixture))
            piece = fixture[start : start + chance.randint(1, 16)]
            pieces.append(chance.choice(MARKS) if chance.random() < 0.6 else piece)
        return "".join(pieces)

    yield from (Pattern("", trap) for trap in KNOWN_TRAPS)
    yield from (Pattern("", nest, rest) for nest in ("- ", "> ", "- a\n  ") for rest in ("\n", "a\n"))
    for _ in range(count):
        yield Pattern(scrap(0), scrap(1), scrap(0))


def read_archive(type: str, body: str) -> Prose:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(ARCHIVES[type][0], f"<body>{body}</body>")
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, f"a.{type}")).write_bytes(packed.getvalue())
        return read_document(path)


def seconds(read: Callable[[], Prose]) -> float:
    gc.collect(0)
    start = time.process_time()
    sum(1 for _ in sentences_of(read(), "en"))
    return time.process_time() - start


def growth(type: str, pattern: Pattern, size: int) -> Growth:
    def timed(length: int) -> float:
        text = pattern.text(length)
        return seconds(lambda: read_archive(type, text) if type in ARCHIVES else extract(text, type))

    small, large = timed(size), timed(10 * size)
    if large > 15 * max(small, SHORTEST_TIME):  # Once more, in case it was noise.
        large = min(large, timed(10 * size))
    return Growth(large / max(small, SHORTEST_TIME), large, pattern)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument(
        "types", nargs="*", default=[type for type, row in TYPES.items() if type in ARCHIVES or not row.is_archive]
    )
    parser.add_argument("--scraps", type=int, default=50)
    parser.add_argument("--size", type=int, default=4000)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    gc.disable()
    print("| type | ratio, fixture | worst ratio | its seconds | its input |\n|---|--:|--:|--:|---|")
    status = 0
    for type in options.types:
        fixture = ARCHIVES[type][1] if type in ARCHIVES else fixture_of(type)
        growth(type, Pattern("", fixture), 1)  # Imports the reader.
        usual = growth(type, Pattern("", fixture), options.size)
        inputs = [usual.pattern] if type in ARCHIVES else scraps(fixture, options.scraps, options.seed)
        worst = max(growth(type, pattern, options.size) for pattern in inputs)
        shown = f"`{tuple(worst.pattern)}`"
        print(f"| {type} | {usual.ratio:.1f} | {worst.ratio:.1f} | {worst.seconds:.2f} | {shown} |", flush=True)
        status |= worst.ratio > MOST_RATIO
    return status


if __name__ == "__main__":
    sys.exit(main())
