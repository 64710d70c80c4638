"""Partners, rules, stress and meanings in the real dictionaries."""

import random

import pytest

from paronyms.lexicons.pronunciation import all_pronunciations
from paronyms.lexicons.ru.meanings import short_gloss
from paronyms.lookup.differences import with_stress


def test_every_form_has_its_words_partners_and_a_paronym_shows_a_few(ru):
    assert "эффективный метод" in ru.partners("Эффективными") == ru.answer("эффективная")["partners"]
    rival = next(it for it in ru.lookup("эффектными") if it.word == "эффективными")
    assert list(rival.partners) == ru.partners("эффективный")[:5]


def test_a_form_shows_no_partners_of_an_unlikely_homograph_or_of_another_function_word(es):
    assert not any(" parar " in f" {phrase} " for phrase in es.partners("para"))
    assert not any(phrase.startswith("este ") for phrase in es.partners("ésta"))


def test_shared_partners_are_in_neither_words_own_list(ru):
    answer = ru.compare("эффектный", "эффективный")
    assert "эффектный/эффективный приём" in answer["shared"]["partners"] and answer["advice"] is None
    assert not any(phrase.endswith(" приём") for side in answer["words"] for phrase in side["partners"])


@pytest.mark.parametrize(("code", "first", "second"), [("en", "their", "there"), ("es", "esta", "está")])
def test_grammar_words_have_a_rule_either_way_round(request, code, first, second):
    dictionary = request.getfixturevalue(code)
    assert dictionary.compare(first, second)["advice"] == dictionary.advice(second, first) is not None


def test_a_regular_confusion_has_its_rule_without_a_written_set(ru):
    assert "что делать" in ru.advice("щурится", "щуриться")


@pytest.mark.parametrize(
    ("code", "word", "tag"),
    [
        ("en", "houses", "NOUN.pl"),
        ("en", "the", "DET"),
        ("es", "casas", "NOUN.f.pl"),
        ("ru", "книгой", "NOUN.f.sg.ins"),
    ],
)
def test_a_form_has_the_tags_that_patterns_ask_for(request, code, word, tag):
    assert any(set(tag.split(".")) <= it for it in request.getfixturevalue(code).company.tags(word))


@pytest.mark.parametrize(
    "marked", ["языково́й", "вода́", "вести́", "добро́", "молоко́м", "катало́г", "волну́ющий", "зво́нкими"]
)
def test_russian_words_have_their_stress(ru, marked):
    assert ru.stressed(marked.replace("\u0301", "").upper()) == marked


@pytest.mark.parametrize("word", ["замок", "ёлка", "стол"])
def test_no_stress_is_marked_where_there_are_two_or_it_is_plain(ru, word):
    assert ru.stressed(word) is None


def test_stress_goes_into_the_pieces_of_a_word_and_keeps_its_case():
    assert with_stress([("П", False), ("а", True), ("лка", False)], "па́лка")[:2] == [("П", False), ("а́", True)]


@pytest.mark.parametrize(
    ("code", "word", "part"),
    [
        ("en", "screw", "fastener"),
        ("en", "auction", "sale"),
        ("en", "jazz", "music"),
        ("es", "ventanas", "abertura"),
        ("ru", "языковой", "относящийся к языку"),
        ("ru", "столами", "мебели"),
    ],
)
def test_a_gloss_is_the_everyday_sense(request, code, word, part):
    assert part in request.getfixturevalue(code).meaning(word)


@pytest.mark.parametrize(
    ("wikitext", "gloss"),
    [
        ("{{зоол.|ru}} [[мелкий|мелкая]] [[птица]] (''обычно лесная'')", "мелкая птица"),
        ("{{п.}}, {{разг.}} о собаке: громко [[выть]]", "громко выть"),
        ("{{=|лодка}}", "то же, что лодка"),
        ("{{Нужен перевод}} {{неизвестный|", ""),
    ],
)
def test_wikitext_becomes_a_short_gloss_or_none(wikitext, gloss):
    assert short_gloss(wikitext) == gloss


def test_a_comparison_names_every_class_that_the_gloss_covers(en):
    assert en.compare("principal", "principle")["words"][0]["grammar"] == "singular noun; adjective"


@pytest.mark.parametrize("code", ["en", "es", "ru"])
def test_words_are_said_to_sound_the_same_only_if_they_are_shown_to(request, code):
    dictionary, pronounce, verdicts = request.getfixturevalue(code), all_pronunciations(code), []
    for word in random.Random(0).sample([it.headword for it in dictionary.company.table], 150):
        for other in dictionary.candidates(word, ["sound"], 0, any_grammar=True)[:1]:
            answer = dictionary.compare(word, other, pronounce)
            first, second = (side["pronunciation"] for side in answer["words"])
            verdicts.append(answer["sound"])
            assert (answer["sound"] == "same") == (first == second is not None)
    assert "same" in verdicts


def test_a_stressed_vowel_keeps_words_apart(ru):
    assert ru.compare("полка", "палка")["kinds"]["sound"] == 1
