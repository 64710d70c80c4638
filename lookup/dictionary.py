"""The reader of compiled dictionaries."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any, Self

from .container import Container
from .filters import Filter, QueryError, filter_by_kind, make_filter
from .format import DICTIONARY, GROUP_MASK, STEPS_PER_ZIPF, TAG_BITS, TAG_MASK
from .locations import find_dictionary
from .morphs import Split
from .results import Paronym, Reading
from .search import Places, Search
from .shapes import Ending
from .spelling import MAX_WORD_LENGTH, follow_case, normalize
from .words import Words

_PUBLIC_METADATA = ("language", "sources", "options", "counts")


class Dictionary:
    """A memory-mapped dictionary of paronyms. One object serves any number of threads.

    Words are taken as people type them. `kinds` chooses among literal, sound, morphemic and listed; `distance` is the
    greatest distance, each kind in its own unit; `any_grammar` adds other classes and function words.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        container = Container(path, DICTIONARY)
        try:
            self._words = Words(container)
            self._search = Search(container, self._words)
            self._key_number = self._words.forms.get
            self._plain: bool = container.metadata["plain"]
            self.metadata = {key: container.metadata[key] for key in _PUBLIC_METADATA}
        except (KeyError, TypeError, RuntimeError):
            raise container.damaged("it lacks parts of a dictionary") from None
        self.metadata["format_version"] = container.version
        self.language: str = self.metadata["language"]
        self.path = container.path

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> Self:
        """Check a file and map it. It is unmapped when the object is dropped."""
        return cls(path)

    @classmethod
    def load(cls, language: str) -> Self:
        """Open a language's dictionary from PARONYMS_PATH, an installed package or the user's cache."""
        return cls(find_dictionary(language))

    def __repr__(self) -> str:
        return f"Dictionary.open({self.path!r})"

    def __reduce__(self) -> tuple[type[Self], tuple[str]]:
        return type(self), (os.path.abspath(self.path),)

    def __contains__(self, word: str) -> bool:
        return bool(self._readings(word))

    def candidates(
        self,
        word: str,
        kinds: Iterable[str] | None = None,
        distance: int | None = None,
        any_grammar: bool = False,
        limit: int | None = None,
    ) -> list[str]:
        """The words that `lookup` gives, in the same order, and faster."""
        wanted, words = make_filter(kinds, distance), self._words
        # In a plain list an entry is its stem and its edges are in rank. Every call saved here is a tenth of the time.
        if self._plain and not any_grammar and limit is None:
            try:
                number = self._key_number(word)
            except UnicodeEncodeError:
                return []
            if number is not None and (entry := words.records[number] & GROUP_MASK) < words.count:
                if not wanted.only_one_letter:
                    edges, stems, accepts = self._search.same_class_rows(entry), words.stems, wanted.accepts
                    return [stems[edge >> TAG_BITS] for edge in edges if accepts[edge & TAG_MASK]]
                edges, stems = self._search.one_letter_rows(entry), words.stems
                return [stems[edge >> TAG_BITS] for edge in edges] if edges else []
        stored, record = self._find(word)
        hits = self._search.hits(stored, record, wanted, any_grammar)
        if limit is not None:
            hits = hits[: _checked(limit)]
        if not hits:
            return []
        return [hit[1] for hit in hits] if stored is word else [follow_case(hit[1], word) for hit in hits]

    def lookup(
        self,
        word: str,
        kinds: Iterable[str] | None = None,
        distance: int | None = None,
        any_grammar: bool = False,
        limit: int | None = None,
    ) -> list[Paronym]:
        """A word's paronyms in its own form, likeliest confusion first."""
        found = self._explained(word, make_filter(kinds, distance), any_grammar, limit)
        return [
            Paronym(form, found_by, grammar, frequency, self._words.split(entry), -rank / STEPS_PER_ZIPF)
            for form, found_by, grammar, frequency, entry, rank in found
        ]

    def answer(
        self,
        word: str,
        kinds: Iterable[str] | None = None,
        distance: int | None = None,
        any_grammar: bool = False,
        limit: int | None = None,
    ) -> dict[str, Any]:
        """The JSON object of `paronyms lookup`."""
        places, notation = self._places(word), self._words.split_notation
        found = self._explained(word, make_filter(kinds, distance), any_grammar, limit)
        return {
            "word": word,
            "known": bool(places),
            "grammar": self._grammar(places),
            "split": notation(places[0][0]) if places else None,
            "paronyms": [
                {"word": form, "kinds": found_by, "grammar": grammar, "frequency": frequency, "split": notation(entry)}
                for form, found_by, grammar, frequency, entry, _ in found
            ],
        }

    def confusables(self, word: str, limits: Mapping[str, int]) -> dict[str, Mapping[str, int]]:
        """For checkers: paronyms of any grammar within a distance for each kind, as stored, with their distances."""
        wanted = filter_by_kind(tuple(limits.items()))
        return {
            hit[1]: wanted.distances[hit[2]] for hit in self._search.hits(*self._find(word), wanted, any_grammar=True)
        }

    def readings(self, word: str) -> list[Reading]:
        """Every way to read a word, the commonest entry first."""
        words = self._words
        found: list[Reading] = []
        for entry, ending in self._readings(word):
            shape, stem = words.shape(entry), words.stems[entry]
            names = stem + ending.text, stem + shape.name_ending.text, words.lemma(entry)
            split, frequency = words.split(entry), words.frequencies[entry] / STEPS_PER_ZIPF
            found += (
                Reading(*names, shape.category, words.slot_names[slot], split, frequency) for slot in ending.slots
            )
        return found

    def frequency(self, word: str) -> float:
        """A form's frequency on the Zipf scale, or 0 for one never seen."""
        return self._words.frequency(self._find(word)[0]) / STEPS_PER_ZIPF

    def family(self, word: str) -> list[Split]:
        """The dictionary forms of every part of speech that have the word's root, commonest first."""
        words = self._words
        roots = {split.family for entry, _ in self._readings(word) if (split := words.split(entry))}
        members = {split for root in roots for split in words.family(root)}
        return sorted(members, key=lambda split: (-words.frequency(split.word), split.word, split))

    def names(self) -> Iterator[str]:
        """The distinct names of the entries, sorted."""
        return (name for name, _ in groupby(map(self._words.name, range(self._words.count))))

    def forms(self) -> Iterator[str]:
        """The distinct word forms, sorted."""
        return iter(sorted({form for entry in range(self._words.count) for form in self._words.entry_forms(entry)}))

    def _find(self, word: str) -> tuple[str, int | None]:
        """A word as it is stored, and its record. What cannot be a word becomes empty."""
        words = self._words
        try:
            number = self._key_number(word)
            if number is not None:
                return word, words.records[number]
            # Marks and spaces may make a word longer as typed than as stored.
            stored = normalize(word) if len(word) <= 10 * MAX_WORD_LENGTH else ""
            record = words.record(stored)
        except UnicodeEncodeError:
            return "", None
        if record is None and (len(stored) > MAX_WORD_LENGTH or not any(map(str.isalpha, stored))):
            return "", None
        return stored, record

    def _places(self, word: str) -> Places:
        readings = self._readings(word, self._words.plausibility)
        return tuple((entry, ending.slots) for entry, ending in readings)

    def _explained(
        self, word: str, wanted: Filter, any_grammar: bool, limit: int | None
    ) -> Iterator[tuple[str, dict[str, int], str, float, int, int]]:
        """Each paronym with its kinds, grammar, frequency, entry and rank."""
        stored, record = self._find(word)
        hits = self._search.hits(stored, record, wanted, any_grammar)
        for rank, form, tag, places, frequency in hits[: _checked(limit)]:
            places = places or self._places(form)
            written = form if stored is word else follow_case(form, word)
            kinds = wanted.distances[tag].copy()
            yield written, kinds, self._grammar(places), frequency / STEPS_PER_ZIPF, places[0][0], rank

    def _grammar(self, places: Places) -> str:
        words = self._words
        if len(places) == 1:
            return words.describe(words.shape_ids[places[0][0]], places[0][1])
        described = (words.describe(words.shape_ids[entry], slots) for entry, slots in places)
        return "; ".join(dict.fromkeys(filter(None, described)))

    def _readings(self, word: str, weight: Callable[[int, Ending], int] | None = None) -> list[tuple[int, Ending]]:
        """Those that spell the word as it is typed come first, each lot by `weight` or else by frequency."""
        stored, record = self._find(word)
        words = self._words

        def order(reading: tuple[int, Ending]) -> tuple[bool, int]:
            entry, ending = reading
            likelihood = weight(entry, ending) if weight else words.frequencies[entry]
            return words.stems[entry] + ending.text != stored, -likelihood

        return [] if record is None else sorted(words.readings(stored, record), key=order)


def _checked(limit: int | None) -> int | None:
    if limit is not None and limit < 0:
        raise QueryError(f"A limit cannot be {limit}. Give 0 or more.")
    return limit
