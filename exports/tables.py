"""Text tables: TSV with a line for each pair, and JSON Lines with a line for each word."""

import json
from collections.abc import Iterator

from .cells import tsv_row
from .job import Job


def tsv_lines(job: Job) -> Iterator[str]:
    for word, paronyms in job.paronyms(job.headwords()):
        yield from (tsv_row(word, paronym) for paronym in paronyms)


def json_lines(job: Job) -> Iterator[str]:
    """The objects of `lookup --format json`."""
    options, floor = job.options, job.options.min_frequency or 0
    for word in job.reaching(floor, job.headwords()):
        answer = job.dictionary.answer(word, options.kinds, options.distance, options.any_grammar)
        if paronyms := [it for it in answer["paronyms"] if it["frequency"] >= floor][: options.limit]:
            job.pairs += len(paronyms)
            yield json.dumps(answer | {"paronyms": paronyms}, ensure_ascii=False)
