"""The tags of usage patterns, such as `NOUN.f.sg`, and how they follow from a reading's grammar."""

from functools import lru_cache

from .grammar import Category

Tag = frozenset[str]
"""A class, and its features."""

CLASSES = ("NOUN", "ADJ", "ADV", "VERB", "INF", "PART", "GER", "COMP", "DET", "PREP", "PRON", "NUM", "CONJ", "AUX")
CLOSED_CLASSES = frozenset(("DET", "PREP", "PRON", "CONJ", "AUX"))
"""Those of function words."""
OF_SPELLING = ("NAME", "VOWEL", "CONSONANT", "ANY")
NUMBERS, GENDERS = frozenset(("sg", "pl")), frozenset("mfn")
CASES = frozenset(("nom", "gen", "dat", "acc", "ins", "prep"))
PERSONS = frozenset("123")
FEATURES = NUMBERS | GENDERS | CASES | PERSONS | {"past", "subj", "short", "imp"}

_OF_POS = {"noun": "NOUN", "adjective": "ADJ", "adverb": "ADV", "verb": "VERB", "participle": "PART", "gerund": "GER"}
_OF_WORD = {
    "singular": "sg",
    "plural": "pl",
    "invariable": "sg pl",
    "masculine": "m",
    "feminine": "f",
    "neuter": "n",
    "common-gender": "m f",
    "nominative": "nom",
    "genitive": "gen",
    "partitive": "gen",
    "dative": "dat",
    "accusative": "acc",
    "instrumental": "ins",
    "prepositional": "prep",
    "locative": "prep",
    "1st": "1",
    "2nd": "2",
    "3rd": "3",
    "past": "past",
    "preterite": "past",
    "imperfect": "past",
    "subjunctive": "subj",
    "imperative": "imp",
    "short": "short",
}
_ENGLISH_VERBS = {
    "base verb": ("INF", "VERB.pl"),
    "-s verb": ("VERB.3.sg",),
    "past verb": ("VERB.past",),
    "past participle": ("PART",),
    "-ing verb": ("GER",),
}


def parse_tag(text: str) -> Tag:
    return frozenset(text.split("."))


def is_tag(text: str) -> bool:
    name, *features = text.split(".")
    return name in CLASSES + OF_SPELLING and FEATURES.issuperset(features)


@lru_cache(maxsize=1 << 12)
def tags_of(category: Category, slot: str) -> tuple[Tag, ...]:
    """Give the tags of a reading. That of a function word has features only: a list gives its class."""
    roles = category.label.split(" or ")
    if all(role in _ENGLISH_VERBS for role in roles):
        return tuple(parse_tag(tag) for role in roles for tag in _ENGLISH_VERBS[role])
    words = f"{category.label} {slot}".split()
    features = frozenset(feature for word in words for feature in _OF_WORD.get(word, "").split())
    if "infinitive" in words:
        return (frozenset(["INF"]),)
    names = [_OF_POS[category.pos]] if category.pos in _OF_POS else []
    return (features.union(names, ["COMP"] * ("comparative" in words)),)


def agree(first: Tag, second: Tag) -> bool:
    """Tell whether two tags have the same number, gender and case, as far as both have any."""
    return all(
        not (ours := first & kind) or not (theirs := second & kind) or ours & theirs
        for kind in (NUMBERS, GENDERS, CASES)
    )
