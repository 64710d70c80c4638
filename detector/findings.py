"""What a detector answers with."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ..lookup.spelling import follow_case
from .methods.base import Suspect

_LINE_END = re.compile(r"\r\n?|\n")


@dataclass(frozen=True, slots=True)
class Finding:
    """A word that seems to stand for another. Offsets count characters of the text as given."""

    start: int
    end: int
    line: int
    """From 1, like the column."""
    column: int
    word: str
    """As it is written."""
    suggestions: list[str]
    """Best first, each in the form and the letter case that the place needs."""
    score: float
    """The higher, the surer. Each method has its own scale."""
    sentence: str
    sentence_start: int
    explanation: list[str]
    """The evidence in plain words, a line each."""

    def as_dict(self) -> dict[str, Any]:
        """The JSON object of `paronyms check`, without the path."""
        return {
            "line": self.line,
            "column": self.column,
            "word": self.word,
            "suggestions": list(self.suggestions),
            "score": self.score,
            "start": self.start,
            "end": self.end,
            "sentence": self.sentence,
        }


def locate(suspects: Iterable[Suspect], text: str) -> Iterator[Finding]:
    """Turn suspects, which come in the order of the text, into findings."""
    line, line_start, counted = 1, 0, 0
    for suspect in suspects:
        sentence, (_, start, end, _) = suspect.sentence, suspect.token
        for line_end in _LINE_END.finditer(text, counted, start):
            line, line_start = line + 1, line_end.end()
        counted, written = start, text[start:end]
        yield Finding(
            start,
            end,
            line,
            start - line_start + 1,
            written,
            [follow_case(suggestion.word, written) for suggestion in suspect.suggestions],
            round(suspect.score, 2),
            sentence.text,
            sentence.start,
            list(suspect.explanation),
        )
