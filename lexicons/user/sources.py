"""From what a user names as a lexicon to its files and their format."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ...lookup.errors import ParonymsError
from ..formats import conllu, freeling, hunspell, lmf, table, unimorph, wndb
from . import readers
from .intake import InputFile, Intake
from .readers import Material

INSTALLED = "wn:"


class Format(NamedTuple):
    fits: Callable[[InputFile], bool]
    read: Callable[[Sequence[InputFile], Intake], Material]
    patterns: tuple[str, ...] = ()
    """The format's files in a folder."""


FORMATS = {
    "hunspell": Format(hunspell.is_hunspell, readers.read_hunspell, ("*.dic",)),
    "wn-lmf": Format(lambda file: lmf.is_archive(file) or lmf.is_lmf(file), readers.read_lmf, ("*.xml",)),
    "wndb": Format(wndb.is_wndb, readers.read_wndb, ("data.noun*", "data.verb", "data.adj", "data.adv")),
    "conllu": Format(conllu.is_conllu, readers.read_conllu, ("*.conllu",)),
    "unimorph": Format(unimorph.is_unimorph, readers.read_unimorph),
    "freeling": Format(freeling.is_freeling, readers.read_freeling, ("MM.*", "dicc.src")),
    "table": Format(table.is_table, readers.read_tables),
    "list": Format(lambda file: True, readers.read_word_lists),
}
"""In the order in which they are tried on a file."""

_SYNONYMS = {"csv": "table", "tsv": "table"}
_FOLDER_ORDER = ("wndb", "conllu", "freeling", "hunspell", "wn-lmf")
_NOT_LEXICONS = ("<?xml", "<!doctype", "<html", '{"', '["', "[{", "{\\rtf")


def read_sources(names: Sequence[str], format_name: str | None, intake: Intake) -> Material:
    """Read files, folders or wordnets installed in `wn`, all of one format, into one lexicon."""
    format_name = format_name and _SYNONYMS.get(format_name, format_name)
    if intake.columns and format_name not in (None, "table"):
        raise ParonymsError(f"--columns is for tables, not for {format_name}. Leave out one of the options.")
    if all(name.startswith(INSTALLED) and not os.path.exists(name) for name in names):
        specifiers = (name.removeprefix(INSTALLED) for name in names)
        material = readers.of_wordnets([net for it in specifiers for net in lmf.installed_wordnets(it, intake)], intake)
    else:
        files = [InputFile(path, intake) for name in names for path in _paths(name, format_name)]
        material = FORMATS[format_name or _common_format(files, intake)].read(files, intake)
    intake.settle()
    if not material.lexicon.entries:
        raise ParonymsError(f"{', '.join(names)} has no words. Name a lexicon that has some.")
    return material


def _paths(name: str, format_name: str | None) -> Sequence[str | Path]:
    if name == "-" or not os.path.isdir(name):
        return [name]
    for candidate in [format_name] if format_name else _FOLDER_ORDER:
        for folder in (Path(name), Path(name, "dict")):  # WordNet's archive keeps its data in dict/.
            patterns = [pattern + packed for pattern in FORMATS[candidate].patterns for packed in ("", ".gz", ".xz")]
            if paths := sorted({path for pattern in patterns for path in folder.glob(pattern) if path.is_file()}):
                return paths
    raise ParonymsError(
        f"The folder {name} has no WNDB, CoNLL-U, FreeLing, Hunspell or WN-LMF files. Name the lexicon's file."
    )


def _common_format(files: Sequence[InputFile], intake: Intake) -> str:
    found = {_format_of(file): file for file in files}
    if intake.columns or set(found) == {"table", "list"}:
        return "table"
    if len(found) > 1:
        sorts = " and ".join(f"{file} is {name}" for name, file in found.items())
        raise ParonymsError(f"The files differ in format: {sorts}. Name one with --format, or use --add-words.")
    (name,) = found
    intake.notify(f"Reading {files[0]}{f' and {len(files) - 1} more' * (len(files) > 1)} as {name}.")
    return name


def _format_of(file: InputFile) -> str:
    name = next(name for name, candidate in FORMATS.items() if candidate.fits(file))
    opening = "".join("".join(line.split()) for _, line in file.sample[:2]) if name in ("table", "list") else ""
    if opening.lower().startswith(_NOT_LEXICONS):
        raise ParonymsError(f"{file} is markup or JSON, not a lexicon. Save it as a word list or CSV.")
    return name
