"""LanguageTool's `confusion_sets.txt`, from which its n-gram rule learns what pairs to weigh in context.

The rule suggests the other word when that is `factor` times as likely. A much commoner word starts with a lead, so the
factor grows with the gap in frequency, and past a wide gap only the rarer word is ever flagged.
"""

import heapq
import re
from collections.abc import Iterable, Iterator

from .credits import credit_lines, title
from .job import Job

_COMMONEST_FORMS = 30_000
_ONE_WAY_GAP = 2.0
_LEAST_EXPONENT, _GREATEST_EXPONENT = 3, 7
_SYNTAX = re.compile(r"[;|#\s]|->")


def confusion_lines(job: Job) -> Iterator[str]:
    dictionary = job.dictionary
    forms, floor = _forms(job)
    found = job.paronyms(forms, floor, distance=1, keep=lambda word, it: job.fits(_is_token, word, it.word))
    # Java compares strings by UTF-16 units.
    pairs = {tuple(sorted((word, it.word), key=_java_order)) for word, paronyms in found for it in paronyms}
    job.pairs = len(pairs)
    yield from (f"# {line}" for line in (title(dictionary), *credit_lines(dictionary)))
    for first, second in sorted(pairs):
        gap = round(dictionary.frequency(second) - dictionary.frequency(first), 2)
        factor = job.options.factor or 10 ** min(_LEAST_EXPONENT + int(abs(gap)), _GREATEST_EXPONENT)
        if abs(gap) < _ONE_WAY_GAP:
            yield f"{first}; {second}; {factor}"
        else:
            yield f"{first} -> {second}; {factor}" if gap > 0 else f"{second} -> {first}; {factor}"


def _forms(job: Job) -> tuple[Iterable[str], float]:
    """The forms to pair, and the default floor: none for a small lexicon, or for one without frequencies."""
    is_small = job.dictionary.metadata["counts"]["forms"] <= _COMMONEST_FORMS
    if is_small or job.options.min_frequency == 0 or not (seen := job.frequencies()):
        return job.dictionary.forms(), 0
    return seen, heapq.nlargest(_COMMONEST_FORMS, seen.values())[-1]


def _is_token(word: str) -> bool:
    return not _SYNTAX.search(word)


def _java_order(word: str) -> bytes:
    return word.encode("utf-16-be")
