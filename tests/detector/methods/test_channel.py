"""The default method with no context model: English trigrams, and word frequency for other languages."""

import unicodedata
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from paronyms import detector as library
from paronyms.detector.evidence.english import EnglishTrigrams
from paronyms.lookup import ParonymsError

Detector = partial(library.Detector, fast=True)
WRONG = "He received a large some of money."
CORRECT = """The committee met on Tuesday to discuss the budget for the coming year. Several members asked whether the
school could afford a new roof, and the treasurer promised to look into it. After a short break they turned to the
question of parking, which has been a source of complaints since the spring. Nobody had a good answer. In the end they
agreed to form a small group that will report back next month, and everyone went home before it got dark."""


def corrections(detector, text, **options):
    return [(finding.word, finding.suggestions[0]) for finding in detector.check(text, **options)]


@pytest.mark.parametrize(
    ("text", "wrong", "right"),
    [
        ("They traveled around the word.", "word", "world"),
        ("I got a letter form my mother.", "form", "from"),
        ("Please write it on a peace of paper.", "peace", "piece"),
        ("The children lost there way.", "there", "their"),
        ("It had a large affect on prices.", "affect", "effect"),
        ("The country needs faster economical growth.", "economical", "economic"),
        ("Their is no doubt about it.", "Their", "There"),
        ("We should of left earlier.", "should of", "should have"),
        ("I cant open the door.", "cant", "can't"),
        ("I dont know him.", "dont", "don't"),
        ("We some how got home.", "some how", "somehow"),
        ("It maybe too late.", "maybe", "may be"),
        ("They are loosing the game.", "loosing", "losing"),
        ("WRITE IT ON A PEACE OF PAPER.", "PEACE", "PIECE"),
    ],
)
def test_each_kind_of_paronym_is_corrected_in_its_form_and_case(en, text, wrong, right):
    assert corrections(Detector(en), text) == [(wrong, right)]
    assert Detector(en).check(text.replace(wrong, right)) == []


def test_correct_text_is_left_alone(en):
    assert Detector(en).check(CORRECT) == []
    assert Detector(en).notice is None


@pytest.mark.parametrize("text", ["", " \n", "?!", "😀", "a", "1 2 3", "слово", "\ud800"])
def test_text_with_nothing_to_judge(en, text):
    assert Detector(en).check(text) == []


@pytest.mark.parametrize(
    ("text", "never"), [("He have two cat.", {"has", "cats"}), ("It is a colour television.", {"color"})]
)
def test_inflections_and_variants_are_never_suggested(en, text, never):
    offered = {word for finding in Detector(en, sensitivity=1).check(text) for word in finding.suggestions}
    assert not offered & never


def test_places_count_characters_of_the_text_as_given(en):
    line = unicodedata.normalize("NFD", "👩‍👩‍👧 Zoë’s café got a large some of money.")
    text = f"One 😀.\r\n\r\nTwo.\r{line}\n{WRONG}"
    first, second = Detector(en).check(text)
    assert (first.line, first.column, text[first.start : first.end]) == (4, line.index("some") + 1, "some")
    assert (second.line, second.column, second.sentence) == (5, 21, WRONG)
    assert text[second.sentence_start :] == WRONG


def test_markup_neither_hides_an_error_nor_holds_one(en):
    text = f"He received a **large**\n[some](http://a.b) of money.\n\n    {WRONG}\n\n`{WRONG}`"
    assert [(it.line, it.column) for it in Detector(en).check(text, markdown=True)] == [(2, 2)]


def test_names_are_left_alone(en):
    assert Detector(en, sensitivity=1).check("He received a large Some of money.") == []


def test_ignoring_takes_words_as_people_type_them(en):
    assert corrections(Detector(en, ignore=["SOME "]), f"{WRONG} He is taller then me.") == [("then", "than")]
    assert Detector(en, ignore="some").check(WRONG) == []


