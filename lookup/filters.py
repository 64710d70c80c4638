"""Which kinds and distances a query asks for."""

from collections.abc import Iterable
from functools import lru_cache

from .errors import ParonymsError
from .format import KIND_FIELDS, tag_distances
from .memo import Memo

KINDS = tuple(KIND_FIELDS)


class QueryError(ParonymsError, ValueError):
    """A filter that makes no sense."""


class Filter:
    def __init__(self, kinds: tuple[str, ...], distance: int | None) -> None:
        for kind in kinds:
            if kind not in KINDS:
                raise QueryError(f"There is no kind {kind!r}. The kinds are {', '.join(KINDS)}.")
        if distance is not None and distance < 0:
            raise QueryError(f"A distance cannot be {distance}. Give 0 or more.")
        self._kinds, self._distance = kinds, distance
        self.distances = Memo(self._distances)
        self.accepts = Memo(lambda tag: bool(self._distances(tag)))
        self.only_one_letter = set(kinds) == {"literal"} and distance == 1

    def _distances(self, tag: int) -> dict[str, int]:
        """The pair's distance in each kind that passes."""
        return {
            kind: distance
            for kind, distance in tag_distances(tag).items()
            if kind in self._kinds and (self._distance is None or distance <= self._distance)
        }


_shared_filter = lru_cache(maxsize=256)(Filter)


def make_filter(kinds: Iterable[str] | None, distance: int | None) -> Filter:
    if kinds is None:
        return _shared_filter(KINDS, distance)
    return _shared_filter(tuple(kinds.split(",") if isinstance(kinds, str) else kinds), distance)
