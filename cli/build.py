"""`paronyms build`: compile dictionaries."""

import re
import statistics
import sys
from pathlib import Path
from typing import Any

import click

from ..lookup import Dictionary
from ..lookup.locations import cache_folder, file_name

_FORMATS = (
    "list",
    "table",
    "csv",
    "tsv",
    "wn-lmf",
    "wndb",
    "freeling",
    "unimorph",
    "conllu",
    "hunspell",
    "wiktextract",
)
_LANGUAGE_CODE = re.compile(r"[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,8})*")
_LONG_NAME, _MOST_TO_HINT = 7, 100_000
_SIMILAR_HINT = (
    "Few of these names are within two letters of another, and long names are confused at three and more. "
    "--similar 65 stores such pairs too, and `paronyms screen --all` lists them."
)
_ABOUT_A_LEXICON = ("format", "columns")


@click.command("build")
@click.argument("languages", nargs=-1, metavar="[LANG]...")
@click.option(
    "-o",
    "--output",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="The folder for LANG.paronyms. By default the user's cache, where -l LANG finds it.",
)
@click.option(
    "--lexicon",
    metavar="SOURCE",
    multiple=True,
    help="Your own lexicon instead of the default one: a file, a folder, - for standard input, or wn:NAME. Repeatable.",
)
@click.option("--format", type=click.Choice(_FORMATS), help="The lexicon's format. By default it is recognised.")
@click.option("--columns", metavar="NAMES", help="A table's columns, such as form,lemma,tag,frequency; - skips one.")
@click.option(
    "--meanings",
    metavar="SOURCE",
    multiple=True,
    help="Glosses, labels, pronunciations and stress to add: a Wiktextract file, a table, or wn:NAME. Repeatable.",
)
@click.option(
    "--corpus",
    metavar="FILE...",
    multiple=True,
    help="Plain running text, from which partners are mined for every word that has paronyms.",
)
@click.option("--encoding", metavar="NAME", help="The encoding of your files. By default it is recognised.")
@click.option("--skip-bad-rows", is_flag=True, help="Report bad rows and go on without them.")
@click.option("--add-words", metavar="FILE", multiple=True, help="Domain words to add: a word list or a table.")
@click.option(
    "--add-pairs",
    metavar="FILE",
    multiple=True,
    help="Pairs to add, two words a line; glosses and partners too.",
)
@click.option("--ban-pairs", metavar="FILE", multiple=True, help="Pairs that are never paronyms, two words a line.")
@click.option(
    "--min-frequency",
    metavar="N",
    type=float,
    help="Leave out rarer words: N is in the lexicon's own counts, or else Zipf (3 is once in a million words).",
)
@click.option(
    "--similar",
    metavar="SCORE",
    type=float,
    help="Also pair the names that score this much in `screen`, however many letters differ. 65 suits drug names.",
)
@click.option("--licence", "--license", metavar="TEXT", help="The licence of your files, which exports carry.")
@click.option("--credit", metavar="TEXT", help="Who made your files.")
def command(languages: tuple[str, ...], output: Path | None, **options: Any) -> None:
    """Compile dictionaries from the default lexicons, or from your own.

    Without LANG: en, es and ru. Any other language is read from --lexicon, or else from the Hunspell dictionary that
    the system has for it. Prints the new files.
    """
    from ..compiler import build_languages
    from ..lexicons.languages import CODES, find_language
    from ..lexicons.user.system import system_dictionary

    if options["corpus"]:  # The option takes one file, and the rest come as arguments.
        options["corpus"] += tuple(filter(_is_file, languages))
        languages = tuple(it for it in languages if not _is_file(it))
    given = {name: value for name, value in options.items() if value is not False and value not in (None, ())}
    folder = output or cache_folder()
    if not given:
        codes = list(dict.fromkeys(languages or CODES))
        files = {code: folder / file_name(code) for code in codes}
        others = [code for code in codes if not find_language(code)]
        for code in others:  # A language that has no lexicon is refused before any other is built.
            system_dictionary(code)
        if defaults := [code for code in codes if code not in others]:
            build_languages(defaults, folder)
        for code in others:
            _build_own(code, files[code], {})
        paths = list(files.values())
    elif len(set(languages)) != 1:
        option = next(iter(given)).replace("_", "-")
        raise click.UsageError(f"--{option} is for one language. Name it, as in `paronyms build en --{option} ...`.")
    elif "lexicon" not in given and (stray := [name for name in _ABOUT_A_LEXICON if name in given]):
        raise click.UsageError(f"--{stray[0]} describes your own lexicon. Name that with --lexicon.")
    else:
        paths = [_build_own(languages[0], folder / file_name(languages[0]), given)]
    for path in paths:
        click.echo(path)


def _is_file(argument: str) -> bool:
    return not _LANGUAGE_CODE.fullmatch(argument)


def _build_own(language: str, path: Path, options: dict[str, Any]) -> Path:
    from tqdm import tqdm

    from ..compiler import compile_dictionary
    from ..compiler.collector import collector_paused
    from ..compiler.limits import MAX_ENTRIES, MAX_FORMS, check_limit
    from ..compiler.pipeline import STAGES
    from ..files.atomic import check_writable
    from ..files.progress import show_progress
    from ..lexicons.user.recipe import Recipe, prepare_lexicon

    check_writable(path)
    stages = STAGES + 1 + ("corpus" in options) + ("similar" in options)
    with collector_paused(), show_progress(language, stages) as progress:
        progress("reading the corpus and the lexicon" if "corpus" in options else "reading the lexicon")
        lexicon = prepare_lexicon(
            language,
            Recipe(**options),
            notify=lambda message: tqdm.write(message, sys.stderr),
            check_entries=lambda count: check_limit(count, MAX_ENTRIES, "entries"),
            check_forms=lambda count: check_limit(count, MAX_FORMS, "word forms"),
        )
        compile_dictionary(lexicon, path, progress)
    if "lexicon" in options and "similar" not in options and _lacks_pairs(path):
        click.echo(_SIMILAR_HINT, err=True)
    return path


def _lacks_pairs(path: Path) -> bool:
    """Whether a dictionary's names are long, and too few of them have paronyms."""
    dictionary = Dictionary.open(path)
    counts = dictionary.metadata["counts"]
    if counts["pairs"] >= counts["entries"] or counts["entries"] > _MOST_TO_HINT:
        return False
    return statistics.mean(map(len, dictionary.names())) >= _LONG_NAME
