"""An SQLite database: a table of pairs, with an index on a folded key, since NOCASE folds only ASCII."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

from ..lexicons.languages import find_language
from ..lookup.spelling import merge_letters
from .arrays import Numbering
from .credits import licence_text
from .job import Job
from .word_notes import note_on

_KIND_COLUMNS = ("literal", "sound", "morphemic", "listed")
# The file is a draft until it is renamed, so it needs no journal. Labels have a table of their own, since more
# columns in `paronyms` would break a reader that unpacks `SELECT *`.
_SCHEMA = f"""
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE paronyms (
    word TEXT NOT NULL,
    paronym TEXT NOT NULL,
    key TEXT NOT NULL,
    rank INTEGER NOT NULL,
    {" ".join(f"{kind} INTEGER," for kind in _KIND_COLUMNS)}
    grammar TEXT NOT NULL,
    frequency REAL NOT NULL
);
CREATE INDEX paronyms_by_key ON paronyms (key);
CREATE TABLE meanings (id INTEGER PRIMARY KEY, meaning TEXT NOT NULL);
CREATE TABLE labels (
    word TEXT NOT NULL,
    rank INTEGER NOT NULL,
    common INTEGER NOT NULL,
    offensive INTEGER NOT NULL,
    meaning_id INTEGER REFERENCES meanings,
    PRIMARY KEY (word, rank)
) WITHOUT ROWID;
CREATE TABLE similar (word TEXT NOT NULL, rank INTEGER NOT NULL, PRIMARY KEY (word, rank)) WITHOUT ROWID;
CREATE VIEW explained AS
    SELECT paronyms.*, ifnull(common, 0) AS common, ifnull(offensive, 0) AS offensive, meaning
    FROM paronyms LEFT JOIN labels USING (word, rank) LEFT JOIN meanings ON meaning_id = meanings.id;
CREATE TABLE words (word TEXT PRIMARY KEY, never_right INTEGER NOT NULL, example TEXT) WITHOUT ROWID;
CREATE TABLE partners (
    word TEXT NOT NULL,
    rank INTEGER NOT NULL,
    phrase TEXT NOT NULL,
    PRIMARY KEY (word, rank)
) WITHOUT ROWID;
CREATE VIEW detailed AS
    SELECT explained.*, ifnull(never_right, 0) AS never_right, example
    FROM explained LEFT JOIN words ON words.word = paronym;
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
            _insert_notes(job, database, _insert_pairs(job, database))
            database.executemany(
                "INSERT INTO sources VALUES (:name, :version, :licence, :credit, :url, :notice)",
                dictionary.metadata["sources"],
            )
            database.executemany("INSERT INTO metadata VALUES (?, ?)", facts.items())
            database.commit()
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from None


def _insert_notes(job: Job, database: sqlite3.Connection, words: set[str]) -> None:
    for word in sorted(words):
        note = note_on(job, word)
        if note.is_never_right or note.example:
            database.execute("INSERT INTO words VALUES (?, ?, ?)", (word, note.is_never_right, note.example))
        rows = ((word, rank, phrase) for rank, phrase in enumerate(note.partners, 1))
        database.executemany("INSERT INTO partners VALUES (?, ?, ?)", rows)


def _insert_pairs(job: Job, database: sqlite3.Connection) -> set[str]:
    """Return the words of the pairs."""
    words: set[str] = set()
    language = find_language(job.dictionary.language)
    meanings: Numbering[str] = Numbering()
    for stored, paronyms in job.paronyms(job.headwords()):
        word, key = job.dictionary.written(stored), merge_letters(stored, language.merged_letters if language else {})
        words.update([word], (it.word for it in paronyms))
        pairs, labels = [], []
        for rank, it in enumerate(paronyms, 1):
            pairs.append((word, it.word, key, rank, *map(it.kinds.get, _KIND_COLUMNS), it.grammar, it.frequency))
            if "similar" in it.kinds:
                database.execute("INSERT INTO similar VALUES (?, ?)", (word, rank))
            if it.common or it.offensive or it.meaning:
                labels.append((word, rank, it.common, it.offensive, meanings[it.meaning] if it.meaning else None))
        database.executemany(f"INSERT INTO paronyms VALUES (?, ?, ?, ?, {'?, ' * len(_KIND_COLUMNS)}?, ?)", pairs)
        database.executemany("INSERT INTO labels VALUES (?, ?, ?, ?, ?)", labels)
    database.executemany("INSERT INTO meanings VALUES (?, ?)", enumerate(meanings))
    return words
