"""Words that fill a frame, for a rule's examples."""

from collections.abc import Sequence
from functools import cache, cached_property

from ...lookup.patterns import END, START, Test
from ...lookup.tags import parse_tag
from ..job import Job
from .cues import LEMMA, MOST_BETWEEN, CueSet

_EVERYDAY_ZIPF = 4.5


class Samples:
    """An empty word is the edge of a sentence."""

    def __init__(self, job: Job) -> None:
        self._job, self._company = job, job.dictionary.company
        self.word_for, self._passes = cache(self._find_word), cache(self._is_passed)

    def meets(self, cues: CueSet, before: Sequence[str], after: Sequence[str]) -> bool:
        """Tell whether any of some cues is met between these words."""
        near = {
            (lemma, is_before)
            for is_before, words in ((True, before[-MOST_BETWEEN - 1 :]), (False, after[: MOST_BETWEEN + 1]))
            for word in words
            for lemma in self._company.lemmas(word)
        }
        return any((it.lemma, it.is_before) in near for it in cues.neighbours) or any(
            self._fill(it.before[::-1], before[::-1]) and self._fill(it.after, after) for it in cues.frames
        )

    def _fill(self, tests: Sequence[Test], words: Sequence[str]) -> bool:
        return all(map(self._passes, tests, (*words, *[""] * len(tests))))

    def _find_word(self, test: Test) -> str | None:
        if not test.is_negated and (test.words or {START, END}.intersection(test.marks)):
            return test.words[0] if test.words else "" if START in test.marks else "."
        return next((it for it in self._plain_words if self._is_passed(test, it)), None)

    @cached_property
    def _plain_words(self) -> list[str]:
        """The everyday words, with those first that have one reading, on which any tagger will agree."""
        words = self._job.survey.common_keys(_EVERYDAY_ZIPF)
        return sorted(filter(str.isalpha, words), key=lambda it: (len(self._company.tags(it)) != 1, -words[it], it))

    def _is_passed(self, test: Test, word: str) -> bool:
        company = self._company
        if word[:1].isalnum():
            marks = {"ANY", *(LEMMA + it for it in company.lemmas(word))}
            marks.update(it for it in test.marks if any(parse_tag(it) <= tag for tag in company.tags(word)))
        else:
            marks = {END} if word else {START, END}
        is_met = company.plain(word) in test.words or word.endswith(test.endings) or not marks.isdisjoint(test.marks)
        return is_met != test.is_negated
