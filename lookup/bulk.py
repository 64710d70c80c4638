"""The steps of a lookup, one by one, for a reader that takes thousands of words through each step at once.

`exports/bulk.py` is that reader. What it does in arrays must follow `Parallels.find` and `Search.hits`.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .dictionary import Dictionary
from .filters import Filter
from .format import FREQUENCY_SHIFT, OTHER_SPELLING, STEPS_PER_ZIPF, TAG_MASK, kind_bits
from .nearness import LITERAL_FIELD, SOUND_FIELD
from .parallel_endings import Parallel
from .parallels import Found, Places, add
from .ranking import trait_bits
from .search import Hit
from .shapes import Ending

SAME_SOUND, _ONE_SOUND, _LISTED = kind_bits("sound", 0), kind_bits("sound", 1), kind_bits("listed", 0)


class Source(NamedTuple):
    """A reading of a word, from which edges lead to its paronyms."""

    entry: int
    ending: Ending
    bonus: int
    """What it adds to their scores."""


class Description(NamedTuple):
    """What a lookup says of a paronym, whichever word was asked."""

    written: str
    grammar: str
    frequency: float
    counted: int
    """The frequency that it is ranked by, in the file's steps."""
    is_offensive: bool


class Steps:
    """For paronyms that keep the grammar. Words are as the lexicon spells them."""

    def __init__(self, dictionary: Dictionary, wanted: Filter) -> None:
        self._dictionary, self._search, self._parallels = dictionary, dictionary._search, dictionary._search.parallels
        self.words, self.wanted, self.ranking = dictionary._words, wanted, self._search._ranking
        self.container = self.words._container
        self.measures_forms = self._parallels._measures_forms
        self.table = "one_letter" if wanted.only_one_letter else "same_class"

    @staticmethod
    def suffice_for(dictionary: Dictionary) -> bool:
        """Whether these are all the steps. A spelling checker's lexicon has more, and so do similar pairs."""
        container = dictionary._words._container
        return not (container.metadata.get("for_spelling") or "similar" in container)

    def followed_tags(self) -> list[bool]:
        """Say of each tag whether its edges are followed."""
        chosen = self.wanted.worth_measuring if self.measures_forms else self.wanted.accepts
        return [chosen[tag] for tag in range(TAG_MASK + 1)]

    def sources(self, word: str, group: Sequence[int], has_edges: Sequence[int]) -> list[Source]:
        """List the readings of a word whose entries have edges, the likeliest first."""
        words, bonus, found = self.words, self._search._ranking.same_grammar, []
        for entry in group:
            entry &= ~OTHER_SPELLING
            for ending in words.endings(entry, word) if has_edges[entry] else ():
                found.append(Source(entry, ending, bonus))
        if len(found) < 2:
            return found
        weighed = sorted(((words.plausibility(it.entry, it.ending), it) for it in found), key=lambda pair: -pair[0])
        best = weighed[0][0]
        return [Source(it.entry, it.ending, bonus - self.ranking.doubt(best - weight)) for weight, it in weighed]

    def parallels(self, ending: Ending, other_shape: int) -> list[Parallel]:
        """List another shape's endings for the slots of an ending."""
        return [it for it in map(Parallel._make, self._parallels._to_match(ending)[other_shape]) if not it.oblique]

    def tag_of_forms(self, source: Source, target: int, form: str, tag: int, like_names: bool) -> int:
        """Make the tag of an edge true of the forms at its ends."""
        entry, ending, _ = source
        word = self.words.stems[entry] + ending.text
        if not like_names:
            tag = self._parallels._measured(word, form, tag, entry, target)
        if tag & SOUND_FIELD == SAME_SOUND and ending is not self.words.shape(entry).name_ending:
            return tag if f"{word}\t{form}" in self._parallels._homophones else tag ^ SAME_SOUND ^ _ONE_SOUND
        return tag

    def tag_of_near_forms(self, source: Source, target: int, form: str, tag: int) -> int:
        """Measure two forms whose names are far apart."""
        if tag & LITERAL_FIELD > self.wanted.widest_literal_field:
            return 0
        word = self.words.stems[source.entry] + source.ending.text
        return self._parallels._measured(word, form, 0, source.entry, target) | trait_bits(word, form)

    def paired_forms(self, word: str, record: int) -> list[str]:
        """List the forms that a word has apart from its edges: common confusions, and listed pairs."""
        search = self._search
        if not (record & self.words.has_confusions or search._has_listed or " " in word):
            return []
        return [*search.common.of(word, record), *self._listed(word, record)]

    def paired_hits(self, word: str, record: int, found: Found) -> list[Hit]:
        """Finish the search for the paired forms, given those of them that edges have found."""
        search, words = self._search, self.words
        for form in self._listed(word, record):
            add(found, form, _LISTED)
        search._add_common(found, search.common.of(word, record), words.readings(word, record), self.wanted, False)
        found.pop(word, None)
        return search.ranked(found, word, record, words.group(record))

    def describe(self, form: str, places: Places) -> Description:
        dictionary = self._dictionary
        record = self.words.record(form) or 0
        frequency = record >> FREQUENCY_SHIFT
        return Description(
            dictionary._describer.written([(0, form, 0, places, record)], form, form)[0],
            dictionary._describer.grammar(places or dictionary._places(form)),
            frequency / STEPS_PER_ZIPF,
            min(frequency, max((self.words.frequencies[entry] for entry, _ in places), default=frequency)),
            record & self.words.is_offensive != 0,
        )

    def _listed(self, word: str, record: int) -> Iterable[str]:
        search = self._search
        if not (search._has_listed and self.wanted.accepts[_LISTED]):
            return ()
        return search._paired(search._listed, self.words.readings(word, record))
