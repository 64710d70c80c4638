"""`paronyms export`: a dictionary as the file of another program."""

import gc
import math
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from .options import dictionary_options, filter_options, open_dictionary

TARGETS = (
    "tsv",
    "jsonl",
    "sqlite",
    "marisa",
    "wheel",
    "pack",
    "worksheet",
    "anki",
    "wn-lmf",
    "languagetool",
    "codespell",
    "cspell",
    "vale",
    "vale-style",
    "languagetool-rules",
)
_ZIPF = click.FloatRange(0, 9)
_JAVA_LONG = 2**63 - 1
_OBJECTS_BETWEEN_COLLECTIONS = 500_000
_MANY_WORDS = 50_000
_SECONDS_BETWEEN_LINES = 5


def _tracked(words: Sequence[str], target: str) -> Iterable[str]:
    """Show the progress through some words: as a bar on a terminal, and in a log as a line now and then."""
    if sys.stderr.isatty():
        return tqdm(words, target, unit=" words", leave=False, delay=0 if len(words) >= _MANY_WORDS else 1)
    return _logged(words, target)


def _logged(words: Sequence[str], target: str) -> Iterator[str]:
    due = time.monotonic() + (0 if len(words) >= _MANY_WORDS else _SECONDS_BETWEEN_LINES)
    for done, word in enumerate(words):
        if time.monotonic() >= due:
            click.echo(f"{target}: {done / len(words):.0%} of {len(words):,} words", err=True)
            due = time.monotonic() + _SECONDS_BETWEEN_LINES
        yield word


def _finite(context: click.Context, parameter: click.Parameter, value: float | None) -> float | None:
    if value is not None and not math.isfinite(value):
        raise click.BadParameter("give a number.")
    return value


@click.command(short_help="Write a dictionary for another checker or program.")
@dictionary_options
@click.option("--to", "target", required=True, type=click.Choice(TARGETS), help="The format or program to write for.")
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="PATH",
    help="The file; for a wheel or a Vale style, a folder; - for standard output.",
)
@filter_options
@click.option("--common", is_flag=True, help="Only the words that people commonly confuse, whatever their grammar.")
@click.option(
    "--min-frequency",
    type=_ZIPF,
    callback=_finite,
    metavar="ZIPF",
    help="Both words are at least this common: 3 is once in a million words.",
)
@click.option("--all-forms", is_flag=True, help="Every inflected form, where only the entries' names are the default.")
@click.option(
    "--max-frequency",
    type=_ZIPF,
    callback=_finite,
    metavar="ZIPF",
    help="codespell, cspell, vale: flag no word commoner than this.",
)
@click.option(
    "--min-ratio",
    type=click.FloatRange(1),
    callback=_finite,
    metavar="N",
    help="codespell, cspell, vale: a suggestion is N times as common as the word (300, or 10 with --common).",
)
@click.option("--factor", type=click.IntRange(1, _JAVA_LONG), metavar="N", help="languagetool: one factor for all.")
@click.option("--words", metavar="FILE", help="worksheet, anki: the words to practise, one or a set on each line.")
def command(language: str | None, dictionary_path: str | None, target: str, output: str, **options: Any) -> None:
    """Write a dictionary for another checker or program, with its credits in PATH.LICENSE.txt.

    codespell, cspell and Vale see no context, so they get only rare words that have a much commoner paronym.
    Prints the new file.
    """
    from ..exports.job import Job, Options
    from ..exports.targets import export, stream

    # An export keeps millions of small objects and makes no cycles, so searching for those is wasted.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    job = Job(
        open_dictionary(language, dictionary_path),
        Options(**options),
        notify=lambda message: tqdm.write(message, sys.stderr),
        track=lambda words: _tracked(words, target),
    )
    if output == "-":
        stream(job, target, sys.stdout)
    else:
        click.echo(export(job, target, Path(output)))
