"""What a writer may have meant by a word, and the traits that make each such slip more or less likely."""

from collections.abc import Callable
from functools import lru_cache

from rapidfuzz.distance import OSA

from ....lexicons.languages import find_language
from ....lookup import Dictionary
from ....lookup.spelling import merge_letters
from ...text.tokens import Sentence

TRAITS = (
    "any slip",
    "one letter",
    "same sound",
    "same sound, spelt far apart",
    "same root, spelt far apart",
    "letters past two",
    "listed",
    "length",
    "very short",
    "function word written",
    "function word meant",
    "written below Zipf 3",
    "written below Zipf 4",
    "written above Zipf 4.5",
    "written above Zipf 5.5",
    "written unknown",
    "capital",
    "hyphenated",
)
_NEAR = {"literal": 1, "sound": 0, "morphemic": 4, "listed": 0}
_FAR = _NEAR | {"literal": 2, "sound": 1}
_LONG_WORD = 7
"""A shorter word has hundreds of neighbours at distance 2, and nobody means them."""
_MIN_ZIPF = 2.3
_MOST_RARER = 2.5
_MIN_ZIPF_OF_UNKNOWN = 2.0
_CACHED_WORDS = 1 << 16


class Slips:
    def __init__(self, dictionary: Dictionary, zipf: Callable[[str], float]) -> None:
        self._dictionary, self._zipf = dictionary, zipf
        language = find_language(dictionary.language)
        self._merged_letters = language.merged_letters if language else {}
        self.candidates = lru_cache(_CACHED_WORDS)(self._find_candidates)
        self._pair_traits = lru_cache(_CACHED_WORDS)(self._find_pair_traits)
        self._is_function_word = lru_cache(_CACHED_WORDS)(self._has_function_reading)

    def _find_candidates(self, written: str) -> dict[str, dict[str, int]]:
        """Paronyms of any grammar with their kinds, but not those too rare to be meant."""
        zipf = self._zipf(written)
        # A string that is neither in the lexicon nor in use is for a spelling checker.
        if zipf < _MIN_ZIPF_OF_UNKNOWN and written not in self._dictionary:
            return {}
        found = self._dictionary.confusables(written, _FAR if len(written) >= _LONG_WORD else _NEAR)
        floor, plain = max(min(_MIN_ZIPF, zipf), zipf - _MOST_RARER), merge_letters(written, self._merged_letters)
        return {
            word: kinds
            for word, kinds in found.items()
            if "listed" in kinds or (self._zipf(word) >= floor and merge_letters(word, self._merged_letters) != plain)
        }

    def traits(self, sentence: Sentence, position: int, meant: str) -> tuple[float, ...]:
        """In the order of TRAITS."""
        token = sentence.tokens[position]
        hyphenated = any(other.word == "-" for other in sentence.tokens[max(position - 1, 0) : position + 2])
        return *self._pair_traits(token.word, meant), sentence.written(token)[0].isupper(), hyphenated

    def likeness(self, written: str, meant: str) -> str:
        """In plain words."""
        traits = dict(zip(TRAITS, self._pair_traits(written, meant), strict=False))
        if traits["listed"]:
            return "are listed as a pair"
        if traits["same sound"]:
            return "sound the same"
        if traits["one letter"]:
            return "are one letter apart"
        return "have one root" if traits["same root, spelt far apart"] else "look or sound alike"

    def _find_pair_traits(self, written: str, meant: str) -> tuple[float, ...]:
        letters = OSA.distance(merge_letters(written, self._merged_letters), merge_letters(meant, self._merged_letters))
        kinds, zipf = self.candidates(written)[meant], self._zipf(written)
        same_sound = kinds.get("sound") == 0
        return (
            1,
            letters <= 1,
            same_sound,
            same_sound and letters > 1,
            letters > 1 and "morphemic" in kinds,
            min(max(letters - 2, 0), 3),
            "listed" in kinds,
            min(len(meant), 8) / 4,
            min(len(written), len(meant)) < 3,
            self._is_function_word(written),
            self._is_function_word(meant),
            min(max(3 - zipf, 0), 1.5),
            min(max(4 - zipf, 0), 1),
            min(max(zipf - 4.5, 0), 1),
            max(zipf - 5.5, 0),
            written not in self._dictionary,
        )

    def _has_function_reading(self, word: str) -> bool:
        return any(reading.category.pos == "function word" for reading in self._dictionary.readings(word))
