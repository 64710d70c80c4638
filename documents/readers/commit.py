"""A git commit message, without git's comments, the diff under them, and trailers such as Signed-off-by."""

import re

from ..builder import ProseBuilder
from ..excerpt import Excerpt
from ..silence import without_directives
from .text import add_lines, line_of

DIFF = re.compile(r"^(?:diff --(?:git|cc) |--- \S.*+\n\+\+\+ \S)", re.MULTILINE)

_SCISSORS = re.compile(r"^(\S{1,8}) -{24} >8 -{24}[ \t\r]*+$", re.MULTILINE)
_ADVICE = re.compile(r"""^([^\w\s]{1,8}) .{0,200}['"«“„] ?\1 ?['"»”“]""", re.MULTILINE)
"""In any language, git's advice quotes the mark of comments, which core.commentChar may have changed."""
_TRAILER = re.compile(r"(?:[A-Za-z]++(?:-[A-Za-z]++)++|Cc|Fixes|Closes|Link|Refs): ")


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    scissors = _SCISSORS.search(page.text)
    told = scissors or _ADVICE.search(page.text)
    end = scissors or DIFF.search(page.text)
    page = page.part(0, end.start() if end else len(page.text))
    prose.silences.read(page, 0, len(page.text))
    comments = re.compile(rf"^{re.escape(told[1] if told else '#')}.*+\n?", re.MULTILINE)
    page = without_directives(page.replace(comments, ""))
    lines = [line_of(page, span) for span in page.lines()]
    for number in range(len(lines) - 1, 0, -1):
        if lines[number].text and not _TRAILER.match(lines[number].text):
            break
        lines.pop()
    add_lines(page, lines, prose)
