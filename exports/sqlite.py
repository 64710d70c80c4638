"""An SQLite database: a table of pairs, with an index on a folded key, since NOCASE folds only ASCII."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from ..lexicons.languages import find_language
from ..lookup.filters import KINDS
from ..lookup.spelling import merge_letters
from .credits import licence_text
from .job import Job

# The file is a draft until it is renamed, so it needs no journal.
_SCHEMA = f"""
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE paronyms (
    word TEXT NOT NULL,
    paronym TEXT NOT NULL,
    key TEXT NOT NULL,
    rank INTEGER NOT NULL,
    {" ".join(f"{kind} INTEGER," for kind in KINDS)}
    grammar TEXT NOT NULL,
    frequency REAL NOT NULL
);
CREATE INDEX paronyms_by_key ON paronyms (key);
CREATE TABLE sources (name TEXT, version TEXT, licence TEXT, credit TEXT, url TEXT, notice TEXT);
CREATE TABLE metadata (name TEXT PRIMARY KEY, value TEXT NOT NULL);
"""


def write_sqlite(job: Job, path: Path) -> None:
    dictionary = job.dictionary
    facts = {
        "language": dictionary.language,
        "options": json.dumps(dictionary.metadata["options"], ensure_ascii=False),
        "licence": licence_text(dictionary),
    }
    try:
        with closing(sqlite3.connect(path)) as database:
            database.executescript(_SCHEMA)
            database.executemany(f"INSERT INTO paronyms VALUES (?, ?, ?, ?, {'?, ' * len(KINDS)}?, ?)", _rows(job))
            database.executemany(
                "INSERT INTO sources VALUES (:name, :version, :licence, :credit, :url, :notice)",
                dictionary.metadata["sources"],
            )
            database.executemany("INSERT INTO metadata VALUES (?, ?)", facts.items())
            database.commit()
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from None


def _rows(job: Job) -> Iterator[tuple[Any, ...]]:
    language = find_language(job.dictionary.language)
    for word, paronyms in job.paronyms(job.headwords()):
        key = merge_letters(word, language.merged_letters if language else {})
        for rank, paronym in enumerate(paronyms, 1):
            yield word, paronym.word, key, rank, *map(paronym.kinds.get, KINDS), paronym.grammar, paronym.frequency
