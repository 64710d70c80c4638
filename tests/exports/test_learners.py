"""The worksheet, printed by Chromium, and the deck, imported by Anki's own library."""

import html
import re

import pypdfium2
import pytest
from anki.collection import Collection, ImportAnkiPackageRequest
from playwright.sync_api import sync_playwright

from paronyms.exports.job import Job, Options
from paronyms.exports.learners.exercises import MOST_LINES, exercises
from paronyms.lexicons.confusions import Member
from paronyms.lookup import ParonymsError


@pytest.fixture
def chosen(save, notes):
    def chosen(dictionary, words=None, sets=8, items=100):
        options = Options(words=None if words is None else save("words.txt", words))
        return exercises(Job(dictionary, options, notes.append), sets, items)

    return chosen


@pytest.fixture
def marked_up(compile_words):
    first = Member("flout", gloss="<script>x</script>", example="They flout <b>rules</b> & laws.")
    second = Member("flaunt", gloss="to show off", example="They flaunt it.")
    return compile_words(["flout", "flaunt"], confusions=[(first, second)])


@pytest.mark.parametrize("code", ["en", "es", "ru"])
def test_each_word_of_the_commonest_sets_has_items_that_its_rival_does_not_list(request, chosen, code):
    dictionary = request.getfixturevalue(code)
    found = chosen(dictionary, sets=30)
    assert len(found) == 30
    for exercise in found:
        shared = dictionary.compare(*exercise.words)["shared"]["partners"]
        for word in exercise.words:
            assert sum(it.word == word.lower() for it in exercise.items) >= 3
        for item in exercise.items:
            [other] = set(item.choices) - {item.answer}
            assert other.lower() in [it.word for it in dictionary.confusions(item.answer)]
            assert item.before + other + item.after not in dictionary.partners(other)
            assert f"{item.before}{'/'.join(item.choices)}{item.after}" not in shared


def test_a_list_has_words_in_any_form_or_whole_sets(en, chosen, notes):
    found = chosen(
        en, "# Week 1\r\nFlouted\r\n\r\ntheir / there / they’re\r\nflaunt, flout\r\nzzyzx\r\n".encode("utf-16")
    )
    assert [it.words for it in found] == [("flaunt", "flout"), ("their", "there", "they're")]
    assert all(len(it.choices) == 3 for it in found[1].items)
    assert "zzyzx" in notes[0]


def test_the_choices_have_the_form_of_the_gap(ru, chosen):
    [exercise] = chosen(ru, "эффектный, эффективный")
    assert ("эффективное", "эффектное") in {it.choices for it in exercise.items}


def test_a_mistake_is_never_the_answer(en, chosen):
    [exercise] = chosen(en, "should of")
    assert {it.answer for it in exercise.items} == {"should have"}


@pytest.mark.parametrize(
    ("words", "message"),
    [("", "No word"), ("zzyzx", "No word"), ("a\n" * (MOST_LINES + 1), "Divide")],
    ids=["empty", "unknown", "long"],
)
def test_a_list_without_exercises_is_refused(en, export, save, tmp_path, words, message):
    with pytest.raises(ParonymsError, match=message):
        export(en, "worksheet", words=save("words.txt", words))
    assert not (tmp_path / "out").exists()


def test_the_key_is_printed_on_a_sheet_of_its_own(en, export, program):
    sheet = export(en, "worksheet", "sheet.html")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program("chromium")).new_page()
        page.set_content(sheet.read_text(encoding="utf-8"))
        questions, answers = (page.locator(it).all_inner_texts() for it in ("main li", "#key li b"))
        pages = [it.get_textpage().get_text_range() for it in pypdfium2.PdfDocument(page.pdf(format="A4"))]
    assert len(questions) == len(answers) == 48
    assert all(
        answer in re.search(r"\(([^(]*)\)$", it)[1].split(" / ") for it, answer in zip(questions, answers, strict=True)
    )
    assert len(pages) <= 4 and any(it.startswith("Key") for it in pages[1:])


def test_text_stays_text_on_the_page(marked_up, export, save):
    page = export(marked_up, "worksheet", words=save("words.txt", "flout")).read_text(encoding="utf-8")
    assert "<script>" not in page and html.escape(" <b>rules</b> & laws.") in page


def test_anki_imports_the_deck_once(es, marked_up, export, save, tmp_path):
    deck = export(es, "anki", "deck.apkg", limit=5)
    other = export(marked_up, "anki", "other.apkg", words=save("words.txt", "flout"))
    collection = Collection(str(tmp_path / "collection.anki2"))
    for path in (deck, other, deck):
        collection.import_anki_package(ImportAnkiPackageRequest(package_path=str(path)))
    cards = [collection.get_card(it) for it in collection.find_cards('"deck:Parónimos (es)"')]
    assert 30 <= len(cards) <= 40 and collection.card_count() == len(cards) + 2
    for card in cards:
        answer = re.search("<b>(.*?)</b>", card.answer())[1]
        assert "_____" in card.question() and answer in card.note()["Choices"].split(" / ")
    assert all("<script>" not in collection.get_card(it).answer() for it in collection.find_cards(""))
    assert collection.fix_integrity()[1]
    collection.close()
