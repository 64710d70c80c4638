"""Bare partners become phrases that a native reader would write."""

from functools import cache

import pytest

from paronyms.compiler.entry_table import EntryTable
from paronyms.compiler.forms import FormIndex
from paronyms.compiler.partner_phrases import Phraser
from paronyms.lexicons.entries import Entry, Lexicon
from paronyms.lexicons.frequency import word_frequencies
from paronyms.lexicons.languages import find_language
from paronyms.lexicons.partners import Item

CASES = {
    "ru": [
        ("эффективный", "noun", "лекарство", "[эффективное] лекарство"),
        ("кровный", "noun", "узы", "[кровные] узы"),
        ("механический", "noun", "коробка передач", "[механическая] коробка передач"),
        ("светлый", "noun", "голова", "[светлая] голова"),
        ("беспристрастный", "noun", "судья", "[беспристрастный] судья"),
        ("рыбный", "noun", "меню", "[рыбное] меню"),
        ("царский", "noun", "Россия", "[царская] Россия"),
        ("логический", "noun", "переменная", "[логическая] переменная"),
        ("всякий", "noun", "ерунда", "[всякая] ерунда"),
        ("кампания", "verb", "вести кампанию", "вести [кампанию]"),
        ("кампания", "", "избирательный", "избирательная [кампания]"),
    ],
    "es": [
        ("legítimo", "noun", "defensa", "defensa [legítima]"),
        ("escéptico", "noun", "analista", "analista [escéptico]"),
        ("sirio", "noun", "rebeldes", "rebeldes [sirios]"),
        ("último", "noun", "vez", "[última] vez"),
        ("bueno", "noun", "tiempo", "[buen] tiempo"),
        ("calidad", "adjective", "buena", "buena [calidad]"),
        ("actitud", "adjective", "positiva", "[actitud] positiva"),
        ("asentir", "adverb", "gravemente", "[asentir] gravemente"),
        ("acoger", "with", "acogerse al derecho", "[acogerse] al derecho"),
    ],
    "en": [
        ("rise", "subject", "the sun ~s", "the sun [rises]"),
        ("lose", "", "a game", "[lose] a game"),
        ("abhorrent", "adverb", "morally", "morally [abhorrent]"),
    ],
}


@pytest.fixture(scope="module")
def phraser(request):
    """A phraser over the real entries of the cases' words, and of enough common nouns to judge endings by."""

    @cache
    def phraser(code):
        dictionary, language, frequencies = request.getfixturevalue(code), find_language(code), word_frequencies(code)
        words, asked = dictionary._words, " ".join(f"{it[0]} {it[2]}" for it in CASES[code]).lower().split()
        entries = []
        for number in {
            entry for word in [*asked, *list(frequencies)[:15_000]] for entry, _ in dictionary._places(word)
        }:
            shape = words.shape(number)
            slots = [(words.slot_names[slot], it.text) for it in shape.endings for slot in it.slots]
            entries.append(Entry(words.stems[number], tuple(slots), shape.category, *[words.lemma(number)] * 2))
        table = EntryTable(Lexicon(code, entries))
        forms = FormIndex(table, language.merged_letters, frequencies, {})
        return Phraser(table, forms, language.merged_letters, language.word_order, {})

    return phraser


@pytest.mark.parametrize(
    ("code", "word", "relation", "text", "phrase"), [(code, *case) for code in CASES for case in CASES[code]]
)
def test_a_phrase_agrees_and_has_its_words_in_order(phraser, code, word, relation, text, phrase):
    partner = phraser(code).partner(word, Item(relation, text))
    assert f"{partner.before}[{partner.form}]{partner.after}" == phrase
