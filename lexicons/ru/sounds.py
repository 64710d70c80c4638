"""Russian pronunciations by rule. A soft consonant shows in the vowel letter or the ь after it.

Every vowel is reduced but the stressed one. Where the stress is not given, the last one is spared, because it is the
only one in a monosyllable, and elsewhere usually carries the stress or the grammar.
"""

import re
from collections.abc import Sequence

from ..rewriting import Rewrite, Text, to_array, to_string, undoubled

_VOWELS = "аеёиоуыэюя"
_STRESS = "\N{COMBINING ACUTE ACCENT}"
_PAIRS = tuple(zip("бвгджз", "пфктшс", strict=True))
_BEFORE_VOICELESS = "ь?[бвгджз]*[пфктшсхцчщ\n]"
_BEFORE_VOICED = "ь?[пфктшс]*[бгджз]"  # В voices nothing before it.
_NOT_LAST = f"[^{_VOWELS}\n]*[{_VOWELS}]"
_NEVER_DOUBLE = "бвгджзклмнпрстфш"

_SPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("-", ""),
        # Spellings that hide another sound.
        ("го(?<=[а-я]{2}[ое]го)(?<!много)(?<!рого)(?=(ся)?\n)", "во"),
        ("ть?ся(?=\n)", "ца"),
        ("г(?=[кч])(?<=[лм][еёя]г)", "х"),
        # Silent consonants.
        ("т(?<=ст)(?=н|ск|лив)", ""),
        ("д(?<=[зр]д)(?=[цч])|д(?<=зд)(?=н)", ""),
        ("т(?<=нт)(?=ск|ств|ц)", ""),
        ("д(?<=нд)(?=ск|ств|ц)", ""),
        ("л(?=нц)", ""),
        ("в(?<=чув)(?=ств)|в(?<=драв)(?=ств)", ""),
    )
]
_RULES = [
    # Assimilation in place.
    Rewrite("{[сз]щ}", "щ"),
    Rewrite("{[сзж]тч}", "щ"),
    Rewrite("{[сзж]ч}", "щ"),
    Rewrite("{[сз]}ш", "ш"),
    Rewrite("{[сз]}ж", "ж"),
    Rewrite("{[тд]}[цч]", ""),
    Rewrite("{[тд]с}[кт]", "ц"),
    # Iotation, and the consonants that are always hard or always soft.
    Rewrite(f"[\n{_VOWELS}ьъ]{{}}[еёюя]", "й"),
    Rewrite("ь{}[ио]", "й"),
    Rewrite("[жшчщ]{ь}", ""),
    Rewrite("{ъ}", ""),
    Rewrite("[жшц]{и}", "ы"),
    Rewrite("[жшц]{е}", "э"),
    Rewrite("[чщйжш]{о}", "ё"),
    Rewrite("[чщ]{а}", "я"),
    # Assimilation in voice, and devoicing at the end.
    *(Rewrite("{" + voiced + "}" + _BEFORE_VOICELESS, voiceless) for voiced, voiceless in _PAIRS),
    *(Rewrite("{" + voiceless + "}" + _BEFORE_VOICED, voiced) for voiced, voiceless in _PAIRS),
]
_REDUCTIONS = [
    Rewrite("{о}" + _NOT_LAST, "а"),
    Rewrite("[жшц]{э}" + _NOT_LAST, "ы"),
    Rewrite("{[еяэ]}" + _NOT_LAST, "и"),
]
_UNSTRESSED = str.maketrans("оеяэ", "аиии")
_IPA = str.maketrans(
    dict(zip("абвгдеёжзийклмнопрстуфхшыэюя", "abvgdeoʐzijklmnoprstufxʂɨeua", strict=True))
    | {"ц": "ts", "ч": "tɕ", "щ": "ɕː", "ь": None}
)
_SOFT = re.compile("(?<=[бвгдзклмнпрстфх])(?=[еёиюяь])")
_SYLLABLE = re.compile(f"(?:^[^{_VOWELS}]*|с?[бвгдкптфх][рл]|[^{_VOWELS}ь]?)[{_VOWELS}]")
"""From its start to its vowel."""


def transcribe(words: Sequence[str]) -> list[tuple[str]]:
    """A word may have a stress mark."""
    # One pass of each rule over all the words is many times as fast as all the rules on each word.
    text = "\n".join(("", *words, ""))
    unreduced = _unreduced(text)
    sounds = to_string(_apply(_REDUCTIONS, unreduced.copy())).split("\n")[1:-1]
    for place, sound in enumerate(to_string(unreduced).split("\n")[1:-1]) if _STRESS in text else ():
        if _STRESS in words[place]:
            sounds[place] = _reduced(sound, _stressed_syllable(words[place]) or 0)
    return list(zip(sounds))


def pronounce(word: str) -> list[str]:
    """Where the stress is not known, no vowel is reduced."""
    sound = to_string(_unreduced(f"\n{word}\n")).strip()
    stressed, syllables = _stressed_syllable(word), [found.start() for found in _SYLLABLE.finditer(sound)]
    if stressed is not None and len(syllables) > max(stressed, 1):
        sound = _reduced(sound, stressed)
        sound = f"{sound[: syllables[stressed]]}ˈ{sound[syllables[stressed] :]}"
    return [_SOFT.sub("ʲ", sound).translate(_IPA)] if sound else []


def _unreduced(lines: str) -> Text:
    """Give the sounds of words that stand between line ends, with every vowel as if stressed."""
    lines = lines.replace(_STRESS, "")
    for pattern, replacement in _SPELLINGS:
        lines = pattern.sub(replacement, lines)
    return undoubled(_apply(_RULES, to_array(lines)), _NEVER_DOUBLE)


def _apply(rules: Sequence[Rewrite], text: Text) -> Text:
    for rule in rules:
        text = rule(text)
    return text


def _stressed_syllable(word: str) -> int | None:
    """Counting from 0."""
    end = word.rfind(_STRESS) if _STRESS in word else word.rfind("ё") + 1
    return max(sum(letter in _VOWELS for letter in word[:end]) - 1, 0) if end else None


def _reduced(sound: str, stressed: int) -> str:
    """A vowel that ends the word keeps apart from и, as it carries the grammar."""
    letters = list(sound)
    for syllable, place in enumerate(place for place, letter in enumerate(sound) if letter in _VOWELS):
        if syllable != stressed and (place < len(sound) - 1 or sound[place] == "о"):
            after_hard = sound[place] == "э" and sound[place - 1 : place] in ("ж", "ш", "ц")
            letters[place] = "ы" if after_hard else sound[place].translate(_UNSTRESSED)
    return "".join(letters)
