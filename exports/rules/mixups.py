"""When a word is flagged as a mistake for its paronym.

That is in a wrong fixed phrase, or where a cue of the paronym is met and none of the word's own. The commoner the word
is, in itself and beside its paronym, the stronger that cue must be. The numbers were chosen on the fitting part of the
texts that benchmarks/vale_style.py reads.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from typing import NamedTuple

from ...lexicons.word_lists import message_texts
from ...lookup import Confusion
from ...lookup.inflections import inflections
from ...lookup.patterns import Test
from ...lookup.spelling import primary_code
from ...lookup.tags import parse_tag
from ..glosses import one_line
from ..job import Job
from .cues import Cue, Cues, Owner

_LEAST_STRENGTH, _LEAST_STRENGTHS = 3.4, {"es": 2.8}
_FOR_THE_SAME_SOUND = -0.5
_PER_ZIPF_OF_LEAD, _PER_ZIPF_OF_A_COMMON_WORD, _COMMON_ZIPF = 0.6, 0.7, 3.75
_GREATEST_HEAD_START = 1.0
"""A word that is rarer than its paronym by more, on the Zipf scale, is no more suspect for that."""
_PHRASE_ZIPF_STEP = 1.5
"""How much rarer a phrase is taken to be than its rarest word."""


class Mixup(NamedTuple):
    written: str
    meant: str
    """Both as they are stored."""
    own_meaning: str | None
    meaning: str | None
    need: float = 0
    """The least strength of a cue that speaks for the meant word."""
    speaking_for: tuple[Owner, ...] = ()
    speaking_against: tuple[Owner, ...] = ()
    certain: tuple[Cue, ...] = ()
    """Frames in which the word is wrong whatever else is near."""


class Mixups:
    def __init__(self, job: Job) -> None:
        self._job, self._dictionary, self._company = job, job.dictionary, job.dictionary.company
        self.cues = Cues(job.dictionary)
        self.texts = message_texts(job.dictionary.language)
        self._owners, self._strongest = cache(self._find_owners), cache(self._find_strongest)
        self._classes = {it: parse_tag(it) for it in self._company.table.word_classes}

    @cached_property
    def all(self) -> list[Mixup]:
        """Every mixup that can be flagged, in order."""
        job, certain = self._job, self._wrong_phrases()
        words = {*self._confused_forms(), *self._dictionary.phrases(), *job.survey.never_right, *certain}
        chosen = job.track(sorted(filter(self._is_common_enough, words)))
        found = [it for word in chosen for it in self._of_word(word, certain.get(word, {}))]
        if not self._company.table:
            job.notify("Warning: the dictionary has no partners or patterns, which these rules are made of.")
        return found

    def forms_of_partners(self) -> dict[str, set[str]]:
        """Give the forms that have been seen in text of each lemma that a cue asks for."""
        frequency, found = self._dictionary.frequency, {}
        for lemma, forms in inflections(self._dictionary, self.cues.content_words).items():
            found[lemma] = set(filter(frequency, forms)) or forms
        for word in self.cues.content_words:
            for lemma in self._company.lemmas(word):
                found.setdefault(lemma, set()).add(word)
        return found

    def glossed(self, word: str, meaning: str | None = None) -> str:
        return self.texts["quoted"].format(text=word) + (f" ({one_line(meaning)})" if meaning else "")

    def _is_common_enough(self, word: str) -> bool:
        floor = self._job.options.min_frequency
        return not floor or all(self._dictionary.frequency(it) >= floor for it in word.split())

    def _confused_forms(self) -> list[str]:
        survey = self._job.survey
        return survey.forms(survey.confused_keys(seen_only=bool(survey.frequencies)))

    def _wrong_phrases(self) -> dict[str, dict[str, list[Cue]]]:
        """Give the frames by the wrong word, and then by the right one."""
        found: dict[str, dict[str, list[Cue]]] = defaultdict(lambda: defaultdict(list))
        for phrase in self._company.table.wrong_phrases():
            found[phrase.wrong][phrase.right].append(self.cues.of_wrong_phrase(phrase))
        return found

    def _of_word(self, word: str, certain: dict[str, list[Cue]]) -> Iterator[Mixup]:
        job, meaning = self._job, self._dictionary.meaning
        confusions = {it.word: it for it in job.confusions(word)}
        for meant in certain:
            confusions.setdefault(meant, Confusion(meant, meaning(meant, word), meaning(word, meant), "", True))
        for meant, confusion in confusions.items():
            if not job.may_suggest(meant) or self._company.plain(meant) == self._company.plain(word):
                continue
            if not self._is_common_enough(meant):
                continue
            own, other = confusion.own_meaning, confusion.meaning
            if own == other:  # Two forms of one verb: its gloss does not tell them apart.
                own = other = None
            mixup = Mixup(word, meant, own, other, certain=tuple(certain.get(meant, ())))
            if word in job.survey.never_right:
                # "It should of course" is right.
                after = (Test(("course",), is_negated=True),) if word.endswith(" of") else ()
                yield mixup._replace(certain=(Cue((), after),))
            elif (mixup := self._with_cues(mixup)).speaking_for or mixup.certain:
                yield mixup

    def _with_cues(self, mixup: Mixup) -> Mixup:
        need = self._need(mixup.written, mixup.meant)
        ours, theirs = self._against(mixup.meant, mixup.written), self._against(mixup.written, mixup.meant)
        if speaking_for := tuple(it for it in ours if it not in theirs and self._strongest(it) >= need):
            against = tuple(it for it in theirs if it not in ours)
            return mixup._replace(need=need, speaking_for=speaking_for, speaking_against=against)
        return mixup

    def _need(self, written: str, meant: str) -> float:
        zipf = self._zipf(written)
        need = _LEAST_STRENGTHS.get(primary_code(self._dictionary.language), _LEAST_STRENGTH)
        need += _PER_ZIPF_OF_LEAD * max(zipf - self._zipf(meant), -_GREATEST_HEAD_START)
        need += _PER_ZIPF_OF_A_COMMON_WORD * max(zipf - _COMMON_ZIPF, 0)
        sounds_the_same = _letters(written) == _letters(meant) or self._job.survey.is_homophone(written, meant)
        return round(need + _FOR_THE_SAME_SOUND * sounds_the_same, 2)

    def _against(self, word: str, other: str) -> list[Owner]:
        """Leave out the other word's partners where a form has its own: *bases* is also a form of *basis*."""
        owners = self._owners(word)
        has_its_own = Owner("partners", word) in owners
        return [it for it in owners if not (has_its_own and it == Owner("partners", other))]

    def _find_owners(self, word: str) -> list[Owner]:
        company, found = self._company, []
        for usage in company.usages(word):
            if usage.partners:
                found.append(Owner("partners", usage.headword))
            if usage.patterns and company.plain(usage.headword) == company.plain(word):
                found.append(Owner("patterns", usage.headword))
        tags = company.tags(word)
        for name, wanted in self._classes.items():
            if name.startswith("*"):
                is_member = name[1:-1] in word if name.endswith("*") else word.endswith(name[1:])
            else:
                is_member = any(wanted <= tag for tag in tags)
            if is_member:
                found.append(Owner("class", name))
        return [it for it in found if self._strongest(it) >= 0]

    def _find_strongest(self, owner: Owner) -> float:
        neighbours, frames = self.cues.of(owner)
        return max([it.strength for it in neighbours] + [it.strength for it in frames], default=-1)

    def _zipf(self, word: str) -> float:
        parts = word.split()
        return min(map(self._dictionary.frequency, parts)) - _PHRASE_ZIPF_STEP * (len(parts) - 1)


def _letters(word: str) -> str:
    """Take away accents, spaces and punctuation."""
    return "".join(filter(str.isalpha, unicodedata.normalize("NFD", word)))
