"""Which kinds and distances a query asks for."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from types import MappingProxyType

from .errors import ParonymsError
from .format import KIND_FIELDS, TAG_MASK, tag_distances
from .memo import Memo

KINDS = tuple(KIND_FIELDS)
_ANY_DISTANCE = TAG_MASK


class QueryError(ParonymsError, ValueError):
    """A filter that makes no sense."""


class Filter:
    """The greatest distance for each kind that is wanted."""

    def __init__(self, limits: dict[str, int]) -> None:
        for kind, distance in limits.items():
            if kind not in KINDS:
                raise QueryError(f"There is no kind {kind!r}. The kinds are {', '.join(KINDS)}.")
            if distance < 0:
                raise QueryError(f"A distance cannot be {distance}. Give 0 or more.")
        self._limits, self.kinds = limits, tuple(limits)
        self.only_one_letter = limits == {"literal": 1}
        self.widest_literal_field = limits.get("literal", -1) + 1 if "sound" not in limits else TAG_MASK
        """Two forms whose letters differ more are of no use, unless they may sound the same."""
        self.trusts_forms = limits.get("literal") == 1 and limits.get("sound", 0) == 0
        """Whether a search for forms of any grammar finds all that is wanted by letters and sounds."""
        self.worth_measuring: Memo[int, bool] = Memo(lambda tag: self.accepts[tag] or self._may_be_nearer(tag))
        """Whether two names' forms may be wanted."""
        self.distances = Memo(self._distances)
        self.copy_distances: Memo[int, Callable[[], dict[str, int]]] = Memo(lambda tag: dict(self.distances[tag]).copy)
        self.accepts: Memo[int, bool] = Memo(lambda tag: bool(self._distances(tag)))

    def _may_be_nearer(self, tag: int) -> bool:
        """Forms that are nearer in letters than their names have edges of their own; not so those nearer in sound."""
        return "sound" in self._limits and not {"literal", "sound"}.isdisjoint(tag_distances(tag))

    def _distances(self, tag: int) -> MappingProxyType[str, int]:
        """The pair's distance in each kind that passes."""
        found = tag_distances(tag).items()
        return MappingProxyType({kind: far for kind, far in found if far <= self._limits.get(kind, -1)})


@lru_cache(maxsize=256)
def filter_by_kind(limits: tuple[tuple[str, int], ...]) -> Filter:
    return Filter(dict(limits))


@lru_cache(maxsize=256)
def _uniform_filter(kinds: tuple[str, ...] | str | None, distance: int | None) -> Filter:
    """One distance for all the kinds, which may be a string with commas."""
    names = KINDS if kinds is None else kinds.split(",") if isinstance(kinds, str) else kinds
    return Filter(dict.fromkeys(names, _ANY_DISTANCE if distance is None else distance))


def make_filter(kinds: Iterable[str] | None, distance: int | None) -> Filter:
    return _uniform_filter(kinds if kinds is None or isinstance(kinds, str) else tuple(kinds), distance)
