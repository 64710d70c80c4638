"""The sound of a short word that the CMU dictionary lacks, from the words that begin and rhyme like it.

Rare short words are where homophones are (*weald*, *phlox*), and a spelling's rhyme is regular far more often than
its single letters are.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

MAX_LETTERS = 6
_SPELLING = re.compile(r"(y(?=[aeiou])|[^aeiouy]*qu|[^aeiouy]*)([aeiouy][a-z]*)")
_SOUND = re.compile(r"((?:[^ɑæʌɔWYɛɝeɪioOʊuj]|^j)*)(.*)")


class Analogy:
    def __init__(self, known: Mapping[str, Sequence[str]]) -> None:
        self._onsets: dict[str, Counter[str]] = defaultdict(Counter)
        self._rhymes: dict[str, Counter[str]] = defaultdict(Counter)
        for word, sounds in known.items():
            if len(word) <= MAX_LETTERS + 2 and (keys := _keys(word)) and (parts := _SOUND.match(sounds[0])):
                self._onsets[keys[0]][parts[1]] += 1
                self._rhymes[keys[1]][parts[2]] += 1

    def guess(self, word: str) -> list[str]:
        keys = _keys(word) if len(word) <= MAX_LETTERS else None
        if not keys:
            return []
        onsets, rhymes = _usual(self._onsets.get(keys[0])), _usual(self._rhymes.get(keys[1]))
        return [onset + rhyme for onset in onsets for rhyme in rhymes]


def _keys(word: str) -> tuple[str, str] | None:
    """The first consonants, with the next letter where their sound depends on it, and the rest of the word."""
    parts = _SPELLING.fullmatch(word)
    return (parts[1] + parts[2][0] * parts[1].endswith(("c", "g")), parts[2]) if parts else None


def _usual(votes: Counter[str] | None) -> list[str]:
    """The commonest sound; or both, where just two are level (*dozen*, *frozen*)."""
    if not votes:
        return []
    most = max(votes.values())
    usual = [sound for sound, count in votes.items() if count == most]
    return usual if len(usual) <= 2 and 3 * most > votes.total() else []
