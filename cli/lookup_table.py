"""A lookup as a table for people: the common confusions with their meanings, then a few other paronyms."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import click

from ..lexicons.names import language_name
from ..lookup import Dictionary, Paronym, differences
from ..lookup.company import SHOWN_OF_A_PARONYM
from ..lookup.differences import with_stress
from ..lookup.filters import KINDS
from ..lookup.reach import WAY_OUT, for_unknown_word, unsearched
from ..lookup.spelling import follow_case
from .table import GAP, format_table, listed, padded, shortened, terminal_width, width_of, wrapped
from .wording import also_known, bracketed, frequency_text, kinds_text, lit, printable

OTHER_ROWS = 8
_INDENT = "  "
_LEAST_FOR_TEXT = {"meaning": 30, "grammar": 18}
"""These columns are cut to the room that is left, but not below this."""
_BY_NEED = ("paronym", "meaning", "kind and distance", "grammar", "differs", "frequency", "morphs")


class Asked(NamedTuple):
    word: str
    dictionary: Dictionary
    filters: dict[str, Any]
    """The arguments of `Dictionary.lookup`."""
    others: Sequence[Dictionary] = ()
    """Other languages that know the word."""


def paronym_table(asked: Asked) -> str:
    word, dictionary, filters = asked.word, asked.dictionary, asked.filters
    width, limit = terminal_width(), filters["limit"]
    answer = dictionary.answer(word, kinds=())
    near = filters["kinds"], filters["distance"], filters["any_grammar"] or not answer["known"]
    found = dictionary.lookup(word, *near, common=True)
    if not filters["common"]:
        found += (it for it in dictionary.lookup(word, *near) if not it.common)
    decent = [it for it in found if not it.offensive]
    common, others = [it for it in decent[:limit] if it.common], [it for it in decent[:limit] if not it.common]
    if limit is None:
        # What a default lexicon has and no text does is seldom a word that anyone knows.
        others = [it for it in others if it.frequency or not (dictionary.edition and answer["known"])][:OTHER_ROWS]

    lines = _heading(asked, answer, width)
    if common:
        lines += "", _INDENT + click.style("Commonly confused with", dim=True)
        lines += _common_lines(asked, common, width)
    if others:
        lines += "", _other_lines(asked, answer["grammar"], others, "other paronym" if common else "paronym", width)
    notes = []
    beyond = unsearched(dictionary, word, filters["kinds"] or KINDS, *near[1:])
    beyond = beyond if answer["known"] else for_unknown_word(word) if any(map(str.isalpha, word)) else None
    if len(common) + len(others) < len(decent):
        notes.append(f"Showing {len(common) + len(others)} of {len(decent)}. Use --limit {len(decent)} to see all.")
    elif not found and answer["known"]:
        hint = "" if filters["any_grammar"] else " Try --any-grammar."
        none = "None was found." if beyond else "No paronyms." + hint
        if not (beyond or dictionary.edition):
            none += f" {WAY_OUT}"
        notes.append("No common confusions." if filters["common"] else none)
    if beyond and not filters["common"]:
        notes.append(beyond)
    return "\n".join([*lines, *_notes(asked, notes, len(found) - len(decent), width)])


def family_table(asked: Asked, family: list[dict[str, Any]]) -> str:
    width, dictionary = terminal_width(), asked.dictionary
    decent = [kin for kin in family if not dictionary.is_offensive(kin["word"])]
    rows = [
        {"word": _stressed(dictionary, it["word"]), "morphs": it["split"], "frequency": frequency_text(it["frequency"])}
        for it in decent
    ]
    lines = _heading(asked, dictionary.answer(asked.word, kinds=()), width)
    lines += ("", _fitted(rows, ("word", "morphs", "frequency"), width)) if rows else ()
    return "\n".join(
        [*lines, *_notes(asked, [] if family else ["No root is known."], len(family) - len(decent), width)]
    )


def _heading(asked: Asked, answer: dict[str, Any], width: int) -> list[str]:
    word, dictionary = asked.word, asked.dictionary
    title = _stressed(dictionary, printable(word[:120])) or '""'
    language = language_name(dictionary.language)
    if not answer["known"]:
        facts = f": unknown word, not in the {language} dictionary"
    else:
        grammar = "; ".join(filter(None, (answer["grammar"], "offensive" * dictionary.is_offensive(word))))
        facts = f" ({language}): {'  '.join(filter(None, (grammar, answer['split'])))}".removesuffix(": ")
    first, *rest = wrapped(click.style(title, bold=True) + facts, width - len(_INDENT))
    used_in = _phrase_lines(answer["partners"], width - len(_INDENT))
    lines = [first, *(_INDENT + line for line in rest), *_indented(answer["meaning"] or "", width)]
    return [*lines, *(_INDENT + line for line in used_in)]


def _phrase_lines(phrases: Sequence[str], width: int) -> list[str]:
    return [click.style(line, italic=True) for line in listed(phrases[:SHOWN_OF_A_PARONYM], width)]


def _stressed(dictionary: Dictionary, word: str) -> str:
    stressed = dictionary.stressed(word)
    return follow_case(stressed, word, dictionary.language) if stressed else word


def _notes(asked: Asked, notes: list[str], hidden: int, width: int) -> list[str]:
    if hidden:
        count = "1 offensive word is" if hidden == 1 else f"{hidden} offensive words are"
        notes = [*notes, f"{count} hidden; --format json has all."]
    lines = [line for note in (*notes, also_known(asked.others)) for line in _indented(note, width)]
    return ["", *(click.style(line, dim=True) for line in lines)] if lines else []


def _indented(text: str, width: int) -> list[str]:
    return [_INDENT + line for line in wrapped(text, width - len(_INDENT)) if line]


def _common_lines(asked: Asked, paronyms: list[Paronym], width: int) -> Iterator[str]:
    """Each with its meaning in full, or else its grammar, an example, a few phrases and the rule."""
    names = [_name(asked, it) for it in paronyms]
    margin = min(max(map(width_of, names)), width // 2) + GAP
    room = width - margin - len(_INDENT)
    rules: set[str] = set()
    for name, paronym in zip(names, paronyms, strict=True):
        example = asked.dictionary.example(paronym.word, against=asked.word)
        lines = wrapped(paronym.meaning or paronym.grammar.partition("; ")[0], room)
        if example and asked.dictionary.meaning(paronym.word, against=asked.word) == paronym.meaning:
            lines += (click.style(line, dim=True) for line in wrapped(f"“{example}”", room))
        lines += _phrase_lines(paronym.partners, room)
        if rule := asked.dictionary.advice(asked.word, paronym.word):
            lines += wrapped(rule, room) if rule not in rules else ()
            rules.add(rule)
        if width_of(name) + GAP > margin:
            yield from _indented(name, width)
            name = ""
        for number, line in enumerate(lines):
            yield (_INDENT + padded("" if number else name, margin) + line).rstrip()


def _name(asked: Asked, paronym: Paronym) -> str:
    return lit(with_stress(differences(_as_stored(asked), paronym.word), asked.dictionary.stressed(paronym.word)))


def _as_stored(asked: Asked) -> str:
    """So that a stress mark, or е for ё, is no difference."""
    return (asked.dictionary.spellings(asked.word) or [asked.word.strip()])[0]


def _other_lines(asked: Asked, grammar: str, paronyms: list[Paronym], title: str, width: int) -> str:
    rows = [
        {
            "paronym": _name(asked, it),
            "differs": bracketed(differences(_as_stored(asked), it.word)),
            "kind and distance": kinds_text(it.kinds),
            "frequency": frequency_text(it.frequency),
            "grammar": _other_grammar(grammar, it.grammar),
            "morphs": str(it.split) if "morphemic" in it.kinds else "",
            "meaning": it.meaning or "",
        }
        for it in paronyms
    ]
    return _fitted(rows, _BY_NEED, width, title)


def _other_grammar(heading: str, grammar: str) -> str:
    """What a paronym's grammar says that the heading has not; nothing if any reading of it is the heading's."""
    ours = [reading.partition(", ") for reading in heading.split("; ")]
    labels = {name for label, _, _ in ours for name in label.split(" or ")}
    news = []
    for reading in grammar.split("; "):
        label, _, slots = reading.partition(", ")
        same_label = not labels.isdisjoint(label.split(" or "))
        same_slots = any(set(slots.split()) <= set(our_slots.split()) for _, _, our_slots in ours)
        news.append(", ".join(filter(None, ("" if same_label else label, "" if same_slots else slots))))
    return news[0] if all(news) else ""


def _fitted(rows: list[dict[str, str]], by_need: Sequence[str], width: int, title: str = "") -> str:
    """A table of the columns that there is room for."""
    titles = {name: name for name in rows[0]} | ({by_need[0]: title} if title else {})
    full = {name: max(width_of(text) for text in (titles[name], *(row[name] for row in rows))) for name in titles}
    room, widths = width - len(_INDENT) + GAP, {}
    for name in by_need:
        least = min(full[name], _LEAST_FOR_TEXT.get(name, width - len(_INDENT)))
        if any(row[name] for row in rows) and least + GAP <= room:
            widths[name] = least
            room -= least + GAP
            # A meaning that is cut short says less than the columns after it.
            if name == "kind and distance" and "meaning" in widths:
                more = min(full["meaning"], 2 * _LEAST_FOR_TEXT["meaning"]) - widths["meaning"]
                widths["meaning"] += (more := min(more, room))
                room -= more
    for name in filter(widths.__contains__, _LEAST_FOR_TEXT):
        widths[name] += (more := min(full[name] - widths[name], room))
        room -= more
    table = [[shortened(row[name], widths[name]) for name in titles if name in widths] for row in (titles, *rows)]
    return format_table(table, indent=_INDENT)
