"""`paronyms screen`."""

import json
import sys
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import click

from ..exports.cells import as_text
from ..lexicons.names import language_name
from ..lookup import Dictionary
from ..lookup.spelling import guess_language
from .options import as_typed, dictionary_options, open_dictionary
from .table import format_table, terminal_width, wrapped
from .wording import printable

if TYPE_CHECKING:
    from ..screening import Screen

_SCORES = ("score", "look", "sound")
_INDENT = "  "
_Row = dict[str, Any]


@click.command(short_help="Find the names that look or sound most like a name.")
@click.argument("names", nargs=-1, metavar="[NAME]...")
@dictionary_options
@click.option("--all", "all_pairs", is_flag=True, help="List the most similar pairs within the dictionary.")
@click.option(
    "--limit", type=click.IntRange(0), metavar="N", help="At most N matches a name (20), or N pairs with --all (100)."
)
@click.option("--min-score", type=click.IntRange(0, 100), metavar="SCORE", help="All that score at least this.")
@click.option("--format", "layout", type=click.Choice(["table", "tsv", "json"]), default="table", show_default=True)
@click.option("--encoding", metavar="NAME", help="The encoding of standard input, where it is ambiguous.")
def command(
    names: tuple[str, ...],
    language: str | None,
    dictionary_path: str | None,
    all_pairs: bool,
    limit: int | None,
    min_score: int | None,
    layout: str,
    encoding: str | None,
) -> None:
    """Rank a dictionary's words by their likeness to any name, from 0 to 100, in look, in sound and in both.

    With no NAME, reads one a line from standard input. Without -l or -d, the dictionary is English, or Russian for
    a name in Cyrillic. To screen your own list, compile it first: paronyms build en --lexicon FILE -o FOLDER.

    A screen helps a person's review, and does not replace it.
    """
    from ..screening.screen import DEFAULT_MATCHES, DEFAULT_PAIRS, Screen

    if all_pairs and names:
        raise click.UsageError("Give names or --all, not both.")
    if limit is None and not min_score:
        limit = DEFAULT_PAIRS if all_pairs else DEFAULT_MATCHES
    is_named = all_pairs or language or dictionary_path is not None
    named = Screen(open_dictionary(language, dictionary_path)) if is_named else None
    if named and all_pairs:
        _echo(_pair_lines(named, limit, min_score or 0, layout))
        return
    by_script: dict[str, Screen] = {}
    for number, name in enumerate(_asked(names, encoding, named.dictionary.language if named else None)):
        code = guess_language(name)
        screen = by_script[code] = named or by_script.get(code) or Screen(open_dictionary(code))
        answer = screen.answer(name, limit, min_score or 0)
        if layout == "json":
            _echo([json.dumps(answer, ensure_ascii=False)])
        elif layout == "tsv":
            _echo(_tsv_row(name, match) for match in answer["matches"])
        else:
            _echo([""] * (number > 0) + list(_name_table(answer, screen.dictionary)))


def _asked(names: tuple[str, ...], encoding: str | None, language: str | None) -> Iterable[str]:
    from ..files.textfile import read_words

    asked = list(map(as_typed, names))
    if not (asked or sys.stdin.isatty()):
        asked = list(filter(str.strip, read_words("-", encoding, language)))
    if not asked:
        raise click.UsageError("Give a name to screen, or --all for the most similar pairs within a dictionary.")
    return asked


def _echo(lines: Iterable[str]) -> None:
    if text := "\n".join(lines):
        click.echo(text)


def _pair_lines(screen: "Screen", limit: int | None, min_score: int, layout: str) -> Iterator[str]:
    pairs = [(it.word, asdict(it.match)) for it in screen.pairs(limit, min_score)]
    if layout == "tsv":
        yield from (_tsv_row(*pair) for pair in pairs)
    elif layout == "json":
        matches: dict[str, list[_Row]] = {}
        for word, match in pairs:
            matches.setdefault(word, []).append(match)
        yield from (json.dumps({"word": word, "matches": its}, ensure_ascii=False) for word, its in matches.items())
    else:
        is_offensive = screen.dictionary.is_offensive
        shown = [([word, it["word"]], it) for word, it in pairs if not (is_offensive(word) or is_offensive(it["word"]))]
        yield from _table(["name", "like"], shown, "")
        notes = [f"These are the best {limit}. --limit or --min-score gives more."] * (len(pairs) == limit)
        yield from _notes(notes, [match for _, match in pairs], len(pairs) - len(shown), "")


def _name_table(answer: dict[str, Any], dictionary: Dictionary) -> Iterator[str]:
    matches, language = answer["matches"], language_name(answer["language"])
    facts = [f"{'in' if answer['known'] else 'not in'} the {language} dictionary of {answer['searched']:,} names"]
    if answer["pronunciation"]:
        facts.append(f"/{answer['pronunciation']}/" + ", a guess from its letters" * answer["guessed"])
    yield from wrapped(f"{click.style(printable(answer['word']), bold=True)}: {'; '.join(facts)}", terminal_width())
    shown = [([it["word"]], it) for it in matches if not dictionary.is_offensive(it["word"])]
    yield from ("", *_table(["like"], shown, _INDENT)) if shown else ()
    yield from _notes([], matches, len(matches) - len(shown), _INDENT)


def _table(titles: list[str], rows: list[tuple[list[str], _Row]], indent: str) -> list[str]:
    cells = [[*map(printable, names), *_score_cells(match)] for names, match in rows]
    numbers = range(len(titles), len(titles) + len(_SCORES))
    return [format_table([[*titles, *_SCORES], *cells], numbers, indent)] if cells else []


def _notes(notes: list[str], matches: list[_Row], hidden: int, indent: str) -> list[str]:
    if not matches:
        notes = ["Nothing was found within the limit and the score that were asked for."]
    elif matches[0]["sound"] is None:
        notes = [*notes, "Sound was not compared: there are no rules of pronunciation for this language."]
    if hidden:
        count = "1 offensive match is" if hidden == 1 else f"{hidden} offensive matches are"
        notes = [*notes, f"{count} hidden; --format json has all."]
    lines = [line for note in notes for line in wrapped(note, terminal_width() - len(indent))]
    return ["", *(click.style(indent + line, dim=True) for line in lines)] if lines else []


def _tsv_row(name: str, match: _Row) -> str:
    return "\t".join([as_text(printable(name)), as_text(match["word"]), *_score_cells(match)])


def _score_cells(match: _Row) -> list[str]:
    return ["" if match[name] is None else str(match[name]) for name in _SCORES]
