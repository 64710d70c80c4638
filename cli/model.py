"""`paronyms model`."""

import sys
from typing import TYPE_CHECKING

import click

from ..lookup.errors import ParonymsError

if TYPE_CHECKING:
    from ..detector.model.catalog import Release
    from ..detector.model.store import StoredModel

_which = click.argument("which", nargs=-1, metavar="[LANG|NAME]...")
_LINES_IN_A_LOG = 10


@click.group()
def command() -> None:
    """Download, list or remove the context models, with which `check` finds far more."""


@command.command()
@_which
def download(which: tuple[str, ...]) -> None:
    """Download the models of some languages, or of all, from Hugging Face. NAME is any other model there.

    A download that breaks off goes on where it stopped. Each model is converted once, and only the result is kept.
    """
    from ..detector.model.store import StoredModel, models_folder, require_runtime

    require_runtime()
    from ..detector.model.download import release_of
    from ..detector.model.install import is_sound, prepare_languages

    wanted = _languages_by_model(which)
    releases = [release_of(name) for name in wanted if not is_sound(StoredModel.of_hub(name))]
    if releases:
        click.echo(f"To download into {models_folder()}:", err=True)
    for release in releases:
        facts = (f"{release.size / 1e6:,.0f} MB", release.licence and f"{release.licence} licence")
        served = f", for {', '.join(wanted[release.name])}" if wanted[release.name] else ""
        click.echo(f"  {release.name} ({', '.join(filter(None, facts))}){served}", err=True)
    for release in releases:
        _install(release)
    for name, languages in wanted.items():
        prepare_languages(stored := StoredModel.of_hub(name), languages)
        click.echo(f"{name} is ready, and takes {stored.size / 1e6:,.0f} MB.")


@command.command()
@_which
def status(which: tuple[str, ...]) -> None:
    """Show which model reads each language, and whether it is ready."""
    from ..detector.model.store import HOW_TO_INSTALL, StoredModel, has_runtime, models_folder, stored_models
    from .table import format_table

    served = {StoredModel.of_hub(name): languages for name, languages in _languages_by_model(which).items()}
    others: dict[StoredModel, list[str]] = {} if which else {it: [] for it in stored_models() if it not in served}
    rows = [[", ".join(languages) or "--model", it.name, _state(it)] for it, languages in (served | others).items()]
    click.echo(format_table([["for", "model", "state"], *rows]))
    click.echo(f"They are kept in {models_folder()}.")
    if not has_runtime():
        click.echo(f"None can run without the extra `context`: {HOW_TO_INSTALL}")
    elif not all(row[-1].startswith("ready") for row in rows[: len(served)]):
        click.echo(f"To get what is missing: {' '.join(['paronyms model download', *which])}")


@command.command()
@_which
def remove(which: tuple[str, ...]) -> None:
    """Delete the models of some languages, or all of them. Spanish and Russian share one."""
    from ..detector.model.store import StoredModel, stored_models

    named = (StoredModel.of_hub(name) for name in _languages_by_model(which))
    present = [it for it in named if it.folder.is_dir()] if which else stored_models()
    for stored in present:
        size = stored.size
        stored.remove()
        click.echo(f"Removed {stored.name}, which took {size / 1e6:,.0f} MB.")
    if not present:
        click.echo("There is nothing to remove.")


def _languages_by_model(which: tuple[str, ...]) -> dict[str, list[str]]:
    from ..detector.model.catalog import default_model, is_hub_name
    from ..lexicons.names import DEFAULT_LANGUAGES
    from ..lookup.spelling import primary_code

    found: dict[str, list[str]] = {}
    for item in dict.fromkeys(which or DEFAULT_LANGUAGES):
        if is_hub_name(item):
            found.setdefault(item, [])
        elif (code := primary_code(item)).isascii() and code.isalpha() and len(code) in (2, 3) and code != "all":
            found.setdefault(default_model(code), []).append(code)
        else:
            raise ParonymsError(
                f"{item[:60]!r} is neither a language code nor a model's name. "
                f"Give one such as es or {default_model('en')}, or nothing for all."
            )
    return found


def _install(release: "Release") -> None:
    from tqdm import tqdm

    from ..detector.model.install import install

    is_terminal, done = sys.stderr.isatty(), 0
    with tqdm(desc=release.name, total=release.size, unit="B", unit_scale=True, disable=not is_terminal) as bar:

        def received(size: int) -> None:
            nonlocal done
            before, done = done, done + size
            bar.update(size)
            if not is_terminal and done * _LINES_IN_A_LOG // release.size > before * _LINES_IN_A_LOG // release.size:
                click.echo(f"{release.name}: {done / 1e6:,.0f} of {release.size / 1e6:,.0f} MB", err=True)

        install(release, received)


def _state(stored: "StoredModel") -> str:
    from ..detector.model.catalog import pinned_release
    from ..detector.model.store import NETWORK, open_if_sound

    if stored.is_converted:
        return f"ready, {stored.size / 1e6:,.0f} MB" if open_if_sound(stored.path(NETWORK)) else "damaged"
    pinned = pinned_release(stored.name)
    left = f", {(pinned.size - stored.size) / 1e6:,.0f} MB to download" if pinned else ""
    return ("incomplete" if stored.size else "missing") + left
