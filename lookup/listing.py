"""A dictionary's common confusions and lexemes, listed whole for the exports that carry them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from .dictionary import Dictionary
from .format import FREQUENCY_SHIFT, STEPS_PER_ZIPF
from .grammar import FUNCTION_WORD
from .tags import Tag

_MODIFIERS = ("adjective", "adverb", "participle")


class Meaning(NamedTuple):
    gloss: str | None = None
    example: str | None = None


class ConfusedPair(NamedTuple):
    form: str
    other: str
    own_meaning: Meaning
    meaning: Meaning
    """Both as the set gives them. A regular confusion has none."""
    rule: str
    is_member: bool
    """Whether the form is spelt as its set has it."""


class Form(NamedTuple):
    ending: str
    tags: frozenset[Tag] | None
    """Of all the form's likely readings. None where it is unlikely to be this lexeme's."""
    frequency: float


def merged_letters(dictionary: Dictionary) -> dict[str, str]:
    return dict(dictionary._words.merged)


def confused_pairs(dictionary: Dictionary) -> Iterator[ConfusedPair]:
    """List every pair of forms, in each direction that it has."""
    common, annotations = dictionary._search.common, dictionary._annotations
    meaning = cache(lambda number: Meaning(annotations.gloss(number), annotations.example(number)))
    for form, other, number in sorted(key.split("\t") for key in common._pairs or ()):
        link = common._links[int(number)]
        meanings = meaning(link.own_meaning), meaning(link.meaning)
        yield ConfusedPair(form, other, *meanings, common.rules[link.rule], link.is_member)


class Lexemes:
    """Stems and endings here have their letters merged."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._words, self._company = dictionary._words, dictionary.company
        self._listed = {self._company.plain(it) for words in self._company.table.tagged_words.values() for it in words}
        self._regular_tags: dict[tuple[int, str], frozenset[Tag]] = {}
        self._endings = cache(self._find_endings)

    def entries(self, forms: Iterable[str], modifier_floor: float) -> dict[str, list[int]]:
        """Find by lemma all the entries of these forms' likely lexemes, and the modifiers that are this common."""
        words, floor = self._words, modifier_floor * STEPS_PER_ZIPF
        lemmas = {words.lemma_ids[entry] for form in forms for entry, _ in self._company._likely(form)}
        found = defaultdict(list)
        for entry, lemma in enumerate(words.lemma_ids):
            if lemma in lemmas or (words.frequencies[entry] >= floor and words.shape(entry).category.pos in _MODIFIERS):
                found[self._company.plain(words.lemma(entry))].append(entry)
        return found

    def paradigm(self, entry: int, lemma: str) -> tuple[str, list[Form]]:
        """Give an entry's stem and forms."""
        words, company, forms = self._words, self._company, []
        stem, shape = company.plain(words.stems.read(entry)), words.shape_ids[entry]
        is_regular = words.shape(entry).category.pos != FUNCTION_WORD.pos and lemma not in self._listed
        for ending in self._endings(shape):
            record = words.record(form := stem + ending) or 0
            tags: frozenset[Tag] | None
            # Most forms have no homograph, and then the ending alone decides.
            if is_regular and record & words.group_mask == entry and form not in self._listed:
                if (tags := self._regular_tags.get((shape, ending))) is None:
                    tags = self._regular_tags[shape, ending] = company.tags(form)
            else:
                tags = company.tags(form) if lemma in company.lemmas(form) else None
            forms.append(Form(ending, tags, (record >> FREQUENCY_SHIFT) / STEPS_PER_ZIPF))
        return stem, forms

    def _find_endings(self, shape: int) -> list[str]:
        return sorted({self._company.plain(it.text) for it in self._words.shapes[shape].endings})
