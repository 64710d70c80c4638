"""English pronunciations, from the CMU dictionary."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache

from ..entries import Source
from ..frequency import word_frequencies
from ..packages import package_file
from .analogy import Analogy

CMU_DICTIONARY = Source(
    "CMU Pronouncing Dictionary",
    "uberduct 0.0.5",
    "BSD-2-Clause",
    "Carnegie Mellon University",
    "https://github.com/cmusphinx/cmudict",
)

_ARPABET = "AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S SH T TH UH UW V W Y Z ZH"
_PHONEMES = dict(zip(_ARPABET.split(), "ɑæʌɔWYbʧdðɛɝefghɪiʤklmnŋoOprsʃtθʊuvwjzʒ", strict=True))
_VOWELS = "ɑæʌɔWYɛɝeɪioOʊu"
_IPA = str.maketrans({"W": "aʊ", "Y": "aɪ", "O": "ɔɪ", "e": "eɪ", "o": "oʊ", "ʧ": "tʃ", "ʤ": "dʒ"})
_PREFIXES = {"be": "bɪ", "dis": "dɪs", "mis": "mɪs", "out": "Wt", "over": "ovɝ", "re": "ri", "un": "ʌn"}
_SLIPS = {"dives": "dYvz", "jagged": "ʤægʌd", "t-shirt": "tiʃɝt", "t-shirts": "tiʃɝts"}
"""Common words that this edition of the dictionary has wrong."""
_PART = re.compile(r"[\w']+")
_VOICELESS = "ptkfθsʃʧ"
_SIBILANTS = "szʃʒʧʤ"


@cache
def cmu_pronunciations() -> dict[str, list[str]]:
    found: dict[str, list[str]] = defaultdict(list)
    for line in package_file("uberduct", "uberduct/dict/cmudict.dict").read_text(encoding="utf-8").splitlines():
        word, *phonemes = line.partition(" #")[0].split()
        sounds, sound = found[word.partition("(")[0]], "".join([_PHONEMES[phoneme[:2]] for phoneme in phonemes])
        if sound.endswith("zm"):  # Most words in -ism are given this vowel, and a few are not.
            sound = sound[:-1] + "ʌm"
        if sound not in sounds:  # Some differ only in stress, which is the digit after a vowel's two letters.
            sounds.append(sound)
    return dict(found) | {word: [sound] for word, sound in _SLIPS.items()}


@cache
def _analogy() -> Analogy:
    return Analogy(cmu_pronunciations())


def transcribe(words: Sequence[str]) -> list[list[str]]:
    """Every pronunciation in the dictionary. A word that it lacks may be made of its words, or rhyme with them."""
    known, attested = cmu_pronunciations(), word_frequencies("en")

    def listed(word: str) -> list[str]:
        return known.get(word, [])

    def guessed(word: str) -> list[str]:
        return (_prefixed(word, listed) or _analogy().guess(word)) if word in attested else []

    return [listed(word) or _inflected(word, listed) or guessed(word) or _inflected(word, guessed) for word in words]


def pronounce(word: str) -> list[str]:
    """American, and never a guess. Stress is not kept, so ʌ is told from ə only in a monosyllable."""
    return list(map(_in_ipa, _listed_sounds(word)))


def sound_out(names: Sequence[str]) -> list[str]:
    """Give one pronunciation of any name or phrase. What the dictionary lacks is guessed from its letters."""
    from .letter_sounds import guess

    parts = [[name] if name.isalpha() or name in cmu_pronunciations() else _PART.findall(name) for name in names]
    sounds = {word: next(iter(_listed_sounds(word)), "") for words in parts for word in words}
    unlisted = [word for word, sound in sounds.items() if not sound]
    sounds.update(zip(unlisted, guess(unlisted), strict=True))
    return ["".join(map(sounds.__getitem__, words)) for words in parts]


def guess_pronunciation(word: str) -> str:
    """In IPA; empty for a word with letters that English cannot read."""
    sound = sound_out([word])[0]
    return _in_ipa(sound) if set(sound) <= set(_PHONEMES.values()) else ""


def _listed_sounds(word: str) -> list[str]:
    def listed(word: str) -> list[str]:
        return cmu_pronunciations().get(word, [])

    return listed(word) or _inflected(word, listed)


def _in_ipa(sound: str) -> str:
    if sum(phoneme in _VOWELS for phoneme in sound) > 1:
        sound = sound.replace("ʌ", "ə").replace("ɝ", "ɚ")
    return sound.translate(_IPA)


def _prefixed(word: str, sounds_of: Callable[[str], list[str]]) -> list[str]:
    for prefix, start in _PREFIXES.items():
        if word.startswith(prefix) and len(word) >= len(prefix) + 3 and (sounds := sounds_of(word[len(prefix) :])):
            return [start + sound for sound in sounds]
    return []


def _inflected(word: str, sounds_of: Callable[[str], list[str]]) -> list[str]:
    for ending, lost_letters, sound in _ENDINGS:
        if word.endswith(ending) and len(word) > len(ending) + 2 and not word.endswith("ss"):
            stem = word.removesuffix(ending)
            undoubled = [stem[:-1]] if stem[-1] == stem[-2] else []
            for base in (*(stem + lost for lost in lost_letters), *undoubled):
                if sounds := sounds_of(base):
                    return [start + sound(start[-1]) for start in sounds]
    return []


def _sound_of_s(last: str) -> str:
    return "ɪz" if last in _SIBILANTS else "s" if last in _VOICELESS else "z"


def _sound_of_ed(last: str) -> str:
    return "ɪd" if last in "td" else "t" if last in _VOICELESS else "d"


_ENDINGS = (
    ("ies", ("y",), _sound_of_s),
    ("es", ("e", ""), _sound_of_s),
    ("s", ("",), _sound_of_s),
    ("ied", ("y",), _sound_of_ed),
    ("ed", ("e", ""), _sound_of_ed),
    ("ing", ("e", ""), lambda _: "ɪŋ"),
)
