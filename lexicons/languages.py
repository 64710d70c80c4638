"""The languages that paronyms knows. Each is a package here that defines `LANGUAGE`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from importlib import import_module

from ..lookup.spelling import primary_code
from .confusions import Rule, read_confusions, read_offensive
from .entries import Lexeme, Lexicon, Source
from .glosses import read_glosses
from .morphology import Inventory
from .names import DEFAULT_LANGUAGES
from .partners import WordOrder, read_usage

CODES = tuple(DEFAULT_LANGUAGES)


@dataclass(frozen=True)
class Language:
    name: str
    package: str
    """The folder of its data files."""
    read_words: Callable[[], Lexicon]
    """The default lexicon, without its confusions."""
    transcribe: Callable[[Sequence[str]], Sequence[Sequence[str]]]
    """The pronunciations of each word, one character a phoneme."""
    pronounce: Callable[[str], Sequence[str]]
    """The ways to say a word in broad IPA, for people, the commonest first; none if it is not known."""
    affixes: Inventory
    sound_version: int = 1
    """Raise it when `transcribe` changes, so that `verify` does not hold older files to the new rules."""
    sound_sources: tuple[Source, ...] = ()
    sound_out: Callable[[Sequence[str]], list[str]] | None = None
    guess_pronunciation: Callable[[str], str] | None = None
    """Where spelling does not decide sound: `transcribe` and `pronounce` for any string, by guessing if need be."""
    merged_letters: dict[str, str] = field(default_factory=dict)
    """Letters that may be typed as another one, and count as that one in distances."""
    weights: dict[str, int | list[int] | list[str]] = field(default_factory=dict)
    """Ranking weights that differ from `lookup.ranking.WEIGHTS`."""
    kin_keeps_grammar: bool = False
    """Whether morphemic paronyms need only the same kin, and not the same class too."""
    reads_stress: bool = False
    """Whether `transcribe` takes words with stress marks."""
    confusion_rules: tuple[Rule, ...] = ()
    word_order: WordOrder = field(default_factory=WordOrder)

    def read_lexicon(self) -> Lexicon:
        """The default lexicon. Our own data files are read first, so that a fault in one is told at once."""
        confusions, usage = read_confusions(self.package), read_usage(self.package)
        glosses, words = read_glosses(self.package), self.read_words()
        words.meanings = {**words.meanings, **glosses}
        return replace(words, confusions=confusions, confusion_rules=self.confusion_rules, usage=usage)

    def offensive(self) -> frozenset[Lexeme]:
        return read_offensive(self.package)


def find_language(code: str) -> Language | None:
    """What is known about a language, whatever its region; None for one that has only literal paronyms."""
    code = primary_code(code)
    if code not in CODES:
        return None
    language: Language = import_module(f".{code}", __package__).LANGUAGE
    return language
