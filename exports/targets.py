"""The targets, and the one way in which each is written: whole or not at all, and with its licence beside it."""

import os
from collections.abc import Callable, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple, TextIO

from ..files.atomic import replacing
from ..lookup import ParonymsError
from . import credits, word_notes
from .checkers import codespell_lines, cspell_lines, vale_lines
from .job import Job, Options
from .languagetool import confusion_lines
from .learners.anki import write_deck
from .learners.worksheet import worksheet_lines
from .lmf import lmf_lines
from .marisa import write_marisa
from .pack import pack_lines, reader_files
from .rules.grammar_xml import grammar_lines
from .rules.vale_style import write_style
from .sqlite import write_sqlite
from .tables import json_lines, tsv_lines
from .wheel import place_wheel, write_wheel

_FILTERS = {"kinds", "distance", "any_grammar", "limit", "min_frequency", "all_forms", "common"}
_ONE_WAY = _FILTERS | {"max_frequency", "min_ratio"}
_WITH_CONTEXT = {"common", "min_frequency"}


class Target(NamedTuple):
    options: set[str]
    lines: Callable[[Job], Iterator[str]] | None = None
    write: Callable[[Job, Path], None] | None = None
    beside: Callable[[], dict[str, str]] = dict
    """Gives further files for the same folder, by name."""
    fill_folder: Callable[[Job, Path], None] | None = None
    has_notes_beside: bool = False
    """Its layout has no room for what is known of each word."""


TARGETS = {
    "tsv": Target(_FILTERS, tsv_lines, has_notes_beside=True),
    "jsonl": Target(_FILTERS, json_lines),
    "sqlite": Target(_FILTERS, write=write_sqlite),
    "marisa": Target(_FILTERS, write=write_marisa, has_notes_beside=True),
    "wheel": Target(set()),
    "pack": Target(set(), pack_lines, beside=reader_files),
    "worksheet": Target({"words", "limit"}, worksheet_lines),
    "anki": Target({"words", "limit"}, write=write_deck),
    "wn-lmf": Target(_FILTERS, lmf_lines),
    "languagetool": Target(_FILTERS | {"factor"}, confusion_lines),
    "codespell": Target(_ONE_WAY, codespell_lines),
    "cspell": Target(_ONE_WAY, cspell_lines),
    "vale": Target(_ONE_WAY, vale_lines),
    "vale-style": Target(_WITH_CONTEXT, fill_folder=write_style),
    "languagetool-rules": Target(_WITH_CONTEXT, grammar_lines),
}


def export(job: Job, name: str, path: Path) -> Path:
    """Write a target's file, and return where it is."""
    target = _checked_target(name, job.options)
    if name == "wheel":
        release, place = place_wheel(job.dictionary, path)
        if path not in (place, place.parent):
            job.notify(f"pip would refuse the name {path.name}, so the wheel is named {place.name}.")
        with replacing(place) as draft:
            write_wheel(job.dictionary, release, draft)
        return place
    if target.fill_folder:
        target.fill_folder(job, path)
        _report(job, name, f"Pairs written: {job.pairs:,}. Their sources and licences are in the same folder.")
        return path
    if os.path.exists(path) and os.path.samefile(path, job.dictionary.path):
        raise ParonymsError(f"{path} is the dictionary itself. Give -o another file.")
    if path.name in (beside := target.beside()):
        raise ParonymsError(f"{path.name} is written beside the export. Give -o another name.")
    job.file_name = path.name
    licence = Path(f"{path}{credits.SUFFIX}")
    with replacing(path) as draft:
        if target.write:
            target.write(job, draft)
        elif target.lines:
            with draft.open("w", encoding="utf-8", newline="\n") as file:
                file.writelines(f"{line}\n" for line in target.lines(job))
        for file_name, text in beside.items():
            with replacing(path.with_name(file_name)) as other_draft:
                other_draft.write_bytes(text.encode())
        if target.has_notes_beside and (notes := "".join(f"{line}\n" for line in word_notes.note_lines(job))):
            with replacing(f"{path}{word_notes.SUFFIX}") as notes_draft:
                notes_draft.write_bytes(notes.encode())
            job.notify(f"Examples, partners and the words that are never right are in {path}{word_notes.SUFFIX}.")
        with replacing(licence) as licence_draft:
            licence_draft.write_bytes(credits.licence_text(job.dictionary).encode())
    _report(job, name, f"Pairs written: {job.pairs:,}. Their sources and licences are in {licence}.")
    return path


def stream(job: Job, name: str, output: TextIO) -> None:
    """Print a target that is text. Its credits go to `job.notify`."""
    target = _checked_target(name, job.options)
    if not target.lines:
        raise ParonymsError(f"--to {name} is not text, and cannot go to standard output. Give -o a path.")
    output.writelines(f"{line}\n" for line in target.lines(job))
    _report(
        job, name, "\n".join([f"Pairs written: {job.pairs:,}, derived from:", *credits.credit_lines(job.dictionary)])
    )


def _checked_target(name: str, options: Options) -> Target:
    target = TARGETS[name]
    for option, value in asdict(options).items():
        if value is not None and value is not False and option not in target.options:
            flag = "--kind" if option == "kinds" else "--" + option.replace("_", "-")
            if name == "wheel":
                raise ParonymsError(
                    f"A wheel carries the whole dictionary, so {flag} is given when it is looked in. "
                    "For a smaller wheel, build the dictionary with --min-frequency."
                )
            takers = [other for other, candidate in TARGETS.items() if option in candidate.options]
            raise ParonymsError(f"{flag} is for {', '.join(takers)}. Leave it out for {name}.")
    return target


def _report(job: Job, name: str, summary: str) -> None:
    if job.unfit:
        job.notify(f"Left out words that {name} cannot take: {len(job.unfit):,}, such as {min(job.unfit)!r}.")
    is_common = job.options.common or name in ("pack", "worksheet", "anki")
    if not job.pairs and is_common and not job.survey.confused_keys():
        job.notify(
            "Warning: the dictionary has no common confusions, so the export is empty. "
            "Build it again, with --add-pairs for a language that has no sets of its own."
        )
    elif not job.pairs:
        job.notify("Warning: no pair passes the filters, so the export is empty.")
    job.notify(summary)
