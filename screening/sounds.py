"""The pronunciation of any name, whether or not a lexicon has it."""

import re
from collections.abc import Sequence

from ..lexicons.languages import find_language
from ..lexicons.pronunciation import pronouncer
from ..lookup.spelling import guess_language, primary_code

_NO_SOUND = re.compile(r"[\W_]")
_WORDS = re.compile(r"(?:[^\W\d_]+[-'. ]*)++")


def sounds_of(names: Sequence[str], code: str) -> list[str] | None:
    """Give the phonemes of normalised names, one character each; None for a language that has no rules."""
    language = find_language(code)
    if not language:
        return None
    if language.sound_out:
        sounds = language.sound_out(names)
    else:
        sounds = [it[0] for it in language.transcribe([_NO_SOUND.sub("", name) for name in names])]
    # English writes the vowel of *bird* as one phoneme, which would hide its r.
    return [sound.replace("ɝ", "ʌr") or name for name, sound in zip(names, sounds, strict=True)]


def pronunciation_of(name: str, code: str, is_known: bool) -> tuple[str | None, bool]:
    """Give a normalised name in IPA, and say whether that is a guess, as any rule is for an unknown name."""
    language, pronounce = find_language(code), pronouncer(code)
    is_own_script = (guess_language(name) == "ru") == (primary_code(code) == "ru")
    if not (language and pronounce and is_own_script and _WORDS.fullmatch(name)):
        return None, False
    if by_rule := pronounce(name):
        return by_rule, not (is_known or language.guess_pronunciation)
    words = [language.guess_pronunciation(word) if language.guess_pronunciation else "" for word in name.split()]
    return (" ".join(words), True) if all(words) else (None, False)
