"""The stems known so far, each in all the shapes that the language's alternations give it."""

import re
from functools import cache
from typing import NamedTuple

from .inventory import Inventory, conditioned

END = "$"
"""Closes a word, so that a condition on what follows a root can name the end."""
_ANYTHING = ("",)
_LISTED = -2.0
_LISTED_IN_CONTEXT = -2.5
_SHORTNESS = {1: 9.0, 2: 6.5, 3: 2.5, 4: 1.0, 5: 0.4}
"""What a stem of each length costs: a short one turns up inside unrelated words."""
_DOUBT = {1: 2.0, 2: 2.0, 3: 1.8, 4: 1.5, 5: 1.0, 6: 0.5}
"""What it costs for a word to be ten times as frequent as the stem that it is to come from: mother, moth."""
_CLASH = {1: 5.0, 2: 5.0, 3: 3.5, 4: 2.0, 5: 0.5}
"""What a learned affix costs next to a stem that is not known to be learned."""
_LISTED_CLASH = 2.0


class Stem(NamedTuple):
    family: str
    cuts: tuple[int, ...] = ()
    """Where each morph but the last ends."""
    root: int = 0
    """Which of the morphs is the root."""
    frequency: float = 0.0
    doubt: float = 0.0
    clash: float = 0.0
    needs_prefix: bool = False


Shape = tuple[float, tuple[str, ...], tuple[str, ...], Stem]
"""One spelling of a stem: its cost, what must follow it, what must not, and the stem."""


class Stems:
    def __init__(self, inventory: Inventory) -> None:
        self.shapes: dict[str, tuple[Shape, ...]] = {}
        self._added: set[str] = set()
        self._changes = [(re.compile(change.pattern), change) for change in inventory.changes]
        self._spellings = cache(self._alternate)
        for root in inventory.roots:
            self._add_listed(root.split("/"), learned=False)
        for root in inventory.learned_roots:
            self._add_listed(root.split("/"), learned=True)

    def _add_listed(self, spellings: list[str], learned: bool) -> None:
        # The hyphens keep the name of a bound root apart from that of a word that is spelt like it.
        family = re.sub(r"\(.*", "-", spellings[0])
        for spelling in spellings:
            text, before = conditioned(spelling.lstrip("-"))
            clash = 0.0 if learned or len(text) > 5 else _LISTED_CLASH + _CLASH[len(text)]
            stem = Stem(family, clash=clash, needs_prefix=spelling.startswith("-"))
            if before == _ANYTHING:
                self._add_shapes(text, _LISTED + _SHORTNESS.get(len(text), 0) / 2, stem)
                if not stem.needs_prefix:
                    self._added.add(text)
            else:
                shape = _LISTED_IN_CONTEXT + _SHORTNESS.get(len(text), 0) / 8, before, (), stem
                self.shapes[text] = (*self.shapes.get(text, ()), shape)

    def add(
        self, text: str, cost: float, family: str, cuts: tuple[int, ...], root: int, frequency: float, learned: bool
    ) -> None:
        """Remember the stem of a word that has been split. The first reading of a string stands."""
        if text not in self._added:
            self._added.add(text)
            length = len(text)
            stem = Stem(
                family, cuts, root, frequency, _DOUBT.get(length, 0.2), 0.0 if learned else _CLASH.get(length, 0)
            )
            self._add_shapes(text, cost + _SHORTNESS.get(length, 0), stem)

    def _add_shapes(self, text: str, cost: float, stem: Stem) -> None:
        last = stem.cuts[-1] if stem.cuts else 0
        # A rule that asks for a stem of some length sees a suffix behind filler letters.
        filler = "_a_" + text[last - 1] if stem.root < len(stem.cuts) else ""
        for spelling, own_cost, before, not_before in self._spellings(filler + text[last:]):
            key = text[:last] + spelling[len(filler) :]
            self.shapes[key] = (*self.shapes.get(key, ()), (cost + own_cost, before, not_before, stem))

    def _alternate(self, morph: str) -> list[tuple[str, float, tuple[str, ...], tuple[str, ...]]]:
        """The spellings of a morph, each with its cost, what must follow it and what must not."""
        spellings: list[tuple[str, float, tuple[str, ...], tuple[str, ...]]] = []
        not_before: tuple[str, ...] = ()
        for pattern, change in self._changes:
            if pattern.search(morph):
                spelling = pattern.sub(change.replacement, morph, count=1)
                shortening = _SHORTNESS.get(len(spelling), 0) - _SHORTNESS.get(len(morph), 0)
                before = tuple(change.before.split())
                spellings.append((spelling, change.cost + max(0, shortening) / 2, before, ()))
                if change.obligatory:
                    not_before += before
        return [(morph, 0.0, _ANYTHING, not_before), *spellings]
