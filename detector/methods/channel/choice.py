"""From scored candidates to the suspects of a sentence."""

from collections.abc import Iterable
from typing import NamedTuple

from ...text.tokens import Sentence
from ..base import Suggestion, Suspect
from .slips import Place

SUGGESTION_RANGE = 1.0
"""How far a suggestion may score below the best."""


class Offers(NamedTuple):
    """The candidates of one place that are worth a thought, in any order."""

    sentence: Sentence
    place: Place
    suggestions: list[Suggestion]

    @property
    def score(self) -> float:
        return max(offer.score for offer in self.suggestions)

    def as_suspect(self, threshold: float, most: int) -> Suspect:
        floor, candidates = min(self.score, threshold + 1) - SUGGESTION_RANGE, self.place.candidates
        ranked = sorted((it for it in self.suggestions if it.score > floor), key=lambda offer: -offer.score)
        kept = tuple(offer._replace(is_usual=candidates.is_usual(offer.word)) for offer in ranked[:most])
        return Suspect(self.sentence, self.place.position, self.score, kept, length=self.place.length, sure=self.score > 1)


def by_place(offers: Iterable[Offers]) -> list[Offers]:
    """Join the offers that one sentence has for the same place, and put them in its order."""
    joined: dict[tuple[int, int], Offers] = {}
    for it in offers:
        key = it.place.position, it.place.length
        joined[key] = it._replace(suggestions=joined[key].suggestions + it.suggestions) if key in joined else it
    return [joined[key] for key in sorted(joined)]
