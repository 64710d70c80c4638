"""A pack's lexicon: the forms of the words that the reader must recognise, and their grammar."""

import re
from functools import cache
from typing import Any

from ...lookup.listing import Lexemes
from ...lookup.tags import CASES, CLASSES, CLOSED_CLASSES, GENDERS, NUMBERS, Tag
from ..job import Job
from .tables import SEPARATOR, Table

_TOKEN = re.compile(r"[^\W_]+(?:'[^\W_]+)*|-")
_MATCHED = NUMBERS | GENDERS | CASES | set(CLASSES)
_EVERYDAY_ZIPF = 6.2
"""A word as common as this is no partner by itself."""
_MODIFIER_ZIPF = 3.5
"""Adjectives and adverbs as common as this are known, so that they may stand inside a phrase."""


def tokens_in(text: str) -> list[str]:
    return _TOKEN.findall(text)


def words_in(text: str) -> set[str]:
    return set(tokens_in(text)) - {"-"}


def lexicon_tables(job: Job, forms: set[str], endings: Table[str]) -> dict[str, Any]:
    dictionary, company, lexemes = job.dictionary, job.dictionary.company, Lexemes(job.dictionary)
    readings, paradigms = Table[tuple[int | str, ...]](()), Table[tuple[int, ...]]()
    listed = (word for words in company.table.tagged_words.values() for word in words)
    forms = forms.union(listed, job.survey.common_keys(_EVERYDAY_ZIPF))

    @cache
    def reading(tags: frozenset[Tag] | None, is_everyday: bool) -> int:
        if tags is None:
            return 0
        is_content = not is_everyday and all(map(CLOSED_CLASSES.isdisjoint, tags))
        return readings.number((int(is_content), *sorted({".".join(sorted(tag & _MATCHED)) for tag in tags})))

    rows: list[list[str | int]] = []
    entries = lexemes.entries(sorted(forms), _MODIFIER_ZIPF)
    for lemma in job.track(sorted(entries)):
        parts: dict[tuple[str, int], None] = {}
        for stem, its in (lexemes.paradigm(entry, lemma) for entry in entries[lemma]):
            numbers = [reading(it.tags, it.frequency >= _EVERYDAY_ZIPF) for it in its]
            if any(numbers) and not any(SEPARATOR in it.ending for it in its):
                parts[stem, paradigms.number((endings.number(SEPARATOR.join(it.ending for it in its)), *numbers))] = (
                    None
                )
        rows += [[cell for part in parts for cell in part]] if parts else []
    for form in sorted({company.plain(it) for it in forms if company.tags(it) and not dictionary.readings(it)}):
        rows.append([form, paradigms.number((endings.number(""), reading(company.tags(form), False)))])
    return {"lexemes": rows, "paradigms": list(paradigms), "readings": list(readings)}
