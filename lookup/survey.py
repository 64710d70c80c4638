"""Choosing among all the forms of a dictionary by their records, without spelling millions of them out."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import compress, groupby

from .dictionary import Dictionary
from .filters import make_filter
from .format import FREQUENCY_SHIFT, OTHER_SPELLING, STEPS_PER_ZIPF, tag_distances
from .spelling import merge_letters


class Survey:
    """A key is a form as the file finds it, which may have е for ё. Frequencies are on the Zipf scale."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._words, self._search = dictionary._words, dictionary._search
        self._steps = self._words.records.cast("B")[FREQUENCY_SHIFT // 8 :: 4].tobytes()
        """Each record's frequency, which is its last byte."""
        self._seen = self._numbers(0, math.inf)
        counts = Counter(self._steps.replace(b"\0", b""))
        self.frequencies = {steps / STEPS_PER_ZIPF: count for steps, count in sorted(counts.items())}
        """How many keys have each frequency, rarest first. Those never seen in text are left out."""

    def common_keys(self, floor: float) -> dict[str, float]:
        """Find the keys that have been seen in text and are at least this common, with their frequencies."""
        return self._keys(self._numbers(floor, math.inf))

    def rare_keys(self, ceiling: float, entry_ceiling: float) -> dict[str, float]:
        """Find the keys that have been seen in text, but no more often than this, and nor has any entry of theirs."""
        words, records, frequencies = self._words, self._words.records, self._words.frequencies
        is_rare = [steps / STEPS_PER_ZIPF <= entry_ceiling for steps in range(256)]
        found = []
        for number in self._numbers(0, ceiling):
            for entry in words.group(records[number]):
                if not is_rare[frequencies[entry & ~OTHER_SPELLING]]:
                    break
            else:
                found.append(number)
        return self._keys(found)

    def confused_keys(self, seen_only: bool = False) -> list[str]:
        """Find the keys that have common confusions."""
        records, flag = self._words.records, self._words.has_confusions
        numbers = self._seen if seen_only else range(len(records))
        return list(self._keys(number for number in numbers if records[number] & flag))

    def forms(self, keys: Iterable[str]) -> list[str]:
        """Spell keys as the lexicon does, sorted."""
        return sorted({form for key in keys for form in self.spellings(key)})

    def spellings(self, key: str) -> Iterable[str]:
        words = self._words
        if not any(map(key.__contains__, words.merged.values())):
            return (key,)
        return words.spellings(words.readings(key, words.record(key) or 0))

    def plain(self, form: str) -> str:
        """Write a form without the marks that its language may leave out."""
        return merge_letters(form, self._words.merged)

    def is_in_a_set(self, form: str) -> bool:
        """Whether a written set has this very form."""
        return any(link.is_member for link in self._search.common.of(form, self._words.record(form)).values())

    def is_homophone(self, form: str, other: str) -> bool:
        """Whether one of a form's common confusions sounds the same."""
        link = self._search.common.of(form, self._words.record(form)).get(other)
        return link is not None and tag_distances(link.tag).get("sound") == 0

    @cached_property
    def never_right(self) -> frozenset[str]:
        """The words and phrases that a set has only as a mistake, like *should of*."""
        common = self._search.common
        rows = (key.split("\t") for key in common._pairs or ())
        return frozenset(other for _, other, link in rows if common._links[int(link)].is_wrong)

    def paired_forms(self, form: str) -> Iterator[str]:
        """List the forms that sound the same as one, or that the user has paired with it."""
        words, search = self._words, self._search
        if words._container.metadata["forms_are_names"]:  # Then edges hold the homophones.
            yield from (hit[1] for hit in search.hits(form, words.record(form), make_filter("sound", 0), False))
        for pairs in filter(None, (search._homophones, search._listed, search._similar)):
            yield from (key.split("\t")[1] for key in pairs.keys(form + "\t"))

    def lemmas_of_names(self) -> Iterator[int]:
        """Give the number of a lemma for each of the dictionary's names, in their order."""
        words = self._words
        return (words.lemma_ids[next(entries)] for _, entries in groupby(range(words.count), words.name))

    def excluded_lemmas(self) -> Sequence[int]:
        """Give the spelling variants and the banned pairs, with two lemmas in each number."""
        return self._search._excluded

    def _numbers(self, floor: float, ceiling: float) -> list[int]:
        """Find the records that have been seen in text, with a frequency in this range."""
        chosen = bytes(steps > 0 and floor <= steps / STEPS_PER_ZIPF <= ceiling for steps in range(256))
        return list(compress(range(len(self._steps)), self._steps.translate(chosen)))

    def _keys(self, numbers: Iterable[int]) -> dict[str, float]:
        restore, records = self._words.forms.restore_key, self._words.records
        return {restore(number): (records[number] >> FREQUENCY_SHIFT) / STEPS_PER_ZIPF for number in numbers}


def meanings_by_class(dictionary: Dictionary, form: str) -> Iterator[tuple[str, str]]:
    """Give the part of speech and the gloss of each reading of a form that has one, the likeliest first."""
    words, annotations, places = dictionary._words, dictionary._annotations, dictionary._places(form)
    for entry, _ in places:
        gloss = annotations.gloss(annotations.meaning_ids[entry]) if annotations.meaning_ids else None
        # A set's gloss says nothing of its class, so it serves only where there is no other reading.
        if gloss := gloss or (dictionary.meaning(form) if len(places) == 1 else None):
            yield words.shape(entry).category.pos, gloss
