"""A page of gaps to print, with the key on a sheet of its own."""

import zlib
from collections.abc import Callable, Iterator
from html import escape

from ..asset_files import asset
from ..credits import licences
from ..job import Job
from .exercises import Exercise, exercises
from .items import Item
from .wording import wording

_SETS, _ITEMS_PER_WORD = 8, 3
_GAP = '<span class="gap"></span>'


def worksheet_lines(job: Job) -> Iterator[str]:
    dictionary, text = job.dictionary, wording(job.dictionary.language)
    chosen = [it._replace(items=shuffled(it.items)) for it in exercises(job, _SETS, _ITEMS_PER_WORD)]
    yield f'<!DOCTYPE html>\n<html lang="{escape(dictionary.language)}">\n<meta charset="utf-8">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield f"<title>{text.title}</title>\n<style>\n{asset('worksheet.css')}</style>"
    yield f'<main>\n<h1>{text.title}</h1>\n<p class="pupil">{text.name} {_GAP} {text.date} {_GAP}</p>'
    yield f"<p>{text.task}</p>"
    yield from _sections(chosen, _question, lambda _: "")
    yield f'</main>\n<aside id="key">\n<h1>{text.key}</h1>\n<div>'
    yield from _sections(chosen, solved, explanation)
    sources = ", ".join(it["name"] for it in dictionary.metadata["sources"])
    yield f"</div>\n<footer>{escape(sources)}. {escape(licences(dictionary))}</footer>\n</aside>\n</html>"


def shuffled(items: list[Item]) -> list[Item]:
    """Order items so that their places do not tell the answers, and always in the same way."""
    return sorted(items, key=lambda it: zlib.crc32(f"{it.before} {it.after}".encode()))


def solved(item: Item) -> str:
    return f"{escape(item.before)}<b>{escape(item.answer)}</b>{escape(item.after)}"


def explanation(exercise: Exercise) -> str:
    pairs = zip(exercise.words, exercise.meanings, strict=True)
    lines = [f"<i>{escape(word)}</i>: {escape(meaning)}" for word, meaning in pairs if meaning]
    return "<br>".join(filter(None, (*lines, escape(exercise.advice))))


def _question(item: Item) -> str:
    choices = escape(" / ".join(item.choices))
    return f'{escape(item.before)}{_GAP}{escape(item.after)} <span class="choices">({choices})</span>'


def _sections(chosen: list[Exercise], line: Callable[[Item], str], note: Callable[[Exercise], str]) -> Iterator[str]:
    number = 1
    for exercise in chosen:
        yield f"<section>\n<h2>{escape(' / '.join(exercise.words))}</h2>"
        yield from (f"<p>{it}</p>" for it in [note(exercise)] if it)
        yield f'<ol start="{number}">'
        yield from (f"<li>{line(item)}</li>" for item in exercise.items)
        yield "</ol>\n</section>"
        number += len(exercise.items)
