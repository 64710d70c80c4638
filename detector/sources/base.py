"""The one interface between the decision and whatever knows how words are used."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from ..candidates.places import Option, Place, options_of
from ..evidence.counts import Floats
from ..text.tokens import Sentence

Shortfalls = Callable[[str], Sequence[float]]
"""From a written word to what each of its candidates lacks for a finding, before the context is known."""


class Source(ABC):
    """Threads may share one."""

    clues: tuple[str, ...] = ()
    """Each is what speaks for the candidate less what speaks for the written word, so swapping them turns its sign."""
    hints: tuple[str, ...] = ()
    """Anything else. A hint makes an error likelier or less likely, but is never evidence of one."""

    @abstractmethod
    def read(self, options: Sequence[Option]) -> Floats:
        """Give a row for each option, of the clues and then the hints. Options of one place are adjacent."""

    def trusted(self, sentence: Sentence) -> Iterable[int]:
        """Give the positions of words that fit so well that a quick check need not search for their candidates."""
        return ()

    def favoured(self, sentence: Sentence, places: Sequence[Place], shortfalls: Shortfalls) -> Iterable[Option]:
        """Give the options that this source may well decide for. Those that no source favours are not read."""
        return options_of(sentence, places)

    def explain(self, option: Option) -> Iterable[str]:
        """Give the evidence in plain words, a line each."""
        return ()


def by_sentence(options: Iterable[Option]) -> Iterator[list[Option]]:
    return (list(same) for _, same in groupby(options, lambda it: id(it.sentence)))


def by_place(options: Iterable[Option]) -> Iterator[list[Option]]:
    return (list(same) for _, same in groupby(options, lambda it: (id(it.sentence), id(it.place))))


def about(number: float) -> str:
    return f"{float(f'{number:.1g}'):,.0f}" if number >= 1 else f"{number:.1g}"
