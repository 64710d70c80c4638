"""Where a dictionary's sounds come from: the language's rules, or the pronunciations that its lexicon gives."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..lexicons.entries import Lexicon
from ..lexicons.languages import Language
from .sound import Transcribe

_OPTIONAL = re.compile(r"\([^()]*\)|⁽[^⁽⁾]*⁾")
_NO_SOUND = re.compile(r"[/\[\]\\ˈˌ'.\s‿|‖\-ʔˑ\u0329\u030d\u032f\u0311\u031a\u031d-\u0320\u032a]")
_PHONEME = re.compile(r".(?:[\u0361\u035c].)?[\u02b0-\u02ff\u0300-\u036f]*")
_LONGEST = 120


class Sounds(NamedTuple):
    transcribe: Transcribe | None
    version: int
    """Of the language's rules; 0 where they alone would not give the same sounds again."""


def choose_sounds(lexicon: Lexicon, language: Language | None, names: Sequence[str]) -> Sounds:
    """Two notations cannot be compared, so a language's rules give way only to a lexicon that pronounces most names."""
    if language and language.reads_stress and (stressed := lexicon.stressed):
        return Sounds(
            lambda words: language.transcribe([stressed.get(word, word) for word in words]), language.sound_version
        )
    given = lexicon.pronunciations
    if given and (not language or 2 * sum(name in given for name in names) > len(names)):
        return Sounds(_from_ipa(given), 0)
    return Sounds(language.transcribe, language.sound_version) if language else Sounds(None, 0)


def _from_ipa(pronunciations: Mapping[str, Sequence[str]]) -> Transcribe:
    symbols: dict[str, str] = {}

    def phonemes(ipa: str) -> str:
        """A character for each phoneme, with its length and modifiers. Stress and fine detail are left out."""
        ipa = _NO_SOUND.sub("", _OPTIONAL.sub("", unicodedata.normalize("NFD", ipa))).replace("ɡ", "g")
        return "".join(symbols.setdefault(it, chr(len(symbols) + 1)) for it in _PHONEME.findall(ipa))

    def transcribe(words: Sequence[str]) -> list[list[str]]:
        sounds = (dict.fromkeys(map(phonemes, pronunciations.get(word, ()))) for word in words)
        return [[sound for sound in found if 0 < len(sound) <= _LONGEST] for found in sounds]

    return transcribe
