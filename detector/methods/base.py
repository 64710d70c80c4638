"""What a method is given and what it answers."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from ...lookup import Dictionary
from ..decision.reasons import Reason
from ..evidence.base import Evidence
from ..text.tokens import Sentence, Token
from ..thresholds import Thresholds


@dataclass(frozen=True)
class Resources:
    dictionary: Dictionary
    evidence: Evidence
    index: str | None = None
    """The path of a search index."""
    wordnet: str | None = None
    """The wordnet that the user named."""


class Suggestion(NamedTuple):
    word: str
    """Normalised, and in the form that the sentence needs. The detector restores the letter case."""
    score: float


class Suspect(NamedTuple):
    sentence: Sentence
    position: int
    """Of a token of the kind WORD in the sentence."""
    score: float
    """The higher, the likelier an error. Always finite."""
    suggestions: tuple[Suggestion, ...]
    """Best first; at least one."""
    explanation: tuple[str, ...] = ()
    """The evidence in plain words, a line each."""
    message: str = ""
    """For the writer: what the written word and the first suggestion mean, where that is known."""
    length: int = 1
    """In tokens: "should of" has two."""
    sure: bool = False
    reason: Reason | None = None

    @property
    def token(self) -> Token:
        return self.sentence.tokens[self.position]

    @property
    def tokens(self) -> tuple[Token, ...]:
        return self.sentence.tokens[self.position : self.position + self.length]

    @property
    def written(self) -> str:
        return self.sentence.written(self.token._replace(end=self.tokens[-1].end))


Judged = Iterator[tuple[Sentence, list[Suspect] | None]]
"""Every sentence in order, with its suspects, or with None once the work was cut short."""


class Method(Protocol):
    """Made as `Class(resources, parameters)`, and shared between threads."""

    @property
    def thresholds(self) -> Thresholds:
        """For evidence that carries no calibration for this method."""

    def suspects(self, document: Iterable[Sentence], threshold: float) -> Iterator[Suspect]:
        """The words that score above the threshold, in the order of the text. The document can be read once.

        Calibration passes minus infinity, to see every score.
        """
