"""English pronunciations, from the CMU dictionary."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from ..model import Source
from ..packages import package_file

CMU_DICTIONARY = Source(
    "CMU Pronouncing Dictionary",
    "pocketsphinx 5.1.1",
    "BSD-2-Clause",
    "Carnegie Mellon University",
    "https://github.com/cmusphinx/cmudict",
)

_ARPABET = "AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S SH T TH UH UW V W Y Z ZH"
_PHONEMES = dict(zip(_ARPABET.split(), "ɑæʌɔWYbʧdðɛɝefghɪiʤklmnŋoOprsʃtθʊuvwjzʒ", strict=True))
_VOICELESS = "ptkfθsʃʧ"
_SIBILANTS = "szʃʒʧʤ"


@cache
def _pronunciations() -> dict[str, list[str]]:
    found = defaultdict(list)
    path = package_file("pocketsphinx", "pocketsphinx/model/en-us/cmudict-en-us.dict")
    for line in path.read_text(encoding="utf-8").splitlines():
        word, *phonemes = line.split()
        found[word.partition("(")[0]].append("".join(_PHONEMES[phoneme] for phoneme in phonemes))
    return dict(found)


def transcribe(words: Sequence[str]) -> list[list[str]]:
    known = _pronunciations()
    return [known.get(word) or _regular_inflection(word, known) for word in words]


def _regular_inflection(word: str, known: dict[str, list[str]]) -> list[str]:
    """The dictionary lacks many regular forms of its words, and their endings sound by rule."""
    for ending, lost_letters, sound in _ENDINGS:
        if word.endswith(ending) and len(word) > len(ending) + 2 and not word.endswith("ss"):
            for lost in lost_letters:
                if stems := known.get(word.removesuffix(ending) + lost):
                    return [stem + sound(stem[-1]) for stem in stems]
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
