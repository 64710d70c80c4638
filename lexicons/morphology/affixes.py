"""Every way to read the beginning of a word as prefixes, and its end as suffixes and an ending."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from .inventory import Inventory, conditioned, suffix_endings

END = "$"
"""Closes a word, so that a condition on what follows a morph can name the end."""
_DEAREST_CHAIN = 8.0
_STACKING = 0.5
"""What an affix costs on top of another one, when no word of the lexicon vouches for the step between."""


class Head(NamedTuple):
    cost: float
    cuts: tuple[int, ...]
    """Where each prefix ends."""


class Tail(NamedTuple):
    cost: float
    suffixes: tuple[str, ...]
    ending: str
    postfix: str


_NO_HEAD = Head(0.0, ())


class Affixes:
    """An inventory's affixes, indexed by their letters. A table holds None for a string that only leads to one."""

    def __init__(self, inventory: Inventory) -> None:
        self._prefixes: dict[str, list[tuple[float, tuple[str, ...]]]] = {}
        for cost, texts in inventory.prefixes:
            for prefix, following in map(conditioned, texts.split()):
                for length in range(1, len(prefix) + 1):
                    self._prefixes.setdefault(prefix[:length], [])
                self._prefixes[prefix].append((cost, following))

        inner: dict[str, Tail | None] = {}
        self._finals: dict[str, dict[str, Tail | None]] = defaultdict(dict)
        for pos, endings in inventory.endings.items():
            self._add_finals(inventory, pos, 0.0, (), endings.split(","))
        for group in inventory.suffixes:
            for suffix, own_endings in suffix_endings(group, inventory):
                _add(inner, suffix, Tail(group.cost, (suffix,), "", ""))
                if group.pos:
                    self._add_finals(inventory, group.pos, group.cost, (suffix,), own_endings)
                    self._add_finals(inventory, "", group.cost, (suffix,), inventory.endings.get("", "").split(","))
        self._inner = {text: tail and tail.cost + _STACKING for text, tail in inner.items()}
        self.whole_tail = lru_cache(maxsize=1 << 17)(self._whole_tail)

    def _add_finals(
        self, inventory: Inventory, pos: str, cost: float, suffixes: tuple[str, ...], endings: list[str]
    ) -> None:
        postfixes = inventory.postfixes if pos not in ("noun", "adverb") else ()
        for ending in endings:
            for postfix in ("", *postfixes) if ending or suffixes else ("",):
                for table in (self._finals[pos], self._finals[""]):
                    _add(table, "".join((*suffixes, ending, postfix)), Tail(cost, suffixes, ending, postfix))

    def heads(self, text: str) -> dict[int, Head]:
        """The cheapest chain of prefixes that ends at each place, the empty one included."""
        heads = {0: _NO_HEAD}
        pending = [0]
        for start in pending:
            cost, cuts = heads[start]
            for end in range(start + 1, len(text)):
                readings = self._prefixes.get(text[start:end])
                if readings is None:
                    break
                for own_cost, following in readings:
                    total = cost + own_cost + (_STACKING if cuts else 0)
                    cheaper = total < (heads[end].cost if end in heads else _DEAREST_CHAIN)
                    if cheaper and text.startswith(following, end):
                        heads[end] = Head(total, (*cuts, end))
                        pending.append(end)
        return heads

    def tails(self, text: str, pos: str) -> dict[int, Tail]:
        """The cheapest chain of suffixes and ending that starts at each place."""
        finals = self._finals.get(pos) or self._finals[""]
        tails = {}
        for start in range(len(text), -1, -1):
            piece = text[start:]
            if piece not in finals:
                break
            if tail := finals[piece]:
                tails[start] = tail
        inner = self._inner
        pending = [start for start, tail in tails.items() if tail.suffixes]
        for end in pending:
            cost, suffixes, ending, postfix = tails[end]
            for start in range(end - 1, -1, -1):
                piece = text[start:end]
                if piece not in inner:
                    break
                own_cost = inner[piece]
                if own_cost and cost + own_cost < (tails[start].cost if start in tails else _DEAREST_CHAIN):
                    tails[start] = Tail(cost + own_cost, (piece, *suffixes), ending, postfix)
                    pending.append(start)
        return tails

    def ending_length(self, text: str, pos: str) -> int:
        """How many letters the longest ending takes, with its postfix."""
        finals = self._finals.get(pos) or self._finals[""]
        longest = 0
        for length in range(1, len(text)):
            piece = text[-length:]
            if piece not in finals:
                break
            if (tail := finals[piece]) and not tail.suffixes:
                longest = length
        return longest

    def _whole_tail(self, text: str, pos: str) -> Tail | None:
        return self.tails(text, pos).get(0)


def _add(table: dict[str, Tail | None], text: str, tail: Tail) -> None:
    for start in range(len(text) + 1):
        table.setdefault(text[start:], None)
    known = table[text]
    if known is None or tail.cost < known.cost:
        table[text] = tail
