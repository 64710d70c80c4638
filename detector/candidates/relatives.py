"""Words that learners confuse though they are several letters apart. Only a context model can tell them."""

from bisect import bisect_left
from collections.abc import Iterator
from heapq import nlargest
from itertools import takewhile
from os.path import commonprefix

from rapidfuzz.distance import OSA

from ...lexicons.frequency import word_frequencies
from ...lookup import Dictionary
from ...lookup.spelling import primary_code

_COMMON_SHARE, _EVERYDAY_SHARE = 2e-6, 2e-4
_SHORTEST_STEM, _LEAST_OF_WRITTEN, _LONGEST_SUFFIX = 4, 0.55, 5
_MOST = 5


class Relatives:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary, self._shares = dictionary, word_frequencies(primary_code(dictionary.language))
        self._common = sorted(word for word, share in self._shares.items() if share >= _COMMON_SHARE and word.isalpha())

    def of_one_stem(self, written: str) -> list[str]:
        """Give common words of other lemmas that begin alike: *invented* for *invention*, *belleza* for *bella*."""
        stem = written[: max(_SHORTEST_STEM, round(_LEAST_OF_WRITTEN * len(written)))]
        if len(stem) < _SHORTEST_STEM:
            return []
        lemmas = self._dictionary.company.lemmas
        found = (
            word
            for word in self._beginning_with(stem)
            if len(word) - len(commonprefix([word, written])) <= _LONGEST_SUFFIX
            and lemmas(word).isdisjoint(lemmas(written))
        )
        return self._commonest(found)

    def everyday(self, written: str) -> list[str]:
        """Give the likes of one of the commonest words, two letters away: *they* for *their*, *nada* for *nadie*."""
        if len(written) < 3 or self._shares.get(written, 0) < _EVERYDAY_SHARE:
            return []
        alike = (it for it in self._beginning_with(written[0]) if self._shares[it] >= _EVERYDAY_SHARE)
        return self._commonest(it for it in alike if len(it) > 2 and OSA.distance(it, written) == 2)

    def _beginning_with(self, start: str) -> Iterator[str]:
        following = map(self._common.__getitem__, range(bisect_left(self._common, start), len(self._common)))
        return takewhile(lambda word: word.startswith(start), following)

    def _commonest(self, words: Iterator[str]) -> list[str]:
        allowed = (it for it in words if it in self._dictionary and not self._dictionary.is_offensive(it))
        return nlargest(_MOST, allowed, key=self._shares.__getitem__)
