"""What a detector answers with."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import accumulate
from typing import Any

from ..documents import OPAQUE, Prose, Span
from ..lookup.spelling import follow_case, normalize
from .methods.base import Suspect
from .text.split import MAX_SENTENCE_LENGTH, source_span
from .text.tokens import Sentence


@dataclass(frozen=True, slots=True)
class Finding:
    """A word, or several, that seems to stand for another. Offsets count characters of the text as given."""

    start: int
    end: int
    line: int
    """From 1, like the column."""
    column: int
    word: str
    """As a reader sees it: without the entities, tags or line break that may lie between `start` and `end`."""
    suggestions: list[str]
    """Best first, each in the form and the letter case that the place needs."""
    score: float
    """The higher, the surer. Each method has its own scale."""
    sentence: str
    sentence_start: int
    """The word is at `start - sentence_start` in `sentence`."""
    explanation: list[str]
    """The evidence in plain words, a line each."""
    message: str = ""
    """Why it seems wrong, in the language of the text, with the meanings where they are known."""
    sure: bool = False
    """Whether it is safe to act on unseen."""
    because: str | None = None
    """The partner, phrase or rule that decided, if one did."""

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
            "message": self.message,
            "sure": self.sure,
            "because": self.because,
        }


def locate(suspects: Iterable[Suspect], prose: Prose, language: str = "") -> Iterator[Finding]:
    """Turn suspects, which come in the order of the prose, into findings in the order of the file.

    Those that a comment silences are dropped. `language` matters for the capitals of Turkish and its kin.
    """
    waiting: list[tuple[int, int, Finding]] = []
    later_starts = _earliest_starts_after(prose)
    for number, suspect in enumerate(suspects):
        sentence = suspect.sentence
        place = Span(suspect.token.start, sentence.tokens[suspect.position + suspect.length - 1].end)
        if not prose.is_silenced(*place):
            finding = _finding(suspect, place, prose, language)
            heappush(waiting, (finding.start, number, finding))
        # A footnote is read after its paragraph, although it stands inside it.
        while waiting and waiting[0][0] < later_starts[sentence.paragraph]:
            yield heappop(waiting)[-1]
    yield from (finding for _, _, finding in sorted(waiting))


def _earliest_starts_after(prose: Prose) -> list[int]:
    """For each paragraph, the earliest place in the file of any that is read after it."""
    starts = (prose.span(start, start).start for start, _ in reversed(prose.paragraphs[1:]))
    return list(accumulate(starts, min, initial=len(prose.source)))[::-1]


def _finding(suspect: Suspect, place: Span, prose: Prose, language: str) -> Finding:
    start, end = prose.span(*place)
    written = prose.text[place.start : place.end]
    if normalize(prose.source[start:end]) == normalize(written):
        written = prose.source[start:end]  # With its own stress marks, ligatures and the like.
    before, after = _surroundings(suspect.sentence, place, prose)
    return Finding(
        start,
        end,
        *prose.position(start),
        written,
        [_in_case_of(written, suggestion.word, language) for suggestion in suspect.suggestions],
        round(suspect.score, 2),
        before + written + after,
        start - len(before),
        list(suspect.explanation),
        suspect.message,
        suspect.sure,
        suspect.reason and suspect.reason.text,
    )


def _surroundings(sentence: Sentence, place: Span, prose: Prose) -> tuple[str, str]:
    """The sentence before and after a word: as given in the types that people read as they are, and else clean."""
    if prose.type in ("text", "markdown"):
        whole, word = source_span(prose, sentence), prose.span(*place)
        if whole.end - whole.start <= 2 * MAX_SENTENCE_LENGTH:
            return prose.source[whole.start : word.start], prose.source[word.end : whole.end]
    before = prose.text[sentence.start : place.start]
    after = prose.text[place.end : sentence.start + len(sentence.text)]
    return before.replace(OPAQUE, "…"), after.replace(OPAQUE, "…")


def _in_case_of(written: str, suggestion: str, language: str) -> str:
    """Each word of a suggestion takes a capital where each of several written words has one, as in a title."""
    if " " in written and all(word[:1].isupper() for word in written.split()) and not written.isupper():
        return " ".join(follow_case(word, written, language) for word in suggestion.split(" "))
    return follow_case(suggestion, written, language)
