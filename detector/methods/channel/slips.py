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
_LONG_WORD = 6
"""A shorter word has hundreds of neighbours at distance 2, and nobody means them."""
_MIN_ZIPF = 2.3
_MIN_ZIPF_OF_UNKNOWN = 2.0
_CACHED_WORDS = 1 << 16


class Slips:
    def __init__(self, dictionary: Dictionary, zipf: Callable[[str], float]) -> None:
        self._dictionary, self._zipf = dictionary, zipf
        language = find_language(dictionary.language)
        self._merged_letters = language.merged_letters if language else {}
        self.candidates = lru_cache(_CACHED_WORDS)(self._candidates)
        self._pair_traits = lru_cache(_CACHED_WORDS)(self._find_pair_traits)
        self._of_kind = lru_cache(_CACHED_WORDS)(self._find_kind)
        self._is_function_word = lru_cache(_CACHED_WORDS)(self._has_function_reading)

    def _candidates(self, written: str) -> tuple[str, ...]:
        """Paronyms of any grammar, but not those too rare to be meant. Other forms of the word are no paronyms."""
        zipf = self._zipf(written)
        # A string that is neither in the lexicon nor in use is for a spelling checker.
        if zipf < _MIN_ZIPF_OF_UNKNOWN and written not in self._dictionary:
            return ()
        found = self._dictionary.candidates(
            written, distance=None if len(written) >= _LONG_WORD else 1, any_grammar=True
        )
        floor = max(min(_MIN_ZIPF, zipf), zipf - 2.5)
        plain = merge_letters(written, self._merged_letters)
        # The first in rank is kept in any case, since it may be a pair that the user listed.
        kept = found[:1] + [word for word in found[1:] if self._zipf(word) >= floor]
        return tuple(word for word in kept if merge_letters(word, self._merged_letters) != plain)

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
        same_sound, zipf = meant in self._of_kind(written, "sound"), self._zipf(written)
        return (
            1,
            letters <= 1,
            same_sound,
            same_sound and letters > 1,
            letters > 1 and meant in self._of_kind(written, "morphemic"),
            min(max(letters - 2, 0), 3),
            meant in self._of_kind(written, "listed"),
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

    def _find_kind(self, written: str, kind: str) -> frozenset[str]:
        return frozenset(self._dictionary.candidates(written, [kind], None if kind == "morphemic" else 0, True))

    def _has_function_reading(self, word: str) -> bool:
        return any(reading.category.pos == "function word" for reading in self._dictionary.readings(word))
