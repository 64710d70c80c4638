"""Fit the channel's weights, and print them as detector/methods/channel/weights.py holds them.

The model is a conditional logit: at each word, either the written word was meant or one of its candidates was. It
learns from the correct text in clean/, from errors that this script puts into that text, and from the even rows of
the natural errors, which show how often people make each sort of slip. It never sees errors/*_injected.tsv.
"""

import random
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from common import arguments, open_dictionaries
from errors import Error, read_errors, replaced, tokens_of, typing_slips

from paronyms.detector import open_evidence
from paronyms.detector.detector import default_evidence
from paronyms.detector.evidence.base import Evidence
from paronyms.detector.evidence.counts import Floats, Ids
from paronyms.detector.methods.channel.corpus_judge import CorpusJudge
from paronyms.detector.methods.channel.english_judge import EnglishJudge
from paronyms.detector.methods.channel.judge import Question
from paronyms.detector.methods.channel.method import contrasts, judge_and_slips
from paronyms.detector.methods.channel.slips import TRAITS
from paronyms.detector.text.split import split_sentences
from paronyms.detector.text.tokens import Kind
from paronyms.lookup import Dictionary
from paronyms.lookup.spelling import normalize

_ENGLISH = {"correct": 1, "slips": 0.008, "confusions": 0.002, "homophones": 0.0007, "natural": 0.003}
_SPANISH = _ENGLISH | {"confusions": 0.001, "natural": 0.0006}
MASS = {"en": _ENGLISH, "es": _SPANISH, "ru": {sort: 3 * mass for sort, mass in _SPANISH.items()}}
"""What each sort of example weighs in all. Learners' errors count for little, being mostly of inflection. Russian
counts most, because its text is the furthest from its corpus, and that is where the weights matter."""
_WORDS_PER_LANGUAGE = 20_000
_RIDGE = 0.1


class Examples(NamedTuple):
    """A row for each candidate. Rows of one question are adjacent."""

    features: Floats
    questions: Ids
    meant: Floats


def examples(errors: Sequence[Error], dictionary: Dictionary, evidence: Evidence) -> Examples:
    """A negative offset marks a correct text, all of whose words count."""
    judge, slips = judge_and_slips(dictionary, evidence)
    questions: list[Question] = []
    rights = []
    for text, offset, right in errors:
        for sentence in split_sentences(text, dictionary.language):
            if offset >= 0:
                others = (
                    it if it.start == offset or it.kind is not Kind.WORD else it._replace(kind=Kind.NAME)
                    for it in sentence.tokens
                )
                sentence = sentence._replace(tokens=tuple(others))
            for question in judge.questions(sentence, slips.candidates, -4):
                if offset < 0 or normalize(right) in question.words[1:]:
                    questions.append(question)
                    rights.append(normalize(right))
    clues, asked, places = contrasts(judge, questions)
    words = [(questions[number], questions[number].words[place]) for number, place in zip(asked, places, strict=True)]
    traits = np.array([slips.traits(question.sentence, question.position, word) for question, word in words])
    meant = np.array([word == rights[number] for number, (_, word) in zip(asked, words, strict=True)], float)
    return Examples(np.hstack([clues, traits]), asked, meant)


def made_errors(lines: Sequence[str], dictionary: Dictionary) -> Iterator[tuple[str, Error]]:
    """Slips of the finger, homophones, and confusions of any kind, drawn by the dictionary's own ranking."""
    chance, slips = random.Random(0), typing_slips(dictionary)
    likeliest = cache(
        lambda word: [it for it in dictionary.lookup(word, any_grammar=True, limit=6) if it.frequency > 1.5]
    )
    homophones = cache(
        lambda word: [it for it in dictionary.candidates(word, ["sound"], 0, True) if dictionary.frequency(it) > 3]
    )
    for line in lines:
        for token in tokens_of(line, dictionary):
            if token.kind is Kind.WORD:
                if near := slips(token.word):
                    yield "slips", replaced(line, token, chance.choice(near))
                if len(token.word) > 2 and (same := homophones(token.word)):
                    yield "homophones", replaced(line, token, chance.choice(same))
                if chance.random() < (0.1 if len(token.word) < 4 else 0.4) and (alike := likeliest(token.word)):
                    odds = [10 ** (0.7 * it.score - 0.4 * it.frequency) for it in alike]
                    yield "confusions", replaced(line, token, chance.choices(alike, odds)[0].word)


