"""`paronyms serve`."""

import os
import re
from importlib.util import find_spec

import click

from ..files.machine import cores
from ..lexicons.names import DEFAULT_LANGUAGES
from ..lookup import Dictionary, ParonymsError
from ..lookup.locations import installed_languages
from .defaults import refreshed
from .options import open_dictionary


def _origins(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    origins = tuple(value.rstrip("/").lower() for value in values)
    for origin in origins:
        if not re.fullmatch(r"\*|[a-z][a-z0-9+.-]*://[^/\s*]+", origin):
            raise click.BadParameter(f"{origin!r} is not an origin. Give one such as https://example.org, or '*'.")
    return origins


@click.command(short_help="Serve lookups and checks over HTTP, with a web page.")
@click.option("-l", "--lang", "languages", multiple=True, metavar="LANG", help="A language to serve. May repeat.")
@click.option("-d", "--dictionary", "paths", multiple=True, metavar="FILE", help="A dictionary file. May repeat.")
@click.option("--evidence", multiple=True, metavar="FILE", help="A file from `paronyms train`. One for each language.")
@click.option("--fast", is_flag=True, help="Check without the context model.")
@click.option(
    "--deadline",
    type=click.FloatRange(0, 3600),
    default=10,
    show_default=True,
    metavar="SECONDS",
    help="What the model has not read of a text by then is checked the fast way.",
)
@click.option("--no-cache", is_flag=True, help="Keep nothing of what the model has read.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=click.IntRange(0, 65535), default=8081, show_default=True, help="0 takes a free one.")
@click.option("--workers", type=click.IntRange(1, 256), default=1, show_default=True, help="Server processes.")
@click.option(
    "--allow-origin",
    "origins",
    multiple=True,
    callback=_origins,
    metavar="ORIGIN",
    help="Let pages from this origin call the server; '*' is any. May repeat.",
)
def command(
    languages: tuple[str, ...],
    paths: tuple[str, ...],
    evidence: tuple[str, ...],
    fast: bool,
    deadline: float,
    no_cache: bool,
    host: str,
    port: int,
    workers: int,
    origins: tuple[str, ...],
) -> None:
    """Serve lookups and checks over HTTP: a JSON API, LanguageTool's API and a web page.

    Without -l or -d, serves every dictionary that can be found. If there is none, compiles en, es and ru first.
    """
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise ParonymsError("The server needs an extra. Install it with `pip install 'paronyms[serve]'`.")
    if not host.strip():
        raise click.BadParameter("it is empty. Give 0.0.0.0 to listen on every address.", param_hint="--host")
    from ..service.server import serve
    from ..service.settings import Settings

    named = [*(open_dictionary(language).path for language in languages), *paths]
    settings = Settings(
        _distinct(named or _all_dictionaries()),
        _distinct(list(evidence)),
        origins,
        fast=fast,
        cache=not no_cache,
        deadline=deadline,
        threads=max(cores() // workers, 1) if workers > 1 else None,
    )
    serve(settings, host, port, workers, announce=lambda message: click.echo(message, err=True))


def _all_dictionaries() -> list[str]:
    if names := installed_languages():
        return _usable(names)
    return [open_dictionary(code).path for code in DEFAULT_LANGUAGES]


def _usable(names: list[str]) -> list[str]:
    """One dictionary for each language. Nobody asked for these by name, so a stray copy stops nothing."""
    paths: dict[str, str] = {}
    for name in names:
        try:
            dictionary = refreshed(Dictionary.load(name))
        except ParonymsError as error:
            click.echo(f"Not serving {name}: {error}", err=True)
            continue
        if name == dictionary.language or dictionary.language not in paths:
            paths[dictionary.language] = dictionary.path
    if not paths:
        raise ParonymsError("No dictionary can be opened. Compile them again with `paronyms build`.")
    return list(paths.values())


def _distinct(paths: list[str]) -> tuple[str, ...]:
    return tuple({os.path.abspath(path): path for path in paths}.values())
