"""`paronyms lookup`."""

import sys
from collections.abc import Iterable
from typing import Any

import click

from ..lookup.filters import KINDS
from ..lookup.reach import unsearched
from .answers import FAMILY_FORMATS, FORMATS
from .choosing import Chooser
from .lookup_table import Asked
from .options import as_typed, dictionary_options, filter_options, open_dictionary


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@dictionary_options
@filter_options
@click.option("--common", is_flag=True, help="Only the words that people commonly confuse with it, of any grammar.")
@click.option("--family", is_flag=True, help="List all the words that have the word's root.")
@click.option("--format", "layout", type=click.Choice(list(FORMATS)), default="table", show_default=True)
@click.option("--encoding", metavar="NAME", help="The encoding of standard input, where it is ambiguous.")
def command(
    words: tuple[str, ...],
    language: str | None,
    dictionary_path: str | None,
    family: bool,
    layout: str,
    encoding: str | None,
    **filters: Any,
) -> None:
    """List the paronyms of words, likeliest confusion first.

    With no WORD, reads one word a line from standard input. Without -l or -d, a word is looked up in the
    language where it is commonest; in TSV and JSON, a word that the English dictionary knows is English.
    """
    named = open_dictionary(language, dictionary_path) if language or dictionary_path is not None else None
    chooser = Chooser()
    asked: Iterable[str] = map(as_typed, words)
    if not words:
        from ..files.textfile import read_words

        if sys.stdin.isatty():
            click.echo("Type one word a line, and Ctrl-D to end.", err=True)
        asked = read_words("-", encoding, named.language if named else None)
    write = (FAMILY_FORMATS if family else FORMATS)[layout]
    told: set[str] = set()
    for number, word in enumerate(asked):
        if layout == "table" and number:
            click.echo()
        if named:
            question = Asked(word, named, filters)
        else:
            dictionary, others = chooser.commonest(word) if layout == "table" else (chooser.for_programs(word), [])
            question = Asked(word, dictionary, filters, others)
        if text := write(question):
            click.echo(text)
        if layout == "tsv" and not (family or filters["common"]):  # The other formats have a place for it.
            near = filters["kinds"] or KINDS, filters["distance"], filters["any_grammar"]
            if (notice := unsearched(question.dictionary, word, *near)) and notice not in told:
                told.add(notice)
                click.echo(notice, err=True)
