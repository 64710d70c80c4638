"""The company that each word keeps, by the dictionary: its partners and fixed phrases, and the words that list it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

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
_NEIGHBOURS = 4
_HOPE = 3.5
"""The most that a partner can add for a slip."""
_Matches = dict[int, Match]
"""The best for each position in the sentence."""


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
    hints = (AT_HOME, "written has partners", "both have a close partner")

    def __init__(self, dictionary: Dictionary, words: Words) -> None:
        self._company, self._words = dictionary.company, words
        self._of_headword = lru_cache(1 << 13)(self._find_collocations)
        self._lemmas_of_partners = lru_cache(1 << 16)(self._find_lemmas_of_partners)

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterator[Option]:
        text = self._words.in_sentence(sentence)
        for place in places:
            if place.right_phrase:
                continue
            near = [it for it in _neighbours(text, place) if it.rarity]
            lemmas = frozenset[str]().union(*(it.lemmas for it in near))
            for number, (meant, kind, shortfall) in enumerate(
                zip(place.candidates.words, place.candidates.kinds, shortfalls(place.written), strict=True)
            ):
                if kind != SLIP or (shortfall < _HOPE and self._has_company(meant, near, lemmas)):
                    yield Option(sentence, place, number)

    def read(self, options: Sequence[Option]) -> Floats:
        rows = np.zeros((len(options), len(self.clues) + len(self.hints)))
        row = 0
        for of_sentence in by_sentence(options):
            text = self._words.in_sentence(of_sentence[0].sentence)
            listing = self._listing(text)
            for of_place in by_place(of_sentence):
                known: dict[tuple[str, str], _Matches] = {}
                for option in of_place:
                    place = option.place
                    ours, theirs = self._own(text, place, option.meant, known)
                    listed = _unshared(
                        *(self._listed(text, place, it, listing) for it in (option.meant, place.written))
                    )
                    if ours or theirs or any(listed):
                        rows[row, : len(self.clues)] = np.subtract(_sums(ours, listed[0]), _sums(theirs, listed[1]))
                        best, rival = (max((it.grade for it in its.values()), default=0) for its in (ours, theirs))
                        rows[row, -3], rows[row, -1] = best < Grade.IN_PLACE <= rival, min(best, rival) >= Grade.CLOSE
                    rows[row, -2] = bool(self._lemmas_of_partners(place.written))
                    row += 1
        return rows

    def reason(self, option: Option) -> tuple[Grade, str] | None:
        """Give the best of the phrases that speak for the candidate alone."""
        text, place = self._words.in_sentence(option.sentence), option.place
        listed = (self._listed(text, place, it, self._listing(text)) for it in (option.meant, place.written))
        found = [*self._own(text, place, option.meant, {})[0].values(), *_unshared(*listed)[0].values()]
        best = max(found, key=lambda it: (it.grade, it.share * it.rarity), default=None)
        return best and (best.grade, best.partner.phrase)

    def explain(self, option: Option) -> Iterator[str]:
        if reason := self.reason(option):
            yield f"{option.meant} keeps this company, as in “{reason[1]}”, and {option.place.written} does not"

    def _own(
        self, text: Sequence[Word], place: Place, meant: str, known: dict[tuple[str, str], _Matches]
    ) -> tuple[_Matches, _Matches]:
        """Give the candidate's matches and the written word's, without those that both have."""
        found = []
        for word, other in ((meant, place.written), (place.written, meant)):
            matches: _Matches = {}
            for usage in usages_against(self._company.usages(word), self._words.of(word), self._words.of(other)):
                if (key := (word, usage.headword)) not in known:
                    its = self._of_headword(usage.headword).matches(
                        text, place.position, place.end, self._words.of(word)
                    )
                    known[key] = _best(its, {})
                _best(iter(known[key].items()), matches)
            found.append(matches)
        return _unshared(*found)

    def _listing(self, text: Sequence[Word]) -> dict[str, list[int]]:
        """Give the positions of the words that have each lemma among their partners."""
        positions: dict[str, list[int]] = {}
        for at, word in enumerate(text):
            for lemma in self._lemmas_of_partners(word.text) if word.rarity else ():
                positions.setdefault(lemma, []).append(at)
        return positions

    def _listed(self, text: Sequence[Word], place: Place, spelt: str, listing: dict[str, list[int]]) -> _Matches:
        """Find a word among the partners of the sentence's other words."""
        word, found = self._words.of(spelt), dict[int, Match]()
        for at in {at for lemma in word.lemmas for at in listing.get(lemma, ())} if word.rarity else ():
            if not place.position <= at < place.end:
                changed = [*text[: place.position], word, *text[place.end :]]
                own = at if at < place.position else at - place.length + 1
                for usage in self._company.usages(text[at].text):
                    its = self._of_headword(usage.headword).matches_at(changed, own, own + 1, text[at], place.position)
                    _best(((at, it._replace(rarity=text[at].rarity)) for it in its), found)
        return dict(sorted(found.items()))

    def _has_company(self, meant: str, near: Sequence[Word], lemmas: frozenset[str]) -> bool:
        if not lemmas.isdisjoint(self._lemmas_of_partners(meant)):
            return True
        own = self._company.lemmas(meant)
        return any(not own.isdisjoint(self._lemmas_of_partners(it.text)) for it in near)

    def _find_lemmas_of_partners(self, word: str) -> frozenset[str]:
        return frozenset[str]().union(*(self._of_headword(it.headword).by_lemma for it in self._company.usages(word)))

    def _find_collocations(self, headword: str) -> Collocations:
        return Collocations(self._company.table.of(headword) or Usage(headword), self._words)


def usages_against(usages: tuple[Usage, ...], word: Word, other: Word) -> tuple[Usage, ...]:
    """Leave out the other word's usage where a form has its own: *bases* is also a form of *basis*."""
    if len(usages) > 1 and usages[0].headword == word.text:
        return tuple(it for it in usages if it.headword != other.text)
    return usages


def _neighbours(text: Sequence[Word], place: Place) -> tuple[Word, ...]:
    return *text[max(place.position - _NEIGHBOURS, 0) : place.position], *text[place.end : place.end + _NEIGHBOURS]


def _best(matches: Iterator[tuple[int, Match]], best: _Matches) -> _Matches:
    for at, match in matches:
        if at not in best or match[:4] > best[at][:4]:
            best[at] = match
    return best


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
    matches = own.values()
    return [
        *(max((it.share for it in matches if it.grade >= grade), default=0) for grade in Grade),
        any(it.is_same_form and it.grade >= Grade.IN_PLACE for it in matches),
        max((it.share * it.rarity for it in matches if it.grade >= Grade.CLOSE), default=0),
        *(min(sum(it.share * it.rarity for it in matches if it.grade >= grade), 1.5) for grade in (Grade.NEAR, 1)),
        len({it.partner for it in matches}) > 1,
        *(
            max((it.share for it in listed.values() if it.grade >= grade), default=0)
            for grade in (Grade.IN_PLACE, Grade.CLOSE)
        ),
        min(sum(it.share * it.rarity for it in listed.values()), 1.5),
    ]
