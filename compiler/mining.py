"""Mines partners from a corpus.

A word meets a partner where that is the nearest content word on one side of it, with at most two function words
between them. Meetings are counted by lemma and side, and ranked by logDice (Rychlý, 2008), which does not depend on
the size of the corpus. A second pass finds the commonest wording of each chosen pair, which becomes its phrase.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..lexicons.corpus import BREAK, Corpus
from ..lookup.usage import Partner
from .arrays import Ids, ranges, row_starts, run_heads
from .corpus_words import CorpusWords
from .entry_table import EntryTable
from .forms import FormIndex

MOST_PARTNERS, _MOST_SHARED = 15, 10
_REACH = 3
_FEWEST_MEETINGS, _FEWEST_IN_SMALL_CORPUS, _SMALL_CORPUS = 3, 2, 200_000
_LEAST_LOG_DICE = 4.0
_LEAST_LIFT = 2.0
"""How many times as often as by chance two words must meet."""
_MOST_COUNTED = 12_000_000
_MIXERS = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9, 0x27D4EB2F165667C5], np.uint64)

_RELATIONS = {
    ("adjective", "noun"): ("noun", "noun"),
    ("adjective", "adverb"): ("adverb", "with"),
    ("noun", "adjective"): ("adjective", "adjective"),
    ("noun", "noun"): ("with", "complement"),
    ("noun", "verb"): ("verb", "with"),
    ("verb", "noun"): ("subject", "object"),
    ("verb", "adverb"): ("adverb", "adverb"),
}
"""By the classes of a word and its partner: where the partner goes before it, and where after."""


class _Meetings(NamedTuple):
    """The distinct meetings, sorted. A key is the word's lemma, the partner's, and a bit for the partner following."""

    keys: Ids
    counts: Ids


def mine_partners(
    corpus: Corpus,
    table: EntryTable,
    forms: FormIndex,
    language: str,
    has_paronyms: NDArray[np.bool_],
    rivals: tuple[Ids, Ids],
) -> dict[str, list[Partner]]:
    """Give each headword's partners, the most typical first. `rivals` are the entries that are likeliest confused."""
    words = CorpusWords(corpus, table, forms, language)
    is_head = np.zeros(len(words.lemmas), bool)
    is_head[words.lemma_of_entry[has_paronyms]] = True
    is_head[BREAK] = False
    meetings = _count(corpus.blocks(), words, is_head)
    scores = _log_dice(meetings, words)
    fewest = _FEWEST_MEETINGS if corpus.word_count > _SMALL_CORPUS else _FEWEST_IN_SMALL_CORPUS
    strong = _strong(meetings, scores, fewest, words)
    best = _first(strong, MOST_PARTNERS, meetings, scores)
    shared = np.intersect1d(strong, _shared(meetings, best, words.lemma_of_entry[np.array(rivals)]))
    chosen = np.union1d(best, _first(np.setdiff1d(shared, best), _MOST_SHARED, meetings, scores))
    wordings = _wordings(corpus.blocks(), words, is_head, meetings.keys[chosen])
    found: dict[str, list[Partner]] = {}
    for number in np.argsort(-scores[chosen], kind="stable").tolist():
        key = int(meetings.keys[chosen[number]])
        found.setdefault(words.lemmas[key >> 32], []).append(_partner(words, wordings[number], bool(key & 1)))
    return found


def _meetings_in(block: Ids, words: CorpusWords, is_head: NDArray[np.bool_]) -> Iterator[tuple[Ids, Ids, int]]:
    """Give keys, and where their phrases start, for each length of phrase."""
    lemmas, is_content = words.lemma_of_token[block].astype(np.int64), words.is_content[block]
    is_between = np.append(~is_content & (block != BREAK), False)
    starts = np.flatnonzero(is_content[:-1])
    for length in range(2, _REACH + 2):
        starts = starts[starts + length <= len(block)]
        met = starts[is_content[starts + length - 1]]
        first, last = lemmas[met], lemmas[met + length - 1]
        for word, partner, follows in ((first, last, 1), (last, first, 0)):
            kept = is_head[word] & (word != partner)
            yield word[kept] << 32 | partner[kept] << 1 | follows, met[kept], length
        starts = starts[is_between[starts + length - 1]]


def _count(blocks: Iterable[Ids], words: CorpusWords, is_head: NDArray[np.bool_]) -> _Meetings:
    keys: Ids = np.empty(0, np.int64)
    counts: Ids = np.empty(0, np.int64)
    for block in blocks:
        new = np.concatenate([it for it, _, _ in _meetings_in(block, words, is_head)])
        keys, counts, _ = _added(keys, counts, *np.unique(new, return_counts=True))
        rarest = 1
        while len(keys) > _MOST_COUNTED:  # The rarest are forgotten, which bounds the memory.
            keys, counts, rarest = keys[counts > rarest], counts[counts > rarest], rarest + 1
    return _Meetings(keys, counts)


