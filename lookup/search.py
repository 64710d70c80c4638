"""Finding a word's paronyms: those that keep its grammar, and those of any grammar."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from marisa_trie import Trie

from .container import Container
from .edges import open_rows
from .filters import Filter
from .format import GROUP_BITS, OTHER_SPELLING, STEPS_PER_ZIPF, TAG_BITS, TAG_MASK, kind_bits, merge_tags
from .ranking import Ranking, trait_bits
from .shapes import Ending
from .spelling import merge_letters
from .words import Words, map_trie

Places = tuple[tuple[int, tuple[int, ...]], ...]
"""The entries and slots in which a paronym keeps the word's grammar; none if it does not."""
Hit = tuple[int, str, int, Places, int]
"""The negated score and the paronym, so that hits sort into rank, then its tag, its places and its frequency."""
_Found = dict[str, tuple[int, Places, int]]
"""Each paronym's tag, its places, and what its grammar adds to its score."""
_Readings = list[tuple[int, Ending]]

_ONE_LETTER, _SAME_SOUND, _LISTED = kind_bits("literal", 1), kind_bits("sound", 0), kind_bits("listed", 0)
_MOST_DOUBT = 3 * STEPS_PER_ZIPF
"""The most that a paronym loses for coming from a less likely reading of the word."""


