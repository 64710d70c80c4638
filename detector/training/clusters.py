"""Classes of words that keep the same company, such as months, colours or verbs of saying.

This is the exchange algorithm of Kneser and Ney, with all words moved at once so that a round is two matrix products:
each word goes to the cluster whose left and right neighbours, as clusters, best predict its own. The clusters start
from the grammatical tags, and a word too rare to place follows most words of its tag.
"""

import numpy as np

from ..evidence.counts import ID_BITS, Ids
from ..evidence.ngrams import Ngrams
from ..evidence.stream import BOUNDARY_ID, FIRST_ID, UNKNOWN_ID

CLUSTERS = 384
_ROUNDS = 14
_MIN_COUNT = 15
_MOST_WORDS = 40_000
_SHARE_MOVED = 0.7
"""If every word moved in every round, pairs of them would swap places for ever."""
_DAMPING = 0.7
"""The power of a bigram's count, so that a few set phrases do not decide a word's place."""


def find_clusters(words: Ngrams, tags: Ids, tag_count: int) -> tuple[Ids, Ids]:
    """The cluster of each word, and the cluster of each tag's unseen words."""
    ranked = np.argsort(-words.unigrams, kind="stable")
    ranked = ranked[ranked >= FIRST_ID]
    of_tag = _first_clusters(np.bincount(tags, words.unigrams, tag_count).astype(np.int64))
    clusters = of_tag[tags]
    placed = ranked[words.unigrams[ranked] >= _MIN_COUNT][:_MOST_WORDS]
    # The last third of the clusters is seeded with one common word each.
    seeds = placed[CLUSTERS // 3 :][: CLUSTERS // 3]
    clusters[seeds] = CLUSTERS - 1 - np.arange(len(seeds))
    if len(placed):
        _exchange(words, clusters, placed)
    votes = np.bincount(tags[placed] * CLUSTERS + clusters[placed], minlength=tag_count * CLUSTERS)
    votes = votes.reshape(tag_count, CLUSTERS)
    of_tag = np.where(votes.any(axis=1), votes.argmax(axis=1), of_tag)
    final = of_tag[tags]
    final[placed] = clusters[placed]
    return final, of_tag


def _first_clusters(tag_counts: Ids) -> Ids:
    """The commonest tags get a cluster each, and the rest share one."""
    ranks = np.argsort(np.argsort(-tag_counts, kind="stable"), kind="stable")
    clusters = np.minimum(ranks + FIRST_ID, CLUSTERS - CLUSTERS // 3 - 1)
    clusters[:FIRST_ID] = BOUNDARY_ID, UNKNOWN_ID
    return clusters


def _exchange(words: Ngrams, clusters: Ids, placed: Ids) -> None:
    left, right = np.divmod(words.bigrams.keys, 1 << ID_BITS)
    weights = words.bigrams.counts**_DAMPING
    rows = np.full(len(clusters), -1)
    rows[placed] = np.arange(len(placed))
    sides = []
    for word, neighbour in ((left, right), (right, left)):
        kept = rows[word] >= 0
        sides.append((rows[word[kept]] * CLUSTERS, neighbour[kept], weights[kept]))
    chance = np.random.Generator(np.random.PCG64(0))
    for _ in range(_ROUNDS):
        joint = (
            np.bincount(clusters[left] * CLUSTERS + clusters[right], weights, CLUSTERS**2).reshape(CLUSTERS, -1) + 0.1
        )
        fit = np.zeros((len(placed), CLUSTERS), np.float32)
        for (cells, neighbours, counts), table in zip(sides, (joint, joint.T), strict=True):
            company = np.bincount(cells + clusters[neighbours], counts, fit.size).astype(np.float32).reshape(fit.shape)
            fit += company @ np.log(table / table.sum(axis=1, keepdims=True)).T.astype(np.float32)
        moved = chance.random(len(placed)) < _SHARE_MOVED
        clusters[placed[moved]] = fit[moved, FIRST_ID:].argmax(axis=1) + FIRST_ID
