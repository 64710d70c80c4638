"""An Anki package: a zip of a collection in schema 11, which every Anki imports.

Its numbers come from its texts and not from the clock, so the bytes are always the same, and a second import adds
no card twice.
"""

import hashlib
import json
import sqlite3
import zipfile
from contextlib import closing
from html import escape
from pathlib import Path
from typing import Any

from ..asset_files import asset
from ..credits import credit_lines
from ..job import Job
from .exercises import exercises
from .wording import wording
from .worksheet import explanation, shuffled, solved

_SETS, _ITEMS_PER_WORD = 100, 4
_SCHEMA = 11
_MADE = 1_700_000_000
"""In seconds. Anki reads a note's number as the millisecond at which it was made."""
_EARLIEST_DATE = (1980, 1, 1, 0, 0, 0)
_FIELDS = ("Gap", "Choices", "Answer", "Meanings")
_FRONT = '{{Gap}}<p class="choices">{{Choices}}</p>'
_BACK = '{{Answer}}<hr id="answer"><p class="meanings">{{Meanings}}</p>'
_STYLE = ".card { font: 22px sans-serif; text-align: center } p { font-size: 17px } .choices { font-style: italic }"


def write_deck(job: Job, path: Path) -> None:
    language = job.dictionary.language
    name = f"{wording(language).title} ({language})"
    deck, model = _number(name), _number("paronyms gap")
    notes = {}
    for exercise in exercises(job, _SETS, _ITEMS_PER_WORD):
        tag = "/".join(exercise.words).replace(" ", "_")
        for item in shuffled(exercise.items):
            gap, choices = escape(f"{item.before}_____{item.after}"), escape(" / ".join(item.choices))
            notes[f"{language} {gap} {choices}"] = tag, (gap, choices, solved(item), explanation(exercise))
    with closing(sqlite3.connect(":memory:")) as collection:
        collection.executescript(asset("anki.sql"))
        models = {model: _model(model, deck)}
        decks = {1: _deck(1, "Default", ""), deck: _deck(deck, name, escape(" ".join(credit_lines(job.dictionary))))}
        head = 1, _MADE, _MADE * 1000, _MADE * 1000, _SCHEMA, 0, 0, 0
        _insert(collection, "col", *head, "{}", json.dumps(models), json.dumps(decks), "{}", "{}")
        for place, (key, (tag, fields)) in enumerate(notes.items(), 1):
            number, checksum = _MADE * 1000 + place, int(_hash(fields[0])[:8], 16)
            text = "\x1f".join(fields)
            _insert(
                collection,
                "notes",
                number,
                _hash(key)[:16],
                model,
                _MADE,
                0,
                f" {tag} ",
                text,
                fields[0],
                checksum,
                0,
                "",
            )
            _insert(collection, "cards", number, number, deck, 0, _MADE, 0, 0, 0, place, *[0] * 8, "")
        collection.commit()
        files = {"collection.anki2": collection.serialize(), "media": b"{}"}
    with zipfile.ZipFile(path, "w") as package:
        for file_name, data in files.items():
            package.writestr(zipfile.ZipInfo(file_name, _EARLIEST_DATE), data, zipfile.ZIP_DEFLATED)


def _model(number: int, deck: int) -> dict[str, Any]:
    field = {"sticky": False, "rtl": False, "font": "Arial", "size": 20, "media": []}
    return {
        "id": number,
        "name": "Paronyms gap",
        "type": 0,
        "mod": _MADE,
        "usn": 0,
        "sortf": 0,
        "did": deck,
        "flds": [{"name": name, "ord": place, **field} for place, name in enumerate(_FIELDS)],
        "tmpls": [{"name": "Gap", "ord": 0, "qfmt": _FRONT, "afmt": _BACK, "bqfmt": "", "bafmt": "", "did": None}],
        "css": _STYLE,
        "latexPre": "",
        "latexPost": "",
        "req": [[0, "any", [0]]],
        "tags": [],
        "vers": [],
    }


def _deck(number: int, name: str, description: str) -> dict[str, Any]:
    counts = {f"{kind}Today": [0, 0] for kind in ("new", "rev", "lrn", "time")}
    state = {"mod": _MADE, "usn": 0, "collapsed": False, "dyn": 0, "conf": 1, "extendNew": 0, "extendRev": 0}
    return {"id": number, "name": name, "desc": description, **state, **counts}


def _insert(collection: sqlite3.Connection, table: str, *row: str | int) -> None:
    collection.execute(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)


def _hash(text: str) -> str:
    return hashlib.sha1(text.encode(), usedforsecurity=False).hexdigest()


def _number(text: str) -> int:
    return _MADE * 1000 + int(_hash(text)[:8], 16)
