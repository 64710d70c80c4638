"""Text tables: TSV with a line for each pair, and JSON Lines with a line for each word."""

import json
from collections.abc import Iterator

from ..lookup import Paronym
from .job import Job

# A spreadsheet strips an opening quotation mark, and would run what follows it.
_FORMULA_STARTS = tuple('=+-@"')


def tsv_lines(job: Job) -> Iterator[str]:
    for word, paronyms in job.paronyms(job.headwords()):
        yield from (tsv_row(word, paronym) for paronym in paronyms)


def tsv_row(word: str, paronym: Paronym) -> str:
    cells = as_text(word), as_text(paronym.word), kinds_cell(paronym), as_text(paronym.grammar)
    return "\t".join((*cells, f"{paronym.frequency:.2f}"))


def kinds_cell(paronym: Paronym) -> str:
    return ",".join([f"{kind}={distance}" for kind, distance in paronym.kinds.items()])


def as_text(cell: str) -> str:
    """A cell that no spreadsheet runs as a formula. Taking one apostrophe off such a cell restores it."""
    return "'" + cell if cell.lstrip("'").startswith(_FORMULA_STARTS) else cell


def json_lines(job: Job) -> Iterator[str]:
    """The objects of `lookup --format json`."""
    options, floor = job.options, job.options.min_frequency or 0
    for word in job.reaching(floor, job.headwords()):
        answer = job.dictionary.answer(word, options.kinds, options.distance, options.any_grammar)
        if paronyms := [it for it in answer["paronyms"] if it["frequency"] >= floor][: options.limit]:
            job.pairs += len(paronyms)
            yield json.dumps(answer | {"paronyms": paronyms}, ensure_ascii=False)
