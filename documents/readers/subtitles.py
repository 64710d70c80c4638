"""SRT and WebVTT. A sentence goes on from one cue to the next, until it ends or another speaker begins."""

import math
import re
from collections.abc import Iterator
from itertools import groupby

from ..builder import ProseBuilder
from ..excerpt import Excerpt, Span
from ..rewriting import Lock, unescaped
from ..silence import without_directives
from .elements import entity_escape, without_entities
from .rolling import Caption, Cue, shown_once

_TIMING = re.compile(r"\s*+([\d:.,]{4,}+)\s*+-{1,2} ?>\s*+([\d:.,]*+)")
_NUMBER = re.compile(r"[0-9]++")
# Subtitles that were converted from SubStation Alpha keep its line breaks and hard spaces.
_LINE_BREAK = re.compile(r"\\[Nn]|<br ?/?>")
_HARD_SPACE = re.compile(r"\\h")
_NOT_A_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_TAG = re.compile(r"<rt>[^<]*+</rt>|</?[a-zA-Z\d][^<>\n]*+>|\{\\[^{}\n]*+\}|\{/?[biu]\}|\{[yYcC]:[^{}\n]*+\}")
_SPEAKER = re.compile(r"(?:<[^<>]*+>|\{[^{}]*+\})*+(?:[-–—]|>>|&gt;&gt;)|<v[ .]")
_END = re.compile(r"(?:(?<!\.)\.|[!?♪\])])[\"'”»]?$")
_TRAILING_OFF = re.compile(r"(?:\.\.\.|…)[ \t]*+\n[ \t]*+(?:\.\.\.|…)")
_REPEATED = "The line is shown in several cues. Change it by hand in each."


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    escape = entity_escape("", "&<>", named=False, ascii_only=False) if type == "vtt" else unescaped
    shown = shown_once(_cues(page, prose, type))
    repeated = {line.span for line in shown if line.is_repeated}
    for lines in _utterances(page, [line.span for line in shown]):
        text = without_entities(page.join_lines(lines).replace(_TAG, "").replace(_HARD_SPACE, " "))
        locks = [Lock(page.span(*line), _REPEATED) for line in lines if line in repeated]
        prose.add(without_directives(text).replace(_TRAILING_OFF, " "), escape=escape, locks=locks)


def _cues(page: Excerpt, prose: ProseBuilder, type: str) -> list[Cue]:
    """The cues with their lines of text. A line that belongs to no cue is taken for text too."""
    cues = [Cue(0, -math.inf, [])]
    comments: list[Span] = []
    for is_filled, group in groupby(page.lines(), lambda line: bool(page.text[line.start : line.end].strip())):
        block = list(group)
        texts = [page.text[start:end] for start, end in block]
        timings = {number: timing for number, text in enumerate(texts) if (timing := _TIMING.match(text))}
        if not is_filled or (type == "vtt" and not timings and _NOT_A_CUE.match(texts[0])):
            comments += block
            continue
        for number, line in enumerate(block):
            is_label = number + 1 in timings and ((number == 0 and type == "vtt") or texts[number].strip().isdigit())
            if number in timings:
                cues.append(Cue(_seconds(timings[number][1]), _seconds(timings[number][2]), []))
            elif not is_label:
                for comment in comments:
                    prose.silences.read(page, *comment, next_line=page.span(*line))
                comments = [line]
                cues[-1].lines.extend(_captions(page, line))
    for comment in comments:
        prose.silences.read(page, *comment)
    return [cue for cue in cues if cue.lines]


def _captions(page: Excerpt, line: Span) -> Iterator[Caption]:
    """The lines that one line of the file shows."""
    edges = [edge for it in _LINE_BREAK.finditer(page.text, *line) for edge in it.span()]
    for start, end in zip([line.start, *edges[1::2]], [*edges[::2], line.end], strict=True):
        if words := _TAG.sub("", page.text[start:end]).split():
            yield Caption(Span(start, end), words)


def _seconds(time: str) -> float:
    *whole, thousandths = _NUMBER.findall(time[:20])[-4:] or ["0"]
    return sum(int(part) * 60.0**power for power, part in enumerate(reversed(whole))) + float(f"0.{thousandths}")


def _utterances(page: Excerpt, lines: list[Span]) -> Iterator[list[Span]]:
    spans: list[Span] = []
    has_ended = False
    for line in lines:
        text = page.text[line.start : line.end].strip()
        if spans and (has_ended or _SPEAKER.match(text)):
            yield spans
            spans = []
        spans.append(line)
        has_ended = bool(_END.search(_TAG.sub("", text).rstrip()[-3:]))
    if spans:
        yield spans
