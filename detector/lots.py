"""Gathering work into batches."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

_Item = TypeVar("_Item")


def in_lots(sized: Iterable[tuple[_Item, int]], limit: int) -> Iterator[list[_Item]]:
    """Gather items in order, into lots whose sizes pass the limit only where one item does."""
    lot: list[_Item] = []
    total = 0
    for item, size in sized:
        if lot and total + size > limit:
            yield lot
            lot, total = [], 0
        lot.append(item)
        total += size
    if lot:
        yield lot
