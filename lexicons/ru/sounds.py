"""Russian pronunciations by rule. A soft consonant shows in the vowel letter or the ь after it.

The lexicon has no stress, so every vowel is reduced but the last one of a word. The last is spared because it is the
only one in a monosyllable, and elsewhere usually carries the stress or the grammar.
"""

import re
from collections.abc import Sequence

_VOWELS = "аеёиоуыэюя"
_PAIRS = tuple(zip("бвгджз", "пфктшс", strict=True))
_BEFORE_VOICELESS = "(?=ь?[бвгджз]*[пфктшсхцчщ\n])"
_BEFORE_VOICED = "(?=ь?[пфктшс]*[бгджз])"  # В voices nothing before it.
_NOT_LAST = f"(?=[^{_VOWELS}\n]*[{_VOWELS}])"

_RULES = [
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
        ("[тд](?<=н[тд])(?=ск|ств|ц)", ""),
        ("л(?=нц)", ""),
        ("в(?<=чув)(?=ств)|в(?<=драв)(?=ств)", ""),
        # Assimilation in place.
        ("[сзж]т?ч|[сз]щ", "щ"),
        ("[сз](?=ш)", "ш"),
        ("[сз](?=ж)", "ж"),
        ("[тд](?=[цч])", ""),
        ("[тд]с(?=[кт])", "ц"),
        # Iotation, and the consonants that are always hard or always soft.
        ("\n(?=[еёюя])", "\nй"),
        (f"(?<=[{_VOWELS}ьъ])(?=[еёюя])|(?<=ь)(?=[ио])", "й"),
        ("ъ|ь(?<=[жшчщ]ь)", ""),
        ("и(?<=[жшц]и)", "ы"),
        ("е(?<=[жшц]е)", "э"),
        ("о(?<=[чщйжш]о)", "ё"),
        ("а(?<=[чщ]а)", "я"),
        # Assimilation in voice, and devoicing at the end.
        *((voiced + _BEFORE_VOICELESS, voiceless) for voiced, voiceless in _PAIRS),
        *((voiceless + _BEFORE_VOICED, voiced) for voiced, voiceless in _PAIRS),
        # Double consonants sound as one.
        (r"([бвгджзклмнпрстфш])(?=\1)", ""),
        # Vowel reduction.
        ("о" + _NOT_LAST, "а"),
        ("э(?<=[жшц]э)" + _NOT_LAST, "ы"),
        ("[еяэ]" + _NOT_LAST, "и"),
    )
]


def transcribe(words: Sequence[str]) -> list[tuple[str]]:
    # One pass of each rule over all the words is many times as fast as all the rules on each word.
    text = "\n".join(("", *words, ""))
    for pattern, replacement in _RULES:
        text = pattern.sub(replacement, text)
    return [(sound,) for sound in text.split("\n")[1:-1]]
