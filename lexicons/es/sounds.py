"""Spanish pronunciations through ICU, with seseo and yeísmo. Stress is not a phoneme here."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

import icu

_TRANSFORM = "es-es_FONIPA; es_FONIPA-es_419_FONIPA"
# ICU writes allophones, which would make one changed phoneme look like two.
_PHONEMES = str.maketrans("βðɣŋjw", "bdgniu", ".\N{COMBINING INVERTED BREVE BELOW}")
_BROAD = str.maketrans("βðɣŋ", "bdgn", ".")
_OPEN_VOWELS = "aeoáéó"
"""Each is one phoneme whatever stands beside it, and no rule looks past one."""
_CUT, _REPEATED = "\0", "\1"
_SYLLABLE = re.compile("(?:[pbfkg][ɾl]|[td]ɾ|[^aeioujw\u032f])?[jw]?[aeiou](?!\u032f)")
"""From its start to its vowel."""


def transcribe(words: Sequence[str]) -> list[tuple[str]]:
    """ICU is slow, so it is given each distinct piece once: what runs from one open vowel to the next, with both."""
    text = f"{_CUT}\n{_CUT}".join((*words, ""))
    for vowel in _OPEN_VOWELS:
        text = text.replace(vowel, vowel + _CUT + _REPEATED + vowel)
    return list(zip("".join(map(_sound_of_piece, text.split(_CUT))).split("\n")[:-1]))


@lru_cache(maxsize=1 << 16)
def _sound_of_piece(piece: str) -> str:
    if piece == "\n":
        return piece
    sound = _transliterator()(piece.removeprefix(_REPEATED)).translate(_PHONEMES).replace("nb", "mb")
    return sound[1:] if piece.startswith(_REPEATED) else sound


@cache
def _transliterator() -> Callable[[str], str]:
    transliterate: Callable[[str], str] = icu.Transliterator.createInstance(_TRANSFORM).transliterate
    return transliterate


def pronounce(word: str) -> list[str]:
    """With a mark before the stressed syllable, which the spelling gives."""
    transliterate = _transliterator()
    sound = transliterate(word).translate(_BROAD)
    syllables = [found.start() for found in _SYLLABLE.finditer(sound)]
    if len(syllables) > 1:
        if accent := re.search("[áéíóú]", word):
            stressed = len(_SYLLABLE.findall(transliterate(word[: accent.end()]).translate(_BROAD))) - 1
        else:
            stressed = -2 if re.search("[aeiou][ns]?$", word) else -1
        place = syllables[min(stressed, len(syllables) - 1)]
        sound = f"{sound[:place]}ˈ{sound[place:]}"
    return [sound.replace("ʧ", "tʃ")] if sound else []
