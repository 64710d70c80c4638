"""What a writer may have meant by a word, and how likely each such slip is, whatever the context."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from operator import mul

from rapidfuzz.distance import OSA

from ....lexicons.languages import find_language
from ....lookup import Dictionary
from ....lookup.spelling import merge_letters
from ...text.tokens import Sentence

_LIKENESS = (
    "one letter",
    "letter left out",
    "sound alike",
    "same sound",
    "same sound, spelt far apart",
    "same root, spelt far apart",
    "letters past two",
    "listed",
    "length",
    "very short",
)
_RARITY = ("any slip", "written below Zipf 3", "written below Zipf 4", "written above Zipf 4.5")
_CIRCUMSTANCES = ("function word meant", "function word meant, same sound", "capital", "hyphenated")
TRAITS = _LIKENESS + _RARITY + _CIRCUMSTANCES

_NEAR = {"literal": 1, "sound": 0, "morphemic": 2, "listed": 0}
_FAR = _NEAR | {"literal": 2, "sound": 1}
_LONG_WORD = 7
"""A shorter word has hundreds of neighbours at distance 2, and nobody means them."""
_MIN_ZIPF = 2.3
_MOST_RARER = 2.5
_LIKELIEST_SLIP = -1.0
_CACHED_WORDS = 1 << 16

_Kinds = Mapping[str, int]


class Slips:
    def __init__(self, dictionary: Dictionary, zipf: Callable[[str], float], weights: Mapping[str, float]) -> None:
        self._dictionary, self._zipf = dictionary, lru_cache(_CACHED_WORDS)(zipf)
        language = find_language(dictionary.language)
        self._merged_letters = language.merged_letters if language else {}
        self._weights = [weights[name] for name in TRAITS]
        self._paronyms = lru_cache(_CACHED_WORDS)(self._find_paronyms)
        self._by_likeness = lru_cache(_CACHED_WORDS)(self._weigh_likeness)
        self._is_function_word = lru_cache(_CACHED_WORDS)(self._has_function_reading)

    def candidates(self, written: str) -> Mapping[str, float]:
        """What may have been meant, each with its prior before circumstances, which hardly ever raise it."""
        return self._paronyms(written)[0]

    def prior(self, sentence: Sentence, position: int, meant: str) -> float:
        """The common logarithm of the slip's chance."""
        return min(_weighed(self._weights, self.traits(sentence, position, meant)), _LIKELIEST_SLIP)

    def traits(self, sentence: Sentence, position: int, meant: str) -> tuple[float, ...]:
        """In the order of TRAITS."""
        token = sentence.tokens[position]
        kinds, function_word = self._paronyms(token.word)[1][meant], self._is_function_word(meant)
        return (
            *_likeness(len(token.word), len(meant), kinds, OSA.distance(self._plain(token.word), self._plain(meant))),
            *_rarity(self._zipf(token.word)),
            function_word,
            function_word and kinds.get("sound") == 0,
            sentence.written(token)[0].isupper(),
            any(other.word == "-" for other in sentence.tokens[max(position - 1, 0) : position + 2]),
        )

    def likeness(self, written: str, meant: str) -> str:
        """In plain words."""
        kinds = self._paronyms(written)[1][meant]
        if "listed" in kinds:
            return "are listed as a pair"
        if kinds.get("sound") == 0:
            return "sound the same"
        if OSA.distance(self._plain(written), self._plain(meant)) == 1:
            return "are one letter apart"
        return "have one root" if "morphemic" in kinds else "look or sound alike"

    def _find_paronyms(self, written: str) -> tuple[dict[str, float], dict[str, _Kinds]]:
        """Those of any grammar, but none too rare or too unlike to be meant. Inflections are no paronyms."""
        priors: dict[str, float] = {}
        if written not in self._dictionary:
            return priors, {}  # That is for a spelling checker.
        zipf, plain, most_letters = self._zipf(written), self._plain(written), max(3, len(written) // 2)
        floor = max(min(_MIN_ZIPF, zipf), zipf - _MOST_RARER)
        by_rarity = _weighed(self._weights[len(_LIKENESS) :], _rarity(zipf))
        found = self._dictionary.confusables(written, _FAR if len(written) >= _LONG_WORD else _NEAR)
        for word, kinds in found.items():
            if self._zipf(word) >= floor or "listed" in kinds:
                letters = OSA.distance(self._plain(word), plain)
                if 0 < letters <= most_letters or "listed" in kinds:
                    priors[word] = by_rarity + self._by_likeness(len(written), len(word), letters, *kinds.items())
        return priors, found

    def _weigh_likeness(self, written: int, meant: int, letters: int, *kinds: tuple[str, int]) -> float:
        return _weighed(self._weights, _likeness(written, meant, dict(kinds), letters))

    def _plain(self, word: str) -> str:
        return merge_letters(word, self._merged_letters) if self._merged_letters else word

    def _has_function_reading(self, word: str) -> bool:
        return any(reading.category.pos == "function word" for reading in self._dictionary.readings(word))


def _likeness(written: int, meant: int, kinds: _Kinds, letters: int) -> tuple[float, ...]:
    """From the two lengths. A long word has few neighbours, so each of them gets a greater share of its slips."""
    by_length = min(meant, 8) / 4, min(written, meant) < 3
    if "listed" in kinds:
        return 0, 0, 0, 0, 0, 0, 0, 1, *by_length
    same_sound = kinds.get("sound") == 0
    if letters <= 1:
        return 1, meant > written, "sound" in kinds, same_sound, 0, 0, 0, 0, *by_length
    return 0, 0, "sound" in kinds, same_sound, same_sound, "morphemic" in kinds, min(letters - 2, 3), 0, *by_length


def _rarity(zipf: float) -> tuple[float, ...]:
    """People seldom slip into a word that they hardly know."""
    return 1, min(max(3 - zipf, 0), 1), min(max(4 - zipf, 0), 1), min(max(zipf - 4.5, 0), 1)


def _weighed(weights: Iterable[float], traits: Iterable[float]) -> float:
    total: float = sum(map(mul, weights, traits))
    return total
