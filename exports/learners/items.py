"""Gaps that only one word of a set fills, made from its example and its partners."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...lookup import Dictionary, normalize
from ...lookup.spelling import follow_case
from ...lookup.tags import CLOSED_CLASSES
from ...lookup.usage import Partner, Usage

_WORD = re.compile(r"[^\W\d_]+(?:['’-][^\W\d_]+)*")
_OPEN_CLASSES = frozenset(("NOUN", "ADJ", "ADV", "VERB"))
_NEIGHBOURS = 2
"""How many content words on each side of a sentence's gap may be the word's partner."""


class Item(NamedTuple):
    word: str
    """The member of the set that it teaches."""
    before: str
    answer: str
    after: str
    choices: tuple[str, ...]
    """The set's words in the form that the gap needs, in an order that tells nothing."""


class Items:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary, self._company = dictionary, dictionary.company
        self._partner_lemmas = cache(self._find_partner_lemmas)

    def of(self, word: str, rivals: Sequence[str]) -> list[Item]:
        """Give a word's items against these rivals, the best first."""
        examples = dict.fromkeys(filter(None, (self._dictionary.example(word, against=it) for it in rivals)))
        gaps = [gap for example in examples for gap in self._gap_in(example, word)]
        usage = self._company.table.of(word) or Usage(word)
        partners = [it for it in usage.partners if self._decides(it, word, rivals) and not self._repeats(it, examples)]
        partners.sort(key=lambda it: self._room_for_rivals(it, word, rivals))
        gaps += ((it.before, it.form, it.after) for it in partners)
        items = (self._item(word, rivals, *gap) for gap in dict.fromkeys(gaps))
        return list(filter(None, items))

    def _room_for_rivals(self, partner: Partner, word: str, rivals: Sequence[str]) -> tuple[bool, bool, bool]:
        """There is least where they are known to be wrong, then in a fixed phrase, and then in a long one."""
        form, phrase = normalize(partner.form), f" {normalize(partner.phrase)} "
        others = filter(None, (self._matching(form, word, it) for it in rivals))
        mistakes = (it for other in others for it in self._company.table.wrong_phrases(other))
        is_known = any(f" {f'{it.before} {it.right} {it.after}'.strip()} " in phrase for it in mistakes)
        return not is_known, partner.relation != "phrase", len(_WORD.findall(f"{partner.before} {partner.after}")) < 2

    def _repeats(self, partner: Partner, examples: Iterable[str]) -> bool:
        own = self._content_lemmas(f"{partner.before} {partner.after}")
        return bool(own) and any(set(own) <= set(self._content_lemmas(it)) for it in examples)

    def _gap_in(self, sentence: str, word: str) -> Iterator[tuple[str, str, str]]:
        """Cut a sentence around the word, or else around its one inflected form."""
        plain = self._company.plain
        spelt = re.finditer(rf"(?<![\w'’-]){re.escape(plain(word))}(?![\w'’-])", plain(sentence), re.IGNORECASE)
        found = list(spelt) or [it for it in _WORD.finditer(sentence) if self._is_form_of(normalize(it[0]), word)]
        if len(found) == 1:
            start, end = found[0].span()
            yield sentence[:start], sentence[start:end], sentence[end:]

    def _item(self, word: str, rivals: Sequence[str], before: str, answer: str, after: str) -> Item | None:
        form, dictionary = normalize(answer), self._dictionary
        others = [self._matching(form, word, rival) for rival in rivals]
        choices = {form, *filter(None, others)}
        around = {normalize(it) for it in _WORD.findall(f"{before} {after}")}
        if len(choices) <= len(rivals) or form in around:
            return None
        near = self._content_lemmas(before)[-_NEIGHBOURS:] + self._content_lemmas(after)[:_NEIGHBOURS]
        # A rival's matching form may have partners of its own.
        if any(self._goes_with(rival, lemmas) for rival in {*rivals, *choices - {form}} for lemmas in near):
            return None
        opens_sentence = not _WORD.search(before) and after.endswith((".", "?", "!"))
        model = answer if opens_sentence else ""
        shown = (follow_case(dictionary.written(it), model, dictionary.language) for it in sorted(choices))
        shown_answer = follow_case(dictionary.written(form), model, dictionary.language)
        return Item(word, before, shown_answer, after, tuple(shown))

    def _matching(self, form: str, word: str, rival: str) -> str | None:
        """Give a rival in the form that matches."""
        if self._company.plain(form) == self._company.plain(word):
            return rival
        return next((it.word for it in self._dictionary.confusions(form) if self._is_form_of(it.word, rival)), None)

    def _decides(self, partner: Partner, word: str, rivals: Sequence[str]) -> bool:
        """Across word classes, two words make a phrase either way: *loose change*, *lose change*."""
        around = f"{partner.before} {partner.after}"
        beside = normalize(partner.before).split()[-1:] + normalize(partner.after).split()[:1]
        # What is only named together with the word, as in *city and county*, may be so with any other.
        if partner.relation == "with" and any(self._company.has_class(it, "CONJ") for it in beside):
            return False
        signature = self._company.signature(partner)
        theirs = (it for rival in rivals for usage in self._company.usages(rival) for it in usage.partners)
        if any(self._company.signature(it) == signature for it in theirs):
            return False
        if not self._content_lemmas(around):
            return partner.relation == "phrase" and len(_WORD.findall(around)) > 1
        return len(_WORD.findall(around)) > 1 or all(self._classes(word) == self._classes(it) for it in rivals)

    def _goes_with(self, rival: str, lemmas: frozenset[str]) -> bool:
        """Tell whether a rival lists a word among its partners, or the word lists the rival."""
        rival_lemmas = self._company.lemmas(rival)
        return not lemmas.isdisjoint(self._partner_lemmas(rival)) or any(
            not rival_lemmas.isdisjoint(self._partner_lemmas(it)) for it in lemmas
        )

    def _find_partner_lemmas(self, word: str) -> frozenset[str]:
        sides = (f"{it.before} {it.after}" for usage in self._company.usages(word) for it in usage.partners)
        return frozenset[str]().union(*(lemmas for side in sides for lemmas in self._content_lemmas(side)))

    def _content_lemmas(self, text: str) -> list[frozenset[str]]:
        company, words = self._company, _WORD.findall(normalize(text))
        return [company.lemmas(it) for it in words if not any(company.has_class(it, name) for name in CLOSED_CLASSES)]

    def _classes(self, word: str) -> frozenset[str]:
        tags = self._company.tags(word)
        return frozenset(next(iter(tag & _OPEN_CLASSES), "VERB") for tag in tags)

    def _is_form_of(self, form: str, word: str) -> bool:
        return any(word in (it.word, it.name, it.lemma) for it in self._dictionary.readings(form))
