"""Russian stress, from gruut's two pronouncing lexicons: its own, where a stressed vowel is long, and eSpeak's.

Each has a few in a hundred of even everyday words wrong (*во́да*, *се́бе*), so a stress counts only where they agree.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from ...lookup.spelling import MAX_WORD_LENGTH
from ..datafiles import read_rows
from ..entries import Entry, Source
from ..packages import database_rows

GRUUT = Source("gruut-lang-ru", "2.0.1", "MIT", "Michael Hansen", "https://github.com/rhasspy/gruut")

_STRESS = "\N{COMBINING ACUTE ACCENT}"
_BATCH = 50_000
_VOWELS = "аеёиоуыэюя"
_SYLLABLES = [re.compile(f"(?:[^{_VOWELS}]*[{_VOWELS}]){{{count}}}") for count in range(MAX_WORD_LENGTH + 1)]
_QUERY = "SELECT word, phonemes FROM word_phonemes WHERE word NOT LIKE '%ё%'"


def stressed_forms(entries: Iterable[Entry]) -> dict[str, str]:
    """Give forms with their stress marks; none if the package is not installed.

    A form with ё or with one vowel needs no mark, and one that is stressed in two ways gets none.
    """
    second_opinions = dict(_vowels("espeak/lexicon.db", "aɑʌeɛiɪoɵuyəˈ"))
    if not second_opinions:
        return {}
    found: dict[str, str] = {}
    for word, vowels in _vowels("lexicon.db", "aeiouɨː"):
        marked = _marked(word, vowels, second_opinions.get(word, ""))
        found[word] = "" if word in found and found[word] != marked else marked
    # These endings are always stressed, but the source may have the word as a form of another: языко́вой, ве́сти.
    for lemma, pos in {(it.lemma, it.category.pos) for it in entries if it.lemma.endswith(("ой", "ти"))}:
        if "ё" not in lemma and _SYLLABLES[2].match(lemma):
            if pos == "adjective" and lemma.endswith("ой"):
                found[lemma] = f"{lemma[:-1]}{_STRESS}й"
            elif pos == "verb" and not lemma.startswith(("вы", "повы")):
                found[lemma] = lemma + _STRESS
    for row in read_rows(__package__, "stress.txt"):
        found.update({word.replace(_STRESS, ""): word if _STRESS in word else "" for word in row.cells})
    return {word: marked for word, marked in found.items() if marked}


def _vowels(file: str, signs: str) -> Iterator[tuple[str, str]]:
    """Give each word with the vowels and the stress signs of its pronunciation."""
    rows = database_rows("gruut-lang-ru", f"gruut_lang_ru/{file}", _QUERY)
    while batch := list(islice(rows, _BATCH)):
        words, sounds = zip(*batch, strict=True)
        yield from zip(words, re.sub(f"[^{signs}\n]+", "", "\n".join(sounds)).split("\n"), strict=True)


def _marked(word: str, vowels: str, second_opinion: str) -> str:
    """Put the mark on the last long vowel, if eSpeak stresses the same one counting from either end."""
    before, is_long, after = vowels.rpartition("ː")
    number = len(before) - before.count("ː")
    its_before, is_stressed, its_rest = second_opinion.rpartition("ˈ")
    is_agreed = is_long and is_stressed and (len(its_before) + 1 == number or len(its_rest) - 1 == len(after))
    if not (is_agreed and number and number + len(after) > 1 and (found := _SYLLABLES[number].match(word))):
        return ""
    end = found.end()
    is_yo = word[end - 1] == "е" and before[-1] == "o"
    return "" if is_yo else word[:end] + _STRESS + word[end:]
