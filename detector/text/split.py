"""Sentences and words, by ICU's rules. Each call has break iterators of its own, because they hold state."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

import icu

from ...documents import OPAQUE, Prose, Span, extract
from ...documents.masks import mask_addresses, within_bmp
from ...lookup.spelling import MAX_WORD_LENGTH, normalize, primary_code
from .lookalikes import without_lookalikes
from .names import mark_names, names_in
from .titles import in_sentence_case
from .tokens import Kind, Sentence, Token

MAX_SENTENCE_LENGTH = 2000
"""Longer runs are cut at a space, so that neither the work on a sentence nor a finding grows with the text."""
_BLOCK_LENGTH = 1 << 16
_LONGEST_ABBREVIATION = len("Sra.")
_LONGEST_EDGE = 200
_INSIDE_WORDS = "'’ʼ·\N{SOFT HYPHEN}"
DASH = "—"


class _Reading(NamedTuple):
    """What is worked out once for a whole document. Both texts are as long as its prose."""

    text: str
    mask: str
    names: set[str]


_readings: WeakKeyDictionary[Prose, _Reading] = WeakKeyDictionary()


def sentences_of(prose: Prose, language: str, paragraphs: Iterable[int] | None = None) -> Iterator[Sentence]:
    """The sentences of all paragraphs, or of those with the given numbers. Offsets are in `prose.text`."""
    text, mask, names = _reading_of(prose)
    splitter = Splitter(language)
    for number in range(len(prose.paragraphs)) if paragraphs is None else paragraphs:
        offset, paragraph_end = prose.paragraphs[number]
        for start, end in splitter.sentence_spans(mask[offset:paragraph_end]):
            start, end = offset + start, offset + end
            if tokens := splitter.tokens(mask[start:end], start):
                first = tokens[0].start
                yield Sentence(text[first:end].rstrip(), first, mark_names(tokens, mask, names), number)


def words_of(prose: Prose, language: str) -> Iterator[str]:
    """Give the spelling of every token that `sentences_of` gives, and a line feed around each paragraph."""
    mask, splitter = _reading_of(prose).mask, Splitter(language)
    yield "\n"
    for start, end in prose.paragraphs:
        yield from (token.word for token in splitter.tokens(mask[start:end]))
        yield "\n"


def split_sentences(text: str, language: str, markdown: bool = False) -> Iterator[Sentence]:
    """The sentences of a text as it is given, markup and line breaks included, with offsets in that text."""
    prose = extract(text, "markdown" if markdown else "text")
    for sentence in sentences_of(prose, language):
        start, end = source_span(prose, sentence)
        yield Sentence(text[start:end], start, _in_source(prose, sentence), sentence.paragraph)


def source_span(prose: Prose, sentence: Sentence) -> Span:
    """A sentence's place in the file. Markup that touches either edge belongs to it as people see it."""
    first, last = sentence.start, sentence.start + len(sentence.text)
    start, end = prose.span(first, last)
    paragraph = prose.paragraphs[sentence.paragraph]
    if first == paragraph.start or prose.text[first - 1] == " ":
        before = prose.source[max(start - _LONGEST_EDGE, 0) : start]
        start -= len(before.split()[-1]) if before[-1:].strip() else 0
    if last == paragraph.end or prose.text[last] == " ":
        after = prose.source[end : end + _LONGEST_EDGE]
        end += len(after.split()[0]) if after[:1].strip() else 0
    return Span(start, end)


def _in_source(prose: Prose, sentence: Sentence) -> tuple[Token, ...]:
    start, end = prose.span(sentence.start, sentence.start + len(sentence.text))
    if prose.source[start:end] != sentence.text:
        return tuple(Token(it.word, *prose.span(it.start, it.end), it.kind) for it in sentence.tokens)
    shift = start - sentence.start
    return tuple(Token(it.word, it.start + shift, it.end + shift, it.kind) for it in sentence.tokens)


def _reading_of(prose: Prose) -> _Reading:
    if (reading := _readings.get(prose)) is None:
        text = in_sentence_case(prose, without_lookalikes(prose.text))
        mask = within_bmp(mask_addresses(text))
        reading = _readings[prose] = _Reading(text, mask, names_in(mask))
    return reading


class Splitter:
    """Splits masks. Not to be shared between threads."""

    def __init__(self, language: str) -> None:
        code = self._language = primary_code(language)
        self._words = icu.BreakIterator.createWordInstance(icu.Locale(code))
        # The keyword turns on the language's list of abbreviations that end no sentence.
        self._sentences = icu.BreakIterator.createSentenceInstance(icu.Locale(f"{code}@ss=standard"))
        self._at_any_stop = icu.BreakIterator.createSentenceInstance(icu.Locale(code))

    def sentence_spans(self, mask: str) -> Iterator[tuple[int, int]]:
        start = 0
        while start < len(mask):
            offset = start
            ends = [offset + end for end in self._ends(mask[offset : offset + _BLOCK_LENGTH])]
            # The block's last sentence may go on in the next block.
            unfinished = ends[-1] if ends[-1] < len(mask) else None
            for end in ends:
                while end - start > MAX_SENTENCE_LENGTH:
                    limit = start + MAX_SENTENCE_LENGTH
                    cut = mask.rfind(" ", start + 1, limit)
                    cut = limit if cut < 0 else cut
                    yield start, cut
                    start = cut
                if end != unfinished:
                    yield start, end
                    start = end

    def _ends(self, block: str) -> list[int]:
        """Give the ends of sentences. ICU alone takes a word for an abbreviation if it ends in one: *viene.*, *ene.*"""
        self._sentences.setText(block)
        sure = set(self._sentences)
        self._at_any_stop.setText(block)
        return [end for end in self._at_any_stop if end in sure or self._only_ends_in_abbreviation(block, end)]

    def _only_ends_in_abbreviation(self, block: str, end: int) -> bool:
        word = "".join(block[max(end - MAX_WORD_LENGTH, 0) : end].split()[-1:])
        if len(word) <= _LONGEST_ABBREVIATION or not (word[:-1].isalpha() and word[1:].islower()):
            return False
        self._sentences.setText(f"{word[1:]} And")
        return len(list(self._sentences)) == 1

    def tokens(self, mask: str, offset: int = 0) -> list[Token]:
        self._words.setText(mask)
        tokens, start = [], 0
        for end in self._words:
            if (piece := mask[start:end]) != " " and not piece.isspace():
                word, kind = _classify(piece if len(piece) <= MAX_WORD_LENGTH else OPAQUE, self._language)
                if word == "-" and not (mask[start - 1 : start].isalnum() and mask[end : end + 1].isalnum()):
                    word = DASH
                tokens.append(Token(word, offset + start, offset + end, kind))
            start = end
        return tokens


def kind_of(word: str) -> Kind:
    """Of one token, on its own."""
    return _classify(word)[1]


@lru_cache(maxsize=1 << 16)
def _classify(piece: str, language: str = "") -> tuple[str, Kind]:
    word = normalize(piece, language)
    if piece[0].isalpha() and all(_belongs_in_word(character) for character in piece):
        return word, Kind.WORD
    if piece[0].isdigit():
        return word, Kind.NUMBER
    if piece[0] == OPAQUE or any(map(str.isalnum, piece)):
        return OPAQUE, Kind.OPAQUE
    return {"\N{HYPHEN}": "-", "–": DASH, "―": DASH, "‒": DASH}.get(word, word or DASH), Kind.PUNCTUATION


def _belongs_in_word(character: str) -> bool:
    return character.isalpha() or character in _INSIDE_WORDS or unicodedata.category(character)[0] == "M"
