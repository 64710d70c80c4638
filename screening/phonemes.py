"""How alike two phonemes are, by their features, after ALINE (Kondrak, "A New Algorithm for the Alignment of Phonetic
Sequences", 2000). The symbols are those that the languages' `transcribe` gives."""

from itertools import product
from typing import NamedTuple


class _Consonant(NamedTuple):
    place: float
    """From 1 at the lips to 0 at the glottis."""
    manner: float
    """From 1 for a stop to 0 for an open vowel."""
    is_voiced: bool
    airway: str


class _Vowel(NamedTuple):
    height: float
    front: float
    is_round: bool


_LIPS, _LIP_AND_TEETH, _TEETH, _RIDGE = 1, 0.95, 0.9, 0.85
_BEHIND_RIDGE, _PALATE, _VELUM, _GLOTTIS = 0.75, 0.7, 0.6, 0.4
_STOP, _AFFRICATE, _FRICATIVE, _APPROXIMANT = 1, 0.9, 0.8, 0.6
_CONSONANTS = {
    symbol: _Consonant(place, manner, is_voiced, airway)
    for voiceless, voiced, place, manner, airway in (
        ("pп", "bб", _LIPS, _STOP, "oral"),
        ("tт", "dд", _RIDGE, _STOP, "oral"),
        ("kк", "gг", _VELUM, _STOP, "oral"),
        ("ц", "", _RIDGE, _AFFRICATE, "oral"),
        ("ʧч", "ʤ", _BEHIND_RIDGE, _AFFRICATE, "oral"),
        ("fф", "vв", _LIP_AND_TEETH, _FRICATIVE, "oral"),
        ("θ", "ð", _TEETH, _FRICATIVE, "oral"),
        ("sс", "zз", _RIDGE, _FRICATIVE, "oral"),
        ("ʃш", "ʒж", _BEHIND_RIDGE, _FRICATIVE, "oral"),
        ("щ", "ʝ", _PALATE, _FRICATIVE, "oral"),
        ("xх", "", _VELUM, _FRICATIVE, "oral"),
        ("h", "", _GLOTTIS, _FRICATIVE, "oral"),
        ("", "mм", _LIPS, _STOP, "nasal"),
        ("", "nн", _RIDGE, _STOP, "nasal"),
        ("", "ɲ", _PALATE, _STOP, "nasal"),
        ("", "ŋ", _VELUM, _STOP, "nasal"),
        ("", "lл", _RIDGE, _APPROXIMANT, "lateral"),
        ("", "rр", _RIDGE, _APPROXIMANT, "oral"),
        ("", "ɾ", _RIDGE, 0.65, "oral"),
        ("", "jйь", _PALATE, _APPROXIMANT, "oral"),
        ("", "w", _LIPS, _APPROXIMANT, "oral"),
    )
    for is_voiced, symbols in ((False, voiceless), (True, voiced))
    for symbol in symbols
}
VOWELS = {
    symbol: _Vowel(height, front, is_round)
    for symbols, height, front, is_round in (
        ("iи", 1, 1, False),
        ("ɪ", 0.8, 0.8, False),
        ("ы", 1, 0.5, False),
        ("eе", 0.6, 1, False),
        ("ɛэ", 0.4, 0.9, False),
        ("æя", 0.1, 0.9, False),
        ("Y", 0.3, 0.7, False),
        ("aа", 0, 0.5, False),
        ("ʌ", 0.4, 0.5, False),
        ("ɑ", 0, 0.1, False),
        ("W", 0.2, 0.3, True),
        ("ɔ", 0.3, 0, True),
        ("Oё", 0.5, 0.3, True),
        ("oо", 0.6, 0, True),
        ("ʊю", 0.8, 0.2, True),
        ("uу", 1, 0, True),
    )
    for symbol in symbols
}
CONSONANT_WORTH, VOWEL_WORTH = 35, 20
"""What a phoneme scores against itself."""
_CLASSES = ("".join(VOWELS), "pbпб", "tdтд", "kgкгxх", "fvθðфв", "szʃʒʧʤсзшжщчц", "nmɲŋнм", "rɾр")
SOUND_CLASSES = str.maketrans({phoneme: near[0] for near in _CLASSES for phoneme in near})
"""Makes near phonemes equal, for a first search."""


def _likeness(first: str, second: str) -> int:
    if first in VOWELS and second in VOWELS:
        one, other = VOWELS[first], VOWELS[second]
        unlike = 8 * abs(one.height - other.height) + 8 * abs(one.front - other.front)
        return round(VOWEL_WORTH - unlike - 3 * (one.is_round != other.is_round))
    if first in _CONSONANTS and second in _CONSONANTS:
        ours, theirs = _CONSONANTS[first], _CONSONANTS[second]
        unlike = 40 * abs(ours.place - theirs.place) + 50 * abs(ours.manner - theirs.manner)
        unlike += 10 * (ours.is_voiced != theirs.is_voiced) + 10 * (ours.airway != theirs.airway)
        return max(round(CONSONANT_WORTH - unlike), 0)
    return 0


def phoneme_likeness() -> dict[tuple[str, str], int]:
    return {(one, other): _likeness(one, other) for one, other in product((*_CONSONANTS, *VOWELS), repeat=2)}
