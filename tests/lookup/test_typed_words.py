"""Words are taken as people type them."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from paronyms.lookup import differences, normalize


def test_the_answer_follows_the_letter_case(en, ru):
    assert "World" in en.candidates("Word") and "WORLD" in en.candidates("WORD") and "world" in en.candidates("wOrd")
    assert "ЁЛКА" in ru.candidates("БЕЛКА")


def test_decomposed_letters_are_the_same_word(es, ru):
    for dictionary, word in ((es, "histéricas"), (es, "año"), (ru, "ёлкой")):
        assert dictionary.candidates(unicodedata.normalize("NFD", word)) == dictionary.candidates(word) != []


def test_either_apostrophe_is_taken_and_given_back(en):
    assert "its" in en.candidates("it’s", any_grammar=True)
    assert "we’ll" in en.candidates("he’ll", any_grammar=True)
    assert "we'll" in en.candidates("he'll", any_grammar=True)


@pytest.mark.parametrize("typed", ["бе\u0301лка", "бе\u0300лка", "бѐлка", " белка\n", "бел\u00adка"])
def test_stress_marks_and_stray_characters_are_dropped(ru, typed):
    assert ru.candidates(typed) == ru.candidates("белка")


AS_COPIED = [
    "a\ufb00ect",
    "af\u00adfect",
    "af\u200bfect",
    "\ufeffaffect\u200e",
    "af\u200cfect",
    "\u202aa\ufb00\u2060ect",
]


@pytest.mark.parametrize("layout", ["table", "tsv", "json"])
def test_lookup_sees_through_ligatures_and_invisible_characters(run, layout):
    plain = run("lookup", *["affect"] * len(AS_COPIED), "--format", layout).stdout
    copied = run("lookup", *AS_COPIED, "--format", layout).stdout
    for typed in AS_COPIED:  # An answer may repeat the word as it was given.
        copied = copied.replace(typed, "affect")
    assert copied == plain and "effect" in plain


@pytest.mark.parametrize("layout", ["table", "json"])
def test_so_does_compare(run, layout):
    pairs = ("affect", "effect"), ("a\ufb00ect", "ef\u00adfect\u200b")
    plain, copied = (run("compare", *pair, "--format", layout).stdout for pair in pairs)
    for word, typed in zip(*pairs, strict=True):
        copied = copied.replace(typed, word)
    assert copied == plain and "influence" in plain


@pytest.mark.parametrize(("typed", "plain"), [("E\ufb00ect", "Effect"), ("\u200bWord", "Word"), ("\ufb02our", "flour")])
def test_they_change_neither_the_case_nor_the_differences(en, typed, plain):
    assert en.lookup(typed) == en.lookup(plain) != []
    assert differences(typed, "effort") == differences(plain, "effort")


def test_plain_e_stands_for_yo_but_not_the_reverse(ru):
    assert ru.candidates("челка") == ru.candidates("чёлка")
    assert {reading.lemma for reading in ru.readings("небо")} == {"небо", "нёбо"}
    assert {reading.lemma for reading in ru.readings("нёбо")} == {"нёбо"}
    assert "бёлка" not in ru and ru.candidates("бёлка") == []


def test_accents_and_short_i_are_letters(es, ru):
    assert "papá" in es.candidates("papa", kinds=["literal"], distance=1)
    assert "histericas" not in es and "маика" not in ru


@pytest.mark.parametrize("word", ["", " ", "1", "?!", "\0", "a" * 101, "word" * 100_000, "\ud800", "wor\udcffd", "😀"])
def test_what_cannot_be_a_word_is_unknown(en, ru, word):
    for dictionary in (en, ru):
        answer = dictionary.answer(word, any_grammar=True)
        assert (answer["known"], answer["paronyms"]) == (False, [])
        assert (dictionary.family(word), dictionary.frequency(word)) == ([], 0)


@given(st.text("абеёйкл\u0301\u0308\0\t -'İß", max_size=6))
def test_any_text_is_answered_like_its_normal_form(ru, word):
    assert len(ru.candidates(word, any_grammar=True)) == len(ru.candidates(normalize(word), any_grammar=True))


@pytest.mark.parametrize(
    ("word", "paronym", "pieces"),
    [
        ("word", "world", [("wor", False), ("l", True), ("d", False)]),
        ("world", "word", [("wor", False), ("", True), ("d", False)]),
        ("Form", "From", [("F", False), ("ro", True), ("m", False)]),
        ("word", "cord", [("c", True), ("ord", False)]),
    ],
)
def test_differences_mark_the_edited_letters(word, paronym, pieces):
    assert differences(word, paronym) == pieces


@given(st.text("abcİ", max_size=6), st.text("abcİ", max_size=6))
def test_differences_spell_the_paronym(word, paronym):
    assert "".join(text for text, _ in differences(word, paronym)) == paronym
