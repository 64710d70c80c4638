"""A plain marisa trie of `word<TAB>paronym` keys, which any binding of the library can search by prefix."""

from pathlib import Path

import marisa_trie

from .job import Job


def write_marisa(job: Job, path: Path) -> None:
    keys = (f"{word}\t{paronym.word}" for word, paronyms in job.paronyms(job.headwords()) for paronym in paronyms)
    path.write_bytes(marisa_trie.Trie(keys).tobytes())