def weighted_examples(data: Path, dictionary: Dictionary, evidence: Evidence) -> dict[str, tuple[Examples, float]]:
    lines = (data / "clean" / f"{dictionary.language}.txt").read_text(encoding="utf-8").splitlines()
    lines = lines[:: max(sum(len(line.split()) for line in lines) // _WORDS_PER_LANGUAGE, 1)]
    sorts: dict[str, list[Error]] = {"slips": [], "confusions": [], "homophones": []}
    for sort, error in made_errors(lines, dictionary):
        sorts[sort].append(error)
    sorts["natural"] = read_errors(data / "errors" / f"{dictionary.language}_natural.tsv")[::2]
    correct = examples([Error(line, -1, "") for line in lines], dictionary, evidence)
    mass, words = MASS[dictionary.language], sum(len(line.split()) for line in lines)
    return {"correct": (correct, _WORDS_PER_LANGUAGE * mass["correct"] / words)} | {
        sort: (examples(errors, dictionary, evidence), _WORDS_PER_LANGUAGE * mass[sort] / len(errors))
        for sort, errors in sorts.items()
    }


def fit(parts: Sequence[tuple[Examples, float]]) -> Floats:
    """Newton's method, with halved steps where a whole one overshoots. The weights are for common logarithms."""
    features, meant = np.vstack([it.features for it, _ in parts]), np.concatenate([it.meant for it, _ in parts])
    opens = np.concatenate([np.diff(it.questions, prepend=-1) != 0 for it, _ in parts])
    starts, questions = np.flatnonzero(opens), np.cumsum(opens) - 1
    mass = np.concatenate([np.full(len(it.meant), weight) for it, weight in parts])

    def loss(weights: Floats) -> tuple[float, Floats]:
        scores = features @ weights
        odds = np.exp(np.minimum(scores, 50))
        totals = 1 + np.add.reduceat(odds, starts)
        penalty = _RIDGE * weights @ weights / 2
        return float(mass[starts] @ np.log(totals) - (mass * meant) @ scores + penalty), odds / totals[questions]

    weights = np.zeros(features.shape[1])
    current, chances = loss(weights)
    while True:
        gradient = features.T @ (mass * (chances - meant)) + _RIDGE * weights
        means = np.add.reduceat(features * chances[:, None], starts)
        curvature = (features.T * (mass * chances)) @ features - (means.T * mass[starts]) @ means
        step = np.linalg.solve(curvature + _RIDGE * np.eye(len(weights)), gradient)
        while (trial := loss(weights - step))[0] > current + 1e-9:
            step /= 2
        weights, gain, (current, chances) = weights - step, current - trial[0], trial
        if gain < 0.01:
            return np.asarray(weights / np.log(10))


def show(judge: str, clue_names: Sequence[str], parts: Sequence[tuple[Examples, float]]) -> None:
    weights = zip((*clue_names, *TRAITS), fit(parts).tolist(), strict=True)
    print(judge, {name: round(weight, 2) for name, weight in weights}, flush=True)


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--evidence", type=Path, required=True, help="the folder of es.evidence and ru.evidence")
    options = parser.parse_args()
    dictionaries = open_dictionaries(options)
    english = weighted_examples(options.data, dictionaries["en"], default_evidence("en"))
    show("EnglishJudge", EnglishJudge.clue_names, list(english.values()))
    trained: list[tuple[Examples, float]] = []
    for code in ("es", "ru"):
        evidence = open_evidence(options.evidence / f"{code}.evidence")
        trained += weighted_examples(options.data, dictionaries[code], evidence).values()
    show("CorpusJudge", CorpusJudge.clue_names, trained)
    # Frequency is the first clue of every judge, and the only one that the fallback has.
    columns = [0, *range(-len(TRAITS), 0)]
    show("PlainJudge", ["frequency"], [(it._replace(features=it.features[:, columns]), mass) for it, mass in trained])


if __name__ == "__main__":
    main()
