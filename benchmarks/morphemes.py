"""How many of a word's first ten morphemic paronyms share its root, and how long the lists are.

    python benchmarks/morphemes.py DATA [--dictionaries build]

A pair is judged when the gold data has both words. The gold's own roots are compared, never the segmenter's.
"""

import argparse
import re
import statistics
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from paronyms.lookup import Dictionary

Roots = dict[str, set[str]]
FIRST = 10


def rows(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines()[1:]:
        yield line.replace("ё", "е").split("\t")


def russian_roots(data: Path) -> Roots:
    roots: Roots = {}
    for word, morphs in rows(data / "morphemes/ru_crosslexica.tsv"):
        if found := re.findall(r"(\w+):ROOT", morphs):
            roots.setdefault(word, set()).update(found)
    return roots


def english_roots(data: Path) -> Roots:
    """The gold does not mark roots, so they are the morphemes that few words have, or else the longest."""
    words = {word: morphs.split(" @@") for word, morphs, _ in rows(data / "morphemes/en_sigmorphon2022_dev.tsv")}
    counts = Counter(morph for morphs in words.values() for morph in morphs)
    return {
        word: {morph for morph in morphs if counts[morph] < 60} or {max(morphs, key=len)}
        for word, morphs in words.items()
    }


def spanish_roots(data: Path) -> Roots:
    """The gold has derivation links, so a word's roots are the underived words that it goes back to."""
    sources: Roots = {}
    for source, derived, *_ in rows(data / "morphemes/es_morphynet_derivational.tsv"):
        sources.setdefault(source, set())
        sources.setdefault(derived, set()).add(source)

    def origins(word: str, seen: frozenset[str]) -> set[str]:
        return {origin for source in sources[word] - seen for origin in origins(source, seen | {word})} or {word}

    return {word: origins(word, frozenset()) for word in sources}


def russian_outline(root: str) -> str:
    """A root without what alternates: its vowels, and the difference between related last consonants."""
    root = re.sub("[ьъй]|(?<=[бвмпф])л$", "", root)
    for consonants, one in ("ст|ск|[кчцтщ]", "к"), ("жд|[гжзд]", "г"), ("[хшс]", "х"):
        root = re.sub(f"({consonants})$", one, root)
    return re.sub("[аеиоуыя]", "", root)


def english_outline(root: str) -> str:
    return re.sub("[ey]$", "", root)


def spanish_outline(root: str) -> str:
    """A word without its ending, accents and diphthongs."""
    root = re.sub("([aei]r|[aeo])$", "", root.translate(str.maketrans("áéíóú", "aeiou")))
    return root.replace("ie", "e").replace("ue", "o")


GOLD: dict[str, tuple[Callable[[Path], Roots], Callable[[str], str]]] = {
    "en": (english_roots, english_outline),
    "es": (spanish_roots, spanish_outline),
    "ru": (russian_roots, russian_outline),
}


def measure(dictionary: Dictionary, roots: Roots, outline: Callable[[str], str]) -> str:
    outlines = {word: set(map(outline, own)) for word, own in roots.items()}
    lengths = []
    judged = same = alike = 0
    for word in filter(dictionary.__contains__, roots):
        paronyms = dictionary.candidates(word, kinds=["morphemic"])
        lengths.append(len(paronyms))
        for paronym in (paronym.replace("ё", "е") for paronym in paronyms[:FIRST]):
            if paronym in roots:
                judged += 1
                same += bool(roots[word] & roots[paronym])
                alike += bool(outlines[word] & outlines[paronym])
    return (
        f"{len(lengths):,} | {judged:,} | {same / judged:.1%} | {alike / judged:.1%} | {statistics.median(lengths):g}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--dictionaries", type=Path, default=Path("build"))
    arguments = parser.parse_args()
    print("| | words | pairs judged | same root | with alternations | median list |\n|---|---|---|---|---|---|")
    for code, (read_roots, outline) in GOLD.items():
        dictionary = Dictionary.open(arguments.dictionaries / f"{code}.paronyms")
        print(f"| {code} | {measure(dictionary, read_roots(arguments.data), outline)} |")


if __name__ == "__main__":
    main()