def test_sensitivity_only_adds_findings(en):
    text = f"{WRONG} The inn was ten files from the town. {CORRECT} The mile was very cold."
    strict, usual, eager = ({it.start for it in Detector(en, sensitivity=s).check(text)} for s in (0, 0.5, 1))
    assert set() < strict < usual < eager


def test_threads_share_a_detector(en):
    detector, texts = Detector(en), [f"{CORRECT[: 10 * n]}.\n\n{WRONG}" for n in range(40)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(detector.check, texts)) == [detector.check(text) for text in texts]


def test_a_long_text_gives_the_findings_of_its_parts(en):
    assert corrections(Detector(en), f"{WRONG} " * 4000) == [("some", "sum")] * 4000


def test_a_listed_pair_is_a_candidate_at_any_distance(compile_words):
    dictionary = compile_words(["prime", "minister", "miniature"], "en", added_pairs=[("miniature", "minister")])
    assert corrections(Detector(dictionary), "He met the prime miniature today.") == [("miniature", "minister")]


def test_frequency_alone_is_said_to_be_weak_and_finds_a_rare_word_for_a_common_one(es, ru, compile_words):
    assert "weak" in Detector(compile_words(["mot", "mort"], "fr")).notice and Detector(ru).notice is None
    assert corrections(Detector(es), "Es un echo conocido.") == [("echo", "hecho")]
    assert corrections(Detector(ru), "Это было в прошлом гаду.") == [("гаду", "году")]


def test_frequency_alone_restores_marks_and_mends_what_is_never_right(es, ru):
    assert corrections(Detector(es), "Tengo veinte anos y tambien dos hijos.") == [
        ("anos", "años"),
        ("tambien", "también"),
    ]
    assert corrections(Detector(ru), "Он опоздал из за дождя.") == [("из за", "из-за")]
    assert Detector(es).check("Vamos a ver si no llueve, porque puede haber tormenta.") == []


def test_a_phrase_is_ignored_whole_or_for_one_of_its_words(en):
    for ignore in ("Should of", "of"):
        assert Detector(en, ignore=ignore).check("We should of left earlier.") == []


def test_a_message_gives_both_meanings(en):
    [finding] = Detector(en).check("Please write it on a peace of paper.")
    [confusion] = [it for it in en.confusions("peace") if it.word == "piece"]
    meanings = f"“piece” ({confusion.meaning}) rather than “peace” ({confusion.own_meaning})"
    assert finding.message == f"Did you mean {meanings}? Compare “piece of paper”."


def test_english_counts_follow_the_model():
    evidence = EnglishTrigrams()
    assert evidence.phrase_count(["around", "the", "world"]) > 100 * evidence.phrase_count(["around", "the", "word"])
    assert evidence.pair_count("around", "world", 1) > 10 * evidence.pair_count("around", "world", 3)
    assert -9 < evidence.log_probability(["the", "zzxqj"]) < evidence.log_probability(["the", "emoji"]) < -4


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"sensitivity": 2}, "from 0 to 1"),
        ({"sensitivity": float("nan")}, "from 0 to 1"),
        ({"threads": 0}, "1 or more"),
        ({"method": "guess"}, "channel, sci"),
        ({"parameters": {"speed": 1}}, "It has suggestions"),
        ({"parameters": {"suggestions": "1.5"}}, "whole number"),
        ({"parameters": {"suggestions": 0}}, "1 or more"),
        ({"index": "a.index"}, "no use to channel"),
        ({"method": "sci", "model": "a.gguf"}, "no use to sci"),
    ],
)
def test_bad_settings_are_refused(en, options, message):
    with pytest.raises(ParonymsError, match=message):
        Detector(en, **options)


def test_a_language_without_frequencies_needs_evidence(compile_words):
    with pytest.raises(ParonymsError, match="paronyms train CORPUS -l xx"):
        Detector(compile_words(["aba", "abba"]))