class Search:
    def __init__(self, container: Container, words: Words) -> None:
        self._words = words
        self._ranking = Ranking(container.metadata["weights"])
        self.one_letter_rows = open_rows(container, "one_letter")
        self.same_class_rows = open_rows(container, "same_class")
        self._other_class_rows = open_rows(container, "other_class")
        self._homophones = map_trie(container, "homophones")
        self._listed = map_trie(container, "listed")
        self._has_listed = len(self._listed) > 0
        self._alphabet: str = container.metadata["alphabet"]
        self._names_are_all: bool = container.metadata["forms_are_names"] and not words.merged
        self._excluded = container.section("excluded", "Q")

    def hits(self, word: str, record: int | None, wanted: Filter, any_grammar: bool) -> list[Hit]:
        """The paronyms of a normalised word, in rank."""
        group = () if record is None else self._words.group(record)
        found = self._same_grammar(word, group, wanted)
        if any_grammar or self._has_listed:
            readings = [] if record is None else self._words.readings(word, record)
            group = group if readings else ()
            if any_grammar and word:
                for form, tag in (*self._by_name(readings, wanted), *self._by_form(word, readings, wanted)):
                    _add(found, form, tag)
            if self._has_listed and wanted.accepts[_LISTED]:
                for form in self._paired(self._listed, readings):
                    _add(found, form, _LISTED)
        if not found:
            return []
        found.pop(word, None)
        return self._ranked(found, self._excluded_lemmas(group))

    def _same_grammar(self, word: str, group: Sequence[int], wanted: Filter) -> _Found:
        words = self._words
        rows = self.one_letter_rows if wanted.only_one_letter else self.same_class_rows
        readings = []
        for entry in group:
            entry &= ~OTHER_SPELLING
            if edges := rows(entry):
                for ending in words.endings(entry, word):
                    readings.append((entry, ending, edges))
        found: _Found = {}
        if not readings:
            return found
        accepts, stems, shapes, shape_ids = wanted.accepts, words.stems, words.shapes, words.shape_ids
        best = None
        if len(readings) > 1:
            readings.sort(key=lambda reading: -words.plausibility(reading[0], reading[1]))
            best = words.plausibility(*readings[0][:2])
        for entry, ending, edges in readings:
            bonus = self._ranking.same_grammar
            if best is not None:
                bonus -= min(best - words.plausibility(entry, ending), _MOST_DOUBT)
            # Most of a word's paronyms inflect in a few ways, often in its own.
            parallels: dict[int, Iterable[tuple[str, tuple[int, ...]]]] = {shape_ids[entry]: (ending,)}
            for edge in edges:
                if accepts[tag := edge & TAG_MASK]:
                    target = edge >> TAG_BITS
                    if (shape := shape_ids[target]) not in parallels:
                        parallels[shape] = shapes[shape].parallel(ending)
                    for text, slots in parallels[shape]:
                        _add(found, stems[target] + text, tag, ((target, slots),), bonus)
        return found

    def _by_name(self, readings: _Readings, wanted: Filter) -> Iterator[tuple[str, int]]:
        """Where the word names entries, the names of all their paronyms."""
        words, accepts = self._words, wanted.accepts
        for entry, ending in readings:
            if ending is words.shape(entry).name_ending:
                # Where names are all there is, those of the same class have been found in their slot already.
                same_class = () if self._names_are_all else self.same_class_rows(entry)
                for edge in (*same_class, *self._other_class_rows(entry)):
                    if accepts[tag := edge & TAG_MASK]:
                        target = edge >> TAG_BITS
                        yield words.stems[target] + words.shape(target).name_ending.text, tag

    def _by_form(self, word: str, readings: _Readings, wanted: Filter) -> Iterator[tuple[str, int]]:
        """Any forms that are one letter away or sound the same."""
        if readings and self._names_are_all:
            return iter(())
        tags = dict.fromkeys(self._one_letter_away(word), _ONE_LETTER) if wanted.accepts[_ONE_LETTER] else {}
        for form in self._paired(self._homophones, readings):
            tags[form] = tags.get(form, 0) | _SAME_SOUND
        return ((form, tag | trait_bits(word, form)) for form, tag in tags.items() if wanted.accepts[tag])

    def _one_letter_away(self, word: str) -> Iterator[str]:
        """Millions of forms have too many neighbours to store, so here every edit is tried."""
        words = self._words
        for key in filter(words.forms.__contains__, edits(merge_letters(word, words.merged), self._alphabet)):
            yield from self._spellings(words.readings(key, words.record(key) or 0)) if words.merged else (key,)

    def _spellings(self, readings: _Readings) -> set[str]:
        return {self._words.stems[entry] + ending.text for entry, ending in readings}

    def _paired(self, pairs: Trie, readings: _Readings) -> Iterator[str]:
        for form in self._spellings(readings):
            yield from (key[len(form) + 1 :] for key in pairs.keys(form + "\t"))

    def _excluded_lemmas(self, group: Sequence[int]) -> set[int]:
        """The lemmas that the word may be a form of, their spelling variants, and those banned for them."""
        lemma_ids, pairs = self._words.lemma_ids, self._excluded
        lemmas = set()
        for entry in group:
            if entry < OTHER_SPELLING:
                lemmas.add(lemma := lemma_ids[entry])
                place = bisect_left(pairs, lemma << 32)
                while place < len(pairs) and pairs[place] >> 32 == lemma:
                    lemmas.add(pairs[place] & 0xFFFFFFFF)
                    place += 1
        return lemmas

    def _ranked(self, found: _Found, excluded: set[int]) -> list[Hit]:
        words, ranking = self._words, self._ranking
        lemma_ids, frequencies, likeness = words.lemma_ids, words.frequencies, ranking.likeness
        hits = []
        for form, (tag, places, bonus) in found.items():
            record = words.record(form) or 0
            for entry in words.group(record):
                if entry < OTHER_SPELLING and lemma_ids[entry] in excluded and not tag & _LISTED:
                    break
            else:
                frequency = counted = record >> GROUP_BITS
                # A form may owe its frequency to a homograph of another class.
                if places and frequencies[places[0][0]] < frequency:
                    counted = min(frequency, max(frequencies[entry] for entry, _ in places))
                hits.append((-likeness[tag] - bonus - ranking.commonness[counted], form, tag, places, frequency))
        hits.sort()
        return hits


def _add(found: _Found, form: str, tag: int, places: Places = (), bonus: int = 0) -> None:
    if form in found:
        earlier_tag, earlier_places, earlier_bonus = found[form]
        tag = tag if tag == earlier_tag else merge_tags(earlier_tag, tag)
        places, bonus = earlier_places + places, max(earlier_bonus, bonus) if places else earlier_bonus
    found[form] = tag, places, bonus


def edits(word: str, alphabet: str) -> set[str]:
    """The word, and every string one edit away from it."""
    found = set()
    for place in range(len(word) + 1):
        head, tail = word[:place], word[place:]
        rest = tail[1:]
        found.add(head + rest)
        found.add(head + rest[:1] + tail[:1] + rest[1:])
        for letter in alphabet:
            start = head + letter
            found.add(start + tail)
            found.add(start + rest)
    return found
