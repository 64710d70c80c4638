"""A word's entry for people: what the page shows of it."""

from collections.abc import Sequence
from typing import Any

from ..lookup import Dictionary, differences, normalize
from ..lookup.spelling import follow_case


def entry(word: str, dictionary: Dictionary, others: Sequence[str], any_grammar: bool) -> dict[str, Any]:
    """Give the common confusions, whatever their grammar, and then the other paronyms, each once."""
    answer = dictionary.answer(word, any_grammar=any_grammar)
    common = dictionary.answer(word, common=True)["paronyms"]
    rest = [paronym for paronym in answer["paronyms"] if not paronym["common"]]
    shown = [paronym for paronym in (*common, *rest) if not paronym["offensive"]]
    # A stress mark, or е for ё, is no difference.
    mark_differences(shown, next(iter(dictionary.spellings(word)), word), dictionary.language)
    for paronym in common:
        # An example must show the meaning that stands beside it.
        is_apt = dictionary.meaning(paronym["word"], against=word) == paronym["meaning"]
        paronym["example"] = dictionary.example(paronym["word"], against=word) if is_apt else None
        paronym["advice"] = dictionary.advice(word, paronym["word"])
    for paronym in shown:
        paronym["stressed"] = dictionary.stressed(paronym["word"])
    is_offensive = dictionary.is_offensive(word)
    return answer | {
        "lang": dictionary.language,
        "also_in": list(others),
        "offensive": is_offensive,
        "stressed": dictionary.stressed(word),
        "partners": [] if is_offensive else answer["partners"],
        "meaning": None if is_offensive else answer["meaning"],
        "example": None if is_offensive else dictionary.example(word),
        "paronyms": shown,
        "hidden": len(common) + len(rest) - len(shown),
    }


def mark_differences(paronyms: list[dict[str, Any]], word: str, language: str) -> None:
    """Add to each paronym the pieces that say which of its letters differ from the word's."""
    if paronyms:
        typed = follow_case(normalize(word, language), word, language)
        for paronym in paronyms:
            paronym["differences"] = differences(typed, paronym["word"])
