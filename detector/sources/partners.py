"""The company that each word keeps, by the dictionary: its partners and fixed phrases, and the words that list it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from operator import sub
from typing import NamedTuple

import numpy as np

from ...lookup import Dictionary
from ...lookup.usage import Usage
from ..candidates.places import SLIP, Option, Place
from ..evidence.counts import Floats
from ..text.tokens import Sentence
from .base import Shortfalls, Source, by_place, by_sentence
from .collocations import Collocations, Grade, Match
from .words import Word, Words

AT_HOME = "written with its own partner"
"""The hint that the written word stands with a partner that the candidate lacks, and the candidate with none."""
_NEIGHBOURS, _MOST_RARITY = 4, 1.5
_HOPE, _HOPE_OF_A_SLIP, _HOPE_FROM_AFAR = 3.2, 2.2, 2.2
"""The most that a neighbouring partner adds to a common confusion and to a slip, and one further off."""
_Matches = dict[int, Match]
"""The best for each position in the sentence."""
_NOTHING = frozenset[str]()


class _Company(NamedTuple):
    own: _Matches
    """The word's partners."""
    listed: _Matches
    """The words that have it among theirs."""


_NO_COMPANY = _Company({}, {})


class Partners(Source):
    clues = (
        *(f"partner: {grade.name.lower().replace('_', ' ')}" for grade in Grade),
        "partner in place, same form",
        "partner close, rarity",
        "partners near, rarity",
        "partners, rarity",
        "partners, several",
        "listed by a word in place",
        "listed by a close word",
        "listed by any word, rarity",
    )
    hints = (AT_HOME, "both have a close partner", "written has partners")

    def __init__(self, dictionary: Dictionary, words: Words) -> None:
        self._company, self._words = dictionary.company, words
        self._of_headword = lru_cache(1 << 13)(self._find_collocations)
        self._keys, self._hopeful = lru_cache(1 << 16)(self._find_keys), lru_cache(1 << 15)(self._find_hopeful)

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterator[Option]:
        text = self._words.in_sentence(sentence)
        in_sentence = _keys_of(text)
        for place in places:
            words, _, kinds = place.candidates
            hopeful = () if place.right_phrase else self._hopeful(place.written, words, kinds, shortfalls)
            if not hopeful:
                continue
            near = _neighbours(text, place)
            nearby, listing = _keys_of(near), [its for it in near if it.rarity and (its := self._keys(it.text))]
            for number, keys, lemmas, is_likely in hopeful:
                if not (keys.isdisjoint(in_sentence if is_likely else nearby) and all(map(lemmas.isdisjoint, listing))):
                    yield Option(sentence, place, number)

    def read(self, options: Sequence[Option]) -> Floats:
        rows = np.zeros((len(options), len(self.clues) + len(self.hints)))
        for row, (ours, theirs) in enumerate(self._unshared_company(options)):
            if ours is not _NO_COMPANY or theirs is not _NO_COMPANY:
                best, rival = (max((it.grade for it in its.own.values()), default=0) for its in (ours, theirs))
                gains = map(sub, _sums(*ours), _sums(*theirs))
                rows[row, :-1] = *gains, best < Grade.IN_PLACE <= rival, min(best, rival) >= Grade.CLOSE
        rows[:, -1] = [bool(self._keys(it.place.written)) for it in options]
        return rows

    def reason(self, option: Option) -> tuple[Grade, str] | None:
        """Give the best of the phrases that speak for the candidate alone."""
        [(ours, _)] = self._unshared_company([option])
        found = (*ours.own.values(), *ours.listed.values())
        best = max(found, key=lambda it: (it.grade, it.share * it.rarity), default=None)
        return best and (best.grade, best.partner.phrase)

    def explain(self, option: Option) -> Iterator[str]:
        if reason := self.reason(option):
            yield f"{option.meant} keeps this company, as in “{reason[1]}”, and {option.place.written} does not"

    def _unshared_company(self, options: Sequence[Option]) -> Iterator[tuple[_Company, _Company]]:
        """Give each candidate's matches and the written word's, without those that both have."""
        for of_sentence in by_sentence(options):
            text = self._words.in_sentence(of_sentence[0].sentence)
            keys = _keys_of(text)
            listing = [(at, its) for at, it in enumerate(text) if it.rarity and (its := self._keys(it.text))]
            for of_place in by_place(of_sentence):
                place = of_place[0].place
                find = partial(self._company_of, text, place, keys, listing)
                written = self._words.of(place.written)
                its_usages = self._company.usages(written.text)
                its_company = find(written, its_usages)
                for option in of_place:
                    meant = self._words.of(option.meant)
                    ours = find(meant, usages_against(self._company.usages(meant.text), meant, written))
                    against = usages_against(its_usages, written, meant)
                    theirs = its_company if against == its_usages else find(written, against)
                    if ours is not _NO_COMPANY and theirs is not _NO_COMPANY:
                        ours, theirs = map(_Company._make, zip(*map(_unshared, ours, theirs), strict=True))
                    yield ours, theirs

    def _company_of(
        self,
        text: Sequence[Word],
        place: Place,
        keys: frozenset[str],
        listing: Sequence[tuple[int, frozenset[str]]],
        word: Word,
        usages: Sequence[Usage],
    ) -> _Company:
        own: _Matches = {}
        listed: _Matches = {}
        for usage in usages if usages and not keys.isdisjoint(self._keys(word.text)) else ():
            _keep_best(self._of_headword(usage.headword).matches(text, place.position, place.end, word), own)
        for at, lemmas in listing if word.rarity else ():
            if not lemmas.isdisjoint(word.lemmas) and not place.position <= at < place.end:
                changed = [*text[: place.position], word, *text[place.end :]]
                head = at if at < place.position else at - place.length + 1
                for usage in self._company.usages(text[at].text):
                    its = self._of_headword(usage.headword).matches_at(
                        changed, head, head + 1, text[at], place.position
                    )
                    _keep_best(((at, it._replace(rarity=text[at].rarity)) for it in its), listed)
        return _Company(own, listed) if own or listed else _NO_COMPANY

    def _find_hopeful(
        self, written: str, candidates: tuple[str, ...], kinds: bytes, shortfalls: Shortfalls
    ) -> list[tuple[int, frozenset[str], frozenset[str], bool]]:
        """Give the candidates that partners could decide for, their keys and lemmas, and whether a far one might."""
        return [
            (number, self._keys(meant), self._company.lemmas(meant), shortfall < _HOPE_FROM_AFAR)
            for number, (meant, shortfall) in enumerate(zip(candidates, shortfalls(written), strict=True))
            if shortfall < (_HOPE_OF_A_SLIP if kinds[number] == SLIP else _HOPE)
        ]

    def _find_keys(self, word: str) -> frozenset[str]:
        """Give the words of which a sentence needs one, to hold any partner of this word."""
        keys = [self._of_headword(it.headword).keys for it in self._company.usages(word)]
        return keys[0] if len(keys) == 1 else _NOTHING.union(*keys)

    def _find_collocations(self, headword: str) -> Collocations:
        return Collocations(self._company.table.of(headword) or Usage(headword), self._words)


