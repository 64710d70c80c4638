"""What the decision is fitted on: correct sentences, and sentences with one word in question, right or wrong."""

import argparse
import random
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from common import read_rows
from errors import Error, read_errors
from mistakes import made_errors, mistakes, published_pairs
from texts import GENRES, count_words, documents, part_of, up_to
from two_sided import read_uses, undone

from paronyms.detector.candidates.places import Option, Place, options_of
from paronyms.detector.candidates.slips import Slips
from paronyms.detector.text.pieces import stretches
from paronyms.detector.text.split import split_sentences
from paronyms.detector.text.tokens import Sentence
from paronyms.lookup import Dictionary
from paronyms.lookup.spelling import normalize

REAL_ERRORS = ("natural", "pupils", "essays", "gaps")
SWAPPED, RARER, COMMONER = "swapped", "rarer right", "commoner right"
"""The sorts of the two-sided benchmark."""
_WORDS = {"treebank": 11_000, "corpus": 6000, "technical": 5000}
_ERRORS = {"slips": 450, "any slips": 100, "homophones": 60, "paronyms": 100, "marks": 100, "spaces": 80}
_ON_BOTH_SIDES = {"common": 500, "pairs": 150}
"""These are also taken as they were written."""
_REACH = 12
"""In tokens: what is kept on each side of a word in question."""


class Sample(NamedTuple):
    sort: str
    """A genre for a whole correct sentence."""
    sentence: Sentence
    error: Error | None = None
    """The word in question. If it is right, it is both of the error's words."""

    @property
    def is_correct(self) -> bool:
        return self.error is None or self.error.right == self.error.wrong

    def places(self, slips: Slips) -> list[Place]:
        tokens, error = self.sentence.tokens, self.error
        return [
            it
            for it in slips.places(self.sentence)
            if error is None
            or (tokens[it.position].start, tokens[it.end - 1].end) == (error.offset, error.offset + len(error.wrong))
        ]

    def options(self, slips: Slips) -> list[Option]:
        return options_of(self.sentence, self.places(slips))

    def is_meant(self, word: str, slips: Slips) -> bool:
        return self.error is not None and slips.plain(normalize(self.error.right)) == slips.plain(word)


def samples_of(options: argparse.Namespace, dictionary: Dictionary, scale: float) -> list[Sample]:
    """All come from the part that is not kept aside. A larger scale gives the same samples, and more."""
    code = dictionary.language
    uses = read_uses(code, "fitting")
    samples = list(_in_question(SWAPPED, (it.swapped for it in uses), code))
    for use in uses:
        samples += _in_question(RARER if use.is_rarer else COMMONER, [use.as_written], code)
    for sort in REAL_ERRORS:
        if (path := options.data / "errors" / f"{code}_{sort}.tsv").exists():
            samples += _in_question(sort, part_of(read_errors(path), "fitting"), code)
    lines = {genre: _lines(options, dictionary, genre) for genre in GENRES}
    for genre, words in _WORDS.items():
        for [line] in up_to(round(scale * words), ([it] for it in lines[genre])):
            samples += (Sample(genre, it) for sentence in split_sentences(line, code) for it in stretches(sentence))
    pairs = part_of(read_rows(options.data / "pairs" / f"{code}.tsv"), "fitting")
    sorts = mistakes(dictionary) | {"pairs": published_pairs(pairs, dictionary)}
    to_spoil = [*lines["treebank"], *lines["treebank"], *lines["corpus"][:2500], *lines["technical"][:300]]
    for seed, (sort, count) in enumerate((_ERRORS | _ON_BOTH_SIDES).items()):
        mixed = random.Random(seed).sample(to_spoil, len(to_spoil))
        made = made_errors(mixed, code, sorts[sort], seed, 1.0 if sort in _ON_BOTH_SIDES else 0.5)
        errors = list(islice(made, round(scale * count)))
        samples += _in_question(sort, errors, code)
        samples += _in_question(f"{sort} right", map(undone, errors if sort in _ON_BOTH_SIDES else ()), code)
    return samples


def _in_question(sort: str, errors: Iterable[Error], language: str) -> Iterator[Sample]:
    for error in errors:
        for sentence in split_sentences(error.text, language):
            if before := sum(token.start <= error.offset < sentence.tokens[-1].end for token in sentence.tokens):
                tokens = sentence.tokens[max(before - 1 - _REACH, 0) : before + _REACH]
                yield Sample(sort, sentence._replace(tokens=tokens), error)


def _lines(options: argparse.Namespace, dictionary: Dictionary, genre: str) -> list[str]:
    lines = list(chain.from_iterable(up_to(80_000, documents(options, dictionary, genre, "fitting"))))
    return [line for line in random.Random(0).sample(lines, len(lines)) if count_words(line)]
