"""From verdicts to the findings of a sentence, which depend on no other sentence.

An error makes its neighbours look odd, and hides those that are. So the best finding in a neighbourhood is put right,
and the others there are read again. At the end, each finding must still hold with all the others put right.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ...lookup.spelling import follow_case
from ..candidates.places import Option, Place
from ..sources.base import Source
from ..text.tokens import Kind, Sentence, Token
from .stages import Stages, Verdict

SUGGESTION_RANGE = 1.0
"""How far a suggestion may score below the threshold, or below the best."""
_NEIGHBOURHOOD, _MOST_READINGS = 3, 3
"""The most tokens between two neighbouring places, and the most readings of a sentence."""


class Choice(NamedTuple):
    """A finding: a place of the sentence as written, and its verdicts, the best first."""

    place: Place
    verdicts: list[Verdict]

    @property
    def best(self) -> Verdict:
        return self.verdicts[0]


@dataclass
class _Draft:
    sentence: Sentence
    places: list[Place]
    """Those that are still in question."""
    choices: list[Choice] = field(default_factory=list)


@dataclass
class Settler:
    stages: Stages
    threshold: float
    document: Source | None = None
    before_stage: Callable[[], None] = lambda: None

    def choices(self, sentences: Sequence[Sentence]) -> list[list[Choice]]:
        """Give each sentence's findings, in its order."""
        drafts = [_Draft(it, self.stages.places(it)) for it in sentences]
        for reading in range(_MOST_READINGS):
            self._read([it for it in drafts if it.places], is_last=reading == _MOST_READINGS - 1)
        unconfirmed = drafts
        while unconfirmed := [it for it in unconfirmed if len(it.choices) > 1]:
            unconfirmed = self._with_one_dropped(unconfirmed)
        return [sorted(draft.choices, key=lambda it: it.place.position) for draft in drafts]

    def _read(self, drafts: Sequence[_Draft], is_last: bool) -> None:
        options, origins = list[Option](), dict[int, tuple[_Draft, Place]]()
        for draft in drafts:
            sentence, moved = _mended(draft.sentence, draft.choices, draft.places)
            origins |= {id(new): (draft, old) for new, old in zip(moved, draft.places, strict=True)}
            options += self.stages.options(sentence, moved, self.threshold)
        verdicts = self._in_document(self.stages.weigh(options, self.threshold - SUGGESTION_RANGE, self.before_stage))
        offered: dict[int, list[Choice]] = {}
        for key, same in groupby(verdicts, lambda it: id(it.option.place)):
            draft, place = origins[key]
            offered.setdefault(id(draft), []).append(Choice(place, list(same)))
        for draft in drafts:
            accepted: list[Choice] = []
            for choice in sorted(offered.get(id(draft), ()), key=lambda it: -it.best.score):
                gaps = (choice.place.gap(other.place) for other in accepted)
                if choice.best.score > self.threshold and all(gap > (0 if is_last else _NEIGHBOURHOOD) for gap in gaps):
                    accepted.append(choice)
            draft.choices += accepted
            draft.places = [
                place
                for place in (draft.places if accepted else ())
                if 0 <= min(place.gap(it.place) for it in accepted) <= _NEIGHBOURHOOD
            ]

    def _in_document(self, verdicts: list[Verdict]) -> list[Verdict]:
        """Rank each place's verdicts, and then lower them: that a word is a term says nothing of what it should be."""
        by_place = groupby(verdicts, lambda it: id(it.option.place))
        ranked = [it for _, same in by_place for it in sorted(same, key=lambda it: -it.score)]
        if self.document is None or not ranked:
            return ranked
        changes = self.document.read([it.option for it in ranked]) @ self.stages.weights.by_kind(self.document.hints)[0]
        return [it._replace(score=it.score + change) for it, change in zip(ranked, changes.tolist(), strict=True)]

    def _with_one_dropped(self, drafts: Sequence[_Draft]) -> list[_Draft]:
        """Read each finding with the others put right. Where some fail, drop the weakest; give those drafts."""
        options = {}
        for draft in drafts:
            for choice in draft.choices:
                others = [it for it in draft.choices if it is not choice]
                sentence, [place] = _mended(draft.sentence, others, [choice.place])
                options[id(choice)] = Option(sentence, place, choice.best.option.number)
        floor = self.threshold - SUGGESTION_RANGE
        held = {id(it.option) for it in self.stages.weigh(list(options.values()), floor, self.before_stage)}
        changed = []
        for draft in drafts:
            if failed := [it for it in draft.choices if id(options[id(it)]) not in held]:
                weakest = min(failed, key=lambda it: it.best.score)
                draft.choices = [it for it in draft.choices if it is not weakest]
                changed.append(draft)
        return changed


def _mended(sentence: Sentence, choices: Sequence[Choice], places: Sequence[Place]) -> tuple[Sentence, list[Place]]:
    """Put the choices right, and give the places as they then stand."""
    moved = list(places)
    for place, (best, *_) in sorted(choices, key=lambda it: -it.place.position):
        before = len(sentence.tokens)
        sentence = _replaced(sentence, place, best.option.meant)
        shift = len(sentence.tokens) - before
        moved = [it._replace(position=it.position + shift) if it.position > place.position else it for it in moved]
    return sentence, moved


def _replaced(sentence: Sentence, place: Place, meant: str) -> Sentence:
    tokens, text = sentence.tokens, sentence.text
    start, end = tokens[place.position].start, tokens[place.end - 1].end
    spelt = follow_case(meant, text[start - sentence.start : end - sentence.start])
    shift = len(spelt) - (end - start)
    later = (it._replace(start=it.start + shift, end=it.end + shift) for it in tokens[place.end :])
    return sentence._replace(
        text=text[: start - sentence.start] + spelt + text[end - sentence.start :],
        tokens=(*tokens[: place.position], *_tokens_of(meant, start), *later),
    )


def _tokens_of(phrase: str, start: int) -> Iterable[Token]:
    for found in re.finditer(r"[^ -]+|-", phrase):
        yield Token(
            found[0], start + found.start(), start + found.end(), Kind.PUNCTUATION if found[0] == "-" else Kind.WORD
        )
