"""Finding a word's paronyms, of its own grammar or of any, and putting them in rank."""

from bisect import bisect_left
from collections.abc import Sequence

from .common import CommonPairs, Links
from .container import Container
from .edges import open_chosen_rows
from .familiar import add_respelt, familiar
from .filters import Filter
from .format import (
    BY_RULE,
    COMMON,
    FREQUENCY_SHIFT,
    OFFENSIVE,
    OTHER_SPELLING,
    STEPS_PER_ZIPF,
    Link,
    kind_bits,
    merge_tags,
)
from .memo import Memo
from .neighbours import Neighbours
from .parallels import Found, Parallels, Places, add
from .ranking import OFFENSIVE_SCORE, Ranking, traits_beside
from .shapes import Ending
from .tries import Trie, map_trie
from .words import Words

Hit = tuple[int, str, int, Places, int]
"""The negated score and the paronym, so that hits sort into rank, then its tag, its places and its record.

A bare tuple, because a lookup makes dozens.
"""
_Readings = list[tuple[int, Ending]]

_ONE_LETTER, _SAME_SOUND, _LISTED = kind_bits("literal", 1), kind_bits("sound", 0), kind_bits("listed", 0)
_TWO_LETTERS, _SIMILAR = kind_bits("literal", 2), kind_bits("similar", 0)
_PHRASE_FREQUENCY = 3 * STEPS_PER_ZIPF
"""No list counts phrases, but one that a set has is not rare."""


