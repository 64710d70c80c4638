from collections import defaultdict

from ...thresholds import Thresholds

_S = {
    "any slip": -4.6,
    "one letter": 1.8,
    "same sound": 0.7,
    "same sound, spelt far apart": 0.9,
    "same root, spelt far apart": 1.0,
    "letters past two": -0.4,
    "listed": 2.5,
    "length": 0.55,
    "very short": -0.3,
    "function word meant": -0.7,
    "written below Zipf 4": -0.7,
    "written below Zipf 3": -0.4,
    "written above Zipf 4.5": 0.2,
    "written unknown": -0.7,
    "hyphenated": -0.4,
}
WEIGHTS = {
    "EnglishJudge": defaultdict(
        float,
        _S
        | {
            "frequency": 0.8,
            "frequency in the model": 0.2,
            "not in the model": -0.4,
            "words before": 0.82,
            "word after": 0.8,
            "second word after": 0.94,
            "pause before": -0.15,
            "pause after": -0.15,
        },
    ),
    "CorpusJudge": defaultdict(
        float,
        _S
        | {
            "frequency": 0.9,
            "frequency in the corpus": -0.1,
            "adjacent lemmas": 0.2,
            "near lemmas": 0.2,
            "near content lemmas": 0.3,
        }
        | {
            f"{v} {p}": w
            for v, w in (("words", 0.35), ("tags", 0.12), ("clusters", 0.18))
            for p in ("before", "after", "second after")
        },
    ),
    "PlainJudge": defaultdict(float, _S | {"frequency": 0.8, "context": 0.8}),
}
THRESHOLDS = {name: Thresholds(1.2, 0.0, -1.0) for name in WEIGHTS}
