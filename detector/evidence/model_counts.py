"""Counts for the papers' methods from the context model, which stands in for their search engine.

A phrase is counted as often as chance would have its two ends meet, times how much likelier its first word makes its
last, by the model. The words between them are context.
"""

from collections.abc import Callable, Iterable, Sequence

from ..model.network import load_model
from ..model.reading import phrase_chances
from ..model.store import StoredModel
from ..thresholds import Thresholds
from .base import Counts
from .frequency import UNSEEN_SHARE, WordFrequency

Words = tuple[str, ...]

_SIZE = 1e11
"""In words: about what the papers' search engine had read."""
_RARE_SHARE = 1e-6
"""Added to each word's own share. The model overrates rare words, which would else seem to belong anywhere."""
_MOST_KEPT = 200_000
_ROUNDS = 2
"""What a test asks may depend on its first answers."""


class ModelCounts:
    """Threads may share it."""

    kind = "model"
    size = _SIZE

    def __init__(self, language: str, model: StoredModel) -> None:
        self.language, self._model = language, model
        self._frequency = WordFrequency(language)
        self._chances: dict[Words, float] = {}
        """The common logarithm of how much likelier a phrase's first word makes its last."""

    def word_count(self, word: str) -> float:
        return self.size * (self._frequency.share(word) + _RARE_SHARE)

    def phrase_count(self, words: Sequence[str]) -> float:
        phrase = tuple(words)
        count = self.known_count(phrase)
        return self._by_chance(phrase) * 10 ** self._read([phrase])[phrase] if count is None else count

    def pair_count(self, first: str, second: str, gap: int) -> float:
        """The model must be told the words in a gap, so it has no count across one."""
        return 0.0 if gap else self.phrase_count((first, second))

    def log_probability(self, words: Sequence[str]) -> float:
        return self._frequency.log_probability(words)

    def thresholds(self, method: str) -> Thresholds | None:
        return None

    def known_count(self, phrase: Words) -> float | None:
        """Give a count that needs no reading. A phrase that ends in a word that nobody writes has none."""
        if len(phrase) == 1:
            return self.word_count(phrase[0])
        if not self._frequency.is_empty and self._frequency.share(phrase[-1]) == UNSEEN_SHARE:
            return 0.0
        chance = self._chances.get(phrase)
        return None if chance is None else self._by_chance(phrase) * 10**chance

    def prepare(self, tests: Callable[[Counts], object]) -> None:
        """Read together all the phrases that some tests will ask for, which is far cheaper than one by one."""
        for _ in range(_ROUNDS):
            tests(rehearsal := _Rehearsal(self))
            self._read(rehearsal.asked)

    def _by_chance(self, phrase: Words) -> float:
        return self.size * self._frequency.share(phrase[0]) * self._frequency.share(phrase[-1])

    def _read(self, phrases: Iterable[Words]) -> dict[Words, float]:
        asked = list(phrases)
        chances = phrase_chances(load_model(self._model, self.language), asked).tolist() if asked else []
        found = dict(zip(asked, chances, strict=True))
        if len(self._chances) > _MOST_KEPT:
            self._chances.clear()
        self._chances |= found
        return found


class _Rehearsal:
    """Counts that note the phrases that are not known yet."""

    size = _SIZE

    def __init__(self, counts: ModelCounts) -> None:
        self._counts = counts
        self.asked: dict[Words, None] = {}

    def word_count(self, word: str) -> float:
        return self._counts.word_count(word)

    def phrase_count(self, words: Sequence[str]) -> float:
        if (count := self._counts.known_count(tuple(words))) is None:
            self.asked[tuple(words)] = None
        return count or 0.0

    def pair_count(self, first: str, second: str, gap: int) -> float:
        return 0.0 if gap else self.phrase_count((first, second))
