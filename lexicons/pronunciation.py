"""Pronunciations to show to people."""

from collections.abc import Callable
from itertools import islice, product

from .languages import find_language

_MOST_PRONUNCIATIONS = 16


def all_pronunciations(code: str) -> Callable[[str], list[str]] | None:
    """Make what gives every way to say a word or a phrase, in broad IPA; None for a language that has no rules."""
    language = find_language(code)
    if not language:
        return None

    def pronounce(phrase: str) -> list[str]:
        ways = product(*map(language.pronounce, phrase.split()))
        return [" ".join(words) for words in islice(ways, _MOST_PRONUNCIATIONS)]

    return pronounce


def pronouncer(code: str) -> Callable[[str], str | None] | None:
    """Make what gives the commonest way alone."""
    pronounce = all_pronunciations(code)
    return (lambda phrase: next(iter(pronounce(phrase)), None)) if pronounce else None
