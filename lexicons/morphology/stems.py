"""The stems known so far, each in all the shapes that the language's alternations give it."""

import re
from typing import NamedTuple

from .inventory import Inventory, conditioned

_ANYTHING = ("",)
_LISTED = -2.5
_LISTED_IN_CONTEXT = -3.5
_SHORTNESS = {1: 9.0, 2: 6.5, 3: 2.5, 4: 1.0, 5: 0.4}
"""What a stem of each length costs: a short one turns up inside unrelated words."""
_DOUBT = {1: 2.0, 2: 2.0, 3: 1.8, 4: 1.5, 5: 1.0, 6: 0.5}
"""What it costs for a word to be ten times as frequent as the stem that it is to come from: mother, moth."""


class Stem(NamedTuple):
    cost: float
    family: str
    cuts: tuple[int, ...] = ()
    """Where each morph but the last ends."""
    root: int = 0
    """Which of the morphs is the root."""
    frequency: float = 9.0
    doubt: float = 0.0
    before: tuple[str, ...] = _ANYTHING
    not_before: tuple[str, ...] = ()
    needs_prefix: bool = False


class Stems:
    def __init__(self, inventory: Inventory) -> None:
        self.shapes: dict[str, tuple[Stem, ...]] = {}
        self._added: set[str] = set()
        self._changes = [
            (re.compile(change.pattern), tuple(change.before.split()), change) for change in inventory.changes
        ]
        self._any_change = re.compile("|".join(f"(?:{change.pattern})" for change in inventory.changes))
        for group in inventory.roots:
            self._add_listed(group.split("/"))

    def _add_listed(self, shapes: list[str]) -> None:
        # The hyphens keep the name of a bound root apart from that of a word that is spelt like it.
        family = re.sub(r"\(.*", "-", shapes[0])
        for shape in shapes:
            text, before = conditioned(shape.lstrip("-"))
            needs_prefix = shape.startswith("-")
            if before == _ANYTHING:
                cost = _LISTED + _SHORTNESS.get(len(text), 0) / 2
                self._add_shapes(text, Stem(cost, family, needs_prefix=needs_prefix))
                if not needs_prefix:
                    self._added.add(text)
            else:
                cost = _LISTED_IN_CONTEXT + _SHORTNESS.get(len(text), 0) / 6
                self._add_shape(text, Stem(cost, family, before=before, needs_prefix=needs_prefix))

    def add(self, text: str, cost: float, family: str, cuts: tuple[int, ...], root: int, frequency: float) -> None:
        """Remember the stem of a word that has been split. The first reading of a string stands."""
        if text not in self._added:
            self._added.add(text)
            cost += _SHORTNESS.get(len(text), 0)
            self._add_shapes(text, Stem(cost, family, cuts, root, frequency, _DOUBT.get(len(text), 0.2)))

    def _add_shapes(self, text: str, stem: Stem) -> None:
        not_before: tuple[str, ...] = ()
        if self._any_change.search(text):
            for pattern, before, change in self._changes:
                if match := pattern.search(text):
                    shape = text[: match.start()] + match.expand(change.replacement) + text[match.end() :]
                    cuts = tuple(cut for cut in stem.cuts if cut < len(shape))
                    if len(cuts) >= stem.root:
                        cost = (
                            stem.cost
                            + change.cost
                            + max(0, _SHORTNESS.get(len(shape), 0) - _SHORTNESS.get(len(text), 0)) / 2
                        )
                        self._add_shape(shape, stem._replace(cost=cost, cuts=cuts, before=before))
                    if change.obligatory:
                        not_before += before
        self._add_shape(text, stem._replace(not_before=not_before) if not_before else stem)

    def _add_shape(self, text: str, stem: Stem) -> None:
        self.shapes[text] = (*self.shapes.get(text, ()), stem)

    def best(self, text: str, start: int, end: int, frequency: float) -> tuple[float, Stem] | None:
        """The cheapest known stem that a piece of a word can be, given what stands around it."""
        best = None
        for stem in self.shapes.get(text[start:end], ()):
            if text.startswith(stem.before, end) and not text.startswith(stem.not_before, end):
                cost = stem.cost + stem.doubt * max(0.0, frequency - stem.frequency)
                if (start or not stem.needs_prefix) and (best is None or cost < best[0]):
                    best = cost, stem
        return best
