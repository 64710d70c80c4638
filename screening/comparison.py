"""Two words side by side, with their scores, whether or not the dictionary has them."""

from typing import Any

import numpy as np
from rapidfuzz.distance import OSA

from ..lexicons.pronunciation import all_pronunciations
from ..lookup import Dictionary
from ..lookup.filters import QueryError
from .measures import Scorer
from .screen import as_match, checked_name
from .sounds import pronunciation_of, sounds_of
from .tall_man import tall_man

ALIKE = 50
"""From this score on, two words are called alike, and may get tall-man lettering."""


def compare(dictionary: Dictionary, first: str, second: str) -> dict[str, Any]:
    """The JSON object of `paronyms compare`: that of `Dictionary.compare`, with what needs no stored pair."""
    language = dictionary.language
    comparison = dictionary.compare(first, second, all_pronunciations(language))
    for side in comparison["words"]:
        side["guessed"] = False
    try:
        names = [checked_name(word, language) for word in (first, second)]
    except QueryError:
        return comparison | {"scores": None, "alike": False, "edits": None, "tall_man": None}
    for side, name in zip(comparison["words"], names, strict=True):
        if not side["pronunciation"]:
            side["pronunciation"], side["guessed"] = pronunciation_of(name, language, side["known"])
    match = as_match(second, Scorer(names, sounds_of(names, language)).scores(np.array([0]), np.array([1])), 0)
    is_alike = match.score >= ALIKE and names[0] != names[1]
    # Nobody letters *affect* and *effect* so: their meanings tell them apart.
    lettered = tall_man(*names) if is_alike and not (comparison["common"] and dictionary.edition) else None
    return comparison | {
        "scores": {"score": match.score, "look": match.look, "sound": match.sound},
        "alike": is_alike,
        "edits": OSA.distance(*names),
        "tall_man": lettered and list(lettered),
    }
