"""A pack's confusions: a row for each pair of words, with all the forms in which they are confused."""

from collections import defaultdict
from functools import cache
from typing import Any, NamedTuple

from ...lookup.listing import ConfusedPair, Meaning, confused_pairs
from ...lookup.usage import Usage
from ..job import Job
from .decision import NEVER, NO_PAIR, needed_grade
from .lexicon import tokens_in
from .tables import SEPARATOR, Table, stem_and_endings

_Forms = list[tuple[str, str]]


class _Sense(NamedTuple):
    meaning: Meaning
    is_wrong: bool
    headwords: tuple[str, ...]
    """Of the word's usages. The first is the one to show."""


class _Row(NamedTuple):
    """What the forms of a row have in common."""

    first: _Sense
    second: _Sense
    rule: str
    lemma: str
    """Of a regular confusion, which has no meanings to tell it from the others."""
    goes_back: bool


def confusion_tables(job: Job, endings: Table[str], usages: Table[Usage]) -> tuple[dict[str, Any], set[str]]:
    """Give the tables, and the forms that have partners."""
    dictionary, table = job.dictionary, job.dictionary.company.table
    meanings, senses, advice = Table(Meaning()), Table[tuple[int, ...]](), Table[str | None](None)
    rows, checked, members = [], set[str](), set[str]()
    for row, pairs in _grouped(job).items():
        cells: list[str | int] = []
        sides = list(zip(*pairs, strict=True))
        for forms, sense in zip(sides, (row.first, row.second), strict=True):
            own = [usages.number(usage) for it in sense.headwords if (usage := table.of(it)) and usage.partners]
            cells += stem_and_endings(forms, endings)
            cells.append(senses.number((meanings.number(sense.meaning), int(sense.is_wrong), *own)))
            checked.update(forms if own else ())
            members.update(forms)
        cells += _needs(job, row, pairs)
        cells.append(advice.number(_advice(job, row)))
        rows.append(cells)
    tables = {
        "confusions": rows,
        "senses": list(senses),
        "meanings": list(meanings),
        "advice": list(advice),
        "capitals": {it: written for it in sorted(members) if (written := dictionary.written(it)) != it},
        "openers": _openers(job, members),
    }
    return tables, checked


def _grouped(job: Job) -> dict[_Row, _Forms]:
    dictionary, company = job.dictionary, job.dictionary.company
    pairs = {
        (it.form, it.other): it
        for it in confused_pairs(dictionary)
        if not dictionary.is_offensive(it.other) and job.fits(lambda word: SEPARATOR not in word, it.form, it.other)
    }
    job.pairs = len(pairs)
    rivals = cache(lambda headword: {it.word for it in dictionary.confusions(headword)})

    def sense(form: str, other: str, meaning: Meaning, rule: str) -> _Sense:
        headwords = [it.headword for it in company.usages(form)]
        if len(headwords) > 1:
            # A form with a usage of its own does not borrow the other word's: *bases* is also a form of *basis*.
            headwords = [it for it in headwords if headwords[0] != company.plain(form) or it != company.plain(other)]
            others = [it.headword for it in company.usages(other)]
            headwords.sort(key=lambda it: rivals(it).isdisjoint(others))
        if not rule and not meaning.gloss:
            meaning = Meaning(dictionary.meaning(form), dictionary.example(form))
        return _Sense(meaning, form in job.survey.never_right, tuple(headwords))

    groups: dict[_Row, _Forms] = defaultdict(list)
    for pair in pairs.values():
        form, other, own_meaning, meaning, rule, _ = pair
        is_mutual = _mirrors(pairs.get((other, form)), pair)
        if not is_mutual or form < other:
            both = sense(form, other, own_meaning, rule), sense(other, form, meaning, rule)
            lemma = min(company.lemmas(other)) if rule or not meaning.gloss else ""
            groups[_Row(*both, rule, lemma, is_mutual)].append((form, other))
    return groups


def _mirrors(back: ConfusedPair | None, forth: ConfusedPair) -> bool:
    return back is not None and (back.meaning, back.own_meaning, back.rule) == forth[2:5]


def _needs(job: Job, row: _Row, pairs: _Forms) -> tuple[int, int]:
    """Give the grade that corrects the first word to the second, and the second to the first."""
    first, second = (max(map(job.dictionary.frequency, forms)) for forms in zip(*pairs, strict=True))
    forth = NEVER if row.second.is_wrong else needed_grade(first, second)
    back = NEVER if row.first.is_wrong else needed_grade(second, first)
    return forth, back if row.goes_back else NO_PAIR


def _advice(job: Job, row: _Row) -> str | None:
    table = job.dictionary.company.table
    written = (pair for it in row.first.headwords if (usage := table.of(it)) for pair in usage.advice)
    return next((rule for other, rule in written if other in row.second.headwords), table.rule_advice.get(row.rule))


def _openers(job: Job, forms: set[str]) -> dict[str, int]:
    """Give the words that begin a form of several tokens, each with the most tokens."""
    split = (tokens_in(job.survey.plain(form)) for form in sorted(forms) if " " in form or "-" in form)
    return {tokens[0]: len(tokens) for tokens in sorted(split, key=len) if len(tokens) > 1}
