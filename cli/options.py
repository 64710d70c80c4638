"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from ..lookup import Dictionary, DictionaryNotFoundError
from ..lookup.filters import KINDS
from ..lookup.locations import cache_folder
from ..lookup.spelling import primary_code

_Command = TypeVar("_Command", bound=Callable[..., Any])


def dictionary_options(command: _Command) -> _Command:
    """Adds the arguments `language` and `dictionary_path`."""
    command = click.option("-d", "--dictionary", "dictionary_path", metavar="FILE", help="A dictionary file.")(command)
    return click.option("-l", "--lang", "language", metavar="LANG", help="A language code, such as en, es or ru.")(
        command
    )


def filter_options(command: _Command) -> _Command:
    """Adds the arguments `kinds`, `distance`, `any_grammar` and `limit`, as `Dictionary.lookup` takes them."""
    count = click.IntRange(0)
    options = (
        click.option(
            "--kind", "kinds", multiple=True, callback=_kinds, metavar="KINDS", help=f"Any of {','.join(KINDS)}."
        ),
        click.option("--distance", type=count, metavar="N", help="At most N letters, sounds or morphs apart."),
        click.option("--any-grammar", is_flag=True, help="Add other classes and forms, and function words."),
        click.option("--limit", type=count, metavar="N", help="At most N paronyms a word."),
    )
    for option in reversed(options):
        command = option(command)
    return command


def _kinds(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...] | None:
    kinds = tuple(kind.strip().lower() for value in values for kind in value.split(","))
    for kind in kinds:
        if kind not in KINDS:
            raise click.BadParameter(f"there is no kind {kind!r}. Choose among {', '.join(KINDS)}.")
    return kinds or None


def open_dictionary(language: str | None, dictionary_path: str | None = None) -> Dictionary:
    """The dictionary of -d or -l, or else the English one. A missing default dictionary is compiled into the cache."""
    if dictionary_path is not None:
        if language:
            raise click.UsageError("Give -l or -d, not both: a dictionary file knows its language.")
        return Dictionary.open(dictionary_path)
    language = language or "en"
    try:
        return Dictionary.load(language)
    except DictionaryNotFoundError:
        from ..compiler import build_languages
        from ..lexicons.languages import CODES

        if (code := primary_code(language)) not in CODES:
            raise
    click.echo(f"Compiling the {code} dictionary into {cache_folder()}. This is done once.", err=True)
    return Dictionary.open(build_languages([code], cache_folder())[0])
