"""An evidence file, for many words at once.

Three trigram models speak: of tags, which know grammar; of clusters, which know some meaning too; and of words,
which fall back on the other two. Pairs of lemmas add what the words up to four places away say, in any of their forms.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, compress
from typing import NamedTuple

import numpy as np

from ...lookup import Dictionary
from ..candidates.places import Option, is_phrase
from ..evidence.counts import Floats, Ids, pair_keys
from ..evidence.frequency import WordFrequency
from ..evidence.stream import BOUNDARY, FIRST_ID, UNKNOWN, spelling
from ..evidence.trained import LEMMA_GAPS, VIEWS, TrainedEvidence
from ..text.tokens import Kind, Sentence
from .base import Source, by_place
from .phrase_counts import PhraseCounts

_REACH = 4
_WORD, _TAG, _CLUSTER, _LEMMA = range(4)
_PLACES = ("before", "after", "second after")
_PAIR_PRIOR = 0.5
"""Added to a pair's count and to what chance would give, so that a pair of rare words says little by its absence."""
_COMMON_LEMMA = 0.001
"""The share of the text above which a lemma is taken for a function word."""
TERM = "corpus: written is a term"


class _Question(NamedTuple):
    sentence: Sentence
    position: int
    words: tuple[str, ...]
    """The word as written, and then those that may have been meant."""