class Search:
    def __init__(self, container: Container, words: Words) -> None:
        self._words = words
        self._ranking = Ranking(container.metadata["weights"], words.merged)
        self._homophones = map_trie(container, "homophones")
        self.parallels = Parallels(container, words, self._ranking, self._homophones)
        self.common = CommonPairs(container, words)
        self._neighbours = Neighbours(container, words)
        self._other_class_rows = open_chosen_rows(container, "other_class")
        self._listed = map_trie(container, "listed")
        self._has_listed = len(self._listed) > 0
        self._similar = map_trie(container, "similar") if "similar" in container else None
        self._names_are_all: bool = container.metadata["forms_are_names"] and not words.merged
        self._excluded = container.section("excluded", "Q")
        self._group_lemmas = Memo(self._lemmas_of_group)
        self._for_spelling: bool = container.metadata.get("for_spelling", False)

    def hits(self, word: str, record: int | None, wanted: Filter, any_grammar: bool, common: bool = False) -> list[Hit]:
        """The paronyms of a normalised word, in rank. With `common`, only the common confusions, of any grammar."""
        words = self._words
        links = self.common.of(word, record) if record is None or record & words.has_confusions or " " in word else None
        if common and not links:
            return []
        group = () if record is None else words.group(record)
        found = self.parallels.find(word, group, wanted, any_grammar)
        if self._for_spelling and record is not None and not any_grammar:
            found = familiar(words, self._neighbours, word, record, found, wanted)
        if links and not (any_grammar or common):
            links = {form: link for form, link in links.items() if form in found or self._may_add(link, wanted)}
        if any_grammar or self._has_listed or links or self._similar:
            readings = [] if record is None else words.readings(word, record)
            group = group if readings else ()
            if any_grammar and word:
                self._add_by_name(found, readings, wanted)
                if not (readings and self._names_are_all):
                    self._add_by_form(found, word, readings, wanted)
                add_respelt(self._neighbours, word, found, wanted)
            if self._has_listed and wanted.accepts[_LISTED]:
                for form in self._paired(self._listed, readings):
                    add(found, form, _LISTED)
            if self._similar and wanted.accepts[_SIMILAR]:
                self._add_similar(found, self._paired(self._similar, readings))
            if links:
                self._add_common(found, links, readings, wanted, any_grammar or common)
        if common:
            found = {form: facts for form, facts in found.items() if facts[0] & COMMON}
        found.pop(word, None)
        return self.ranked(found, word, record or 0, group) if found else []

    def is_alone(self, record: int | None) -> bool:
        """Whether a form surely has no paronym of its own grammar one letter away, as most have not."""
        words = self._words
        return record is None or not (
            record & words.has_confusions
            or record & words.group_mask >= words.count
            or self._for_spelling
            or self.parallels.has_one_letter_edges(record & words.group_mask)
        )

    def ranked(self, found: Found, word: str, record: int, group: Sequence[int]) -> list[Hit]:
        """Score a word's paronyms and put them in rank. Forms of its own lexemes are left out, unless listed."""
        words, ranking = self._words, self._ranking
        frequencies, lemma_ids, mask, count = words.frequencies, words.lemma_ids, words.group_mask, words.count
        commonness, likeness = ranking.commonness_beside[record >> FREQUENCY_SHIFT], ranking.likeness
        by_letters, is_offensive, group_lemmas = ranking.by_letters, words.is_offensive, self._group_lemmas
        hits, excluded = [], self._excluded_lemmas(group)
        for form, (tag, places, bonus, its_record) in found.items():
            its_record = its_record or words.record(form) or 0
            its_group = its_record & mask
            if (
                lemma_ids[its_group] in excluded
                if its_group < count
                else not excluded.isdisjoint(group_lemmas[its_group])
            ) and not tag & (_LISTED | COMMON):
                continue
            if its_record & is_offensive:
                hits.append((-OFFENSIVE_SCORE, form, tag | OFFENSIVE, places, its_record))
                continue
            counted = its_record >> FREQUENCY_SHIFT
            if tag & COMMON:
                counted = counted or (_PHRASE_FREQUENCY if " " in form else 0)
            elif places and (of_entries := frequencies[places[0][0]]) < counted:
                # A form may owe its frequency to a homograph of another class.
                for entry, _ in places:
                    if frequencies[entry] > of_entries:
                        of_entries = frequencies[entry]
                if of_entries < counted:
                    counted = of_entries
            hits.append(
                (-likeness[tag] - bonus - commonness[counted] - by_letters(word, form), form, tag, places, its_record)
            )
        hits.sort()
        return hits

    def _may_add(self, link: Link, wanted: Filter) -> bool:
        """Whether a pair that no edge has found may yet be wanted, and keep the grammar."""
        # A pair by rule that shares a class has been found by its letters.
        return wanted.accepts[link.tag] and (not link.rule or self.parallels.kin_keeps_grammar)

    def _add_common(self, found: Found, links: Links, readings: _Readings, wanted: Filter, any_grammar: bool) -> None:
        for form, link in links.items():
            if link.is_oblique:
                continue
            flags = COMMON | BY_RULE if link.rule else COMMON
            tag, places, bonus, record = found.get(form, (0, (), 0, 0))
            if wanted.accepts[link.tag & ~_LISTED if tag else link.tag]:
                places = places or self.parallels.places(readings, form)
                if tag or places or any_grammar:
                    tag = merge_tags(tag, link.tag & ~_LISTED) if tag else link.tag
            if tag:
                found[form] = tag | flags, places, bonus, record

    def _add_similar(self, found: Found, rows: list[str]) -> None:
        """A row has a form and the pair's score."""
        for form, score in (row.split("\t") for row in rows):
            tag, places, bonus, record = found.get(form, (0, (), 0, 0))
            found[form] = tag | _SIMILAR, places, bonus + self._ranking.similarity * int(score), record

    def _add_by_name(self, found: Found, readings: _Readings, wanted: Filter) -> None:
        """Where the word names entries, the names of all their paronyms."""
        words, accepts = self._words, wanted.accepts
        for entry, ending in readings:
            if ending is words.shape(entry).name_ending:
                # Where names are all there is, those of the same class have been found in their slot already.
                same_class = () if self._names_are_all else self.parallels.same_class(entry, accepts)
                for target, tag in (*same_class, *self._other_class_rows(entry, accepts)):
                    record = words.name_records[target] if words.name_records else 0
                    add(found, words.cached_name(target), tag, record=record)

    def _add_by_form(self, found: Found, word: str, readings: _Readings, wanted: Filter) -> None:
        """Any forms that are one letter away or sound the same. An unknown word has no edges, so it goes further."""
        near = self._neighbours.of(word) if wanted.accepts[_ONE_LETTER] else {}
        tags = dict.fromkeys(near, _ONE_LETTER)
        if not readings and wanted.accepts[_TWO_LETTERS]:
            tags = dict.fromkeys(self._neighbours.of_unknown(word), _TWO_LETTERS) | tags
        for form in self._paired(self._homophones, readings):
            tags[form] = tags.get(form, 0) | _SAME_SOUND
        forms = [form for form, tag in tags.items() if wanted.accepts[tag]]
        for form, traits in zip(forms, traits_beside(word, forms), strict=True):
            if form in found:
                add(found, form, tags[form] | traits, record=near.get(form, 0))
            else:
                found[form] = tags[form] | traits, (), 0, near.get(form, 0)

    def _paired(self, pairs: Trie, readings: _Readings) -> list[str]:
        return [key[len(form) + 1 :] for form in self._words.spellings(readings) for key in pairs.keys(form + "\t")]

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

    def _lemmas_of_group(self, number: int) -> tuple[int, ...]:
        return tuple([self._words.lemma_ids[entry] for entry in self._words.group(number) if entry < OTHER_SPELLING])
