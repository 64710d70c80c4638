"""`paronyms compare`."""

import json
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

import click

from ..lexicons.names import language_name
from ..lookup import Dictionary
from ..lookup.differences import with_stress
from .choosing import Chooser
from .options import as_typed, dictionary_options, open_dictionary
from .table import GAP, listed, padded, terminal_width, width_of, wrapped
from .wording import also_known, frequency_text, lit, printable

_LABEL_WIDTH = len("pronunciation") + GAP
_FIRST_PHRASES, _LATER_PHRASES = 8, 4
_SOUNDS = {
    "same": "They can sound the same.",
    "same but for stress": "In speech, only the stress differs.",
    "alike": "They sound much alike.",
}
_UNITS = {"literal": "letter", "sound": "sound", "morphemic": "morph"}


@click.command(short_help="Set two words side by side.")
@click.argument("words", nargs=-1, metavar="WORD WORD")
@dictionary_options
@click.option("--format", "layout", type=click.Choice(["table", "json"]), default="table", show_default=True)
@click.option("--all", "in_full", is_flag=True, help="Show every phrase, however long the table gets.")
def command(
    words: tuple[str, ...], language: str | None, dictionary_path: str | None, layout: str, in_full: bool
) -> None:
    """Set two words side by side: meaning, the phrases that each is used in, grammar, sound and what they share.

    Without -l or -d, the language is the one in which they are commonest.
    """
    from ..screening import compare

    if len(words) != 2:
        raise click.UsageError('Give two words. Put one that has a space in quotes: paronyms compare "a ver" haber')
    first, second = map(as_typed, words)
    others: Sequence[Dictionary] = ()
    if language or dictionary_path is not None:
        dictionary = open_dictionary(language, dictionary_path)
    else:
        dictionary, others = Chooser().commonest(first, second)
    comparison = compare(dictionary, first, second)
    if layout == "json":
        click.echo(json.dumps(comparison, ensure_ascii=False))
    else:
        for side in () if in_full else comparison["words"]:
            side["partners"] = _a_screenful(side["partners"])
        click.echo("\n".join(_table(comparison, others, terminal_width())))


def _a_screenful(phrases: list[str]) -> list[str]:
    """Keep the most typical, and a spread of the rest, which show other relations and fixed phrases."""
    if len(phrases) <= _FIRST_PHRASES + 2 * _LATER_PHRASES:
        return phrases
    rest = phrases[_FIRST_PHRASES:]
    spread = [rest[len(rest) * (number + 1) // _LATER_PHRASES - 1] for number in range(_LATER_PHRASES)]
    return [*phrases[:_FIRST_PHRASES], *spread, f"and {len(rest) - len(spread)} more (--all)"]


def _table(comparison: dict[str, Any], others: Sequence[Dictionary], width: int) -> Iterator[str]:
    language = language_name(comparison["language"])
    room = (width - _LABEL_WIDTH - GAP) // 2
    columns = [_column(side, language, room) for side in comparison["words"]]
    for label in columns[0]:
        if label == "grammar":
            yield from _across("with both", _centred(comparison["shared"]["partners"], 2 * room + GAP))
        if label == "used in":
            yield from _across("rule", wrapped(comparison["advice"] or "", width - _LABEL_WIDTH))
        pairs = zip_longest(*(column[label] for column in columns), fillvalue="")
        yield from _across(label, [padded(first, room + GAP) + second for first, second in pairs])
    if tall_man := comparison["tall_man"]:
        pairs = zip_longest(*(wrapped(printable(name), room) for name in tall_man), fillvalue="")
        yield from _across("tall man", [padded(first, room + GAP) + second for first, second in pairs])
    yield from _across("likeness", wrapped(_likeness(comparison["scores"]), width - _LABEL_WIDTH))
    if summary := " ".join(filter(None, (*_in_common(comparison), also_known(others)))):
        yield from ("", *wrapped(summary, width))


def _likeness(scores: dict[str, int | None] | None) -> str:
    if not scores:
        return ""
    sound = "not compared" if scores["sound"] is None else scores["sound"]
    return f"{scores['score']} of 100: look {scores['look']}, sound {sound}"


def _across(label: str, lines: list[str]) -> Iterator[str]:
    """Put a label before the first of some lines. A row that is empty is left out."""
    for title, line in zip_longest([label], lines, fillvalue="") if any(map(str.strip, lines)) else ():
        yield (click.style(padded(title, _LABEL_WIDTH), dim=True) + line).rstrip()


def _centred(phrases: list[str], width: int) -> list[str]:
    return [" " * ((width - width_of(line)) // 2) + line for line in listed(phrases, width * 3 // 4)]


def _column(side: dict[str, Any], language: str, width: int) -> dict[str, list[str]]:
    """Give one word's lines for each row."""
    typed = printable(side["word"][:120])
    spelt_so = typed == "".join(text for text, _ in side["differences"])
    unknown = "" if side["known"] else f"unknown word, not in the {language} dictionary"
    name = lit(with_stress(side["differences"], side["stressed"])) if spelt_so else side["stressed"] or typed
    cells = {
        language[: _LABEL_WIDTH - 1]: name or '""',
        "meaning": side["meaning"] or "",
        "example": side["example"] or "",
        "used in": side["partners"],
        "followed by": side["governs"],
        "grammar": unknown or "; ".join(filter(None, (side["grammar"], "offensive" * side["offensive"]))),
        "pronunciation": f"/{side['pronunciation']}/{' (a guess)' * side['guessed']}" if side["pronunciation"] else "",
        "morphs": side["split"] or "",
        "frequency": frequency_text(side["frequency"]) if side["known"] and " " not in typed else "",
    }
    return {label: wrapped(it, width) if isinstance(it, str) else listed(it, width) for label, it in cells.items()}


def _in_common(comparison: dict[str, Any]) -> Iterator[str]:
    """What the two share, in sentences."""
    kinds, shared = comparison["kinds"], comparison["shared"]
    is_near = comparison["alike"] or comparison["edits"] in (1, 2)
    if comparison["common"]:
        yield f"Commonly confused ({comparison['rule']})." if comparison["rule"] else "Commonly confused."
    elif comparison["alike"] and not any(map(kinds.__contains__, _UNITS)):
        yield "They are alike enough to be confused."
    elif not kinds and comparison["edits"] and all(side["known"] for side in comparison["words"]):
        yield "The dictionary does not pair them." if is_near else "They are not paronyms in this dictionary."
    if is_near and not any(map(kinds.__contains__, _UNITS)):
        kinds = {"literal": comparison["edits"]}
    if apart := [f"{far} {_UNITS[kind]}{'s' * (far > 1)}" for kind, far in kinds.items() if far]:
        yield f"They differ in {' and '.join(apart).replace(' and ', ', ', len(apart) - 2)}."
    if comparison["sound"]:
        yield _SOUNDS[comparison["sound"]]
    ends = [f"{shared['start']}-"] * (len(shared["start"]) > 1) + [f"-{shared['end']}"] * (len(shared["end"]) > 1)
    things = [f"the root {shared['root']}"] * bool(shared["root"]) + [f"the letters {' and '.join(ends)}"] * bool(ends)
    things += (f"the grammar ({it})" for it in shared["grammar"][:1])
    if things:
        yield printable(f"They share {'; '.join(things)}.")
