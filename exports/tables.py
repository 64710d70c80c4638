"""Text tables: TSV with a line for each pair, and JSON Lines with a line for each word."""

import json
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ..lookup.bulk import Steps
from ..lookup.filters import make_filter
from .bulk import TsvReader
from .cells import tsv_row
from .job import Job
from .word_notes import is_never_right

_BATCH_WORDS = 8192


def tsv_lines(job: Job) -> Iterator[str]:
    """Write the rows of `lookup --format tsv`, many lines at a time where the bulk reader serves."""
    dictionary, options, floor = job.dictionary, job.options, job.options.min_frequency or 0
    if options.any_grammar or options.common or not Steps.suffice_for(dictionary):
        for word, paronyms in job.paronyms(job.headwords()):
            yield from (tsv_row(dictionary.written(word), paronym) for paronym in paronyms)
        return
    reader = TsvReader(dictionary, make_filter(options.kinds, options.distance), floor, options.limit)
    words = iter(job.reaching(floor, job.headwords()))
    while batch := list(islice(words, _BATCH_WORDS)):
        texts, count = reader.texts(batch)
        job.pairs += count
        yield from (text.removesuffix("\n") for text in texts)


def json_lines(job: Job) -> Iterator[str]:
    """The objects of `lookup --format json`, with `never_right` and `example` where they apply."""
    options, floor = job.options, job.options.min_frequency or 0
    filters = options.kinds, options.distance, options.any_grammar
    for word in job.reaching(floor, job.headwords()):
        answer = job.dictionary.answer(job.dictionary.written(word), *filters, common=options.common)
        if paronyms := [it for it in answer["paronyms"] if it["frequency"] >= floor][: options.limit]:
            job.pairs += len(paronyms)
            # Only a common confusion can be never right, or have an example that tells it from the word.
            paronyms = [it | _notes(job, it["word"], word) if it["common"] else it for it in paronyms]
            yield json.dumps(answer | {"paronyms": paronyms} | _notes(job, word), ensure_ascii=False)


def _notes(job: Job, word: str, against: str | None = None) -> dict[str, Any]:
    notes = {"never_right": is_never_right(job, word), "example": job.dictionary.example(word, against)}
    return {key: value for key, value in notes.items() if value}
