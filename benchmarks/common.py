"""What the benchmarks share: arguments, data files, timing and tables."""

import argparse
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from paronyms.lookup import Dictionary

if TYPE_CHECKING:
    from symspellpy import SymSpell

PARONYMS = str(Path(sys.executable).with_name("paronyms"))
_Result = TypeVar("_Result")


def arguments(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the folder of measuring data")
    parser.add_argument("--dictionaries", type=Path, default=Path("build"), help="the folder of dictionaries")
    return parser


def open_dictionaries(options: argparse.Namespace) -> dict[str, Dictionary]:
    return {code: Dictionary.open(options.dictionaries / f"{code}.paronyms") for code in ("en", "es", "ru")}


def read_rows(path: Path) -> list[list[str]]:
    """The cells of a TSV file, below its first line."""
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:]]


def wordnet_words(options: argparse.Namespace) -> list[str]:
    return list((options.data / "wordnet30-words.txt").read_text(encoding="utf-8").split())


def timed(job: Callable[[], _Result]) -> tuple[float, _Result]:
    """The wall time of a job in seconds, and its result."""
    start = time.perf_counter()
    result = job()
    return time.perf_counter() - start, result


class Run(NamedTuple):
    status: int
    seconds: float
    cpu_seconds: float
    megabytes: float
    """Of the largest process, and no less than the benchmark's own, which a child starts from."""


def measure_process(command: Sequence[str]) -> Run:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(child.returncode, time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak / 1e6)


def symspell_index(words: Iterable[str], distance: int) -> "SymSpell":
    from symspellpy import SymSpell

    index = SymSpell(max_dictionary_edit_distance=distance)
    for word in words:
        index.create_dictionary_entry(word, 1)
    return index


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """In Markdown, as the docs hold it."""
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)
