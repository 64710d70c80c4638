"""All the forms of some lemmas."""

from collections import defaultdict
from collections.abc import Iterable

from .dictionary import Dictionary


def inflections(dictionary: Dictionary, words: Iterable[str]) -> dict[str, set[str]]:
    """Give the forms of each likely lemma of some normalised words. Lemmas are as `Company.lemmas` spells them."""
    entries, company = dictionary._words, dictionary.company
    wanted = {entries.lemma_ids[entry] for word in words for entry, _ in company._likely(word)}
    forms: dict[str, set[str]] = defaultdict(set)
    for entry, lemma in enumerate(entries.lemma_ids):
        if lemma in wanted:
            forms[company.plain(entries.lemma(entry))].update(entries.entry_forms(entry))
    return dict(forms)
