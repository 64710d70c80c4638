"""Splits words into prefixes, a root, suffixes and an ending, letting the lexicon choose among the readings.

Words are taken from the shortest stem to the longest. Each is read in every way as affixes around a stem, and the
cheapest reading wins. The stem is a listed root, the stem of a word split earlier (whose morphs and family are then
inherited), two such stems, or a new root. A new root is dear, less so when other words add other suffixes to it.
So a word is derived from another whenever the affixes between them are likelier than a coincidence.

The groups and the notation follow Bolshakov and Gelbukh's dictionary of Russian morphemic paronyms.
"""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ...lookup.morphs import Split
from .affixes import END, Affixes, Head, Tail
from .inventory import Inventory
from .stems import Stem, Stems

_NEW_ROOT = 3.5
_NEW_LETTER = 0.4
_SHARED_ROOT = 1.2
"""What a new root saves for each other suffix that the lexicon adds to it."""
_MOST_SHARED = 3
_BARE = 1.5
_PREFIX_ON_NEW_ROOT = 1.0
_PREFIX_ON_WORD = -0.7
_INHERITED = 0.3
"""The share of a reading's cost that passes to the words derived from it."""
_COMPOUND = 3.5
_NEIGHBOURS = 60
_VERB_FORMS = ("participle", "gerund")


class Word(NamedTuple):
    text: str
    pos: str = ""
    frequency: float = 0.0
    """On the Zipf scale; 0 when unknown."""
    lemma: str = ""
    """The verb of a participle or a gerund, whose root it takes."""


class _Reading(NamedTuple):
    cost: float
    head: Head
    start: int
    end: int
    stem: Stem
    tail: Tail


def segment(words: Sequence[Word], inventory: Inventory) -> list[Split | None]:
    """The split of each word, or None for a string that is no word of the language. The order does not matter."""
    verbs = {word.text for word in words if word.pos == "verb"}
    frequencies: dict[tuple[str, str], float] = {}
    for text, pos, frequency, lemma in words:
        if not (pos in _VERB_FORMS and lemma in verbs):
            frequencies[text, pos] = max(frequency, frequencies.get((text, pos), 0.0))
    segmenter = _Segmenter(inventory, frequencies)
    splits = segmenter.split_all()
    return [
        segmenter.split_like(word, splits[word.lemma, "verb"])
        if word.pos in _VERB_FORMS and word.lemma in verbs
        else splits[word.text, word.pos]
        for word in words
    ]


