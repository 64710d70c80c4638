"""Partners, patterns and wrong phrases, as `lookup.usage` reads them."""

import zlib
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations
from os.path import commonprefix
from typing import Any

import marisa_trie
import numpy as np

from ..files.container_writer import Section
from ..lexicons.confusions import Member
from ..lexicons.entries import Lexicon
from ..lexicons.partners import WordOrder, is_class
from ..lookup.spelling import merge_letters, normalize
from ..lookup.usage import WORDS_PER_BLOCK, Partner, Usage, WrongPhrase
from .annotations import printable
from .entry_table import EntryTable
from .forms import FormIndex
from .partner_phrases import Phraser
from .set_forms import matching_forms, resolve


class UsageWriter:
    def __init__(
        self,
        table: EntryTable,
        forms: FormIndex,
        lexicon: Lexicon,
        merged: dict[str, str],
        order: WordOrder,
        mined: Mapping[str, list[Partner]],
    ) -> None:
        self._table, self._forms, self._lexicon, self._merged = table, forms, lexicon, merged
        self._phraser = Phraser(table, forms, merged, order, lexicon.capitals)
        self._mined = mined
        self._records = self._gather()

    def metadata(self) -> dict[str, Any]:
        return {
            "word_classes": sorted(filter(is_class, self._records)),
            "tagged_words": self._lexicon.usage.tagged_words,
            "rule_advice": {rule.name: rule.advice for rule in self._lexicon.confusion_rules if rule.advice},
        }

    def sections(self) -> dict[str, Section]:
        headwords = marisa_trie.Trie(sorted(self._records))
        texts = ["\n".join(self._records[headwords.restore_key(number)].lines()) for number in range(len(headwords))]
        blocks = [
            zlib.compress("\n\n".join(texts[start : start + WORDS_PER_BLOCK]).encode(), 9)
            for start in range(0, len(texts), WORDS_PER_BLOCK)
        ]
        phrases = (it for wrong, right in self._lexicon.usage.wrong for it in self._in_all_forms(wrong, right))
        keys = {"\t".join((self._plain(it.wrong.replace("-", " ").split()[0]), *it)) for it in phrases}
        return {
            "usage": headwords.tobytes(),
            "usage.blocks": b"".join(blocks),
            "usage.starts": np.cumsum([0, *map(len, blocks)], dtype=np.uint32),
            "wrong": marisa_trie.Trie(sorted(keys)).tobytes(),
        }

    def _gather(self) -> dict[str, Usage]:
        """Give the records by key. Two headwords that differ in a merged letter alone, as *небо* does, share one."""
        written, records = self._lexicon.usage, dict[str, Usage]()
        advice: dict[str, list[tuple[str, str]]] = {}
        for words, rule in written.rules:
            for word, other in permutations(words, 2):
                advice.setdefault(word, []).append((other, printable(rule)))
        for word in sorted({*written.partners, *written.governs, *written.patterns, *advice, *self._mined}):
            if is_class(word) or " " in word or self._forms.spellings_of(word):
                earlier = records.get(self._plain(word), Usage(word))
                records[self._plain(word)] = Usage(
                    earlier.headword,
                    (*earlier.partners, *self._partners(word)),
                    tuple(dict.fromkeys((*earlier.governs, *written.governs.get(word, ())))),
                    tuple(dict.fromkeys((*earlier.patterns, *written.patterns.get(word, ())))),
                    (*earlier.advice, *advice.get(word, ())),
                )
        return records

    def _partners(self, word: str) -> list[Partner]:
        items = (it._replace(text=printable(it.text)) for it in self._lexicon.usage.partners.get(word, ()))
        by_phrase: dict[str, Partner] = {}
        for partner in (self._phraser.partner(word, item) for item in items):
            if partner.before or partner.after:
                by_phrase.setdefault(partner.phrase.lower(), partner)
        return [*by_phrase.values(), *self._new_mined(word, list(by_phrase.values()))]

    def _new_mined(self, word: str, written: list[Partner]) -> Iterator[Partner]:
        """Give the mined partners but those whose word a written one has, in any form."""
        if word in self._mined:
            known = {it for partner in written for it in self._lemmas(f"{partner.before} {partner.after}".split())}
            for partner in self._mined[word]:
                if known.isdisjoint(self._lemmas(partner.before.split()[:1] or partner.after.split()[-1:])):
                    yield partner

    def _lemmas(self, words: list[str]) -> Iterator[str]:
        for word in map(normalize, words):
            yield from (word, *(self._table.entries[it].lemma for it in self._forms.entries_of(word)))

    def _in_all_forms(self, wrong: str, right: str) -> Iterator[WrongPhrase]:
        """Inflect the wrong word, where both it and the right one are dictionary forms: *имеет роль*."""
        phrase = _cut(wrong.split(), right.split())
        yield phrase
        first, second = (resolve(Member(it), self._table, self._forms) for it in (phrase.wrong, phrase.right))
        if (
            first
            and second
            and self._is_lemma(first.word, first.entries)
            and self._is_lemma(second.word, second.entries)
        ):
            for match in matching_forms(first, second, self._table, self._forms):
                if self._forms.is_seen(match.form):
                    yield phrase._replace(wrong=match.form, right=match.other)

    def _is_lemma(self, word: str, entries: Sequence[int]) -> bool:
        return any(self._table.entries[it].lemma == word for it in entries)

    def _plain(self, word: str) -> str:
        return merge_letters(word, self._merged)


def _cut(wrong: list[str], right: list[str]) -> WrongPhrase:
    """Cut two phrases around their difference, and leave each a word of it."""
    room = min(len(wrong), len(right)) - 1
    start = min(len(commonprefix([wrong, right])), room)
    end = min(len(commonprefix([wrong[::-1], right[::-1]])), room - start)
    parts = wrong[:start], wrong[start : len(wrong) - end], right[start : len(right) - end], wrong[len(wrong) - end :]
    return WrongPhrase(*map(" ".join, parts))
