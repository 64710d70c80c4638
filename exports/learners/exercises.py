"""Choosing the sets to practise: those of a teacher's words, or the commonest."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from math import log1p
from typing import NamedTuple

from ...files.textfile import read_words
from ...lookup import ParonymsError, normalize
from ...lookup.listing import confused_pairs
from ..job import Job, chosen
from .items import Item, Items

MOST_LINES = 5000
_FEWEST_ITEMS = 3
"""For each word of a set that nobody asked for."""
_MANY_PARTNERS = 25
"""Only the words of the most confused sets have been given so many."""
_LARGEST_SET = 4
_BETWEEN_WORDS = re.compile(r"[,;/|\t]")
_Set = tuple[str, ...]


class Exercise(NamedTuple):
    words: _Set
    """With their capitals."""
    meanings: tuple[str, ...]
    advice: str
    items: list[Item]


def exercises(job: Job, default_sets: int, items_per_word: int) -> list[Exercise]:
    path, items = job.options.words, Items(job.dictionary)
    sets = _commonest_sets(job) if path is None else _sets_in_file(job, path)
    made = (_exercise(job, items, it, items_per_word, is_asked=path is not None) for it in sets)
    found = list(islice(filter(None, made), chosen(job.options.limit, default_sets if path is None else None)))
    if path is not None and not found:
        raise ParonymsError(
            f"No word of {path} has an exercise in the language {job.dictionary.language}. "
            "Check -l, or leave --words out for the commonest sets."
        )
    job.pairs = sum(len(it.words) * (len(it.words) - 1) // 2 for it in found)
    return found


def _exercise(job: Job, items: Items, words: _Set, most: int, is_asked: bool) -> Exercise | None:
    dictionary = job.dictionary
    rivals = {word: [it for it in words if it != word] for word in words}
    own = [items.of(word, others)[:most] for word, others in rivals.items() if job.may_suggest(word)]
    if not any(own) and is_asked:
        job.notify(f"Left out {' / '.join(words)}: no example or partner tells them apart.")
    if not any(own) or (not is_asked and min(map(len, own)) < _FEWEST_ITEMS):
        return None
    return Exercise(
        tuple(map(dictionary.written, words)),
        tuple(dictionary.meaning(word, against=others[0]) or "" for word, others in rivals.items()),
        dictionary.advice(*words[:2]) or "",
        [item for its in own for item in its],
    )


def _commonest_sets(job: Job) -> Iterator[_Set]:
    """The most confused sets come first, by their rarer word and their known mistakes. No word comes twice."""
    dictionary, table = job.dictionary, job.dictionary.company.table

    mistakes = Counter(frozenset((it.wrong, it.right)) for it in table.wrong_phrases())

    def rank(pair: _Set) -> tuple[bool, float]:
        partners = min(len(usage.partners) if (usage := table.of(it)) else 0 for it in pair)
        return partners < _MANY_PARTNERS, -min(map(dictionary.frequency, pair)) - log1p(mistakes[frozenset(pair)])

    members = {(it.form, it.other) for it in confused_pairs(dictionary) if it.is_member}
    taken = set[str]()
    for pair in sorted((it for it in sorted(members) if it[0] < it[1] and it[::-1] in members), key=rank):
        if taken.isdisjoint(pair) and all(map(job.may_suggest, pair)):
            taken.update(pair)
            yield pair


def _sets_in_file(job: Job, path: str) -> list[_Set]:
    """A line is a word, which brings its rivals, or the words of a set."""
    language = job.dictionary.language
    lines = list(islice(read_words(path, language=language), MOST_LINES + 1))
    if len(lines) > MOST_LINES:
        raise ParonymsError(f"{path} has more than {MOST_LINES:,} lines. Divide it.")
    sets: dict[frozenset[str], _Set] = {}
    unknown: list[str] = []
    for line in dict.fromkeys(lines):
        typed = filter(
            None, (normalize(" ".join(it.strip(' "').split()), language) for it in _BETWEEN_WORDS.split(line))
        )
        members = {word: _members(job, word) for word in typed}
        unknown += (word[:40] for word, its in members.items() if not its)
        listed = [member for its in members.values() for member in its]
        for member in listed:
            rivals = _rivals(job, member)
            for words in _sets_of(job, member, [it for it in rivals if it in listed] or rivals):
                sets.setdefault(frozenset(words), words)
    if unknown:
        job.notify(f"Words that are in no set of common confusions: {len(unknown):,}, such as {unknown[:10]}.")
    return list(sets.values())


def _members(job: Job, typed: str) -> list[str]:
    """Find how the sets spell a word that may be inflected."""
    dictionary = job.dictionary
    names = (name for it in dictionary.readings(typed) for name in (it.name, it.lemma))
    return [it for it in (*dictionary.spellings(typed), *names) if job.survey.is_in_a_set(it)][:1]


def _rivals(job: Job, word: str) -> list[str]:
    return [it.word for it in job.confusions(word) if job.survey.is_in_a_set(it.word)]


def _sets_of(job: Job, word: str, rivals: Iterable[str]) -> list[_Set]:
    """Put a word's rivals together where they are confused with one another too."""
    groups: list[list[str]] = []
    for rival in rivals:
        fitting = (it for it in groups if len(it) < _LARGEST_SET and set(it) <= set(_rivals(job, rival)))
        if group := next(fitting, None):
            group.append(rival)
        else:
            groups.append([word, rival])
    return [tuple(sorted(it)) for it in groups]