class _Segmenter:
    def __init__(self, inventory: Inventory, frequencies: dict[tuple[str, str], float]) -> None:
        self._inventory = inventory
        self._frequencies = frequencies
        self._affixes = Affixes(inventory)
        self._stems = Stems(inventory)
        self._vowels = frozenset(inventory.vowels)
        self._folding = str.maketrans(dict(inventory.folded))
        self._sorted = sorted((text.translate(self._folding), pos) for text, pos in frequencies)
        self._suffix_count = lru_cache(maxsize=1 << 16)(self._count_suffixes)

    def split_all(self) -> dict[tuple[str, str], Split | None]:
        def turn(key: tuple[str, str]) -> tuple[int, float, tuple[str, str]]:
            text, pos = key
            return (
                len(text) - self._affixes.ending_length(text.translate(self._folding), pos),
                -self._frequencies[key],
                key,
            )

        return {key: self._split(*key) for key in sorted(self._frequencies, key=turn)}

    def _split(self, word: str, pos: str) -> Split | None:
        text = word.translate(self._folding)
        if not text.replace("-", "").isalpha() or self._vowels.isdisjoint(text) or "-" in (text[0], text[-1]):
            return None
        frequency = self._frequencies[word, pos]
        tails = self._affixes.tails(text, pos) or {len(text): Tail(0.0, (), "", "")}
        heads = self._affixes.heads(text)
        text += END
        best = self._known_stem(word, text, pos, frequency, heads, tails)
        if best is None or best.cost > _COMPOUND - 2:
            best = self._compound(word, text, pos, frequency, tails, best)
            best = self._new_root(text, pos, heads, tails, best)
        return best and self._accept(word, text, frequency, best)

    def _known_stem(
        self, word: str, text: str, pos: str, frequency: float, heads: dict[int, Head], tails: dict[int, Tail]
    ) -> _Reading | None:
        best = None
        shapes = self._stems.shapes
        for start, head in heads.items():
            head_cost = head.cost + (_PREFIX_ON_WORD if start and (word[start:], pos) in self._frequencies else 0)
            for end, tail in tails.items():
                if text[start:end] in shapes and (found := self._stems.best(text, start, end, frequency)):
                    cost = head_cost + found[0] + tail.cost
                    if best is None or cost < best.cost:
                        best = _Reading(cost, head, start, end, found[1], tail)
        return best

    def _compound(
        self, word: str, text: str, pos: str, frequency: float, tails: dict[int, Tail], best: _Reading | None
    ) -> _Reading | None:
        """Two stems. The first is shown as a prefix, and the family is named after both."""
        for joint, cost, family in self._first_stems(text, frequency):
            rest = text[joint:]
            heads = self._affixes.heads(rest)
            rest_tails = {end - joint: tail for end, tail in tails.items() if end - joint > 2}
            second = self._known_stem(word[joint:], rest, pos, frequency, heads, rest_tails)
            if second and (best is None or cost + max(second.cost, -1) < best.cost):
                head = Head(0.0, (joint, *(joint + cut for cut in second.head.cuts)))
                stem = second.stem._replace(family=f"{family}+{second.stem.family}")
                best = _Reading(
                    cost + max(second.cost, -1), head, joint + second.start, joint + second.end, stem, second.tail
                )
        return best

    def _first_stems(self, text: str, frequency: float) -> list[tuple[int, float, str]]:
        """Where the first part of a compound may end, what it costs, and its family."""
        if joint := text.rfind("-") + 1:
            return [(joint, 0.0, text[: joint - 1])]
        return [
            (end + len(link), _COMPOUND + max(found[0], -1), found[1].family)
            for end in range(3, len(text) - 3)
            if text[:end] in self._stems.shapes and (found := self._stems.best(text, 0, end, frequency))
            for link in self._inventory.links
            if text.startswith(link, end)
        ]

    def _new_root(
        self, text: str, pos: str, heads: dict[int, Head], tails: dict[int, Tail], best: _Reading | None
    ) -> _Reading | None:
        for start, head in heads.items():
            for end, tail in tails.items():
                root = text[start:end]
                if self._vowels.isdisjoint(root) or "-" in (root[0], root[-1]):
                    continue
                cost = (
                    _NEW_ROOT + _NEW_LETTER * len(root) + head.cost + tail.cost + (_PREFIX_ON_NEW_ROOT if start else 0)
                )
                if not tail.suffixes and pos in self._inventory.seldom_bare:
                    cost += _BARE
                if len(root) < self._inventory.shortest_bound_root:
                    cost += 2 * (self._inventory.shortest_bound_root - len(root)) * bool(start or tail.suffixes)
                elif tail.suffixes and not start and (best is None or cost - _SHARED_ROOT * _MOST_SHARED < best.cost):
                    cost -= _SHARED_ROOT * min(_MOST_SHARED, max(0, self._suffix_count(root) - 1))
                if best is None or cost < best.cost:
                    best = _Reading(cost, head, start, end, Stem(0.0, ""), tail)
        return best

    def _count_suffixes(self, root: str) -> int:
        """How many different suffixes the lexicon adds to a string. Those that begin alike count as one."""
        first = bisect_left(self._sorted, (root,))
        beginnings = set()
        for text, pos in self._sorted[first : first + _NEIGHBOURS]:
            if not text.startswith(root):
                break
            if (tail := self._affixes.whole_tail(text[len(root) :], pos)) and tail.suffixes and tail.cost < 5:
                beginnings.add(tail.suffixes[0][:2])
        return len(beginnings)

    def _accept(self, word: str, text: str, frequency: float, reading: _Reading) -> Split:
        """Cut the word as the reading says, and remember its stem for the longer words."""
        cost, head, start, end, stem, tail = reading
        family = stem.family
        if not family:
            family, cost = text[start:end], 0.0
            self._stems.add(family, 0.5 if start or tail.suffixes else 0.0, family, (), 0, frequency)
        cuts = [*head.cuts, *(start + cut for cut in stem.cuts), end]
        for suffix in tail.suffixes:
            cuts.append(cuts[-1] + len(suffix))
        root = len(head.cuts) + stem.root
        self._stems.add(
            text[: cuts[-1]],
            _INHERITED * cost - 1 if cost < 0 else _INHERITED * cost - 0.5 * (len(cuts) > 1),
            family,
            tuple(cuts[:-1]),
            root,
            frequency,
        )
        morphs = [word[left:right] for left, right in pairwise((0, *cuts))]
        ending = word[cuts[-1] : len(word) - len(tail.postfix)]
        return Split(tuple(morphs[:root]), morphs[root], tuple(morphs[root + 1 :]), ending, tail.postfix, family)

    def split_like(self, word: Word, verb: Split | None) -> Split | None:
        """Split a participle or a gerund so that its root is as like its verb's as may be."""
        if verb is None:
            return None
        text = word.text.translate(self._folding)
        prefixes = verb.prefixes
        start = len("".join(prefixes))
        if not word.text.startswith("".join(prefixes)):
            # A prefix may gain or lose a vowel: разобрать, разберя.
            heads = self._affixes.heads(text)
            start = min(heads, key=lambda end: (abs(len(heads[end].cuts) - len(prefixes)), abs(end - start)))
            prefixes = tuple(word.text[left:right] for left, right in pairwise((0, *heads[start].cuts)))
        end = start + len(verb.root)
        tail = self._affixes.whole_tail(text[end:], word.pos)
        if tail is None or end > len(text) or text[end - 1] != verb.root[-1]:
            tails = {place: tail for place, tail in self._affixes.tails(text, word.pos).items() if place > start}
            if not tails:
                return Split((), word.text, (), family=verb.family)
            end = min(tails, key=lambda place: abs(place - start - len(verb.root)) + tails[place].cost)
            tail = tails[end]
        suffixes = []
        root = word.text[start:end]
        for suffix in tail.suffixes:
            suffixes.append(word.text[end : end + len(suffix)])
            end += len(suffix)
        ending = word.text[end : len(text) - len(tail.postfix)]
        return Split(prefixes, root, tuple(suffixes), ending, tail.postfix, verb.family)
