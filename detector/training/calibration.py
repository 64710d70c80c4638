"""Setting each method's thresholds from its scores on held-out text, all of which is taken to be correct.

The shares of words to flag leave room for luck, and for text of another kind than the corpus, which draws more alarms.
"""

import math
from collections.abc import Sequence

from ..methods.base import Method, Resources
from ..methods.registry import make_method
from ..text.split import split_sentences
from ..text.tokens import Kind
from ..thresholds import Thresholds

_MIN_WORDS = 3000
"""With fewer, the rarest scores are all luck, and a method's general thresholds are the better guess."""
_CHANNEL_SHARES, _CHANNEL_WORDS = (0.0002, 0.0014, 0.008), 80_000
_OTHER_SHARES, _OTHER_WORDS = (0.0001, 0.0006, 0.005), 15_000
"""The papers' methods are slow, so their sample is smaller and needs more room."""


def calibrate(name: str, resources: Resources, passages: Sequence[Sequence[str]]) -> Thresholds | None:
    method, language = make_method(name, resources), resources.dictionary.language
    if name != "channel":
        scores, words = _scores(method, -math.inf, passages, language, _OTHER_WORDS)
        if words < _MIN_WORDS or len(scores) <= _OTHER_SHARES[1] * words:
            return None
        return _quantiles(scores, words, _OTHER_SHARES)
    # The channel's scores are odds with any evidence. If a corpus is so uniform that they could be trusted lower
    # than in general, no other text is.
    floors = list(method.thresholds)
    scores, words = _scores(method, min(floors), passages, language, _CHANNEL_WORDS)
    if words < _MIN_WORDS:
        return None
    found = _quantiles([*scores, min(floors)], words, _CHANNEL_SHARES)
    return Thresholds(*(round(max(pair), 3) for pair in zip(found, floors, strict=True)))


def _scores(
    method: Method, floor: float, passages: Sequence[Sequence[str]], language: str, most_words: int
) -> tuple[list[float], int]:
    """The scores above the floor, highest first, and the number of words that were read."""
    scores, words = [], 0
    for passage in passages:
        document = list(split_sentences("\n\n".join(passage), language))
        scores += [suspect.score for suspect in method.suspects(document, floor)]
        words += sum(token.kind in (Kind.WORD, Kind.NAME) for sentence in document for token in sentence.tokens)
        if words >= most_words:
            break
    return sorted(scores, reverse=True), words


def _quantiles(scores: Sequence[float], words: int, shares: Sequence[float]) -> Thresholds:
    return Thresholds(*(round(scores[min(int(share * words), len(scores) - 1)], 3) for share in shares))
