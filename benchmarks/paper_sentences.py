"""The 31 sentences of the paper on chunks and lexical chains, which detected 27 and corrected 25, and the six pairs in
the table of results of the Spanish paper on the compatibility index.

They are a final check, and nothing is tuned on them. DATA is the folder with the papers' text.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from common import arguments, print_table

from paronyms.detector import Detector
from paronyms.detector.methods.registry import METHODS
from paronyms.lookup import Dictionary

PAPER, SPANISH_PAPER = "detector-chunks-and-chains.txt", "detector-sci.txt"
# The text was read from a scan: some letters are wrong, some numbers are noise, and one word is out of its line.
MISREADINGS = {
    "\nirritation\n": "",
    "[irrigation]": "irritation [irrigation]",
    "Nk v =": "",
    "*®": "",
    "[ronic [lonic]": "Ironic [Ionic]",
    "1t ": "It ",
    "/ole": "hole",
    "foady": "toady",
    "25.1 ": "25. I ",
}


class Example(NamedTuple):
    text: str
    offset: int
    right: str


def read_examples(paper: str) -> Iterator[Example]:
    listing = paper.partition("built by the authors.")[2].partition("For the examples")[0]
    for wrong, right in MISREADINGS.items():
        listing = listing.replace(wrong, right)
    unnumbered, *numbered = re.split(r"(?m)^\d+\.", listing)
    for item in (*re.findall(r"[^.]+\.", unnumbered), *numbered):
        text = " ".join(item.split())
        if marked := re.search(r"(\w+) \[(\w+)\]", text):
            yield Example(text[: marked.end(1)] + text[marked.end() :], marked.start(), marked[2])


def read_pairs(paper: str) -> Iterator[Example]:
    for written, meant in re.findall(r"(?m)^<i>(\w+ \w+)</i>\t.*\t(?:true|quasi)\t(.*)\t", paper):
        pairs = zip(written.split(), re.sub("</?[iu]>", "", meant).split(), strict=True)
        wrong, right = next(it for it in pairs if it[0] != it[1])
        yield Example(written, written.index(wrong), right)


def measure(detector: Detector, examples: list[Example]) -> tuple[int, int, int]:
    """Detected, corrected by the first suggestion, and other words flagged."""
    detected = corrected = others = 0
    for example in examples:
        for finding in detector.check(example.text):
            is_the_error = finding.column - 1 == example.offset
            detected += is_the_error
            corrected += is_the_error and finding.suggestions[0] == example.right
            others += not is_the_error
    return detected, corrected, others


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--model", help="another context model")
    options = parser.parse_args()
    examples = list(read_examples((options.data / PAPER).read_text(encoding="utf-8")))
    if len(examples) != 31:
        parser.error(f"{PAPER} has {len(examples)} marked sentences, not 31")
    pairs = list(read_pairs((options.data / SPANISH_PAPER).read_text(encoding="utf-8")))
    english, spanish = (Dictionary.open(options.dictionaries / f"{code}.paronyms") for code in ("en", "es"))
    setups: dict[str, dict[str, Any]] = {
        name + " --fast" * fast: {"method": name, "fast": fast} for name in METHODS for fast in (False, True)
    }
    if options.model:
        setups["channel --model"] = {"model": options.model}
    rows = (
        (name, *measure(Detector(english, **setup), examples), measure(Detector(spanish, **setup), pairs)[1])
        for name, setup in setups.items()
    )
    print_table(("method", "detected", "corrected", "other words flagged", f"Spanish, of {len(pairs)}"), rows)


if __name__ == "__main__":
    main()
