"""English spellings of one word, such as *colour* and *color*, told from paronyms by their shared meaning."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from rapidfuzz.distance import OSA

from .sounds import transcribe

_REGULAR = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[-']", ""),
        (r"(?<=..)our", "or"),
        (r"(?<=...)([iy])s(?=e|ing|a)", r"\1z"),
        (r"(?<=.[tbgchv])re(?=$|[^aeiouds])", "er"),
        (r"(?<=..)nce(?=$|less)", "nse"),
        (r"[ao]e(?=..)", "e"),
        (r"(?<=...)ll", "l"),
        (r"ogue$", "og"),
        (r"mme$", "m"),
        (r"(?<=..)e(?=ment|able|ing)", ""),
        (r"(?<=..)xion$", "ction"),
        (r"ulph", "ulf"),
        (r"(?<=m)oul(?=[dt])", "ol"),
    )
]


def spelling_variants(synsets: Iterable[Sequence[str]], words: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Pairs of `words` that are one word. `synsets` lists the words of each meaning."""
    meanings: dict[str, set[int]] = defaultdict(set)
    synonyms: set[tuple[str, str]] = set()
    for number, members in enumerate(synsets):
        synonyms.update(combinations(sorted(set(members)), 2))
        for word in members:
            meanings[word].add(number)
    for first, second in sorted(synonyms):
        if OSA.distance(first, second) <= 3 and _one_word(first, second, meanings[first], meanings[second]):
            yield first, second
    # Where one spelling is outside the wordnet, or filed apart, a long word's spelling is proof enough.
    spellings = defaultdict(list)
    for word in words:
        spellings[_plain_spelling(word)].append(word)
    for group in spellings.values():
        for first, second in combinations(group, 2):
            unlisted = first not in meanings or second not in meanings
            if min(len(first), len(second)) > (4 if unlisted else 8):
                yield first, second


def _one_word(first: str, second: str, first_meanings: set[int], second_meanings: set[int]) -> bool:
    if _plain_spelling(first) == _plain_spelling(second):
        return True
    first_sounds, second_sounds = transcribe([first, second])
    nested = first_meanings <= second_meanings or second_meanings <= first_meanings
    distance = OSA.distance(first, second)
    if set(first_sounds) & set(second_sounds):
        shared = len(first_meanings & second_meanings)
        return nested or 2 * shared >= min(len(first_meanings), len(second_meanings))
    if first_meanings == second_meanings:
        return distance <= 2 and distance * 3 <= max(len(first), len(second))
    return nested and distance == 1 and not (first_sounds and second_sounds)


def _plain_spelling(word: str) -> str:
    for pattern, replacement in _REGULAR:
        word = pattern.sub(replacement, word)
    return word
