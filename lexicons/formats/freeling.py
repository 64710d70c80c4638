"""FreeLing's dictionaries: a form, then pairs of lemma and EAGLES tag."""

from typing import NamedTuple


class Analysis(NamedTuple):
    form: str
    lemma: str
    tag: str


def parse_analyses(line: str) -> list[Analysis]:
    """Read one line. Raises ValueError if it is blank or a lemma lacks its tag."""
    form, *rest = line.split()
    return [Analysis(form, lemma, tag) for lemma, tag in zip(rest[::2], rest[1::2], strict=True)]
