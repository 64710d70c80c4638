"""What the data targets say of a word beside its pairs: whether it is never right, its example and its partners."""

from collections.abc import Iterator
from typing import NamedTuple

from ..lookup.spelling import normalize
from .cells import as_text
from .glosses import one_line
from .job import Job

SUFFIX = ".words.tsv"
NEVER_RIGHT = "never right"


class WordNote(NamedTuple):
    is_never_right: bool
    example: str | None
    partners: list[str]


def note_on(job: Job, word: str) -> WordNote:
    return WordNote(is_never_right(job, word), job.dictionary.example(word), job.dictionary.partners(word))


def is_never_right(job: Job, word: str) -> bool:
    return normalize(word, job.dictionary.language) in job.survey.never_right


def note_lines(job: Job) -> Iterator[str]:
    """Write the file that goes beside a table which has no room for notes. It has the words of the written sets."""
    dictionary, survey = job.dictionary, job.survey
    with_partners = (it.headword for it in dictionary.company.table if it.partners)
    members = filter(survey.is_in_a_set, survey.forms(survey.confused_keys(seen_only=bool(survey.frequencies))))
    for word in sorted({*survey.never_right, *dictionary.phrases(), *with_partners, *members}):
        if any(note := note_on(job, word)):
            cells = dictionary.written(word), NEVER_RIGHT * note.is_never_right, note.example, " | ".join(note.partners)
            yield "\t".join(as_text(one_line(cell or "")) for cell in cells)
