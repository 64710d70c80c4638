"""The sizes past which a build is refused, before it can exhaust memory."""

from ..lookup.errors import ParonymsError

MAX_ENTRIES = 2_000_000
MAX_FORMS = 12_000_000
MAX_CATEGORIES = 20_000
MAX_PAIRS = 80_000_000
MAX_DELETIONS = 100_000_000
"""Hashes that the join holds at once: for the words of one length, each way of deleting two letters."""


def check_limit(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise ParonymsError(
            f"The lexicon has too many {what}: the limit is {limit:,}. "
            "Use a smaller lexicon, or leave out rare words with --min-frequency."
        )


def check_pairs(count: int) -> None:
    check_limit(count, MAX_PAIRS, "pairs of similar words")
