"""Qt Linguist's .ts: its translations, or the messages themselves in a file that has none."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..builder import ProseBuilder
from ..excerpt import Excerpt, ExcerptBuilder, Span
from ..rewriting import Lock
from .elements import entity_escape, without_entities
from .gettext import KEY, add_message
from .tags import Kind, marks_of

_FORMS = ("translation", "numerusform", "lengthvariant")
_OBSOLETE = re.compile(r"""type\s*+=\s*+["'](?:obsolete|vanished)""")


@dataclass
class _Message:
    sources: list[Excerpt] = field(default_factory=list)
    translations: list[Excerpt] = field(default_factory=list)
    comments: list[Span] = field(default_factory=list)
    is_obsolete: bool = False


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    messages = list(_messages(page, prose))
    is_template = not any(message.translations for message in messages if not message.is_obsolete)
    entities = entity_escape(page.text, '&<>"', named=False, ascii_only=False)
    for message in messages:
        strings = [] if message.is_obsolete else message.sources if is_template else message.translations
        whole = Span(strings[0].starts[0], strings[-1].ends[-1]) if strings else None
        for comment in message.comments:
            prose.silences.read(page, *comment, next_line=whole)
        locks = [Lock(whole, KEY)] if whole and is_template else []
        original = "" if is_template else " ".join(source.text for source in message.sources)
        for string in strings:
            add_message(string, original, prose, lambda text: entities(text).replace("'", "&apos;"), locks)


def _messages(page: Excerpt, prose: ProseBuilder) -> Iterator[_Message]:
    message, text, holder = _Message(), ExcerptBuilder(), ""
    for mark in marks_of(page.text):
        if mark.kind is Kind.FAULT:
            prose.note(page, mark.start, mark.name)
        elif mark.kind is Kind.COMMENT or (mark.kind is Kind.TEXT and holder.endswith("comment")):
            message.comments.append(Span(mark.start, mark.end))
        elif mark.kind in (Kind.TEXT, Kind.LITERAL) and holder in ("source", *_FORMS):
            part = page.part(mark.start, mark.end)
            part = without_entities(part) if mark.kind is Kind.TEXT else part
            text.copy(part, 0, len(part.text))
        elif mark.name == "byte":  # A control character.
            text.put(" ", page, mark.start, mark.end)
        elif mark.kind in (Kind.OPEN, Kind.CLOSE):
            if (string := text.take()).text.strip():
                (message.sources if holder == "source" else message.translations).append(string)
            holder = mark.name if mark.kind is Kind.OPEN else ""
            if holder == "translation" and _OBSOLETE.search(page.text, mark.start, mark.end):
                message.is_obsolete = True
            if mark.name == "message" and (mark.kind is Kind.CLOSE or message.sources or message.translations):
                yield message
                message = _Message()
    if holder in _FORMS and (string := text.take()).text.strip():
        message.translations.append(string)
    yield message
