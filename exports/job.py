"""What an export is asked for, and the pairs that follow from it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..lookup import Dictionary, Paronym


@dataclass(frozen=True)
class Options:
    """Lookup's filters, and those of `paronyms export`. None leaves the choice to the target."""

    kinds: Sequence[str] | None = None
    distance: int | None = None
    any_grammar: bool = False
    limit: int | None = None
    min_frequency: float | None = None
    all_forms: bool = False
    max_frequency: float | None = None
    min_ratio: float | None = None
    factor: int | None = None


@dataclass
class Job:
    dictionary: Dictionary
    options: Options
    notify: Callable[[str], None]
    track: Callable[[Sequence[str]], Iterable[str]] = iter
    """Wraps the words as they are gone through, to show progress."""
    pairs: int = 0
    """How many have been written."""
    unfit: set[str] = field(default_factory=set)
    """Words that the target's syntax cannot hold."""

    def headwords(self) -> list[str]:
        """The entries' names, or all word forms."""
        return list(self.dictionary.forms() if self.options.all_forms else self.dictionary.names())

    def frequencies(self) -> dict[str, float]:
        """The forms that have been seen in text, sorted, each with its Zipf value."""
        return {form: zipf for form in self.dictionary.forms() if (zipf := self.dictionary.frequency(form))}

    def reaching(self, floor: float, words: Iterable[str]) -> Iterable[str]:
        return self.track([word for word in words if not floor or self.dictionary.frequency(word) >= floor])

    def paronyms(
        self,
        words: Iterable[str],
        floor: float = 0,
        distance: int | None = None,
        limit: int | None = None,
        keep: Callable[[str, Paronym], bool] | None = None,
    ) -> Iterator[tuple[str, list[Paronym]]]:
        """Each word that has paronyms, with them in rank. The user's options outrank the target's defaults."""
        dictionary, options = self.dictionary, self.options
        floor, limit = chosen(options.min_frequency, floor), chosen(options.limit, limit)
        filters = options.kinds, chosen(options.distance, distance), options.any_grammar
        for word in self.reaching(floor, words):
            found = dictionary.lookup(word, *filters, limit=None if floor or keep else limit)
            found = [it for it in found if it.frequency >= floor and (not keep or keep(word, it))][:limit]
            if found:
                self.pairs += len(found)
                yield word, found

    def fits(self, holds: Callable[[str], Any], *words: str) -> bool:
        """Whether the target can hold these words. Those that it cannot are remembered, to be reported."""
        unfit = [word for word in words if not holds(word)]
        self.unfit.update(unfit)
        return not unfit


def chosen(option: Any, default: Any) -> Any:
    return default if option is None else option
