"""Counting n-grams and gapped pairs, a block of the corpus at a time and in bounded memory."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from ..evidence.counts import MAX_ROWS, CountTable, Ids, pair_keys
from ..evidence.ngrams import Ngrams
from ..evidence.stream import BOUNDARY_ID

Blocks = Callable[[], Iterator[Ids]]
"""Reads the corpus anew. Each block begins and ends with a boundary."""

_ROWS_WHILE_COUNTING = 2 * MAX_ROWS


def count_units(blocks: Blocks, size: int) -> Ids:
    counts = np.zeros(size, np.int64)
    for block in blocks():
        counts += np.bincount(block[1:], minlength=size)
    return counts


def count_ngrams(blocks: Blocks, size: int) -> Ngrams:
    bigrams = _count(map(_bigram_keys, blocks()))
    return Ngrams.of(count_units(blocks, size), bigrams, _count(map(partial(_trigram_keys, bigrams), blocks())))


def count_pairs(blocks: Blocks, gaps: Sequence[int]) -> CountTable:
    return _count(_gapped_keys(block, gap) for block in blocks() for gap in gaps)


def ngrams_without(ngrams: Ngrams, block: Ids) -> Ngrams:
    """The model as if a part of its corpus had never been read."""
    return Ngrams.of(
        ngrams.unigrams - np.bincount(block[1:], minlength=len(ngrams.unigrams)),
        ngrams.bigrams.minus(_bigram_keys(block)),
        ngrams.trigrams.minus(_trigram_keys(ngrams.bigrams, block)),
    )


def pairs_without(pairs: CountTable, block: Ids, gaps: Sequence[int]) -> CountTable:
    return pairs.minus(np.concatenate([_gapped_keys(block, gap) for gap in gaps]))


def _count(batches: Iterator[Ids]) -> CountTable:
    table = CountTable()
    for keys in batches:
        table = table.plus(keys).pruned(_ROWS_WHILE_COUNTING)
    return table.pruned(MAX_ROWS)


def _bigram_keys(block: Ids) -> Ids:
    return pair_keys(block[:-1], block[1:])


def _trigram_keys(bigrams: CountTable, block: Ids) -> Ids:
    rows, _ = bigrams.find(pair_keys(block[:-2], block[1:-1]))
    return pair_keys(rows, block[2:]).compress((rows >= 0) & (block[1:-1] != BOUNDARY_ID))


def _gapped_keys(block: Ids, gap: int) -> Ids:
    sentences = np.cumsum(block == BOUNDARY_ID)
    step = gap + 1
    together = (sentences[:-step] == sentences[step:]) & (block[:-step] != BOUNDARY_ID)
    return pair_keys(block[:-step], block[step:]).compress(together)
