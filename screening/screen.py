"""A dictionary's names, ranked by their likeness to any string.

Every name gets a quick estimate (`estimates.py`), and the best few hundred get the full score (`measures.py`).
"""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..lookup import Dictionary, normalize
from ..lookup.filters import QueryError
from ..lookup.spelling import MAX_WORD_LENGTH
from ..lookup.survey import Survey
from .estimates import MARGIN, Sketches
from .measures import Scorer, Scores
from .pairs import check_size, highest, similar_pairs
from .sounds import pronunciation_of, sounds_of

DEFAULT_MATCHES, DEFAULT_PAIRS = 20, 100
_LEAST_SHORTLIST, _SHORTLIST_FACTOR = 1000, 10
_ALL = slice(None)


@dataclass(frozen=True, slots=True)
class Match:
    word: str
    score: int
    """From 0 to 100: a weighted mean of the next two."""
    look: int
    sound: int | None
    """None in a language that has no rules of pronunciation."""


@dataclass(frozen=True, slots=True)
class SimilarPair:
    word: str
    match: Match


class Screen:
    """Finds look-alikes and sound-alikes. The first search reads all the names, so keep one object for a dictionary."""

    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary = dictionary
        self._language = dictionary.language

    def matches(self, name: str, limit: int | None = DEFAULT_MATCHES, min_score: float = 0) -> list[Match]:
        """List the dictionary's names that are most like a string, best first and without the string itself."""
        _check(limit, min_score)
        asked = checked_name(name, self._language)
        own, sound = {asked, *self.dictionary.spellings(name)}, sounds_of([asked], self._language)
        estimates = Sketches([asked], sound).estimate(_ALL, self._sketches, _ALL)[0]
        most = int(np.count_nonzero(estimates >= min_score - MARGIN))
        count = max(_LEAST_SHORTLIST, most if limit is None else min(most, _SHORTLIST_FACTOR * limit))
        chosen = [it for it in sorted(highest(estimates, count).tolist()) if self._names[it] not in own]
        names = [asked, *(self._names[it] for it in chosen)]
        sounds = [*sound, *(self._sounds[it] for it in chosen)] if sound and self._sounds else None
        scores = Scorer(names, sounds).scores(np.zeros(len(chosen), np.intp), np.arange(1, len(names)))
        best = np.argsort(-scores.score, kind="stable")[:limit].tolist()
        found = (as_match(self.dictionary.written(names[it + 1]), scores, it) for it in best)
        return [it for it in found if it.score >= min_score]

    def answer(self, name: str, limit: int | None = DEFAULT_MATCHES, min_score: float = 0) -> dict[str, Any]:
        """The JSON object of `paronyms screen`."""
        matches, is_known = self.matches(name, limit, min_score), name in self.dictionary
        ipa, is_guess = pronunciation_of(normalize(name, self._language), self._language, is_known)
        return {
            "word": name,
            "language": self._language,
            "known": is_known,
            "pronunciation": ipa,
            "guessed": is_guess,
            "searched": len(self._names),
            "matches": list(map(asdict, matches)),
        }

    def pairs(self, limit: int | None = DEFAULT_PAIRS, min_score: float = 0) -> list[SimilarPair]:
        """List the most similar pairs within the dictionary, best first and each once.

        Forms of one lexeme, spelling variants and banned pairs are left out.
        """
        _check(limit, min_score)
        names, written = self._names, self.dictionary.written
        check_size(len(names))
        survey = Survey(self.dictionary)
        lemmas, excluded = np.fromiter(survey.lemmas_of_names(), np.int64), np.array(survey.excluded_lemmas(), np.int64)
        first, second, _ = similar_pairs(names, self._sounds, lemmas, excluded, min_score, limit)
        if not len(first):
            return []
        scores = Scorer(names, self._sounds).scores(first, second)
        numbered = enumerate(zip(first.tolist(), second.tolist(), strict=True))
        return [SimilarPair(written(names[a]), as_match(written(names[b]), scores, at)) for at, (a, b) in numbered]

    @cached_property
    def _names(self) -> list[str]:
        return list(self.dictionary.names())

    @cached_property
    def _sounds(self) -> list[str] | None:
        return sounds_of(self._names, self._language)

    @cached_property
    def _sketches(self) -> Sketches:
        return Sketches(self._names, self._sounds)


def as_match(word: str, scores: Scores, place: int) -> Match:
    score, look, sound = (None if column is None else int(column[place] + 0.5) for column in scores)
    return Match(word, score or 0, look or 0, sound)


def checked_name(name: str, language: str) -> str:
    """Normalise a name, or refuse one that cannot be scored."""
    # Marks and spaces may make a name longer as typed than as stored.
    stored = " ".join(normalize(name, language).split()) if len(name) <= 10 * MAX_WORD_LENGTH else name
    if len(stored) > MAX_WORD_LENGTH:
        raise QueryError(f"{name[:20]!r}… is too long: a name has at most {MAX_WORD_LENGTH} characters.")
    if not (stored.replace("\u200c", "").replace("\u200d", "").isprintable() and any(map(str.isalnum, stored))):
        raise QueryError(f"{name[:40]!r} is not a name. Give one that has letters, and no control characters.")
    return stored


def _check(limit: int | None, min_score: float) -> None:
    if limit is not None and limit < 0:
        raise QueryError(f"A limit cannot be {limit}. Give 0 or more.")
    if not 0 <= min_score <= 100:
        raise QueryError(f"A score cannot be {min_score:g}. Give one from 0 to 100.")
