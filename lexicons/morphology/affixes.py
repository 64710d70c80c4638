"""Every way to read the beginning of a word as prefixes, and its end as suffixes and an ending."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from . import costs
from .inventory import Inventory, conditioned

_LONGEST_ENDING = 5
_WITHOUT_POSTFIX = ("noun", "adverb")


class Head(NamedTuple):
    cost: float
    cuts: tuple[int, ...]
    """Where each prefix ends."""
    learned: bool = False
    """Whether the prefix next to the stem is."""


class Tail(NamedTuple):
    cost: float
    suffixes: tuple[str, ...]
    ending: str = ""
    postfix: str = ""
    learned: bool = False
    """Whether the suffix next to the stem is."""


NO_HEAD = Head(0.0, ())
NO_TAIL = Tail(0.0, ())
_Table = dict[str, Tail | None]
"""Tails by their letters. A string that is only the end of one is there too, so that a search knows when to stop."""


class Affixes:
    def __init__(self, inventory: Inventory) -> None:
        self._prefixes: dict[str, list[tuple[float, tuple[str, ...], bool]]] = {}
        for cost, texts, learned in inventory.prefixes:
            for prefix, following in map(conditioned, texts.split()):
                for length in range(1, len(prefix) + 1):
                    self._prefixes.setdefault(prefix[:length], [])
                self._prefixes[prefix].append((cost, following, learned))

        self._postfixes = inventory.postfixes
        self._inner: _Table = {}
        self._finals: dict[str, _Table] = defaultdict(dict)
        for pos, endings in inventory.endings.items():
            self._add_finals(pos, NO_TAIL, endings)
        for group in inventory.suffixes:
            for text in group.texts.split():
                suffix, star, own_endings = text.partition("*")
                tail = Tail(group.cost, (suffix,), learned=group.learned)
                if not group.closing:
                    _add(self._inner, suffix, tail._replace(cost=group.cost + costs.STACKING))
                if not group.pos:
                    continue
                endings = own_endings if star else inventory.endings[group.pos]
                self._add_finals(group.pos, tail, endings)
                for pos in inventory.conversions.get(group.pos, ()):
                    self._add_finals(pos, tail._replace(cost=group.cost + costs.CONVERSION), endings)
                if not group.closing:
                    self._add_finals("", tail, inventory.endings.get("", ""))
        self._cached_ending_length = cache(self._ending_length)
        self.whole_tail = lru_cache(maxsize=1 << 16)(self._whole_tail)

    def _add_finals(self, pos: str, tail: Tail, endings: str) -> None:
        for text in endings.split(","):
            context, _, ending = text.rpartition("*")
            takes_postfix = pos not in _WITHOUT_POSTFIX and (ending or tail.suffixes)
            for postfix in ("", *self._postfixes) if takes_postfix else ("",):
                letters = "".join((context, *tail.suffixes, ending, postfix))
                for table in (self._finals[pos], self._finals[""]):
                    _add(table, letters, tail._replace(ending=ending, postfix=postfix))

    def heads(self, text: str) -> dict[int, Head]:
        """The cheapest chain of prefixes that ends at each place, the empty one included."""
        heads = {0: NO_HEAD}
        pending = [0]
        for start in pending:
            cost, cuts, _ = heads[start]
            for end in range(start + 1, len(text)):
                readings = self._prefixes.get(text[start:end])
                if readings is None:
                    break
                for own_cost, following, learned in readings:
                    total = cost + own_cost + (costs.STACKING if cuts else 0)
                    cheaper = total < (heads[end].cost if end in heads else costs.DEAREST_CHAIN)
                    if cheaper and text.startswith(following, end):
                        heads[end] = Head(total, (*cuts, end), learned)
                        pending.append(end)
        return heads

    def _ending_length(self, letters: str, pos: str) -> int:
        """The length of the longest ending, with its postfix."""
        ends = [end for end, tail in self._last_morphs(letters, pos).items() if not tail.suffixes]
        return len(letters) - min(ends, default=len(letters))

    def stem_length(self, text: str, pos: str) -> int:
        return len(text) - self._cached_ending_length(text[-_LONGEST_ENDING:], pos)

    def _last_morphs(self, text: str, pos: str) -> dict[int, Tail]:
        """The endings, alone or with one suffix, by the place where they start."""
        finals = self._finals.get(pos) or self._finals[""]
        tails = {}
        for start in range(len(text), -1, -1):
            piece = text[start:]
            if piece not in finals:
                break
            if tail := finals[piece]:
                tails[start if tail.suffixes else len(text) - len(tail.ending) - len(tail.postfix)] = tail
        return tails

    def tails(self, text: str, pos: str) -> dict[int, Tail]:
        """The cheapest chain of suffixes and ending that starts at each place."""
        tails = self._last_morphs(text, pos)
        inner = self._inner
        pending = [start for start, tail in tails.items() if tail.suffixes]
        for end in pending:
            cost, suffixes, ending, postfix, _ = tails[end]
            for start in range(end - 1, -1, -1):
                piece = text[start:end]
                if piece not in inner:
                    break
                step = inner[piece]
                if step and cost + step.cost < (tails[start].cost if start in tails else costs.DEAREST_CHAIN):
                    tails[start] = Tail(cost + step.cost, (piece, *suffixes), ending, postfix, step.learned)
                    pending.append(start)
        return tails

    def is_suffix(self, text: str) -> bool:
        return self._inner.get(text) is not None

    def _whole_tail(self, text: str, pos: str) -> Tail | None:
        return self.tails(text, pos).get(0)


def _add(table: _Table, text: str, tail: Tail) -> None:
    for start in range(len(text) + 1):
        table.setdefault(text[start:], None)
    known = table[text]
    if known is None or tail.cost < known.cost:
        table[text] = tail