def _added(keys: Ids, counts: Ids, new: Ids, new_counts: Ids) -> tuple[Ids, Ids, NDArray[np.bool_]]:
    """Merge two sorted tables of counts, and tell which keys of the second were new."""
    places, is_known = _search(keys, new)
    counts[places[is_known]] += new_counts[is_known]
    places, is_new = places[~is_known], ~is_known
    return np.insert(keys, places, new[is_new]), np.insert(counts, places, new_counts[is_new]), is_new


def _search(keys: Ids, wanted: Ids) -> tuple[Ids, NDArray[np.bool_]]:
    places = np.searchsorted(keys, wanted)
    return places, keys.take(places, mode="clip") == wanted if len(keys) else np.zeros(len(wanted), bool)


def _lemmas(keys: Ids) -> tuple[Ids, Ids]:
    return keys >> 32, (keys & 0xFFFFFFFF) >> 1


def _log_dice(meetings: _Meetings, words: CorpusWords) -> NDArray[np.float64]:
    word, partner = _lemmas(meetings.keys)
    return 14 + np.log2(2 * meetings.counts / (words.counts[word] + words.counts[partner]))


def _strong(meetings: _Meetings, scores: NDArray[np.float64], fewest: int, words: CorpusWords) -> Ids:
    """Give the places of the meetings that are no accident."""
    places = np.flatnonzero((meetings.counts >= fewest) & (scores >= _LEAST_LOG_DICE))
    word, partner = _lemmas(meetings.keys[places])
    by_chance = words.counts[word] * (words.counts[partner] / words.counts.sum())
    return np.compress(meetings.counts[places] >= _LEAST_LIFT * by_chance, places)


def _first(places: Ids, most: int, meetings: _Meetings, scores: NDArray[np.float64]) -> Ids:
    """Keep each word's strongest."""
    places = places[np.lexsort((-scores[places], meetings.keys[places] >> 32))]
    heads = run_heads(meetings.keys[places] >> 32)
    ranks = np.arange(len(places)) - np.flatnonzero(heads)[np.cumsum(heads) - 1]
    return np.sort(places[ranks < most])


def _shared(meetings: _Meetings, best: Ids, rivals: Ids) -> Ids:
    """A partner that also goes with a word's rival must be listed under both, or it would speak against the rival."""
    word, rival = np.concatenate([rivals, rivals[::-1]], axis=1).astype(np.int64)
    starts = row_starts(meetings.keys[best] >> 32, int(word.max(initial=0)) + 1)
    sizes = np.diff(starts)[word]
    own = best[ranges(starts[word], sizes)]
    places, is_met = _search(meetings.keys, np.repeat(rival, sizes) << 32 | meetings.keys[own] & 0xFFFFFFFF)
    return places[is_met]


def _wordings(blocks: Iterable[Ids], words: CorpusWords, is_head: NDArray[np.bool_], chosen: Ids) -> list[list[int]]:
    """Give the tokens of the commonest wording of each chosen key."""
    hashes: Ids = np.empty(0, np.int64)
    counts: Ids = np.empty(0, np.int64)
    rows = np.empty((0, _REACH + 2), np.int32)
    for block in blocks:
        new = np.concatenate(list(_worded(block, words, is_head, chosen)))
        mixed = ((new[:, 1:].astype(np.uint64) * _MIXERS).sum(axis=1) + new[:, 0].astype(np.uint64)).view(np.int64)
        distinct, firsts, new_counts = np.unique(mixed, return_index=True, return_counts=True)
        places = np.searchsorted(hashes, distinct)
        hashes, counts, is_new = _added(hashes, counts, distinct, new_counts)
        rows = np.insert(rows, places[is_new], new[firsts[is_new]], axis=0)
    rows = rows[np.lexsort((np.count_nonzero(rows[:, 1:], axis=1), -counts, rows[:, 0]))]
    return [[it for it in row if it != BREAK] for row in rows[run_heads(rows[:, 0]), 1:].tolist()]


def _worded(block: Ids, words: CorpusWords, is_head: NDArray[np.bool_], chosen: Ids) -> Iterator[Ids]:
    """Give a row for each meeting that is chosen: its place among those, and its tokens."""
    for keys, starts, length in _meetings_in(block, words, is_head):
        places, is_chosen = _search(chosen, keys)
        rows = np.zeros((np.count_nonzero(is_chosen), _REACH + 2), np.int32)
        rows[:, 0] = places[is_chosen]
        rows[:, 1 : length + 1] = block[starts[is_chosen, None] + np.arange(length)]
        opens = block[starts[is_chosen] - 1] == BREAK  # Its capital may be the sentence's.
        rows[opens, 1] = words.usual_spelling[rows[opens, 1]]
        yield rows


def _partner(words: CorpusWords, tokens: list[int], follows: bool) -> Partner:
    own, other = (tokens[0], tokens[-1]) if follows else (tokens[-1], tokens[0])
    relation = _RELATIONS.get((words.class_of(own), words.class_of(other)), ("with", "with"))[follows]
    texts = [words.tokens[it] for it in tokens]
    if follows:
        return Partner(relation, "", texts[0], " " + " ".join(texts[1:]))
    return Partner(relation, " ".join(texts[:-1]) + " ", texts[-1], "")
