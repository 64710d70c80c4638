"""The word that someone meant, when what they typed lacks its accents or has punctuation around it."""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import combinations, product

from ..lookup import Dictionary
from ..lookup.spelling import follow_case

_LONGEST_WORD = 30
_MOST_ACCENTS = 2
_ACCENTED = {"a": "áàâäã", "c": "ç", "e": "éèêë", "i": "íîï", "n": "ñ", "o": "óôöõ", "u": "úûü"}


def meant_word(typed: str, dictionaries: Sequence[Dictionary]) -> str | None:
    """Give the known word that is nearest to what was typed, or None if that is known itself or nothing is near."""

    def is_known(word: str) -> bool:
        return any(word in dictionary or dictionary.confusions(word) for dictionary in dictionaries)

    if is_known(typed) or not (bare := _without_punctuation(typed)):
        return None
    if is_known(bare):
        return bare
    if len(bare) > _LONGEST_WORD:
        return None
    plain = "".join(_plain_letter(letter) for letter in unicodedata.normalize("NFC", bare.lower()))
    for count in range(_MOST_ACCENTS + 1):
        spellings = _with_accents(plain, count)
        if found := [(it.frequency(word), word) for word in spellings for it in dictionaries if word in it]:
            return follow_case(max(found)[1], bare)
    return None


def _without_punctuation(typed: str) -> str:
    marks = (it for it in typed if it.isspace() or unicodedata.category(it).startswith("P"))
    return typed.strip("".join(set(marks)))


def _plain_letter(letter: str) -> str:
    return next((plain for plain, accented in _ACCENTED.items() if letter in accented), letter)


def _with_accents(word: str, count: int) -> Iterator[str]:
    """Give every way of putting accents on `count` letters."""
    for places in combinations((n for n, letter in enumerate(word) if letter in _ACCENTED), count):
        choices = (_ACCENTED[letter] if n in places else letter for n, letter in enumerate(word))
        yield from map("".join, product(*choices))
