"""Findings as LanguageTool's matches."""

from collections.abc import Iterable
from typing import Any

from ..detector import Finding
from .annotated import ASTRAL, AnnotatedText

RULE = "PARONYM"
CATEGORY = "CONFUSED_WORDS"
_RULE = {
    "id": RULE,
    "description": "A real word in place of a similar one",
    # Not "misspelling", for which editors offer to add the word to a dictionary.
    "issueType": "grammar",
    "category": {"id": CATEGORY, "name": "Commonly Confused Words"},
}
_CONTEXT_LENGTH = 40


def matches(text: AnnotatedText, findings: Iterable[Finding]) -> list[dict[str, Any]]:
    return [_match(text, found, *span) for found in findings if (span := text.span(found.start, found.end))]


def _match(text: AnnotatedText, found: Finding, start: int, end: int) -> dict[str, Any]:
    word, suggestions = found.word, found.suggestions
    question = f"Did you mean “{suggestions[0]}”? " if suggestions else ""
    offset = text.utf16_offset(start)
    length = text.utf16_offset(end) - offset
    return {
        "message": f"{question}“{word}” is a real word, but it seems out of place here.",
        "shortMessage": "Possibly confused word",
        "replacements": [{"value": suggestion} for suggestion in suggestions],
        "offset": offset,
        "length": length,
        "context": _context(text.original, start, end) | {"length": length},
        "sentence": found.sentence,
        "type": {"typeName": "Other"},
        "rule": _RULE,
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }


def _context(text: str, start: int, end: int) -> dict[str, Any]:
    # Some clients read this offset in UTF-16 units and some in characters. Past the last emoji, both are right.
    before = ASTRAL.split(text[max(start - _CONTEXT_LENGTH, 0) : start])[-1]
    if len(before) < start:
        before = "..." + before
    after = text[end : end + _CONTEXT_LENGTH] + ("..." if end + _CONTEXT_LENGTH < len(text) else "")
    return {"text": (before + text[start:end] + after).replace("\n", " "), "offset": len(before)}
