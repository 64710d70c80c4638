"""The pairs for checkers that see no context, and so flag every use of a word: from a rare word to a much commoner one.

Rare is measured against the dictionary's own frequencies, so that the defaults suit a small corpus as well as a
large one: the rare words are those at the far end of the list, which together make up a small share of all text.
Few of them are near a common word, and `_Neighbourhood` spares the lookups of the rest.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import combinations, repeat
from typing import Any, NamedTuple

from ..lexicons.word_lists import rows_for
from ..lookup import Paronym
from ..lookup.spelling import normalize
from ..lookup.survey import Survey
from .job import Job, chosen

DEFAULT_RATIO = 300
COMMON_RATIO = 10
"""Under `--common`: people are known to confuse these, so a smaller lead is enough."""
_SET_RATIO = 50
"""By default, for the words of a written set."""
_RARE_SHARE = 0.02
_ENTRY_MARGIN = 0.5
"""A seldom used form of a common word is no suspect: its whole entry may be only this much above the ceiling."""
_SUGGESTIONS = 3
_ROUNDING = 1e-9


class Term(NamedTuple):
    word: str
    """With its own capitals."""
    meaning: str | None


class Suspect(NamedTuple):
    flagged: Term
    suggestions: list[Term]


def suspects(job: Job, holds: Callable[[str], Any]) -> list[Suspect]:
    """Find each word to flag, in order, with its suggestions. `holds` says which words the checker can take."""
    if not job.survey.frequencies:
        job.notify("The dictionary has no frequencies to tell rare words by. Build it from a lexicon with counts.")
    found = dict(_Suspicion(job, holds).suspects())
    job.pairs = sum(len(suspect.suggestions) for suspect in found.values())
    return [found[word] for word in sorted(found)]


class _Suspicion:
    def __init__(self, job: Job, holds: Callable[[str], Any]) -> None:
        self._job, self._holds, self._dictionary, options = job, holds, job.dictionary, job.options
        self._floor = options.min_frequency or 0
        self._ceiling = chosen(options.max_frequency, _rare_ceiling(job.survey.frequencies))
        ratio = chosen(options.min_ratio, COMMON_RATIO if options.common else DEFAULT_RATIO)
        self._gap = max(math.log10(ratio), 0.01) - _ROUNDING
        self._set_gap = self._gap if options.min_ratio else min(self._gap, math.log10(_SET_RATIO))
        lists = (rows_for(job.dictionary.language, name) for name in ("computing.txt", "technical.txt"))
        self._technical = {job.survey.plain(word) for rows in lists for row in rows for word in row}
        self._near = None
        if not (options.common or options.chooses_nearness):
            self._near = _Neighbourhood(job.survey, min(job.survey.frequencies, default=0) + self._gap)

    def suspects(self) -> Iterator[tuple[str, Suspect]]:
        job, dictionary = self._job, self._dictionary
        for word in self._rare_words():
            frequency = dictionary.frequency(word)
            if frequency and self._floor <= frequency <= self._ceiling and not self._is_technical(word):
                yield from self._suspect(word, frequency + self._gap)
        for word in filter(self._holds, job.survey.never_right):
            yield from self._suspect(word, 0)

    def _is_technical(self, word: str) -> bool:
        """Such a word is rare in the counts, and common in the manuals that these checkers are run on."""
        return word in self._technical or not self._technical.isdisjoint(self._dictionary.company.lemmas(word))

    def _rare_words(self) -> Iterator[str]:
        """Give the rare forms that may have something to suggest."""
        survey, options, near = self._job.survey, self._job.options, self._near
        rare = survey.rare_keys(self._ceiling, self._ceiling + _ENTRY_MARGIN)
        confused = set(survey.confused_keys(seen_only=True))
        for key in self._job.track([key for key in rare if not options.common or key in confused]):
            if near is None or key in confused or near.reaches(key, rare[key] + self._gap):
                yield from survey.spellings(key)

    def _suspect(self, word: str, least_frequency: float) -> Iterator[tuple[str, Suspect]]:
        job, dictionary = self._job, self._dictionary
        suggestions: dict[str, Term] = {}
        for term in self._likelier(word, least_frequency):
            stored = normalize(term.word, dictionary.language)
            if job.may_suggest(stored) and job.fits(self._holds, word, stored):
                suggestions.setdefault(stored, term)
        if kept := list(suggestions.values())[: chosen(job.options.limit, _SUGGESTIONS)]:
            flagged = Term(dictionary.written(word), dictionary.meaning(word, kept[0].word))
            if flagged.meaning == kept[0].meaning:  # Two forms of one verb: its gloss does not tell them apart.
                flagged, kept[0] = flagged._replace(meaning=None), kept[0]._replace(meaning=None)
            yield word, Suspect(flagged, kept)

    def _likelier(self, word: str, least_frequency: float) -> Iterator[Term]:
        """Give the suggestions: first the common confusions, whatever their grammar.

        Once a word is flagged, its confusion is offered even with a smaller lead: *losing* before *looking*.
        """
        frequency, confusions = self._dictionary.frequency, self._job.confusions(word)
        in_a_set = least_frequency - self._gap + self._set_gap
        strong = [it for it in confusions if frequency(it.word) >= (least_frequency if it.rule else in_a_set)]
        slips = list(self._slips(word, least_frequency))
        if strong or slips:
            ordinary = math.inf if self._job.options.min_ratio else max(self._ceiling, frequency(word))
            for confusion in confusions:
                if confusion in strong or frequency(confusion.word) > ordinary:
                    yield Term(self._dictionary.written(confusion.word), confusion.meaning)
            yield from slips

    def _slips(self, word: str, least_frequency: float) -> Iterator[Term]:
        dictionary, options = self._dictionary, self._job.options
        if options.common or (self._near and not self._near.reaches(word, least_frequency)):
            return
        # Letters alone are looked up many times as fast.
        kinds = ("literal",) if self._near and not self._near.is_paired(word) else options.kinds
        query = word, kinds, chosen(options.distance, 1), options.any_grammar
        if not any(dictionary.frequency(it) >= least_frequency for it in dictionary.candidates(*query)):
            return
        for paronym in dictionary.lookup(*query):
            if paronym.frequency >= least_frequency and (options.chooses_nearness or _is_slip(paronym)):
                yield Term(paronym.word, paronym.meaning)


class _Neighbourhood:
    """What lies one slip from the common words. Two words one edit apart are equal after a deletion or none in each."""

    def __init__(self, survey: Survey, floor: float) -> None:
        self._plain = survey.plain
        self._paired: set[str] = set()
        self._commonest: dict[str, float] = {}
        """For each string, the frequency of the commonest word that it is near."""
        for key, frequency in sorted(survey.common_keys(floor).items(), key=lambda item: item[1]):
            paired = [survey.plain(other) for form in survey.spellings(key) for other in survey.paired_forms(form)]
            self._paired.update(paired)
            self._commonest.update(dict.fromkeys((*self._deletions(key), *paired), frequency))

    def reaches(self, word: str, frequency: float) -> bool:
        """Whether a word this common may be one slip from the given one. A no is certain."""
        return max(map(self._commonest.get, self._deletions(word), repeat(0.0))) >= frequency

    def is_paired(self, word: str) -> bool:
        """Whether a word sounds like a common one, or is listed with one."""
        return self._plain(word) in self._paired

    def _deletions(self, word: str) -> list[str]:
        word = self._plain(word)
        return [word, *map("".join, combinations(word, len(word) - 1))]


def _is_slip(paronym: Paronym) -> bool:
    """Nobody writes *statehood* for *state*: without context, only a slip of one letter or a homophone is likely."""
    kinds = paronym.kinds
    return kinds.get("literal") == 1 or kinds.get("sound") == 0 or "listed" in kinds or "similar" in kinds


def _rare_ceiling(counts: Mapping[float, int]) -> float:
    masses = {zipf: count * 10**zipf for zipf, count in counts.items()}
    left, ceiling = _RARE_SHARE * sum(masses.values()), 0.0
    for zipf, mass in masses.items():
        left -= mass
        if left < 0:
            break
        ceiling = zipf
    return ceiling
