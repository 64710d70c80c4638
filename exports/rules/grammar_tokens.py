"""A frame as the tokens of a LanguageTool pattern."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from ...lexicons.languages import find_language
from ...lexicons.word_lists import rows_for
from ...lookup.patterns import END, START, Test
from ...lookup.spelling import primary_code
from .cues import LEMMA, MOST_BETWEEN

_REGEX_SYNTAX = re.compile(r"[\\.+*?()|\[\]{}^$]")
_ENGLISH_CONTRACTION = re.compile(r"(\w+?)(n?)'(\w+)")
_CLOSING = "[.!?…;:,»”)]"
_SKIP = f' skip="{MOST_BETWEEN}"'
_ONLY_WORDS_SKIPPED = r'<exception scope="next" regexp="yes">\p{P}</exception>'


class Choice(NamedTuple):
    """One token, and the part of a test that it stands for."""

    xml: str
    test: Test


class Tokens:
    def __init__(self, language: str) -> None:
        self._postags = {START: "SENT_START"} | {row[0]: row[1] for row in rows_for(language, "languagetool.txt")}
        self._splits_hyphens = primary_code(language) == "en"
        known = find_language(language)
        merged = known.merged_letters if known else {}
        self._either_letter = {
            ord(it): f"[{plain}{marked}]" for marked, plain in merged.items() for it in marked + plain
        }

    def is_one(self, word: str) -> bool:
        """Whether LanguageTool takes a word as one token."""
        return not re.search("[ '-]" if self._splits_hyphens else "[ ']", word)

    def of_words(self, words: Sequence[str], skips: bool = False, is_lemma: bool = False) -> list[str]:
        """Give the tokens for any of some words, or for one phrase. The last may skip a few words."""
        *leading, last = [self._any_of(words)] if self.is_one(words[0]) else self._pieces(words[0])
        attributes = ' inflected="yes"' * is_lemma + _SKIP * skips
        tokens = [_token(it.removesuffix("{0,1}"), ' min="0"' * it.endswith("{0,1}")) for it in leading]
        return [*tokens, _token(last, attributes, _ONLY_WORDS_SKIPPED * skips)]

    def variants(self, tests: Sequence[Test], may_widen: bool) -> Iterator[tuple[Choice, ...]]:
        """Give the rows of tokens that together ask what some tests do: a token cannot ask for a word or a tag.

        A tag that LanguageTool lacks is left out, or stands for its whole class where the row `may_widen`.
        """
        return product(*(list(self._choices(it, may_widen)) for it in tests))

    def _choices(self, test: Test, may_widen: bool) -> Iterator[Choice]:
        if "ANY" in test.marks:
            yield Choice(_token(r"[\p{L}\p{N}].*"), test)
            return
        lemmas = [it.removeprefix(LEMMA) for it in test.marks if it.startswith(LEMMA)]
        if lemmas and all(map(self.is_one, (*test.words, *lemmas))):
            yield Choice(self.of_words([*test.words, *lemmas], is_lemma=True)[0], test)
            return
        words = tuple(filter(self.is_one, test.words))
        spelt = [
            self._any_of(words),
            *(f".*{self._any_of([it])}" for it in test.endings),
            _CLOSING * (END in test.marks),
        ]
        regex = "|".join(filter(None, spelt))
        marks = [it for it in test.marks if it != END and not it.startswith(LEMMA)]
        postags = {it: tag for it in marks if (tag := self._postag(it, may_widen != test.is_negated))}
        postag = quoteattr("|".join(postags.values()))
        by_tag = f' postag={postag} postag_regexp="yes"'
        if test.is_negated:
            if may_widen or len(postags) == len(marks):
                exceptions = f'<exception regexp="yes">{escape(regex)}</exception>' * bool(regex)
                yield Choice(f"<token>{exceptions}{f'<exception{by_tag}/>' * bool(postags)}</token>", test)
            return
        if regex:
            yield Choice(_token(regex), Test(words, test.endings, (END,) * (END in test.marks)))
        elif len(test.words) == 1:
            yield Choice("".join(self.of_words(test.words)), test)
        if postags:
            yield Choice(f"<token{by_tag}/>", Test(marks=tuple(postags)))

    def _postag(self, tag: str, may_widen: bool) -> str | None:
        return self._postags.get(tag) or (self._postags.get(tag.partition(".")[0]) if may_widen else None)

    def _any_of(self, words: Iterable[str]) -> str:
        return "|".join(_REGEX_SYNTAX.sub(r"\\\g<0>", it).translate(self._either_letter) for it in sorted(set(words)))

    def _pieces(self, phrase: str) -> Iterator[str]:
        """Its releases split *don't* as *don ' t* or as *do n't*, and these pieces match both."""
        for word in (phrase.replace("-", " - ") if self._splits_hyphens else phrase).split():
            if parts := _ENGLISH_CONTRACTION.fullmatch(word):
                stem, negation, ending = parts.groups()
                yield from (stem + "n?" * bool(negation), "['’]{0,1}", f"({negation}['’])?{ending}")
            else:
                yield self._any_of([word])


def _token(regex: str, attributes: str = "", exceptions: str = "") -> str:
    is_regex = bool(_REGEX_SYNTAX.search(regex))
    return "<token" + ' regexp="yes"' * is_regex + f"{attributes}>{escape(regex)}{exceptions}</token>"
