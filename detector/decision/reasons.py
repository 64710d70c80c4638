"""Why a candidate won: one reason for the writer, and all the evidence in plain words."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...lookup import Dictionary
from ..candidates.places import Option
from ..sources.base import Source, about
from ..sources.collocations import Grade
from ..sources.partners import Partners
from ..sources.rules import Rules
from ..text.tokens import Kind
from .stages import Verdict

_RELATIONS = {
    "listed": "are listed as a pair",
    "mark dropped": "differ in a mark that is often left out",
    "common": "are commonly confused",
    "regular": "are commonly confused",
    "same sound": "sound the same",
    "one letter": "are one letter apart",
    "same root, spelt far apart": "have one root",
}


class Reason(NamedTuple):
    text: str
    is_rule: bool = False
    """A rule is a whole line. Anything else is a phrase with the suggested word."""


def reason_for(option: Option, sources: Sequence[Source], dictionary: Dictionary) -> Reason | None:
    """Name a partner in its place, or else the grammar, or else a partner further off."""
    if option.place.right_phrase:
        return Reason(option.place.right_phrase)
    rule = dictionary.advice(option.place.written, option.meant)
    if option.has("never right"):
        return Reason(rule, True) if rule else Reason(option.meant)
    partner = next(it for it in sources if isinstance(it, Partners)).reason(option)
    frame = next(it for it in sources if isinstance(it, Rules)).reason(option)
    if frame and not (partner and partner[0] >= Grade.IN_PLACE):
        return Reason(rule, True) if rule else Reason(_quoted(option, *frame))
    return Reason(partner[1]) if partner and partner[0] >= Grade.NEAR else None


def explanation_of(verdict: Verdict, sources: Iterable[Source]) -> tuple[str, ...]:
    option, _, odds = verdict
    written, meant = option.place.written, option.meant
    if option.has("never right"):
        return (f"{written} is a common misspelling of {meant}" + " in this phrase" * bool(option.place.right_phrase),)
    relation = next((text for name, text in _RELATIONS.items() if option.has(name)), "look or sound alike")
    by_model = [f"the context model finds {meant} about {about(10**odds)} times as likely here as {written}"] * (
        odds != 0
    )
    return *by_model, f"they {relation}", *(line for source in sources for line in source.explain(option))


def _quoted(option: Option, before: int, after: int) -> str:
    """Give the candidate with so many words of its clause on each side."""
    sentence, place = option.sentence, option.place
    sides = sentence.tokens[max(place.position - before, 0) : place.position], sentence.tokens[place.end :][:after]
    left, right = (
        [sentence.written(it) for it in side if it.kind not in (Kind.PUNCTUATION, Kind.OPAQUE)] for side in sides
    )
    return " ".join((*left, option.meant, *right))
