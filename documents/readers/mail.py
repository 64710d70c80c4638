"""A mail message: its subject and what its sender wrote, without quoted replies, patches and attachments.

Python's `email` reads the headers. It keeps no offsets, so the parts are found and decoded here.
"""

import binascii
import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from email.errors import HeaderParseError
from email.header import decode_header, make_header
from email.message import Message
from email.parser import HeaderParser
from functools import partial
from itertools import pairwise
from typing import NamedTuple, NoReturn

from ..builder import ProseBuilder
from ..excerpt import Excerpt, ExcerptBuilder
from ..rewriting import CannotRewrite, Escape, unescaped
from ..silence import without_directives
from .commit import DIFF
from .html import HTML, read_marks
from .tags import marks_of
from .text import Line, add_lines, line_of

_HEADERS = re.compile(r"(?:From [^\n]*+\n)?(?:[!-9;-~]++:[^\n]*+(?:\n[ \t]++\S[^\n]*+)*+(?:\n|\Z))*+")
_SUBJECT = re.compile(r"^Subject:[ \t]*+((?:.|\n[ \t])*+)", re.IGNORECASE | re.MULTILINE)
_ANSWER = re.compile(r"\s*+(?:\[[^\]]{1,40}\] *+)?(?:re|fwd?|aw|wg|rv|отв|ответ) ?:", re.IGNORECASE)
_SOFT_BREAK = re.compile(r"=[ \t]*+(?:\r?\n|\Z)")
_BYTES = re.compile(r"(?:=[0-9A-Fa-f]{2})++")
_NOT_BASE64 = re.compile(r"[^A-Za-z0-9+/]")
_FLOWED_LINE = re.compile(r"^(?!>|-- \r?$)(?P<text>.*) \r?\n(?=[^>\r\n])", re.MULTILINE)
_INTRODUCTION = re.compile(r"(?:@|\d:\d\d|wrote|writes|escribió|писал|пишет|schrieb|écrit).*:$")
_EARLIER = re.compile(
    r"""^ (?: -{2,10} [ ]? (?: original[ ]message | forwarded[ ]message | mensaje[ ](?:original|reenviado)
                             | (?:исходное|пересылаемое|пересланное)[ ]сообщение ) [ ]? -{2}
            | begin[ ]forwarded[ ]message: | -{5}BEGIN[ ]PGP[ ]SIGNATURE
            | \*? (?: from | de | von | от ) : .++ \n
              \*? (?: sent | date | enviado | fecha | gesendet | отправлено ) \b )""",
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
_EARLIER_HTML = re.compile(
    r"""<div[^<>]{0,200}?(?:id=["']?(?:divRplyFwdMsg|appendonsend)|class=["']?yahoo_quoted|border-top:solid #[EB])"""
)
_ATTRIBUTION = re.compile(r"""<div[^<>]{0,200}?class=["']?(?:gmail_attr|moz-cite-prefix)[^<>]*+>[^<]*+(?<=:)""")
_WITHOUT_QUOTES = HTML._replace(unseen=frozenset("blockquote head script style svg".split()))
_MOST_DEPTH = 20
_MOST_HEADER_SIZE = 200_000
_MOST_VALUE_SIZE = 2000
_ENCODED = "This part of the message is encoded, and cannot be rewritten. Change it in a mail program."


class _Part(NamedTuple):
    headers: Message
    body: Excerpt
    refusal: str = ""


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    message = _part_of(page, "")
    _read_subject(page.part(0, len(page.text) - len(message.body.text)), prose)
    for part in _leaves(message, depth=0):
        if _is_text(part):
            _read_text(part, prose)
        elif (
            not part.headers.get_content_type().endswith("signature") and part.headers.get_content_maintype() != "image"
        ):
            prose.note(part.body, 0, "An attachment or an encrypted part is not checked. Save it, and check its file.")


def _part_of(text: Excerpt, refusal: str) -> _Part:
    end = headers.end() if (headers := _HEADERS.match(text.text)) else 0
    parsed, wanted = HeaderParser().parsestr(text.text[: min(end, _MOST_HEADER_SIZE)]), Message()
    for name in ("Content-Type", "Content-Transfer-Encoding", "Content-Disposition"):
        if name in parsed:
            wanted[name] = str(parsed[name])[:_MOST_VALUE_SIZE].encode("ascii", "replace").decode()
    return _Part(wanted, text.part(end, len(text.text)), refusal)


def _read_subject(headers: Excerpt, prose: ProseBuilder) -> None:
    if not (found := _SUBJECT.search(headers.text)):
        return
    subject = headers.part(*found.span(1))
    escape: Escape = partial(_encoded, "utf-8" if not subject.text.isascii() else "ascii", False)
    if "=?" in subject.text:
        with suppress(HeaderParseError, LookupError, ValueError):
            subject = _standing_for(subject, str(make_header(decode_header(subject.text[:_MOST_VALUE_SIZE]))))
        escape = partial(_refuse, _ENCODED)
    if not _ANSWER.match(subject.text):  # The subject of an answer is another's.
        prose.add(subject, heading=True, escape=escape)


def _leaves(part: _Part, depth: int) -> Iterator[_Part]:
    """Give the parts that hold no others. Of alternatives, only the plainest is read."""
    kind, boundary = part.headers.get_content_type(), part.headers.get_boundary()
    if not kind.startswith("multipart/") or not boundary or depth > _MOST_DEPTH:
        yield part
        return
    body, refusal = part.body, part.refusal
    if kind == "multipart/signed":
        refusal = "The message is signed, and a change would break its signature."
    edges = list(re.finditer(rf"^--{re.escape(boundary)}(--)?[ \t\r]*+(?:\n|\Z)", body.text, re.MULTILINE))
    ends = [*(edge.start() for edge in edges), len(body.text)]
    spans = [(edge.end(), end) for edge, end in zip(edges, ends[1:], strict=True) if not edge[1]]
    if kind == "multipart/alternative" and len(spans) > 1:
        refusal = "The message holds its text twice, as plain text and as HTML. Change it in a mail program."
    parts = [_part_of(body.part(*span), refusal) for span in spans]
    if kind == "multipart/alternative":
        parts = [it for it in parts if it.body.text.strip()][:1]
    if not edges:
        yield part
    for inner in parts:
        yield from _leaves(inner, depth + 1)


def _is_text(part: _Part) -> bool:
    is_attached = part.headers.get_content_disposition() == "attachment"
    return part.headers.get_content_type() in ("text/plain", "text/html") and not is_attached


def _read_text(part: _Part, prose: ProseBuilder) -> None:
    text, escape = _decoded(part)
    prose.outer_escape = partial(_refuse, part.refusal) if part.refusal else escape
    if part.headers.get_content_subtype() == "html":
        text = _before(text, _EARLIER_HTML).replace(_ATTRIBUTION, "")
        read_marks(text, prose, marks_of(text.text), _WITHOUT_QUOTES)
        return
    text = _before(_before(text.with_newlines(), _EARLIER), DIFF)
    prose.silences.read(text, 0, len(text.text))
    text = without_directives(text)
    if str(part.headers.get_param("format")).lower() == "flowed":
        drops_space = str(part.headers.get_param("delsp")).lower() == "yes"
        text = text.replace(_FLOWED_LINE, lambda line: (line.start(), line.end("text") + (not drops_space)))
    add_lines(text, _unquoted([line_of(text, span) for span in text.lines()]), prose)


def _before(text: Excerpt, pattern: re.Pattern[str]) -> Excerpt:
    return text.part(0, found.start()) if (found := pattern.search(text.text)) else text


def _unquoted(lines: list[Line]) -> list[Line]:
    """Empty the quoted lines, and each line such as "On Monday, Ann wrote:" that introduces them."""
    filled = [number for number, line in enumerate(lines) if line.text or line.depth]
    introductions = {
        number
        for number, following in pairwise(filled)
        if lines[following].depth and _INTRODUCTION.search(lines[number].text[-300:])
    }
    return [it._replace(text="") if it.depth or number in introductions else it for number, it in enumerate(lines)]


def _decoded(part: _Part) -> tuple[Excerpt, Escape]:
    """Give a part's text, and the way to write new letters into it."""
    body, transfer = part.body, part.headers.get("Content-Transfer-Encoding", "").strip().lower()
    declared = _codec(part.headers.get_content_charset())
    charset = "utf-8" if declared == "ascii" else declared
    if transfer == "base64":
        digits = _NOT_BASE64.sub("", body.text)
        data = binascii.a2b_base64(digits[: len(digits) - (len(digits) % 4 == 1)] + "==")
        return _standing_for(body, data.decode(charset, "replace")), partial(_refuse, _ENCODED)
    if transfer == "quoted-printable":
        return _without_bytes(body.replace(_SOFT_BREAK, ""), charset), partial(_encoded, declared, True)
    return body, unescaped if transfer in ("8bit", "binary") or not body.text.isascii() else partial(
        _encoded, "ascii", False
    )


def _codec(charset: str | None) -> str:
    with suppress(LookupError, ValueError):
        if b"a\xff".decode(charset or "ascii", "replace") and "a".encode(charset or "ascii"):
            return codecs.lookup(charset or "ascii").name
    return "ascii"


def _without_bytes(text: Excerpt, charset: str) -> Excerpt:
    """Put each letter in the place of the escapes, such as =C3=A9, that spell it."""
    result, done = ExcerptBuilder(), 0
    for run in _BYTES.finditer(text.text):
        result.copy(text, done, run.start())
        decoder, done = codecs.getincrementaldecoder(charset)("replace"), run.start()
        for end in range(run.start() + 3, run.end() + 1, 3):
            with suppress(ValueError):
                if letters := decoder.decode(bytes.fromhex(text.text[end - 2 : end]), end == run.end()):
                    result.put(letters[-1], text, done, end)
                    done = end
        done = run.end()
    result.copy(text, done, len(text.text))
    return result.take()


def _standing_for(encoded: Excerpt, text: str) -> Excerpt:
    """Give decoded text the places at the start of its encoded form, which is longer."""
    text = text[: len(encoded.text)]
    return encoded.part(0, len(text)).with_text(text)


def _encoded(charset: str, is_quoted_printable: bool, text: str) -> str:
    try:
        data = text.encode(charset)
    except ValueError:
        raise CannotRewrite(
            f"The message is in {charset}, which has no {text!r}. Change it in a mail program."
        ) from None
    return (
        "".join(chr(it) if 32 <= it < 127 and it != 61 else f"={it:02X}" for it in data)
        if is_quoted_printable
        else text
    )


def _refuse(reason: str, text: str) -> NoReturn:
    raise CannotRewrite(reason)
