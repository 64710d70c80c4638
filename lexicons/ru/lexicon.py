"""Russian entries from OpenCorpora, as pymorphy3 packs it: a stem and the number of a paradigm for each lexeme.

Each of the few thousand paradigms is divided into entries once, and the division is then applied to its stems.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from pymorphy3.opencorpora_dict.wrapper import Dictionary as OpenCorpora

from ...lookup.grammar import FUNCTION_WORD
from ..entries import Entry, Lexicon, Source
from ..frequency import word_frequencies
from ..packages import package_file
from ..variants import spelling_variants
from .additions import UNINFLECTED, Models, added_words
from .first_forms import first_forms
from .meanings import WIKTIONARY, read_meanings
from .stress import GRUUT, stressed_forms
from .tags import ADVERB, INFORMAL, SECOND_SPELLINGS, grammar_of, is_standard_word
from .usage import Usage

OPENCORPORA = Source(
    "OpenCorpora", "revision 417150", "CC BY-SA 3.0", "OpenCorpora contributors", "https://opencorpora.org"
)
_COMMON = 1.5e-7
_VARIANT_RULES = (
    (r"ие$(?<=..[нтсвлр]ие)", "ье"),
    (r"э(?<=[бвгджзклмнпрстфхш]э)(?=...)", "е"),
    (r"о(?<=..[жшч]о)(?=.)", "ё"),
    (r"-", ""),
)


class _Template(NamedTuple):
    """An entry of a paradigm. Its stem is what follows the lexeme's stem, and its lemma is an ending."""

    prefix: str
    entry: Entry


def read_lexicon() -> Lexicon:
    folder = package_file("pymorphy3-dicts-ru", "pymorphy3_dicts_ru/data")
    dictionary = OpenCorpora(str(folder))
    paradigms, usage = _Paradigms(dictionary), Usage(word_frequencies("ru"))
    lexemes = first_forms(folder / "words.dawg")
    models = Models(lexemes, lambda number: dictionary.build_paradigm_info(number)[0])
    entries: list[Entry] = []
    for addition in added_words():
        if addition.word_class in UNINFLECTED:
            entries.append(Entry.single(addition.word, ADVERB if addition.word_class == "adverb" else FUNCTION_WORD))
        else:
            for entry in paradigms.entries(addition.word, models.paradigm_of(addition)):
                # A model's passive participles may not suit the new verb.
                if "passive" not in entry.category.label or usage.has_seen("", entry.forms()):
                    entries.append(entry)
    # An added word replaces a known one of its class.
    added = {(entry.lemma, entry.category) for entry in entries}
    for word, number in lexemes:
        if word.replace("-", "").isalpha():
            entries += (new for new in paradigms.entries(word, number) if (new.lemma, new.category) not in added)
    entries = list(filter(None, map(usage.in_use, entries)))
    stressed, meanings = stressed_forms(entries), read_meanings(entries)
    sources = [OPENCORPORA, *[GRUUT] * bool(stressed), *[WIKTIONARY] * bool(meanings)]
    variants = list(spelling_variants(entries, _VARIANT_RULES, __package__))
    return Lexicon("ru", entries, sources, variants=variants, meanings=meanings, stressed=stressed)


class _Paradigms:
    def __init__(self, dictionary: Any) -> None:
        self._dictionary = dictionary
        self._frequencies = word_frequencies("ru")
        self._templates = cache(lambda number, informal: _divide(dictionary.build_paradigm_info(number), informal))
        self._informal_endings = cache(lambda number: _informal_endings(dictionary.build_paradigm_info(number)))

    def entries(self, word: str, number: int) -> Iterator[Entry]:
        """Give the entries of the lexeme that has this first form and paradigm."""
        stem = self._dictionary.build_stem(self._dictionary.paradigms[number], 0, word)
        # Some everyday words and forms are marked as informal: микроволновка, движется, возникший.
        informal = any(self._frequencies.get(stem + ending, 0) > _COMMON for ending in self._informal_endings(number))
        for prefix, (tail, paradigm, category, lemma_ending, _) in self._templates(number, informal):
            lemma, entry_stem = stem + lemma_ending, prefix + stem + tail
            name = entry_stem + paradigm[0][1]
            # Every adjective is given по- and наи- degrees, which few ever take.
            if prefix and name not in self._frequencies:
                continue
            if category.pos == "noun" and len(lemma) == 1:
                continue
            base = name if category.pos in ("participle", "gerund") else lemma
            yield Entry(entry_stem, paradigm, category._replace(kin="") if prefix else category, lemma, base)


def _informal_endings(forms: Sequence[tuple[str, Any, str]]) -> set[str]:
    """Find the endings that only informal forms have."""
    endings = {ending for _, tag, ending in forms if INFORMAL in tag.grammemes and is_standard_word(tag.grammemes)}
    return endings - {ending for _, tag, ending in forms if INFORMAL not in tag.grammemes}


def _divide(forms: Iterable[tuple[str, Any, str]], informal: bool) -> list[_Template]:
    kept = [(prefix, tag.grammemes, ending) for prefix, tag, ending in forms]
    kept = [form for form in kept if is_standard_word(form[1]) and (informal or INFORMAL not in form[1])]
    kept.sort(key=lambda form: (bool(form[1] & SECOND_SPELLINGS), "INFN" not in form[1]))
    groups = defaultdict(list)
    for prefix, tag, ending in kept:
        category, slot, tense = grammar_of(tag)
        groups[prefix, category, tense].append((slot, ending))
    return [
        _Template(prefix, Entry.of(slots, category, lemma=kept[0][2]))
        for (prefix, category, _), slots in groups.items()
    ]
