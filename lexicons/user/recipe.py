"""All that a user can say about a lexicon, and the lexicon that follows from it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ...lookup.errors import ParonymsError
from ..entries import Lexicon, Source
from ..languages import find_language
from .changes import Changes
from .corpus_files import CorpusFiles
from .intake import Intake
from .meanings import Meanings
from .readers import UNSTATED_LICENCE, Material
from .sources import read_sources
from .system import system_dictionary

_SLACK_UNDER_A_FLOOR = 5
"""How many times the limits may be read, where --min-frequency may yet bring a lexicon under them."""


@dataclass(frozen=True)
class Recipe:
    """The options of `paronyms build`. Without `lexicon`, the language's default one is used, or else the system's."""

    lexicon: Sequence[str] = ()
    format: str | None = None
    columns: str | None = None
    encoding: str | None = None
    skip_bad_rows: bool = False
    add_words: Sequence[str] = ()
    add_pairs: Sequence[str] = ()
    ban_pairs: Sequence[str] = ()
    min_frequency: float | None = None
    licence: str | None = None
    credit: str | None = None
    meanings: Sequence[str] = ()
    corpus: Sequence[str] = ()
    similar: float | None = None


def prepare_lexicon(
    language: str,
    recipe: Recipe,
    notify: Callable[[str], None],
    check_entries: Callable[[int], None] = lambda count: None,
    check_forms: Callable[[int], None] = lambda count: None,
) -> Lexicon:
    """Read and change a lexicon. `notify` hears of every guess that is made and of all that is left out."""
    if recipe.min_frequency is not None and not 0 <= recipe.min_frequency < math.inf:
        raise ParonymsError(f"--min-frequency cannot be {recipe.min_frequency:g}. Give a number of 0 or more.")
    if recipe.similar is not None and not 1 < recipe.similar <= 100:
        raise ParonymsError(f"--similar cannot be {recipe.similar:g}. Give a score over 1 and up to 100, such as 70.")
    intake = Intake(language, notify, recipe.encoding, skip_bad_rows=recipe.skip_bad_rows)
    known = find_language(language)
    names = recipe.lexicon or (() if known else [str(system_dictionary(language))])
    changes = Changes(recipe.add_words, recipe.add_pairs, recipe.ban_pairs, intake)
    meanings = Meanings(recipe.meanings, intake)
    corpus = CorpusFiles(recipe.corpus, intake)
    if known and not names:
        material = Material(replace(known.read_lexicon(), language=language))
    else:
        slack = 1 if recipe.min_frequency is None else _SLACK_UNDER_A_FLOOR
        intake = replace(
            intake,
            check_entries=lambda count: check_entries(count // slack),
            check_forms=lambda count: check_forms(count // slack),
        )
        material = read_sources(names, recipe.format, replace(intake, columns=recipe.columns))
        material.lexicon.options["lexicon"] = material.lexicon.sources[0].name
    lexicon = changes.apply(material, recipe.min_frequency)
    meanings.apply(lexicon)
    corpus.apply(lexicon)
    if recipe.similar is not None:
        lexicon.options["similar"] = recipe.similar
    lexicon.sources = [_credited(source, recipe) for source in lexicon.sources]
    return lexicon


def _credited(source: Source, recipe: Recipe) -> Source:
    if source.licence != UNSTATED_LICENCE:
        return source
    return source._replace(licence=recipe.licence or source.licence, credit=recipe.credit or "")
