"""Setting each method's thresholds from its scores on held-out text, all of which is taken to be correct."""

import math
from collections.abc import Sequence

from ..methods.base import Resources
from ..methods.registry import make_method
from ..text.split import split_sentences
from ..text.tokens import Kind, Sentence
from ..thresholds import Thresholds

MIN_WORDS = 3000
"""With fewer, the rarest scores are all luck, and a method's own thresholds are the better guess."""
_SHARES = Thresholds(strict=0.0001, usual=0.0008, eager=0.005)
"""Of held-out words flagged. Text of another kind than the corpus draws about twice as many alarms."""
_MOST_WORDS = {"channel": 120_000}
_MOST_WORDS_OF_SLOW_METHODS = 30_000


def calibrate(name: str, resources: Resources, passages: Sequence[Sequence[str]]) -> Thresholds | None:
    method = make_method(name, resources)
    # The channel's scores mean the same with any evidence, so the hopeless ones need not be worked out.
    floor = method.thresholds.eager - 0.7 if name == "channel" else -math.inf
    scores, words = [], 0
    for passage in passages:
        document = list(split_sentences("\n\n".join(passage), resources.dictionary.language))
        scores += [suspect.score for suspect in method.suspects(document, floor)]
        words += sum(map(count_words, document))
        if words >= _MOST_WORDS.get(name, _MOST_WORDS_OF_SLOW_METHODS):
            break
    scores.sort(reverse=True)
    if words < MIN_WORDS or len(scores) <= _SHARES.usual * words:
        return None
    return Thresholds(*(round(scores[min(int(share * words), len(scores) - 1)], 3) for share in _SHARES))


def count_words(sentence: Sentence) -> int:
    return sum(token.kind in (Kind.WORD, Kind.NAME) for token in sentence.tokens)
