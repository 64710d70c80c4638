"""The sound of any English word from its letters, by rules learnt from the CMU dictionary.

A rule gives the phonemes of the middle letter of a window: no phoneme, one or two. Windows grow by a letter to the
right and then one to the left, and the widest that has a rule decides (Daelemans and van den Bosch, "Language-
Independent Data-Oriented Grapheme-to-Phoneme Conversion", 1997). benchmarks/fit_letter_sounds.py learns the rules.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

import numpy as np
from numpy.typing import NDArray

REACH = 4
"""How many letters a window may have on each side."""
OFFSETS = (0, *(side * step for step in range(1, REACH + 1) for side in (1, -1)))
EDGE, SILENT = "_", "-"
_BITS = 5
_DOUBLED = re.compile(r"([^\n\d])\1+")
_STRANDED_R = re.compile(r"(?<=[bʧdðfghʤklmnpsʃtθvzʒ])r(?=[bʧdðfghʤklmnpsʃtθvzʒ\n])")
"""Each letter is read apart, so a vowel may be left to an r that does not take it."""
_UNACCENTED = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l"} | dict.fromkeys(map(chr, range(0x300, 0x370))))


def guess(words: Sequence[str]) -> list[str]:
    """Give each word's phonemes, one character each. Digits and foreign letters stand for themselves."""
    text = "\n".join(words).casefold()
    text = text if text.isascii() else unicodedata.normalize("NFKD", text).translate(_UNACCENTED)
    text = re.sub(r"[^\w\n]|_", " ", text.replace("'", "")) + "\n"
    points = np.frombuffer(text.encode("utf-32-le"), np.uint32)
    is_letter = (points >= ord("a")) & (points <= ord("z"))
    sounds = np.column_stack([points, np.zeros_like(points)])
    sounds[is_letter] = _sounds_of(_windows(points, is_letter)[is_letter])
    spoken = sounds[(sounds != 0) & (sounds != ord(" "))].tobytes().decode("utf-32-le")
    return _STRANDED_R.sub("ɝ", _DOUBLED.sub(r"\1", spoken)).split("\n")[: len(words)]


def _windows(points: NDArray[np.uint32], is_letter: NDArray[np.bool_]) -> NDArray[np.int64]:
    """Pack each place's widest window into a number. All that lies past a word's edge is zero."""
    codes = np.pad((points & 31).astype(np.uint8) * is_letter, REACH)
    keys, nearer = np.zeros(len(points), np.int64), {1: is_letter, -1: is_letter}
    for offset in OFFSETS:
        side = 1 if offset > 0 else -1
        letters = codes[REACH + offset :][: len(points)] * nearer[side]
        nearer[side] = letters != 0
        keys <<= _BITS
        keys |= letters
    return keys


def _sounds_of(windows: NDArray[np.int64]) -> NDArray[np.uint32]:
    distinct, places = np.unique(windows, return_inverse=True)
    rules, sounds = _rules()
    chosen = np.zeros(len(distinct), np.intp)
    for width, (keys, outcomes) in enumerate(rules, 1):
        narrowed = distinct >> _BITS * (len(OFFSETS) - width)
        nearest = np.searchsorted(keys, narrowed).clip(max=len(keys) - 1)
        chosen = np.where(keys[nearest] == narrowed, outcomes[nearest], chosen)
    return sounds[chosen[places]]


@cache
def _rules() -> tuple[list[tuple[NDArray[np.int64], NDArray[np.intp]]], NDArray[np.uint32]]:
    """For each width, the sorted windows and the number of each one's sound; and the sounds, as two code points."""
    text = (files(__package__) / "letter_sounds.txt").read_text(encoding="utf-8")
    lines = [line.split() for line in text.splitlines() if not line.startswith("#")]
    sounds = np.array([line[0].strip(SILENT) for line in lines], "U2").view(np.uint32).reshape(-1, 2)
    windows = np.array([window for line in lines for window in line[1:]], f"S{len(OFFSETS)}")
    outcomes = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
    letters, widths = windows.view(np.uint8).reshape(len(windows), -1), np.char.str_len(windows)
    codes = np.where(letters == ord(EDGE), 0, letters & 31).astype(np.int64)
    rules = []
    for width in range(1, len(OFFSETS) + 1):
        columns = [(width - 1) // 2 + offset for offset in OFFSETS[:width]]
        keys = codes[widths == width][:, columns] @ (1 << _BITS * np.arange(width - 1, -1, -1, dtype=np.int64))
        order = np.argsort(keys)
        rules.append((keys[order], outcomes[widths == width][order]))
    return rules, sounds