def usages_against(usages: tuple[Usage, ...], word: Word, other: Word) -> tuple[Usage, ...]:
    """Leave out the other word's usage where a form has its own: *bases* is also a form of *basis*."""
    if len(usages) > 1 and usages[0].headword == word.text:
        return tuple(it for it in usages if it.headword != other.text)
    return usages


def _keys_of(words: Sequence[Word]) -> frozenset[str]:
    return _NOTHING.union(*[it.lemmas if it.rarity else (it.text,) for it in words])


def _neighbours(text: Sequence[Word], place: Place) -> tuple[Word, ...]:
    return *text[max(place.position - _NEIGHBOURS, 0) : place.position], *text[place.end : place.end + _NEIGHBOURS]


def _keep_best(matches: Iterator[tuple[int, Match]], best: _Matches) -> None:
    for at, match in matches:
        if at not in best or match[:4] > best[at][:4]:
            best[at] = match


def _unshared(ours: _Matches, theirs: _Matches) -> tuple[_Matches, _Matches]:
    """A partner of both words decides nothing, unless it is in place for one alone, by its case or preposition."""
    if not ours or not theirs:
        return ours, theirs
    shared = {
        at
        for at in ours.keys() & theirs.keys()
        if (ours[at].grade >= Grade.IN_PLACE) == (theirs[at].grade >= Grade.IN_PLACE)
        and (ours[at].grade is Grade.FIXED) == (theirs[at].grade is Grade.FIXED)
    }
    return {at: it for at, it in ours.items() if at not in shared}, {
        at: it for at, it in theirs.items() if at not in shared
    }


def _sums(own: _Matches, listed: _Matches) -> list[float]:
    """Give a value for each of the clues."""
    by_grade, listed_by_grade = [0.0] * len(Grade), [0.0] * len(Grade)
    is_same_form, close, near, anywhere, listed_anywhere = False, 0.0, 0.0, 0.0, 0.0
    for grade, share, rarity, has_form, _ in own.values():
        by_grade[:grade] = (max(it, share) for it in by_grade[:grade])
        is_same_form |= has_form and grade >= Grade.IN_PLACE
        close = max(close, share * rarity * (grade >= Grade.CLOSE))
        near, anywhere = near + share * rarity * (grade >= Grade.NEAR), anywhere + share * rarity
    for grade, share, rarity, _, _ in listed.values():
        listed_by_grade[:grade] = (max(it, share) for it in listed_by_grade[:grade])
        listed_anywhere += share * rarity
    return [
        *by_grade,
        is_same_form,
        close,
        min(near, _MOST_RARITY),
        min(anywhere, _MOST_RARITY),
        len({it.partner for it in own.values()}) > 1,
        listed_by_grade[Grade.IN_PLACE - 1],
        listed_by_grade[Grade.CLOSE - 1],
        min(listed_anywhere, _MOST_RARITY),
    ]
