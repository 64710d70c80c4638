"""One order over all kinds of paronym, likeliest confusion first.

A paronym's score is its frequency, plus a weight for each kind that finds it, by distance, plus a weight for each
trait that the two words share. The traits stand for the sort and the place of the edit. A rare word's score falls three
times as fast as its frequency, and a word never seen in text goes after those. The common confusions go first, and
obscenities and slurs last.

Scores are in the file's steps of frequency, so a weight of 25 is worth a tenfold frequency.
"""

import re
import unicodedata
from typing import Any

from .format import BY_RULE, COMMON, STEPS_PER_ZIPF, TRAITS_SHIFT, kind_bits, tag_distances
from .memo import Memo

WEIGHTS: dict[str, Any] = {
    "literal": [0, 75, 25],
    "sound": [260, 60],
    "morphemic": [60, 60, 25, 10, 0],
    "listed": [500],
    "traits": [35, 15, 45, 30],
    "same grammar": 20,
    "rare below": 50,
    "never seen": -900,
    "common": 3000,
    "common by rule": 1500,
    "repeat": -40,
    "doubt": 3,
    "commoner": 50,
    "same initial": 35,
    "contained": -40,
}
"""For new dictionaries, where the language has none of its own. Each file keeps the weights that ordered it."""

WITHOUT_SOUNDS: dict[str, Any] = {"literal": [0, 135, 25], "rare below": 65}
"""Words one letter apart are mostly one sound apart too, so where there are no sounds the letter counts for both."""

IN_A_PLAIN_LIST = dict.fromkeys(("commoner", "same initial", "contained", "told apart"), 0)
"""A plain list is answered in the order of its edges, which knows only a pair's tag and a paronym's frequency."""

WITH_SIMILAR: dict[str, Any] = {"similar": [-200], "similarity": 5}
"""For a file that has similar pairs: a weight for the kind, and one for each point of a pair's score."""

OFFENSIVE_SCORE = -2000
"""Below every other."""
_ORDINARY = _MOST_DOUBT = 3 * STEPS_PER_ZIPF
LONG_WORD = 6
_VOWELS_AND_DOUBLES = re.compile(r"[aeiouyаеиоуыэюяьъ\u0300-\u036f]|(.)(?=\1)")


def trait_keys(word: str) -> tuple[str, str, str]:
    """Two words with one key in common begin alike, end alike, or differ only in vowels and double letters."""
    return word[:2], word[-2:], _skeleton(word)


def trait_bits(first: str, second: str) -> int:
    """A bit for each shared key, then one for both words being long, so that an edit changes little of them."""
    return traits_beside(first, [second])[0]


def traits_beside(word: str, others: list[str]) -> list[int]:
    """The `trait_bits` of a word with each of some others, which is quicker for all at once."""
    if not others:
        return []
    start, end, is_long = word[:2], word[-2:], len(word) >= LONG_WORD
    own, *skeletons = _skeleton("\n".join([word.replace("\n", " "), *others])).split("\n")
    return [
        ((it[:2] == start) | (it[-2:] == end) << 1 | (skeleton == own) << 2 | (is_long and len(it) >= LONG_WORD) << 3)
        << TRAITS_SHIFT
        for it, skeleton in zip(others, skeletons, strict=True)
    ]


def _skeleton(word: str) -> str:
    return _VOWELS_AND_DOUBLES.sub("", unicodedata.normalize("NFD", word))


class Ranking:
    """A score is `likeness[tag] + commonness_beside[the word's frequency][frequency] + by_letters(word, paronym)`."""

    def __init__(self, weights: dict[str, Any], merged: dict[str, str] | None = None) -> None:
        self._weights, self._merged = weights, tuple((merged or {}).items())
        self.likeness = Memo(self._likeness)
        seen = (steps - 2 * max(weights["rare below"] - steps, 0) for steps in range(1, 256))
        self.commonness: list[int] = [weights["never seen"], *seen]
        self.commonness_beside = Memo(self._commonness_beside)
        self._doubt: int = weights.get("doubt", 1)
        self._same_initial: int = weights.get("same initial", 0)
        self._contained: int = weights.get("contained", 0)
        self._telling_start, self._telling_end = (tuple(weights.get(f"telling {it}", ())) for it in ("starts", "ends"))
        self._told_apart: int = weights.get("told apart", 0)
        self.same_grammar: int = weights["same grammar"]
        self.similarity: int = weights.get("similarity", 0)
        self.repeat: int = weights.get("repeat", 0)
        """For a paronym's second form, where the word fills several slots."""

    def doubt(self, steps: int) -> int:
        """What a paronym loses for coming from a reading of the word that is so much less likely than the best."""
        return min(steps, _MOST_DOUBT) * self._doubt

    def by_letters(self, word: str, paronym: str) -> int:
        """People keep a word's first letter, and seldom take a word for itself with a piece added at one end.

        Nor do they overlook a telling piece, such as a negation, that only one of two words has.
        """
        for marked, plain in self._merged:
            if marked in word or marked in paronym:
                word, paronym = word.replace(marked, plain), paronym.replace(marked, plain)
        score = self._same_initial if word[0] == paronym[0] else 0
        if self._told_apart and self.telling_pieces(word) != self.telling_pieces(paronym):
            score += self._told_apart
        return score + self._contained if word in paronym or paronym in word else score

    def telling_pieces(self, word: str) -> int:
        """A bit for a telling start, and one for a telling end. The word's letters are merged."""
        return word.startswith(self._telling_start) | word.endswith(self._telling_end) << 1

    def _commonness_beside(self, frequency: int) -> list[int]:
        """A very common word is near many others, and confused with few of them, so its lead counts for less."""
        ceiling, percent = max(frequency, _ORDINARY), self._weights.get("commoner", 0)
        above = self.commonness[ceiling:]
        return self.commonness[:ceiling] + [score - lead * percent // 100 for lead, score in enumerate(above)]

    def _likeness(self, tag: int) -> int:
        if tag & COMMON:
            common = self._weights["common by rule" if tag & BY_RULE else "common"]
            return int(common) + self._likeness(tag & ~(COMMON | kind_bits("listed", 0)))
        kinds = (self._weights[kind][distance] for kind, distance in tag_distances(tag).items())
        traits = (weight for place, weight in enumerate(self._weights["traits"]) if tag >> TRAITS_SHIFT + place & 1)
        return int(sum(kinds) + sum(traits))
