"""What the model found in sentences that it has read, so that it need not read them again.

The file holds a hash of each question and the numbers that answer it, and no text. It is only a saving: whatever goes
wrong with it, the sentence is read again.
"""

import sqlite3
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

MOST_SENTENCES = 200_000
"""Some four million words, in about 20 MB. The sentences that were last checked longest ago make room."""
_PATIENCE = 2.0
"""In seconds, for another process that is writing."""
_TABLE = "CREATE TABLE IF NOT EXISTS answers (age INTEGER PRIMARY KEY, key BLOB UNIQUE, answer BLOB, checksum INTEGER)"
_PASSING_FAULTS = ("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_FULL", "SQLITE_READONLY", "SQLITE_CANTOPEN")


class Memory:
    """Threads and processes may share the file."""

    def __init__(self, path: Path, most: int = MOST_SENTENCES) -> None:
        self._path, self._most = path, most

    def recall(self, keys: Sequence[bytes]) -> dict[bytes, bytes]:
        """Give the answers that are known and intact."""
        found, query = {}, "SELECT CAST(answer AS BLOB), checksum FROM answers WHERE key = ?"
        with self._forgiving(), closing(self._connect()) as database:
            for key in keys:
                for answer, checksum in database.execute(query, (key,)):
                    if checksum == zlib.crc32(key + (answer or b"")):
                        found[key] = answer or b""
        return found

    def keep(self, answers: Mapping[bytes, bytes]) -> None:
        """Store answers as the newest."""
        rows = [(key, answer, zlib.crc32(key + answer)) for key, answer in answers.items()]
        with self._forgiving(), closing(self._connect()) as database, database:
            database.executemany("REPLACE INTO answers (key, answer, checksum) VALUES (?, ?, ?)", rows)
            database.execute("DELETE FROM answers WHERE age <= (SELECT max(age) FROM answers) - ?", (self._most,))

    def _connect(self) -> sqlite3.Connection:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        database = sqlite3.connect(self._path, _PATIENCE)
        try:
            database.executescript(f"PRAGMA synchronous = OFF; {_TABLE}")
        except BaseException:
            database.close()
            raise
        return database

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        """Swallow the file's faults, and delete it if they will not pass."""
        try:
            yield
        except (sqlite3.Error, UnicodeDecodeError) as error:
            if not getattr(error, "sqlite_errorname", "").startswith(_PASSING_FAULTS):
                with suppress(OSError):
                    self._path.unlink()
        except OSError:
            pass
