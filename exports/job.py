"""What an export is asked for, and the pairs that follow from it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..lookup import Confusion, Dictionary, Paronym
from ..lookup.survey import Survey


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
    common: bool = False
    words: str | None = None
    """The path of a list."""

    @property
    def chooses_nearness(self) -> bool:
        return self.kinds is not None or self.distance is not None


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
    """Words that the target cannot take."""
    file_name: str = ""
    """Empty for standard output."""

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.dictionary)

    def headwords(self) -> list[str]:
        """List the entries' names, or all word forms; under `common`, those that have confusions, and the phrases."""
        dictionary, options = self.dictionary, self.options
        if not options.common:
            return list(dictionary.forms() if options.all_forms else dictionary.names())
        forms = self.survey.forms(self.survey.confused_keys())
        if not options.all_forms:
            names = set(dictionary.names())
            forms = [form for form in forms if form in names or self.survey.is_in_a_set(form)]
        return sorted({*forms, *dictionary.phrases()})

    def reaching(self, floor: float, words: Iterable[str]) -> Iterable[str]:
        return self.track([word for word in words if not floor or self.dictionary.frequency(word) >= floor])

    def paronyms(
        self,
        words: Iterable[str],
        floor: float = 0,
        distance: int | None = None,
        keep: Callable[[str, Paronym], bool] | None = None,
    ) -> Iterator[tuple[str, list[Paronym]]]:
        """Give each word that has paronyms, with them in rank. The user's options outrank the target's defaults."""
        dictionary, options = self.dictionary, self.options
        floor, limit = chosen(options.min_frequency, floor), options.limit
        filters = options.kinds, chosen(options.distance, distance), options.any_grammar
        for word in self.reaching(floor, words):
            found = dictionary.lookup(word, *filters, None if floor or keep else limit, options.common)
            found = [it for it in found if it.frequency >= floor and (not keep or keep(word, it))][:limit]
            if found:
                self.pairs += len(found)
                yield word, found

    def confusions(self, word: str) -> list[Confusion]:
        """Find a word's common confusions of the kinds and distance that were asked for, the commonest first."""
        dictionary, options = self.dictionary, self.options
        found = dictionary.confusions(word)
        if found and options.chooses_nearness:
            near = dictionary.candidates(word, options.kinds, options.distance, common=True)
            found = [it for it in found if dictionary.written(it.word) in near]
        return sorted(found, key=lambda it: -dictionary.frequency(it.word))

    def may_suggest(self, word: str) -> bool:
        return not (self.dictionary.is_offensive(word) or word in self.survey.never_right)

    def fits(self, holds: Callable[[str], Any], *words: str) -> bool:
        """Whether the target can hold these words. Those that it cannot are remembered, to be reported."""
        unfit = [word for word in words if not holds(word)]
        self.unfit.update(unfit)
        return not unfit


def chosen(option: Any, default: Any) -> Any:
    return default if option is None else option
