"""The files of codespell, cspell and Vale."""

import json
import re
from collections.abc import Iterator

from .credits import credit_lines, title
from .job import Job
from .suspects import suspects

_CODESPELL_WORD = re.compile(r"[\w'-]+")
_CSPELL_WORD = re.compile(r"[^\W\d_]+(['-][^\W\d_]+)*")
_VALE_WORD = re.compile(r"[^|]+")
_REGEX_SYNTAX = re.compile(r"[\\.+*?()|\[\]{}^$]")


def codespell_lines(job: Job) -> Iterator[str]:
    """What follows the last comma is a reason, and with one `codespell -w` leaves the text alone."""
    for word, suggestions in suspects(job, _CODESPELL_WORD.fullmatch):
        yield f"{word}->{', '.join(suggestions)}, a rare word that may be meant"


def cspell_lines(job: Job) -> Iterator[str]:
    flagged = list(suspects(job, _CSPELL_WORD.fullmatch))
    if lone := sum(len(suggestions) == 1 for _, suggestions in flagged):
        job.notify(
            f"Warning: cspell treats a lone suggestion as auto-fixable, and {lone:,} of these words have one. "
            "They are real words and may be meant: do not fix them automatically."
        )
    rules = (f"{word}->{', '.join(suggestions)}" for word, suggestions in flagged)
    settings = {
        "version": "0.2",
        "name": title(job.dictionary),
        "description": "Derived from: " + " | ".join(credit_lines(job.dictionary)),
        "flagWords": [spelling for rule in rules for spelling in dict.fromkeys((rule, rule.replace("'", "’")))],
    }
    yield json.dumps(settings, ensure_ascii=False, indent=2)


def vale_lines(job: Job) -> Iterator[str]:
    """Every word is quoted, because YAML reads a bare `no` or `null` as something else."""
    swaps = [
        f"  {_quoted(_pattern(word))}: {_quoted('|'.join(suggestions))}"
        for word, suggestions in suspects(job, _VALE_WORD.fullmatch)
    ]
    yield from (f"# {line}" for line in (title(job.dictionary), *credit_lines(job.dictionary)))
    yield from (
        "extends: substitution",
        "message: \"Did you mean %s instead of the rare word '%s'?\"",
        "level: warning",
        "ignorecase: true",
        "action:",
        "  name: replace",
        "swap:" if swaps else "swap: {}",
        *swaps,
    )


def _pattern(word: str) -> str:
    return _REGEX_SYNTAX.sub(r"\\\g<0>", word).replace("'", "['’]")


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
