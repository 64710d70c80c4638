"""Sentences that use each word of a pair rightly, to be checked as written and with the word swapped."""

import re
from pathlib import Path
from typing import NamedTuple

from errors import Error
from texts import Part, part_of

from paronyms.detector.evidence.frequency import WordFrequency
from paronyms.lookup.spelling import normalize

_GAP = re.compile(r"\{(.+)\|(.+)\}")


class Use(NamedTuple):
    swapped: Error
    is_rarer: bool
    """Whether the right word is the rarer of its pair."""

    @property
    def as_written(self) -> Error:
        return undone(self.swapped)


def undone(error: Error) -> Error:
    """Give the correct sentence, with the right word marked as both."""
    text, offset, right, wrong = error
    return Error(text[:offset] + right + text[offset + len(wrong) :], offset, right, right)


def read_uses(language: str, part: Part) -> list[Use]:
    """Both sentences of a pair are in the same part."""
    frequency = WordFrequency(language)

    def share(phrase: str) -> float:
        words = normalize(phrase).replace("-", " ").split()
        return frequency.phrase_count(words) if len(words) > 1 else frequency.word_count(words[0])

    pairs = (Path(__file__).parent / "sentences" / f"{language}.txt").read_text(encoding="utf-8").split("\n\n")
    uses = []
    for line in "\n".join(part_of(pairs, part)).splitlines():
        if not line.startswith("#") and (gap := _GAP.search(line)):
            right, wrong = gap.groups()
            error = Error(line[: gap.start()] + wrong + line[gap.end() :], gap.start(), right, wrong)
            uses.append(Use(error, share(right) < share(wrong)))
    return uses
