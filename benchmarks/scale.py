"""Time and memory of `paronyms build` on the WordNet list, on ten times as many words, and on hopeless lists.

The large list is real words too: WordNet's, then the commonest of wordfreq's lists for languages in the Latin script,
in turn. Each build is a process of its own, of a language without sounds or morphs.
"""

from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from itertools import chain, islice, product, zip_longest
from pathlib import Path
from string import ascii_lowercase
from tempfile import TemporaryDirectory

import wordfreq
from common import PARONYMS, arguments, measure_process, print_table, wordnet_words

from paronyms.lookup import Dictionary

LANGUAGES = ("en", "es", "de", "fr", "it", "nl", "pt")


def more_words(words: list[str], count: int) -> list[str]:
    by_rank = chain.from_iterable(zip_longest(*map(wordfreq.iter_wordlist, LANGUAGES), fillvalue=""))
    return list(islice(dict.fromkeys(chain(words, filter(str.isalpha, by_rank))), count))


def write_lists(words: list[str], folder: Path) -> None:
    lists: dict[str, Iterable[str]] = {
        "the WordNet list": words,
        "ten times as many words": more_words(words, 10 * len(words)),
        "all 4-letter strings": map("".join, product(ascii_lowercase, repeat=4)),
        "all 5-letter strings": map("".join, product(ascii_lowercase, repeat=5)),
    }
    for number, (name, lines) in enumerate(lists.items()):
        with (folder / f"{number} {name}.txt").open("w", encoding="utf-8") as file:
            file.writelines(f"{line}\n" for line in lines)


def measure(path: Path) -> list[str]:
    command = [PARONYMS, "build", "xx", "--lexicon", str(path), "-o", str(path.parent)]
    run = measure_process(command)
    result = "refused" if run.status == 2 else f"failed with {run.status}"
    if not run.status:
        built = path.with_name("xx.paronyms")
        result = f"{Dictionary.open(built).metadata['counts']['pairs']:,} pairs, {built.stat().st_size / 1e6:.0f} MB"
    with path.open("rb") as file:
        count = sum(1 for _ in file)
    return [path.stem[2:], f"{count:,}", result, f"{run.cpu_seconds:.1f}", f"{run.megabytes:,.0f}"]


def main() -> None:
    words = wordnet_words(arguments(__doc__).parse_args())
    with TemporaryDirectory() as folder:
        # A child's peak memory starts from its parent's, so the lists are made in another process.
        with ProcessPoolExecutor(1) as pool:
            pool.submit(write_lists, words, Path(folder)).result()
        rows = [measure(path) for path in sorted(Path(folder).glob("*.txt"))]
    print_table(("list", "words", "result", "CPU seconds", "peak MB"), rows)


if __name__ == "__main__":
    main()
