"""Findings as one page that needs no other file and runs no script: each text, with the reasons beside it."""

import html
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from importlib.resources import files
from typing import NamedTuple

from ...checking.jobs.tasks import Document
from ...detector import Finding
from ...documents import OPAQUE, Span
from ...files.bytestream import display_name, printable
from .console import Console, counted
from .outputs import Fault, Output

_MOST_PAIRS = 20
_DIRECTIONS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_HEAD = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<main>"""
_LEGEND = '<u class="sure">Sure</u> findings are seldom wrong. <u>Doubtful</u> ones need a second look.'


class _File(NamedTuple):
    name: str
    words: int
    sure: int
    doubtful: int
    text: str
    """As HTML."""


class _Mark(NamedTuple):
    number: int
    span: Span
    """In the prose."""
    finding: Finding


class HtmlReport(Output):
    def __init__(self, console: Console, explain: bool) -> None:
        super().__init__(console, explain)
        self._files: list[_File] = []
        self._pairs: Counter[tuple[str, str]] = Counter()
        self._files_of_pair: Counter[tuple[str, str]] = Counter()

    def take(self, document: Document, findings: Iterator[Finding]) -> None:
        found = list(findings)
        if not document.languages.is_checked:
            return  # It is among the faults.
        pairs = [(it.word.lower(), it.suggestions[0].lower()) for it in found]
        self._pairs.update(pairs)
        self._files_of_pair.update(set(pairs))
        text = _text(document, found, f"f{len(self._files) + 1}", self.explain)
        sure, words = sum(it.sure for it in found), len(document.prose.text.split())
        self._files.append(_File(display_name(document.path), words, sure, len(found) - sure, text))

    def finish(self, faults: Sequence[Fault]) -> None:
        for part in self._page(faults):
            self._show(part)

    def _page(self, faults: Sequence[Fault]) -> Iterator[str]:
        is_one = len(self._files) == 1 and not faults
        title = _escaped(f"Confused words in {self._files[0].name if is_one else counted(len(self._files), 'file')}")
        yield _HEAD.format(title=title, style=files(__package__).joinpath("page/report.css").read_text("utf-8"))
        sure, doubtful = sum(it.sure for it in self._files), sum(it.doubtful for it in self._files)
        yield f"<h1>{title}</h1>\n<p>{_tally(sure, doubtful)} {_LEGEND if sure or doubtful else ''}</p>"
        if faults:
            listed = "".join(f"<li>{_escaped(fault.message)}</li>" for fault in faults)
            yield f'<h2>{counted(len(faults), "file")} failed</h2>\n<ul class="note">{listed}</ul>'
        if self._files and not is_one:
            yield from self._tables()
        for number, file in enumerate(self._files, 1):
            if is_one:
                yield file.text
            elif file.text:
                heading = f"<h2>{_escaped(file.name)}</h2>\n<p>{_tally(file.sure, file.doubtful)}</p>"
                yield f'<section id="f{number}">\n{heading}\n{file.text}\n</section>'
        yield "</main>\n</body>\n</html>"

    def _tables(self) -> Iterator[str]:
        files = (
            (
                f'<a href="#f{n}">{_escaped(it.name)}</a>' if it.text else _escaped(it.name),
                it.words,
                it.sure,
                it.doubtful,
            )
            for n, it in enumerate(self._files, 1)
        )
        yield _table("Files", ["File", "Words", "Sure", "Doubtful"], files)
        pairs = [
            (_escaped(" → ".join(pair)), times, self._files_of_pair[pair])
            for pair, times in self._pairs.most_common(_MOST_PAIRS)
        ]
        if pairs:
            yield _table("Confused most", ["Written → meant", "Times", "Files"], pairs)


def _tally(sure: int, doubtful: int) -> str:
    found = f"{counted(sure + doubtful, 'finding')}: {sure:,} sure and {doubtful:,} doubtful."
    return found if sure or doubtful else "No findings."


def _table(title: str, columns: list[str], rows: Iterable[tuple[str, *tuple[int, ...]]]) -> str:
    head = "".join(f'<th scope="col">{column}</th>' for column in columns)
    body = "".join(
        f"<tr><td>{name}</td>{''.join(f'<td>{it:,}</td>' for it in numbers)}</tr>\n" for name, *numbers in rows
    )
    return f"<h2>{title}</h2>\n<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody>\n</table>"


def _text(document: Document, findings: list[Finding], id: str, explain: bool) -> str:
    """Write what was not checked in a file, and its text if that has findings."""
    prose = document.prose
    notes = [*prose.notes, *document.languages.notes]
    parts = [f'<p class="note">Line {note.line}: {_escaped(note.message)}</p>' for note in notes]
    placed = [(span, it) for it in findings if (span := prose.text_span(it.start, it.end))]
    marks = defaultdict(list)
    for number, (span, finding) in enumerate(sorted(placed, key=lambda it: it[0]), 1):
        marks[prose.paragraph_at(span.start)].append(_Mark(number, span, finding))
    for number, paragraph in enumerate(prose.paragraphs if findings else ()):
        language = f'lang="{_escaped(document.languages.paragraphs[number] or "")}"'
        style = ' class="heading"' * prose.is_heading(number)
        text = f'<p {language} dir="auto"{style}>{_marked(prose.text, paragraph, marks[number], id)}</p>'
        reasons = "".join(_reason(it, document, id, language, explain) for it in marks[number])
        parts.append(f'<div class="passage">{text}{reasons and f"<ol>{reasons}</ol>"}</div>')
    return "\n".join(parts)


def _marked(text: str, paragraph: Span, marks: list[_Mark], id: str) -> str:
    pieces, done = [], paragraph.start
    for number, (start, end), finding in marks:
        start, end = max(start, done), max(end, done)  # Findings may overlap.
        word = f'<mark class="{_kind(finding)}">{_escaped(text[start:end])}</mark>'
        pieces += [_escaped(text[done:start]), f'<a href="#{id}-{number}" data-number="{number}">{word}</a>']
        done = end
    return "".join(pieces) + _escaped(text[done : paragraph.end])


def _reason(mark: _Mark, document: Document, id: str, language: str, explain: bool) -> str:
    finding, kind = mark.finding, _kind(mark.finding)
    place = document.prose.section(finding.line) or f"line {finding.line}"
    if document.prose.type in ("docx", "odt"):
        place = f"paragraph {finding.line}"
    change = f"{_escaped(finding.word)} → <b>{_escaped(', '.join(finding.suggestions))}</b>"
    lines = [
        f"<span {language}>{change}</span> <small>{kind}, {_escaped(str(place))}</small>",
        *([f"<span {language}>{_escaped(finding.message)}</span>"] if finding.message else ()),
        *(f"<small>{_escaped(line)}</small>" for line in (finding.explanation if explain else ())),
    ]
    return f'<li id="{id}-{mark.number}" value="{mark.number}" class="{kind}">{"<br>".join(lines)}</li>'


def _kind(finding: Finding) -> str:
    return "sure" if finding.sure else "doubtful"


def _escaped(text: str) -> str:
    return html.escape(printable(_DIRECTIONS.sub("", text).replace(OPAQUE, "…")))
