"""The tags of Hugo, Jinja, Liquid and their kin, which are found before the Markdown or HTML around them is parsed.

The parser gets a text of the same length with commas for each tag. Its marks are then cut where the tags are.
"""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import attrgetter

from .tags import Kind, Mark

FRONT_MATTER = re.compile(r"\A(---|\+\+\+)[ \t]*\r?\n(?=[\w.\"-]++[ \t]*[:=]|[#\[]\S).*?^\1[ \t]*\r?$", re.S | re.M)

_STRING = r""" "[^"\n]{0,500}+" | '[^'\n]{0,500}+' """
_BRACES = r"\{ (?: [^{}]++ | \{ [^{}]*+ \} ){0,50}+ \}"
_TAG = rf"""
      (?P<comment> \{{\# (?! [\w:.-]++ [^{{}}\#\n]*+ \}} ) (?: (?! \{{\# | \#\}} ) . )*+ \#\}}
        | \{{\{{ -?[ ]? /\* (?: (?! \{{\{{ | \*/ ) . )*+ \*/ [ ]?-? \}}\}} )
    | \{{% [-+]? \s*+ (?P<statement> \w*+ ) (?: {_STRING} | {_BRACES} | [^{{}}%"']++ | ["'] | %(?!\}}) ){{0,200}}+ %\}}
    | \{{\{{ (?: [<%] \s*+ (?P<shortcode> /? \s*+ [\w./-]*+ ) | -? \s*+ (?P<action> [\#/$]? \w*+ ) )
      (?: {_STRING} | {_BRACES} | [^{{}}\n"']++ | ["'] | \n (?! [ \t\r]*+ \n ) ){{0,200}}+ \}}\}}"""
_MARKDOWN_CODE = r"""(?P<code> ^ [ \t]*+ (?P<fence> ```++ (?=[^`\n]*+$) | ~~~++ ) .*? (?: ^ [ \t]*+ (?P=fence) | \Z )
    | (?<!`) (?P<ticks> ``?+ ) [^`\n]++ (?P=ticks) )"""
_IN_HTML = re.compile(_TAG, re.VERBOSE | re.DOTALL)
_IN_MARKDOWN = re.compile(f"{_MARKDOWN_CODE} | {_TAG}", re.VERBOSE | re.DOTALL | re.MULTILINE)
_ASSIGNMENT = re.compile(r"\{\{-?\s*+\$\w++\s*+:?=")
_LINE_REST = re.compile(r"[ \t\r]*+(?:\n|\Z)")

_HOLD_CODE = frozenset(
    """chart code codeblock comment doc goat graphviz highlight javascript katex math mermaid plantuml schema
    sourcecode style stylesheet""".split()
)
_PARTING = frozenset("block case define elif else elseif elsif empty endblock macro endmacro plural when".split())
"""What stands on the two sides of one of these is not one sentence."""
_SILENT = frozenset("assign break continue do end extends from if import layout load range set with".split())


def find_tags(text: str, *, is_markdown: bool) -> list[Mark]:
    """Give a mark for each tag, or for a pair with all the code that it holds."""
    if "{{" not in text and "{%" not in text and "{#" not in text:
        return []
    matches = [it for it in (_IN_MARKDOWN if is_markdown else _IN_HTML).finditer(text) if it[0][0] == "{"]
    names = list(map(_name_of, matches))
    closers = _closers(names)
    tags, hidden_until = [], -1
    for number, (match, name) in enumerate(zip(matches, names, strict=True)):
        if number <= hidden_until:
            continue
        if name in _HOLD_CODE and number in closers:
            hidden_until = closers[number]
            kind = Kind.COMMENT if name in ("comment", "doc") else Kind.CODE
            tags.append(Mark(kind, match.start(), matches[hidden_until].end()))
        elif name.replace("/", "end") in _PARTING:
            tags.append(Mark(Kind.OPEN, *match.span(), "p"))
        elif match["comment"] or name in _SILENT or name[:1] == "/" or number in closers or _ASSIGNMENT.match(match[0]):
            tags.append(Mark(Kind.COMMENT, *match.span()))
        else:
            tags.append(Mark(Kind.CODE, *match.span()))
    return tags


def masked(text: str, tags: Iterable[Mark], *, is_markdown: bool) -> str:
    """Overwrite the tags. In Markdown, one that has its lines to itself leaves a blank line."""
    parts, done = [], 0
    for tag in tags:
        before = text[done : tag.start]
        starts_line = before.rstrip(" \t").endswith("\n") or not (done or before.strip())
        is_output = tag.kind is Kind.CODE and text.find("\n", tag.start, tag.end) < 0
        is_blank = is_markdown and starts_line and not is_output and _LINE_REST.match(text, tag.end)
        parts += [before, (" " if is_blank else ",") * (tag.end - tag.start)]
        done = tag.end
    return "".join(parts) + text[done:]


def with_tags(marks: Iterable[Mark], tags: list[Mark]) -> Iterator[Mark]:
    """Put each tag that lies within text in its place. One in an attribute or in code is hidden with it."""
    for mark in marks:
        if mark.kind not in (Kind.TEXT, Kind.LITERAL):
            yield mark
            continue
        done, number = mark.start, bisect_right(tags, mark.start, key=attrgetter("end"))
        while number < len(tags) and (tag := tags[number]).start < mark.end:
            if tag.start >= done:
                yield mark._replace(start=done, end=tag.start)
                yield tag
            done, number = tag.end, number + 1
        if done < mark.end:
            yield mark._replace(start=done)


def _name_of(tag: re.Match[str]) -> str:
    """Give a tag's name, after a slash if it closes another."""
    if statement := tag["statement"]:
        return re.sub("^end_?", "/", statement)
    if action := tag["action"]:  # Handlebars opens a block with #.
        return action.lstrip("#") if action[0] in "#/" or action in _SILENT or action in _PARTING else ""
    return "".join((tag["shortcode"] or "").split())


def _closers(names: list[str]) -> dict[int, int]:
    opened: dict[str, list[int]] = defaultdict(list)
    closers = {}
    for number, name in enumerate(names):
        if not name.startswith("/"):
            opened[name].append(number)
        elif name != "/" and opened[name[1:]]:
            closers[opened[name[1:]].pop()] = number
    return closers
