"""The papers' proofreader: checksums, repeats, missing inverse pairs, wrong distances and order."""

import os
from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from ..lexicons.languages import find_language
from ..lookup.annotations import Annotations
from ..lookup.container import Container
from ..lookup.errors import DamagedFileError, ForeignFileError
from ..lookup.format import DICTIONARY, KIND_FIELDS, MAX_DISTANCES
from ..lookup.ranking import Ranking
from ..lookup.spelling import merge_letters
from ..lookup.tries import map_trie
from ..lookup.words import Words
from .arrays import Ids, numbered, run_heads
from .edges import read_edges, scores
from .join import distances
from .morphemic import morph_strings

_TABLES = ("one_letter", "same_class", "other_class")


def find_faults(path: str | os.PathLike[str]) -> list[str]:
    """A line for each sort of fault in a dictionary, with its count and an example; none for a sound one."""
    try:
        return list(_Proofreader(Container(path, DICTIONARY)).faults())
    except ForeignFileError:
        raise
    except DamagedFileError as error:
        return [str(error)]


class _Proofreader:
    def __init__(self, container: Container) -> None:
        self.container = container
        self.words = Words(container)
        self.names = [self.words.name(entry) for entry in range(self.words.count)]
        self.offensive = np.array([bool((self.words.record(it) or 0) & self.words.is_offensive) for it in self.names])

    def faults(self) -> Iterator[str]:
        if disorder := [pair for pair in pairwise(self.names) if pair[0] > pair[1]]:
            yield f"entries: wrong order: {len(disorder):,}, such as {' before '.join(disorder[0])}"
        for table in _TABLES:
            sources, targets, tags = read_edges(self.container, table)
            if len(targets) and max(sources.max(), targets.max()) >= self.words.count:
                yield f"{table}: pairs with an entry that does not exist"
                continue
            for fault, wrong in self._edge_faults(table, sources, targets, tags):
                if len(places := np.flatnonzero(wrong)):
                    example = f"{self.names[sources[places[0]]]} -> {self.names[targets[places[0]]]}"
                    yield f"{table}: {fault}: {len(places):,}, such as {example}"
        for table in filter(self.container.__contains__, ("homophones", "listed", "similar", "common")):
            pairs = {tuple(key.split("\t")[:2]) for key in map_trie(self.container, table)}
            if lone := [pair for pair in pairs if pair[::-1] not in pairs]:
                yield f"{table}: missing inverse pairs: {len(lone):,}, such as {' -> '.join(min(lone))}"

    def _edge_faults(
        self, table: str, sources: Ids, targets: Ids, tags: Ids
    ) -> Iterator[tuple[str, NDArray[np.bool_]]]:
        yield "a word paired with itself", sources == targets
        keys = sources.astype(np.int64) << 32 | targets
        order = np.argsort(keys, kind="stable")
        keys = keys[order]
        repeats = np.empty(len(keys), bool)
        repeats[order] = ~run_heads(keys)
        yield "repeats", repeats
        inverse = order[np.searchsorted(keys, targets.astype(np.int64) << 32 | sources).clip(max=len(keys) - 1)]
        yield "missing inverse pairs", (sources[inverse] != targets) | (targets[inverse] != sources)
        del keys, order
        yield "wrong order", self._out_of_order(table, sources, targets, tags)
        # The distances of a pair that has an equal inverse are checked once.
        unchecked = (sources < targets) | (tags[inverse] != tags)
        for kind, measure in (("literal", self._letters), ("sound", self._sounds), ("morphemic", self._morphs)):
            shift, mask = KIND_FIELDS[kind]
            stated = (tags >> shift & mask) - 1
            chosen = np.flatnonzero(unchecked & (stated >= 0))
            wrong = np.zeros(len(tags), bool)
            if len(chosen) and (measured := measure(sources[chosen], targets[chosen])) is not None:
                wrong[chosen] = (measured != stated[chosen]) | (measured > MAX_DISTANCES[kind])
            yield f"wrong {kind} distances", wrong

    def _out_of_order(self, table: str, sources: Ids, targets: Ids, tags: Ids) -> NDArray[np.bool_]:
        keys = targets.astype(np.int64)
        if f"{table}.edges" in self.container:
            frequencies = np.asarray(self.words.frequencies, np.int16)
            frequencies[self.offensive] = -1
            keys -= scores(Ranking(self.container.metadata["weights"]), tags, frequencies[targets]) << 32
        return (np.diff(keys, prepend=0) < 0) & ~run_heads(sources)

    def _letters(self, first: Ids, second: Ids) -> NDArray[np.uint8]:
        keys = np.array([merge_letters(name, self.words.merged) for name in self.names], object)
        name_ids, _ = numbered(self.names)
        measured = distances(keys, first, second, MAX_DISTANCES["literal"])
        measured[(measured == 0) & (name_ids[first] != name_ids[second])] = 1
        return measured

    def _sounds(self, first: Ids, second: Ids) -> NDArray[np.uint8] | None:
        """None for a file that was compiled with other rules of pronunciation."""
        language = find_language(self.container.metadata["language"])
        if not language or language.sound_version != self.container.metadata["sound_version"]:
            return None
        stressed = Annotations(self.container, self.words).stressed
        sounds = language.transcribe(
            [stressed(name) or name for name in self.names] if language.reads_stress else self.names
        )
        pairs = zip(first.tolist(), second.tolist(), strict=True)
        nearest = (min((OSA.distance(*two) for two in product(sounds[a], sounds[b])), default=255) for a, b in pairs)
        return np.fromiter(nearest, np.uint8)

    def _morphs(self, first: Ids, second: Ids) -> NDArray[np.uint8]:
        splits = [self.words.split(entry) for entry in range(self.words.count)]
        has_split = np.array([split is not None for split in splits])
        strings = np.full(len(splits), "", object)
        strings[has_split] = morph_strings(filter(None, splits))
        families, _ = numbered(split and split.family for split in splits)
        measured = distances(strings, first, second, MAX_DISTANCES["morphemic"])
        measured[(families[first] != families[second]) | ~has_split[first]] = 255
        return measured
