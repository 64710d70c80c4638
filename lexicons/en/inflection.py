"""English inflection: lemminflect's table for the words it has, and spelling rules for the rest."""

import csv
import gzip
import re
from collections.abc import Container, Iterator
from functools import cache

from ..packages import package_file

_POS = {"noun": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb"}
_COLUMNS = {
    "noun": ("plural",),
    "verb": ("past", "participle", "-ing", "-s"),
    "adjective": ("comparative", "superlative"),
    "adverb": ("comparative", "superlative"),
}
_SHORT_LAST_SYLLABLE = re.compile(r"(^|[^aeiou]|qu)[aeiou][bdgklmnprtvz]$")
_CONSONANT_Y = re.compile(r"[^aeiou]y$")
_LEARNED_PLURALS = (("us", "i"), ("um", "a"), ("on", "a"), ("a", "ae"), ("ix", "ices"), ("ex", "ices"), ("eau", "eaux"))

Inflections = dict[str, list[str]]


@cache
def listed_inflections() -> dict[tuple[str, str], Inflections]:
    """The forms of each lemma and part of speech, the usual spelling first."""
    table = {}
    path = package_file("lemminflect", "lemminflect/resources/infl_lu.csv.gz")
    with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
        for lemma, tag, *cells in csv.reader(file):
            pos = _POS[tag]
            forms = {name: cell.split("/") if cell else [] for name, cell in zip(_COLUMNS[pos], cells, strict=True)}
            if pos == "verb":
                forms["participle"] = forms["participle"] or forms["past"]
            table[lemma, pos] = forms
    return table


def inflect(lemma: str, pos: str, attested: Container[str], countable: bool) -> Inflections:
    """The forms of a lemma. A guess that may be no word, such as the plural of a mass noun, must be attested."""
    listed = listed_inflections().get((lemma, pos))
    if pos == "noun":
        return {"plural": _plurals(lemma, listed["plural"] if listed else [], attested, countable)}
    if pos == "verb":
        return _with_regular_past(lemma, listed, attested) if listed else _verb_forms(lemma, attested)
    if listed:
        return listed
    if pos == "adjective" and _suffixed(lemma, "est", attested) in attested:
        return {"comparative": [_suffixed(lemma, "er", attested)], "superlative": [_suffixed(lemma, "est", attested)]}
    return {}


def _plurals(lemma: str, listed: list[str], attested: Container[str], countable: bool) -> list[str]:
    # The table adds the singular to the plurals of any noun that can be a mass noun; only in first place is it one.
    plurals = [form for place, form in enumerate(listed) if form != lemma or place == 0]
    if lemma.endswith("man") and lemma[:-2] + "en" in attested and not listed:
        return [lemma[:-2] + "en"]
    regular = lemma[:-2] + "es" if lemma.endswith("sis") else _with_s(lemma)
    if not listed:
        plurals += (form for form in _learned_plurals(lemma) if form in attested and len(lemma) > 5)
    certain = countable and not plurals and not lemma.endswith(("s", "ae", "man", "fish"))
    if plurals in ([], [lemma]) and (certain or regular in attested):
        plurals.append(regular)
    return plurals


def _learned_plurals(lemma: str) -> Iterator[str]:
    return (lemma.removesuffix(one) + many for one, many in _LEARNED_PLURALS if lemma.endswith(one))


def _with_regular_past(lemma: str, listed: Inflections, attested: Container[str]) -> Inflections:
    """A regular past in the table is a participle too, even where only an irregular one is given (*lied*)."""
    regular = [form for form in listed["past"] if form == _suffixed(lemma, "ed", attested)]
    return listed | {"participle": list(dict.fromkeys(listed["participle"] + regular))}


def _verb_forms(lemma: str, attested: Container[str]) -> Inflections:
    if "-" in lemma:  # Either part may take the ending.
        return {}
    table = listed_inflections()
    for cut in range(2, len(lemma) - 3):  # A compound inflects like its last part: *outswim*, *outswam*.
        if (head := table.get((lemma[cut:], "verb"))) and _suffixed(lemma, "ed", attested) not in attested:
            return {name: [lemma[:cut] + form for form in forms] for name, forms in head.items()}
    past = [_suffixed(lemma, "ed", attested)]
    return {"past": past, "participle": past, "-ing": [_suffixed(lemma, "ing", attested)], "-s": [_with_s(lemma)]}


def _with_s(lemma: str) -> str:
    if _CONSONANT_Y.search(lemma):
        return lemma[:-1] + "ies"
    return lemma + ("es" if lemma.endswith(("s", "x", "z", "ch", "sh")) else "s")


def _suffixed(lemma: str, suffix: str, attested: Container[str]) -> str:
    """Add a suffix that begins with a vowel."""
    if suffix == "ing" and lemma.endswith(("ee", "ye", "oe", "y")):
        return lemma + suffix
    if suffix == "ing" and lemma.endswith("ie"):
        return lemma[:-2] + "ying"
    if lemma.endswith("e"):
        return lemma[:-1] + suffix
    if _CONSONANT_Y.search(lemma):
        return lemma[:-1] + "i" + suffix
    doubled = lemma + lemma[-1] + suffix
    one_syllable = len(re.findall("[aeiouy]+", lemma)) == 1
    if _SHORT_LAST_SYLLABLE.search(lemma) and (one_syllable or doubled in attested):
        return doubled
    return lemma + suffix
