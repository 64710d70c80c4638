"""Finding a word's partners in a sentence, in any of their forms, and grading how well each stands in its place."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from ...lookup.spelling import normalize
from ...lookup.usage import Partner, Usage
from ..text.tokens import Kind
from .words import Word, Words

_TOKEN = re.compile(r"[^\W_]+(?:'[^\W_]+)*|-")
_MODIFIERS = frozenset(("ADJ", "ADV", "NUM", "PART"))
_BEFORE_A_NOUN = frozenset(("DET", "ADJ", "NUM", "PART", "PREP"))
_AGREEING, _GOVERNED = ("noun", "adjective"), ("object", "complement")
_MOST_SKIPPED, _CLOSE, _NEAR, REACH = 3, 3, 6, 20


class Grade(IntEnum):
    IN_SENTENCE = 1
    NEAR = 2
    CLOSE = 3
    """In the same clause, and on the right side or in the right case."""
    IN_PLACE = 4
    """The whole phrase, with modifiers put in."""
    WHOLE = 5
    FIXED = 6


class Match(NamedTuple):
    grade: Grade
    share: float
    """Of the partner's content words."""
    rarity: float
    is_same_form: bool
    """Whether the word stands in the form that the phrase has."""
    partner: Partner


class _Phrase(NamedTuple):
    partner: Partner
    form: str
    before: tuple[Word, ...]
    """The nearest first."""
    after: tuple[Word, ...]
    rarity: float
    """Of all its words together."""


class Collocations:
    """The partners of one headword."""

    def __init__(self, usage: Usage, words: Words) -> None:
        self.by_lemma: dict[str, list[tuple[_Phrase, Word, int]]] = defaultdict(list)
        """The phrases that have a content word, with that word and its side."""
        self._of_function_words: dict[str, list[_Phrase]] = defaultdict(list)
        """The others, by the word beside the headword."""
        for partner in usage.partners:
            before, after = (
                tuple(
                    words.of(it) if it != "-" else words.of(it, Kind.PUNCTUATION)
                    for it in _TOKEN.findall(normalize(side))
                )
                for side in (partner.before, partner.after)
            )
            rarity = sum(it.rarity for it in (*before, *after))
            phrase = _Phrase(partner, words.of(normalize(partner.form)).text, before[::-1], after, rarity)
            for side, its in ((-1, before), (1, after)):
                for word in its:
                    for lemma in word.lemmas if word.rarity else ():
                        self.by_lemma[lemma].append((phrase, word, side))
            if not rarity and (before or after):
                self._of_function_words[(after or phrase.before)[0].text].append(phrase)
        self.keys = frozenset((*self.by_lemma, *self._of_function_words))

    def matches(self, text: Sequence[Word], start: int, end: int, word: Word) -> Iterator[tuple[int, Match]]:
        """Give the partners that `word` would have in the place of text[start:end], each with its position."""
        for at in (*range(max(start - REACH, 0), start), *range(end, min(end + REACH, len(text)))):
            if text[at].rarity and not text[at].lemmas.isdisjoint(self.keys):
                yield from ((at, it) for it in self.matches_at(text, start, end, word, at))
        for at in (start - 1, end) if self._of_function_words else ():
            for phrase in self._of_function_words.get(text[at].text, ()) if 0 <= at < len(text) else ():
                if phrase.form == word.text and _is_literal(phrase, text, start, end):
                    grade = Grade.FIXED if len(phrase.before) + len(phrase.after) > 1 else Grade.CLOSE
                    yield at, Match(grade, 1, 0, True, phrase.partner)

    def matches_at(self, text: Sequence[Word], start: int, end: int, word: Word, at: int) -> Iterator[Match]:
        for lemma in sorted(text[at].lemmas):
            for phrase, key, side in self.by_lemma.get(lemma, ()):
                grade = _grade(phrase, key, side, text, start, end, word, at)
                share = 1 if grade >= Grade.IN_PLACE else key.rarity / phrase.rarity
                yield Match(grade, share, key.rarity, phrase.form == word.text, phrase.partner)


def _grade(
    phrase: _Phrase, key: Word, side: int, text: Sequence[Word], start: int, end: int, word: Word, at: int
) -> Grade:
    between = text[at + 1 : start] if at < start else text[end:at]
    if len(between) >= _NEAR:
        return Grade.IN_SENTENCE
    relation, found = phrase.partner.relation, text[at]
    is_on_its_side = (at < start) == (side < 0)
    if relation in _AGREEING and not word.agrees_with(found):
        return Grade.NEAR
    has_case = relation in _AGREEING or found.has_case_of(key)
    if is_on_its_side and (has_case or relation not in _GOVERNED) and not _lacks_article(phrase, text, start, word):
        skipped = _skipped(phrase.before, text, start - 1, -1) + _skipped(phrase.after, text, end, 1)
        if not skipped:
            return Grade.FIXED if relation == "phrase" else Grade.WHOLE
        if skipped <= _MOST_SKIPPED:
            return Grade.IN_PLACE
    if any(it.kind is Kind.PUNCTUATION and it.text != "-" for it in between) or not has_case:
        return Grade.NEAR
    # Agreement and case show what belongs together, so the order is free where a language has them.
    is_marked = not key.features.isdisjoint(("nom", "gen", "dat", "acc", "ins", "prep", "m", "f"))
    is_close = sum("DET" not in it.features for it in between) < _CLOSE
    return Grade.CLOSE if is_close and (is_on_its_side or is_marked or relation == "adverb") else Grade.NEAR


def _lacks_article(phrase: _Phrase, text: Sequence[Word], start: int, word: Word) -> bool:
    """The article is what shows a noun in *no sé el porqué*, so without one the phrase is another."""
    if not phrase.before or phrase.form != word.text or "DET" not in phrase.before[0].features:
        return False
    return start > 0 and text[start - 1].kind is Kind.WORD and text[start - 1].features.isdisjoint(_BEFORE_A_NOUN)


def _skipped(wanted: Sequence[Word], text: Sequence[Word], at: int, step: int) -> int:
    """Walk outwards through a phrase's words, and count the modifiers among them. Any article stands for any other."""
    skipped = 0
    for word in wanted:
        if "DET" in word.features and not word.rarity:
            continue
        while 0 <= at < len(text) and text[at].text != word.text and text[at].lemmas.isdisjoint(word.lemmas):
            if "DET" not in text[at].features and text[at].text != "-":
                skipped += 1
                if skipped > _MOST_SKIPPED or text[at].features.isdisjoint(_MODIFIERS):
                    return _MOST_SKIPPED + 1
            at += step
        if not 0 <= at < len(text):
            return _MOST_SKIPPED + 1
        at += step
    return skipped


def _is_literal(phrase: _Phrase, text: Sequence[Word], start: int, end: int) -> bool:
    found = (*text[max(start - len(phrase.before), 0) : start][::-1], *text[end : end + len(phrase.after)])
    return [it.text for it in found] == [it.text for it in (*phrase.before, *phrase.after)]
