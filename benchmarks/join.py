"""The time to find all pairs of the WordNet list, beside symscan, symspellpy and rapidfuzz's cdist."""

from functools import partial

import numpy as np
import symscan
from common import arguments, print_table, symspell_index, timed, wordnet_words
from rapidfuzz.distance import OSA, Levenshtein
from rapidfuzz.process import cdist, cpdist
from symspellpy import Verbosity

from paronyms.compiler.join import similar_pairs

PairSet = set[tuple[int, int]]


def by_symspell(words: list[str], distance: int) -> PairSet:
    index, places = symspell_index(words, distance), {word: place for place, word in enumerate(words)}
    found = ((place, places[hit.term]) for word, place in places.items() for hit in index.lookup(word, Verbosity.ALL))
    return {(first, second) for first, second in found if first < second}


def by_cdist(words: list[str], distance: int) -> PairSet:
    found: PairSet = set()
    for start in range(0, len(words), 2000):
        rows, columns = words[start : start + 2000], words[start:]
        matrix = cdist(rows, columns, scorer=OSA.distance, score_cutoff=distance, dtype=np.uint8, workers=-1)
        found.update((start + row, start + column) for row, column in np.argwhere(matrix <= distance).tolist())
    return {(first, second) for first, second in found if first < second}


def without_swaps(words: list[str], pairs: list[tuple[int, int]], distance: int) -> PairSet:
    sides = ([words[pair[side]] for pair in pairs] for side in (0, 1))
    return {
        pair for pair, far in zip(pairs, cpdist(*sides, scorer=Levenshtein.distance), strict=True) if far <= distance
    }


def main() -> None:
    words = wordnet_words(arguments(__doc__).parse_args())
    rows = []
    for distance in (1, 2):
        jobs = partial(similar_pairs, words, distance), partial(symscan.get_neighbors_within, words, distance)
        # The two alternate, so that both meet the same load.
        ours, theirs = np.median([[timed(job)[0] for job in jobs] for _ in range(21)], axis=0)
        found, (first, second, _) = jobs[0](), jobs[1]()
        pairs = list(zip(found.first.tolist(), found.second.tolist(), strict=True))
        assert without_swaps(words, pairs, distance) == set(zip(first.tolist(), second.tolist(), strict=True))
        peers = [("symscan", theirs)]
        for name, peer in (("symspellpy", by_symspell), ("rapidfuzz cdist", by_cdist)) if distance == 2 else ():
            seconds, answer = timed(partial(peer, words, distance))
            assert answer == set(pairs), name
            peers.append((name, seconds))
        for name, seconds in peers:
            rows.append((distance, f"{len(pairs):,}", f"{ours:.3f}", name, f"{seconds:.3f}", f"{seconds / ours:.2f}"))
    print_table(("within", "pairs", "paronyms, s", "peer", "peer, s", "times as fast"), rows)


if __name__ == "__main__":
    main()
