"""From the hits of a search to what people are told: spelling, grammar, morphs and meaning."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from .annotations import Annotations
from .common import CommonPairs
from .company import Company
from .filters import Filter
from .format import COMMON, FREQUENCY_SHIFT, OFFENSIVE, OTHER_SPELLING, STEPS_PER_ZIPF
from .memo import Memo
from .parallels import Places
from .search import Hit
from .shapes import Ending
from .spelling import as_seen, follow_case
from .words import Words

CACHED_ENTRIES = 1 << 16


class Describer:
    """`word` is as it was typed, and `stored` as the dictionary has it."""

    def __init__(
        self, words: Words, annotations: Annotations, common: CommonPairs, company: Company, language: str
    ) -> None:
        self._partners = company.shown
        self._words, self._annotations, self._common, self._language = words, annotations, common, language
        self.about = lru_cache(maxsize=CACHED_ENTRIES)(self._describe)
        self._facts = Memo(self._read_facts)

    def own_spelling(self, stored: str) -> str:
        """A form with the capitals that it has in all its readings."""
        record = self._words.record(stored) if self._annotations.written_ids else None
        return stored if record is None else self._annotations.written(stored, self._entries(record))

    def explained(
        self, hits: list[Hit], word: str, stored: str, record: int | None, wanted: Filter
    ) -> list[dict[str, Any]]:
        """The JSON object of each paronym."""
        about, distances, gloss = self.about, wanted.copy_distances, self._annotations.gloss
        describe, shape_ids, facts = self._words.describe, self._words.shape_ids, self._facts
        explained: list[dict[str, Any]] = []
        for _, form, tag, places, its_record in hits:
            if len(places) == 1:
                entry, slots = places[0]
                grammar, (split, meaning, has_capital) = describe(shape_ids[entry], slots), facts[entry]
            elif places:
                grammar, split, meaning, has_capital = about(places)
            else:
                all_places = self.places(form, its_record if its_record or " " not in form else None)
                grammar, split, _, has_capital = about(all_places)
                meaning = gloss(self.meaning(form, its_record, all_places))
            if tag & COMMON:
                meaning = gloss(self._common.of(stored, record)[form].meaning) or meaning
            explained.append(
                {
                    "word": self._with_capitals(form, places, its_record) if has_capital else form,
                    "kinds": distances[tag](),
                    "grammar": grammar,
                    "frequency": (its_record >> FREQUENCY_SHIFT) / STEPS_PER_ZIPF,
                    "split": split,
                    "common": tag & COMMON != 0,
                    "offensive": tag & OFFENSIVE != 0,
                    "meaning": meaning,
                    "partners": self._partners(form, places, its_record),
                }
            )
        if self._sets_case(word, stored):
            for paronym in explained:
                paronym["word"] = follow_case(paronym["word"], word, self._language)
        return explained

    def written(self, hits: list[Hit], word: str, stored: str) -> list[str]:
        """The paronyms alone, with their capitals."""
        if written_ids := self._annotations.written_ids:
            forms = [
                form if places and not written_ids[places[0][0]] else self._with_capitals(form, places, record)
                for _, form, _, places, record in hits
            ]
        else:
            forms = [hit[1] for hit in hits]
        return [follow_case(form, word, self._language) for form in forms] if self._sets_case(word, stored) else forms

    def places(self, stored: str, record: int | None) -> Places:
        """Every reading of a word, the likeliest first."""
        readings = self.sorted_readings(stored, record, self._words.plausibility)
        return tuple([(entry, ending.slots) for entry, ending in readings])

    def sorted_readings(
        self, stored: str, record: int | None, weight: Callable[[int, Ending], int]
    ) -> list[tuple[int, Ending]]:
        """Those that spell the word as it is typed come first, each lot by `weight`."""
        words = self._words
        readings = [] if record is None else words.readings(stored, record)
        if len(readings) > 1:
            readings.sort(key=lambda it: (words.stems[it[0]] + it[1].text != stored, -weight(*it)))
        return readings

    def meaning(self, word: str, record: int | None, places: Places) -> int:
        """That of the first set that has the word as it is spelt, or else that of its likeliest lexeme."""
        links = self._common.of(word, record).values()
        if in_sets := [link.own_meaning for link in links if link.is_member and link.own_meaning]:
            return min(in_sets)
        meaning_ids, lemma_ids = self._annotations.meaning_ids, self._words.lemma_ids
        for entry, _ in places if meaning_ids else ():
            if meaning_ids[entry] and lemma_ids[entry] == lemma_ids[places[0][0]]:
                return meaning_ids[entry]
        return 0

    def grammar(self, places: Places) -> str:
        words = self._words
        if len(places) == 1:
            return words.describe(words.shape_ids[places[0][0]], places[0][1])
        described = (words.describe(words.shape_ids[entry], slots) for entry, slots in places)
        return "; ".join(dict.fromkeys(filter(None, described)))

    def _describe(self, places: Places) -> tuple[str, str | None, str | None, bool]:
        """The grammar of some readings; and the morphs and the meaning of the first, and whether it has a capital."""
        if not places:
            return "", None, None, False
        return self.grammar(places), *self._facts[places[0][0]]

    def _read_facts(self, entry: int) -> tuple[str | None, str | None, bool]:
        if len(self._facts) > CACHED_ENTRIES:
            self._facts.clear()
        annotations = self._annotations
        meaning = annotations.gloss(annotations.meaning_ids[entry]) if annotations.meaning_ids else None
        return self._words.notation(entry), meaning, annotations.has_capital(entry)

    def _sets_case(self, word: str, stored: str) -> bool:
        """Whether the paronyms follow the word's capitals, which they do unless these are the word's own."""
        return stored is not word and not (self._annotations.written_ids and as_seen(word) == self.own_spelling(stored))

    def _with_capitals(self, form: str, places: Places, record: int) -> str:
        entries = (
            [entry for entry, _ in places] if places else self._entries(record) if record or " " not in form else []
        )
        return self._annotations.written(form, entries)

    def _entries(self, record: int) -> list[int]:
        return [entry & ~OTHER_SPELLING for entry in self._words.group(record)]
