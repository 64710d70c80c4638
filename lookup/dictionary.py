"""The reader of compiled dictionaries."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, Any, Self

from .annotations import Annotations
from .company import Company, phrases
from .container import Container
from .description import CACHED_ENTRIES, Describer
from .filters import QueryError, filter_by_kind, make_filter
from .format import DICTIONARY, OFFENSIVE, STEPS_PER_ZIPF, TAG_BITS, TAG_MASK
from .locations import find_dictionary
from .morphs import Split
from .parallels import Places
from .reach import unsearched
from .results import Confusion, Paronym, Reading
from .search import Search
from .shapes import Ending
from .spelling import MAX_WORD_LENGTH, normalize
from .usage import UsageTable
from .words import Words

if TYPE_CHECKING:
    from .comparison import Pronounce

_PUBLIC_METADATA = ("language", "sources", "options", "counts")


class Dictionary:
    """A memory-mapped dictionary of paronyms. One object serves any number of threads.

    Words are taken as people type them. `kinds` chooses among literal, sound, morphemic, listed and similar;
    `distance` is the greatest distance, each kind in its own unit; `any_grammar` adds other classes and function words;
    `common` gives only the words that people commonly confuse with it, whatever their grammar.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        container = Container(path, DICTIONARY)
        try:
            self._words = Words(container)
            self._search = Search(container, self._words)
            self._annotations = Annotations(container, self._words)
            self.company = Company(UsageTable(container), self._words, self._places)
            """For the package's own checker and exports."""
            self._key_number = self._words.forms.get
            self._plain: bool = container.metadata["plain"]
            self.metadata = {key: container.metadata[key] for key in _PUBLIC_METADATA}
        except (KeyError, TypeError, RuntimeError):
            raise container.damaged("it lacks parts of a dictionary") from None
        self._split = lru_cache(maxsize=CACHED_ENTRIES)(self._words.split)
        self.metadata["format_version"] = container.version
        self.edition: int | None = container.metadata.get("edition")
        """Of a default dictionary; 0 for a user's own, and None in a file of format 1."""
        self.language: str = self.metadata["language"]
        self.path = container.path
        self._describer = Describer(self._words, self._annotations, self._search.common, self.company, self.language)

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
        return bool(self.spellings(word))

    def candidates(
        self,
        word: str,
        kinds: Iterable[str] | None = None,
        distance: int | None = None,
        any_grammar: bool = False,
        limit: int | None = None,
        common: bool = False,
    ) -> list[str]:
        """The words that `lookup` gives, in the same order, and faster."""
        wanted, words = make_filter(kinds, distance), self._words
        # In a plain list an entry is its stem and its edges are in rank. Every call saved here is a tenth of the time.
        if self._plain and not any_grammar and limit is None and not common:
            try:
                number = self._key_number(word)
            except UnicodeEncodeError:
                return []
            if number is not None and (entry := words.records[number] & words.group_mask) < words.count:
                if not wanted.only_one_letter:
                    edges, stems, accepts = self._search.parallels.same_class_rows(entry), words.stems, wanted.accepts
                    return [stems[edge >> TAG_BITS] for edge in edges if accepts[edge & TAG_MASK]]
                edges, stems = self._search.parallels.one_letter_rows(entry), words.stems
                return [stems[edge >> TAG_BITS] for edge in edges] if edges else []
        stored, record = self._find(word)
        if wanted.only_one_letter and limit is None and not any_grammar and self._search.is_alone(record):
            return []
        hits = self._search.hits(stored, record, wanted, any_grammar, common)
        if limit is not None:
            hits = hits[: _checked(limit)]
        return self._describer.written(hits, word, stored) if hits else []

    def lookup(
        self,
        word: str,
        kinds: Iterable[str] | None = None,
        distance: int | None = None,
        any_grammar: bool = False,
        limit: int | None = None,
        common: bool = False,
    ) -> list[Paronym]:
        """A word's paronyms in its own form, likeliest confusion first."""
        stored, record = self._find(word)
        wanted, split = make_filter(kinds, distance), self._split
        hits = self._search.hits(stored, record, wanted, any_grammar, common)[: _checked(limit)]
        return [
            Paronym(
                it["word"],
                it["kinds"],
                it["grammar"],
                it["frequency"],
                split((places or self._places(form))[0][0]) if it["split"] else None,
                -rank / STEPS_PER_ZIPF,
                it["common"],
                it["offensive"],
                it["meaning"],
                tuple(it["partners"]),
            )
            for it, (rank, form, _, places, _) in zip(
                self._describer.explained(hits, word, stored, record, wanted), hits, strict=True
            )
        ]

    def answer(
        self,
        word: str,
        kinds: Iterable[str] | None = None,
        distance: int | None = None,
        any_grammar: bool = False,
        limit: int | None = None,
        common: bool = False,
    ) -> dict[str, Any]:
        """The JSON object of `paronyms lookup`."""
        stored, record = self._find(word)
        wanted, places = make_filter(kinds, distance), self._describer.places(stored, record)
        hits = self._search.hits(stored, record, wanted, any_grammar, common)[: _checked(limit)]
        grammar, split, _, _ = self._describer.about(places)
        notice = None if common else unsearched(self, word, wanted.kinds, distance, any_grammar)
        return {
            "word": word,
            "language": self.language,
            "known": bool(places) or word in self,
            "grammar": grammar,
            "split": split,
            "meaning": self._annotations.gloss(self._describer.meaning(stored, record, places)),
            "partners": phrases(self.company.own_usage(stored, places)),
            "paronyms": self._describer.explained(hits, word, stored, record, wanted),
            **({"notice": notice} if notice else {}),
        }

    def compare(self, first: str, second: str, pronounce: "Pronounce | None" = None) -> dict[str, Any]:
        """The JSON object of `paronyms compare`. `pronounce` serves the words whose lexicon gave no pronunciation."""
        from .comparison import compare

        return compare(self, first, second, pronounce)

    def confusables(self, word: str, limits: Mapping[str, int]) -> dict[str, Mapping[str, int]]:
        """For checkers: paronyms of any grammar within a distance for each kind, as stored, with their distances.

        What a checker must never suggest is left out: obscenities, slurs and phrases that are never right.
        """
        stored, record = self._find(word)
        if record is None and limits.get("literal", 0) > 1:  # Two letters from an unknown word take milliseconds.
            limits = {**limits, "literal": 1}
        wanted = filter_by_kind(tuple(limits.items()))
        wrong = [form for form, link in self._search.common.of(stored, record).items() if link.is_wrong]
        return {
            form: wanted.distances[tag]
            for _, form, tag, _, _ in self._search.hits(stored, record, wanted, any_grammar=True)
            if not tag & OFFENSIVE and form not in wrong
        }

    def confusions(self, word: str) -> list[Confusion]:
        """For checkers: the common confusions of a form or a phrase, for every slot that it may fill."""
        stored, record = self._find(word)
        common, gloss = self._search.common, self._annotations.gloss
        return [
            Confusion(
                form,
                gloss(link.meaning) or self.meaning(form),
                gloss(link.own_meaning) or self.meaning(stored),
                common.rules[link.rule],
                not link.is_wrong,
            )
            for form, link in sorted(common.of(stored, record).items())
            if not self.is_offensive(form)
        ]

    def phrases(self) -> list[str]:
        """The members of the common confusions that have a space, sorted."""
        return list(self._search.common.phrases)

    def meaning(self, word: str, against: str | None = None) -> str | None:
        """A gloss of a word's likeliest reading, or the one that tells it from a word that it is confused with."""
        return self._annotations.gloss(self._meaning_against(word, against))

    def example(self, word: str, against: str | None = None) -> str | None:
        """A sentence that shows the same meaning."""
        return self._annotations.example(self._meaning_against(word, against))

    def glossed_grammar(self, word: str, against: str | None = None) -> list[str]:
        """Describe the readings that the same meaning explains: *principal* is a noun and an adjective."""
        meaning, of_entries = self._meaning_against(word, against), self._annotations.meaning_ids
        places = self._places(word) if meaning and of_entries else ()
        return [self._describer.grammar((place,)) for place in places if of_entries[place[0]] == meaning]

    def partners(self, word: str) -> list[str]:
        """Phrases that show the company of a word's likeliest reading, the most typical first."""
        return phrases(self.company.own_usage(self._find(word)[0]))

    def advice(self, first: str, second: str) -> str | None:
        """Give the rule that tells two words apart, in one line of their language, where grammar decides."""
        from .comparison import advice

        return advice(self, first, second)

    def is_offensive(self, word: str) -> bool:
        """Whether a form is an obscenity or a slur."""
        return bool((self._find(word)[1] or 0) & self._words.is_offensive)

    def spellings(self, word: str) -> list[str]:
        """How the lexicon spells a typed form or phrase, in lower case: *ёлка* for *Елка*. None if it is unknown."""
        if readings := self._readings(word):
            return list(dict.fromkeys(self._words.stems[entry] + ending.text for entry, ending in readings))
        return [phrase] if (phrase := self._search.common.phrase(self._find(word)[0])) else []

    def written(self, word: str) -> str:
        """A stored form with the capitals that it always has: *I*, *Monday*."""
        return self._describer.own_spelling(word)

    def pronunciation(self, word: str) -> str | None:
        """In IPA, where the lexicon gave one."""
        return next(filter(None, map(self._annotations.pronunciation, self.spellings(word))), None)

    def stressed(self, word: str) -> str | None:
        """A form with its stress mark, where the lexicon gave one."""
        return next(filter(None, map(self._annotations.stressed, self.spellings(word))), None)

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
            stored = normalize(word, self.language) if len(word) <= 10 * MAX_WORD_LENGTH else ""
            record = words.record(stored)
        except UnicodeEncodeError:
            return "", None
        if record is None and (len(stored) > MAX_WORD_LENGTH or not any(map(str.isalpha, stored))):
            return "", None
        return stored, record

    def _places(self, word: str) -> Places:
        return self._describer.places(*self._find(word))

    def _meaning_against(self, word: str, other: str | None) -> int:
        stored, record = self._find(word)
        links = self._search.common.of(stored, record)
        against = (links[form].own_meaning for form in self.spellings(other or "") if form in links)
        return next(against, 0) or self._describer.meaning(stored, record, self._places(stored))

    def _readings(self, word: str) -> list[tuple[int, Ending]]:
        """Every reading of a typed word, the commonest entry first."""
        return self._describer.sorted_readings(*self._find(word), lambda entry, _: self._words.frequencies[entry])


def _checked(limit: int | None) -> int | None:
    if limit is not None and limit < 0:
        raise QueryError(f"A limit cannot be {limit}. Give 0 or more.")
    return limit