class Corpus(Source):
    clues = (
        *(f"corpus: {view} {place}" for place in _PLACES for view in VIEWS),
        "corpus: adjacent lemmas",
        "corpus: near lemmas",
        "corpus: near content lemmas",
        *PhraseCounts.clues,
    )
    hints = (TERM,)

    def __init__(self, evidence: TrainedEvidence, dictionary: Dictionary) -> None:
        self._evidence, self._dictionary, self._phrases = evidence, dictionary, PhraseCounts(evidence)
        self._frequency = WordFrequency(evidence.language)
        self._describe = lru_cache(1 << 17)(self._find_description)
        self._general_share = lru_cache(1 << 17)(self._find_general_share)

    def zipf(self, word: str) -> float:
        return math.log10(self._general_share(word)) + 9

    def read(self, options: Sequence[Option]) -> Floats:
        rows = np.zeros((len(options), len(self.clues) + len(self.hints)))
        of_phrase = np.array([it.place.length > 1 or is_phrase(it.meant) for it in options])
        if of_phrase.any():
            rows[of_phrase, -2:-1] = self._phrases.read(list(compress(options, of_phrase)))
        questions = [
            _Question(its[0].sentence, its[0].place.position, (its[0].place.written, *(it.meant for it in its)))
            for its in by_place(compress(options, ~of_phrase))
        ]
        if questions:
            sizes, fits = [len(it.words) for it in questions], self._fits(questions)
            written = np.repeat(np.cumsum(sizes) - sizes, sizes)
            rows[~of_phrase, :-2] = (fits - fits[written])[written != np.arange(len(fits))]
            rows[~of_phrase, -1] = np.repeat([self._as_term(it.words[0]) for it in questions], np.array(sizes) - 1)
        return rows

    def explain(self, option: Option) -> Iterator[str]:
        return self._phrases.explain(option)

    def _as_term(self, word: str) -> float:
        """Tell how much commoner a word is in the corpus than in text at large."""
        return 0.0 if self._frequency.is_empty else math.log10(self._general_share(word) / self._frequency.share(word))

    def _fits(self, questions: Sequence[_Question]) -> Floats:
        described, windows = self._windows(questions)
        units, shares = described[:, :-1].astype(np.int64), described[:, -1]
        words, tags, clusters, lemmas = (units[:, unit][windows] for unit in (_WORD, _TAG, _CLUSTER, _LEMMA))
        columns = []
        for last in range(_REACH, _REACH + len(_PLACES)):
            span = slice(last - 2, last + 1)
            by_tag, by_cluster = self._lift("tags", tags[span]), self._lift("clusters", clusters[span])
            alone = (self._share("words", words[last]) + shares[windows[last]]) / 2
            first, second, third = words[span]
            chances = self._evidence.ngrams["words"].probabilities(
                first, second, third, alone * (by_tag + by_cluster) / 2
            )
            # Nothing can be said of a place that holds code or lies past the sentence's end.
            silent = described[windows[last], _TAG] == self._describe(UNKNOWN)[_TAG]
            columns += [np.where(silent, 1, lift) for lift in (chances / alone, by_tag, by_cluster)]
        return np.column_stack([*np.log10(columns), *self._lemma_clues(lemmas)])

    def _windows(self, questions: Sequence[_Question]) -> tuple[Floats, Ids]:
        """Descriptions of words, and for each place of each word's window the row of its description."""
        spelt: list[str] = []
        centres, last = [], None
        for sentence, position, _ in questions:
            if sentence is not last:
                last, stream = sentence, [spelling(token.word, token.kind) for token in sentence.tokens]
                spelt += [UNKNOWN] * (_REACH - 1) + [BOUNDARY]
                places = list(accumulate(map(bool, stream), initial=len(spelt)))
                # A heading or a wrapped line may go on, for all that is known.
                spelt += [*filter(None, stream), BOUNDARY if sentence.tokens[-1].kind is Kind.PUNCTUATION else UNKNOWN]
            centres.append(places[position])
        spelt += [UNKNOWN] * _REACH
        windows = np.repeat(centres, [len(it.words) for it in questions]) + np.arange(-_REACH, _REACH + 1)[:, None]
        windows[_REACH] = len(spelt) + np.arange(windows.shape[1])
        spelt += (word for question in questions for word in question.words)
        rows = {word: row for row, word in enumerate(dict.fromkeys(spelt))}
        return np.array(list(map(self._describe, rows))), np.array([rows[word] for word in spelt])[windows]

    def _find_description(self, spelt: str) -> tuple[float, ...]:
        return *self._evidence.units(spelt, self._dictionary), self._general_share(spelt)

    def _find_general_share(self, spelt: str) -> float:
        """Of text in general, as far as that is known."""
        in_corpus = self._evidence.count_of_spelt(spelt)
        if self._frequency.is_empty:
            return (in_corpus + 0.5) / self._evidence.tokens
        # The terms of the user's trade are commoner for the user than wordfreq thinks.
        return max(self._frequency.share(spelt), 0.1 * max(in_corpus - 1, 0) / self._evidence.tokens)

    def _share(self, view: str, units: Ids) -> Floats:
        return (self._evidence.ngrams[view].unigrams[units] + 0.5) / self._evidence.tokens

    def _lift(self, view: str, trigrams: Ids) -> Floats:
        """How many times as likely each last unit is after the other two as it is anywhere."""
        alone = self._share(view, trigrams[2])
        return self._evidence.ngrams[view].probabilities(trigrams[0], trigrams[1], trigrams[2], alone) / alone

    def _lemma_clues(self, lemmas: Ids) -> Iterator[Floats]:
        """Sums of pointwise mutual information with the neighbours."""
        shares = self._evidence.lemma_counts[lemmas] * (lemmas >= FIRST_ID) / self._evidence.tokens
        for name, gaps in LEMMA_GAPS.items():
            places = np.array([_REACH + side * (gap + 1) for gap in gaps for side in (-1, 1)])
            neighbours, word = lemmas[places], lemmas[_REACH]
            keys = np.where(places[:, None] < _REACH, pair_keys(neighbours, word), pair_keys(word, neighbours))
            counts = self._evidence.lemma_pairs[name].find(keys.ravel())[1].reshape(keys.shape)
            by_chance = shares[places] * shares[_REACH] * self._evidence.tokens * len(gaps)
            prior = _PAIR_PRIOR * min(len(gaps), 2)
            information = np.log10((counts + prior) / (by_chance + prior)) * (by_chance > 0)
            yield information.sum(axis=0)
        yield (information * (shares[places] < _COMMON_LEMMA)).sum(axis=0)
