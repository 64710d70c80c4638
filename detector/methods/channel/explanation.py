"""The channel's reasons, in plain words."""

from ...evidence.base import Evidence
from ...text.tokens import Kind
from ..base import Suspect
from .slips import Slips


def explain(suspect: Suspect, evidence: Evidence, slips: Slips) -> tuple[str, ...]:
    written, (meant, score, prior) = suspect.token.word, suspect.suggestions[0]
    where = "" if evidence.kind == "frequency" else " here"
    return (
        f"{meant} is about {_rounded(10 ** (score - prior))} times as likely{where} as {written}",
        f"they {slips.likeness(written, meant)}: such a slip has a chance of about 1 in {_rounded(10**-prior)}",
        *(_compare(evidence, before, written, meant, after) for before, after in _phrases(suspect, evidence)),
    )


def _phrases(suspect: Suspect, evidence: Evidence) -> list[tuple[list[str], list[str]]]:
    """The words before and after the suspect in each phrase that is worth quoting."""
    tokens, position = suspect.sentence.tokens, suspect.position
    before, after = (
        [token.word for token in side if token.kind in (Kind.WORD, Kind.NAME)]
        for side in (tokens[max(position - 1, 0) : position], tokens[position + 1 : position + 2])
    )
    phrases = [(left, right) for left, right in ((before, []), ([], after)) if left or right]
    return phrases if phrases and evidence.kind != "frequency" else [([], [])]


def _compare(evidence: Evidence, before: list[str], written: str, meant: str, after: list[str]) -> str:
    phrases = [*before, meant, *after], [*before, written, *after]
    source = "in the corpus" if evidence.kind == "trained" else f"in {evidence.size:,.0f} words"
    return f"{source}: " + ", ".join(f'"{" ".join(words)}" {evidence.phrase_count(words):,.0f}' for words in phrases)


def _rounded(number: float) -> str:
    return f"{float(f'{number:.1g}'):,.0f}" if number >= 1 else f"{number:.1g}"
