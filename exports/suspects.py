"""The pairs for checkers that see no context, and so flag every use of a word: from a rare word to a much commoner one.

Rare is measured against the dictionary's own frequencies, so that the defaults suit a small corpus as well as a
large one: the rare words are those at the far end of the list, which together make up a small share of all text.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from ..lookup import Paronym
from .job import Job, chosen

DEFAULT_RATIO = 300
_RARE_SHARE = 0.02
_SUGGESTIONS = 3


def suspects(job: Job, holds: Callable[[str], Any]) -> Iterator[tuple[str, list[str]]]:
    """Each word to flag, in order, with its suggestions. `holds` says which words the checker's syntax can take."""
    dictionary = job.dictionary
    seen = job.frequencies()
    if not seen:
        job.notify("The dictionary has no frequencies to tell rare words by. Build it from a lexicon with counts.")
    ceiling = chosen(job.options.max_frequency, _rare_ceiling(seen.values()))
    gap = max(math.log10(chosen(job.options.min_ratio, DEFAULT_RATIO)), 0.01)
    filtered = job.options.kinds is not None or job.options.distance is not None

    def is_rare(form: str) -> bool:
        """A seldom used form of a common word is not a suspect."""
        return seen[form] <= ceiling and all(it.frequency <= ceiling + 0.5 for it in dictionary.readings(form))

    def is_likelier(word: str, paronym: Paronym) -> bool:
        if not (filtered or _is_slip(paronym)):
            return False
        return paronym.frequency - seen[word] >= gap - 1e-9 and job.fits(holds, word, paronym.word)

    for word, paronyms in job.paronyms(filter(is_rare, seen), distance=1, limit=_SUGGESTIONS, keep=is_likelier):
        yield word, [paronym.word for paronym in paronyms]


def _is_slip(paronym: Paronym) -> bool:
    """Nobody writes *statehood* for *state*: without context, only a slip of one letter or a homophone is likely."""
    return paronym.kinds.get("literal") == 1 or paronym.kinds.get("sound") == 0 or "listed" in paronym.kinds


def _rare_ceiling(frequencies: Iterable[float]) -> float:
    masses = {zipf: count * 10**zipf for zipf, count in sorted(Counter(frequencies).items())}
    left, ceiling = _RARE_SHARE * sum(masses.values()), 0.0
    for zipf, mass in masses.items():
        left -= mass
        if left < 0:
            break
        ceiling = zipf
    return ceiling
