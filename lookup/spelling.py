"""From a word as people type it to the spelling that dictionaries store, and back."""

import re
import unicodedata
from functools import lru_cache

MAX_WORD_LENGTH = 100

_TYPOGRAPHY = str.maketrans(
    {
        "\N{RIGHT SINGLE QUOTATION MARK}": "'",
        "\N{MODIFIER LETTER APOSTROPHE}": "'",
        "\N{HYPHEN}": "-",
        "\N{NON-BREAKING HYPHEN}": "-",
    }
)
INVISIBLE = re.compile(
    # Joiners are part of the spelling in Arabic and Indic scripts, and of emoji.
    r"(?:[\xad\u034f\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0e\ufeff]"
    r"|(?<![\u0590-\u1dff\u2600-\ufdff\ufe0f\U00010000-\U0010ffff])[\u200c\u200d\ufe0f])+"
)
ODD_LETTER = re.compile(r"[^\W\d_][\u0300-\u036f]++|[\ufb00-\ufb06]|(?<=[^\W\d_])[ѐѝ]|[ѐѝ](?=[^\W\d_])")
"""A letter that `plain_letter` may write otherwise. On its own, ѝ is a Bulgarian word."""
_LIGATURES = str.maketrans({it: unicodedata.normalize("NFKC", it) for it in map(chr, range(0xFB00, 0xFB07))})
_NO_STRESS = str.maketrans("", "", "\N{COMBINING ACUTE ACCENT}\N{COMBINING GRAVE ACCENT}")
_CYRILLIC_VOWELS = "аеиоуыэюяіє"
_LOWERED_DOTTED_I = re.compile("i\N{COMBINING DOT ABOVE}+")
"""What `lower` makes of İ."""


def normalize(word: str, language: str = "") -> str:
    """The one spelling that compiler, reader and detector agree on: lower case, NFC, and plain to the eye.

    It has no stress marks, ligatures, invisible characters or typographic punctuation.
    `language` matters for Turkish and its kin, where I is the capital of ı.
    """
    if language and _has_dotless_i(language):
        word = unicodedata.normalize("NFC", word).replace("I", "ı")
    word = word.strip().lower()
    if word.isascii():
        return word
    word = unicodedata.normalize("NFC", _LOWERED_DOTTED_I.sub("i", word))
    if not word.isalpha():
        word = unicodedata.normalize("NFC", INVISIBLE.sub("", word).strip()).translate(_TYPOGRAPHY)
    elif max(word) < "ѐ":
        return word
    return ODD_LETTER.sub(plain_letter, word)


def as_seen(text: str) -> str:
    """Write a text as a reader sees it: without invisible characters, and with ligatures as their letters."""
    return text if text.isascii() else INVISIBLE.sub("", text).translate(_LIGATURES)


def plain_letter(match: re.Match[str]) -> str:
    """Write a match of ODD_LETTER composed, without Cyrillic stress, and as several letters if it is a ligature."""
    letter = unicodedata.normalize("NFD", match[0]).translate(_LIGATURES)
    is_stressed_vowel = letter[0].lower() in _CYRILLIC_VOWELS
    return unicodedata.normalize("NFC", letter.translate(_NO_STRESS) if is_stressed_vowel else letter)


@lru_cache(maxsize=64)
def _has_dotless_i(language: str) -> bool:
    return primary_code(language) in ("tr", "az", "crh", "gag")


def merge_letters(word: str, merged: dict[str, str]) -> str:
    """Spell the letters that a language may leave unmarked, such as Russian ё, as their plain twins."""
    for marked, plain in merged.items():
        word = word.replace(marked, plain)
    return word


def follow_case(word: str, model: str, language: str = "") -> str:
    """Write a stored word in the letter case and with the apostrophe of the word that was typed."""
    if "’" in model:
        word = word.replace("'", "’")
    model = (model if model.isascii() else INVISIBLE.sub("", model)).strip()
    if not model[:1].isupper() and not model.isupper():
        return word
    dotted = word.replace("i", "İ") if language and _has_dotless_i(language) else word
    if model.isupper() and sum(map(str.isupper, model)) > 1:
        return dotted.upper()
    return dotted[:1].upper() + word[1:] if model[:1].isupper() else word


def primary_code(language: str) -> str:
    """`pt` for `pt-BR`."""
    return re.split("[-_]", language)[0].lower()


def guess_language(text: str) -> str:
    """The language to assume when none is named: Cyrillic is Russian, and the rest is English."""
    cyrillic = sum("Ѐ" <= letter <= "ӿ" for letter in text)
    return "ru" if 2 * cyrillic > sum(map(str.isalpha, text)) else "en"
