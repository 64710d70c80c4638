"""The default method with the real context model."""

import time
from pathlib import Path

import pytest

from paronyms.detector import Control, Detector
from paronyms.documents import extract

ERRORS = {
    "en": [
        ("I don't want to loose my keys.", "loose", "lose"),
        ("Please except my apology.", "except", "accept"),
        ("They are loosing the game.", "loosing", "losing"),
        ("She could of won the race.", "could of", "could have"),
        ("I walk to the office everyday.", "everyday", "every day"),
        ("We some how got home.", "some how", "somehow"),
        ("The board gave him free reign over the budget.", "reign", "rein"),
        ("Lets go home.", "Lets", "Let's"),
        ("I think ill go to bed now.", "ill", "I'll"),
        ("WRITE IT ON A PEACE OF PAPER.", "PEACE", "PIECE"),
    ],
    "es": [
        ("Visitamos el centro histérico de la ciudad.", "histérico", "histórico"),
        ("Ayer él tubo un accidente.", "tubo", "tuvo"),
        ("Mi hermana tiene veinte anos.", "anos", "años"),
        ("La cena ya esta preparada.", "esta", "está"),
        ("No es rojo si no azul.", "si no", "sino"),
        ("No sé porque no vino.", "porque", "por qué"),
        ("Vamos haber qué pasa.", "haber", "a ver"),
    ],
    "ru": [
        ("Он принял участие в избирательной компании.", "компании", "кампании"),
        ("Он хочет учится в университете.", "учится", "учиться"),
        ("Я пришёл, что бы помочь.", "что бы", "чтобы"),
        ("Он тоже самое сказал вчера.", "тоже", "то же"),
        ("Он поступил точно также, как его отец.", "также", "так же"),
        ("Это самый эффектный способ лечения.", "эффектный", "эффективный"),
    ],
}
ENGLISH = "\n\n".join(text for text, _, _ in ERRORS["en"])


def corrections(detector, text):
    return [(finding.word, finding.suggestions[0]) for finding in detector.check(text)]


@pytest.mark.parametrize("code", ERRORS)
def test_errors_are_corrected_and_their_corrections_pass(with_model, request, code):
    detector = with_model(request.getfixturevalue(code))
    assert detector.uses_model and detector.notice is None
    assert corrections(detector, "\n\n".join(text for text, _, _ in ERRORS[code])) == [it[1:] for it in ERRORS[code]]
    assert detector.check("\n\n".join(text.replace(wrong, right) for text, wrong, right in ERRORS[code])) == []


def test_an_error_neither_hides_its_neighbour_nor_taints_it(with_model, en, es):
    assert corrections(with_model(es), "El trabajo ya esta echo.") == [("esta", "está"), ("echo", "hecho")]
    assert corrections(with_model(en), "He received a large some of money.") == [("some", "sum")]


def test_an_accent_is_dropped_more_readily_than_added(with_model, es):
    assert with_model(es).check("Después habló del módulo y de la red local.") == []
    assert corrections(with_model(es), "Ayer el presidente hablo con los periodistas.") == [("hablo", "habló")]


def test_technical_words_are_left_alone(with_model, en):
    text = "The root node has no parent. Skip any blank lines. Open it in binary mode. When the program exits, wait."
    assert with_model(en).check(text) == []


@pytest.mark.parametrize(
    "text", ["", "?!", "😀", "a", "word \ud800 form", "слово", "x" * 5000, "the " + "1" * 90 + " form"]
)
def test_odd_text_is_no_error(with_model, en, text):
    assert {finding.word for finding in with_model(en).check(text)} <= {"a", "form", "word", "the"}


def test_the_end_of_a_very_long_sentence_is_read(with_model, en):
    text = "We packed " + "a coat, a hat, some bread, two cups, " * 12 + "and I did not want to loose my keys."
    [finding] = with_model(en).check(text)
    assert text[finding.start : finding.end] == "loose"


def test_odds_depend_on_neither_threads_nor_neighbouring_sentences(with_model, en):
    together = [it.explanation[0] for it in with_model(en, threads=3).check("\n\n".join([ENGLISH] * 3))]
    apart = [it.explanation[0] for text, _, _ in ERRORS["en"] for it in with_model(en, threads=1).check(text)]
    assert together == apart * 3


def test_a_sentence_is_read_once_and_no_text_is_kept(with_model, en, monkeypatch, environment):
    text = "The quartermaster did not want to loose his harmonica."
    first = with_model(en, cache=True).check(text)
    monkeypatch.setattr("paronyms.detector.sources.context._OfEdits._readings", lambda *_: 1 / 0)
    assert with_model(en, cache=True).check(text) == first != []
    with pytest.raises(ZeroDivisionError):
        with_model(en, cache=False).check(text)
    kept = Path(environment["XDG_CACHE_HOME"], "paronyms", "context", "sentences.sqlite").read_bytes()
    assert not any(word in kept for word in (b"quartermaster", b"loose", b"lose"))


@pytest.mark.parametrize("method", ["channel", "sci"])
def test_past_the_deadline_the_rest_is_checked_the_fast_way(with_model, en, method):
    prose, control = extract("  They traveled around the word.", "text"), Control(deadline=time.monotonic())
    found = list(with_model(en, method=method).findings_in(prose, control=control))
    assert found == list(Detector(en, method=method, fast=True).findings_in(prose))
    assert control.fast_from == 2


def test_a_deadline_amid_a_text_loses_no_sentence(with_model, en):
    text, told = "He received a large some of money. " * 200, []

    def hurry(done, total):
        told.append((done, total))
        control.deadline = time.monotonic()

    control = Control(progress=hurry)
    found = list(with_model(en, threads=1).findings_in(extract(text, "text"), control=control))
    assert len(found) == 200 and 0 < control.fast_from < len(text)
    assert [it.start < control.fast_from for it in found] == ["context model" in it.explanation[0] for it in found]
    assert told == sorted(told) and told[-1] == (1400, 1400)


def test_a_cancelled_check_ends(with_model, en):
    found = []
    control = Control(cancelled=lambda: bool(found))
    found += with_model(en).findings_in(
        extract("He received a large some of money.\n\n" * 200, "text"), control=control
    )
    assert len(found) == 1 and control.fast_from is None


def test_any_language_with_a_dictionary_is_checked(with_model, compile_words):
    french = compile_words(["mot", "mort", "sans", "dans", "dire", "lire"], "fr")
    assert corrections(with_model(french), "Il est parti sans dire un mort.") == [("mort", "mot")]


def test_a_listed_pair_is_a_candidate_at_any_distance(with_model, compile_words):
    dictionary = compile_words(["prime", "minister", "miniature"], "en", added_pairs=[("miniature", "minister")])
    assert corrections(with_model(dictionary), "He met the prime miniature today.") == [("miniature", "minister")]
