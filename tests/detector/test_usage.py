"""What partners, patterns and wrong phrases decide, with no model and no training."""

from functools import partial

import pytest

from paronyms import detector as library

Detector = partial(library.Detector, fast=True)


def corrections(detector, text):
    return [(finding.word, finding.suggestions[0]) for finding in detector.check(text)]


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("en", "These are my everyday shoes."),
        ("en", "The dog has a loose tooth."),
        ("en", "The new director effected change quickly."),
        ("es", "Llovía mucho y aun así salimos."),
        ("es", "Se aplicará sin perjuicio de lo dispuesto en la ley."),
        ("es", "Hay que coser el botón."),
        ("es", "Mañana va a haber tormenta."),
        ("ru", "Решено предать огласке эти факты."),
        ("ru", "Она искусный повар."),
        ("ru", "Началась рекламная кампания."),
    ],
)
def test_a_rarer_word_in_its_own_company_is_left_alone(either_way, request, code, text):
    assert either_way(request.getfixturevalue(code)).check(text) == []


@pytest.mark.parametrize(
    ("code", "text", "wrong", "right", "because"),
    [
        ("en", "They gave him free reign over the budget.", "reign", "rein", "free rein"),
        ("en", "We waited with baited breath.", "baited", "bated", "bated breath"),
        ("en", "She is afraid of loosing her job.", "loosing", "losing", "job"),
        ("es", "Voy a cocer los botones de la camisa.", "cocer", "coser", "botón"),
        ("es", "Tiene una aptitud muy positiva.", "aptitud", "actitud", "actitud positiva"),
        ("ru", "Врачи ищут эффектные лекарства.", "эффектные", "эффективные", "эффективное лекарство"),
        ("ru", "Он участвовал в избирательной компании.", "компании", "кампании", "избирательная кампания"),
        ("ru", "Спорт имеет большую роль в жизни.", "имеет", "играет", "роль"),
    ],
)
def test_a_partner_decides_in_any_of_its_forms_and_is_named(request, code, text, wrong, right, because):
    [finding] = Detector(request.getfixturevalue(code)).check(text)
    assert (finding.word, finding.suggestions[0]) == (wrong, right)
    assert because in finding.because and finding.because in finding.message


@pytest.mark.parametrize(
    ("code", "text", "wrong", "right", "opening"),
    [
        ("en", "He is taller then me.", "then", "than", "Did you mean “than” ("),
        ("es", "La cena ya esta en la mesa.", "esta", "está", "¿Quería decir «está» ("),
        ("ru", "Он хочет учится в университете.", "учится", "учиться", "Может быть, «учиться»"),
    ],
)
def test_grammar_decides_with_its_rule_in_the_language_of_the_text(request, code, text, wrong, right, opening):
    dictionary = request.getfixturevalue(code)
    [finding] = Detector(dictionary).check(text)
    assert (finding.word, finding.suggestions[0], finding.because) == (wrong, right, dictionary.advice(wrong, right))
    assert finding.message.startswith(opening) and finding.message.endswith(finding.because)


@pytest.mark.parametrize(
    ("code", "frame", "words"),
    [
        ("en", "I wrote down {} twice.", ("discrete", "discreet")),
        ("es", "Dijo algo sobre la {}.", ("aptitud", "actitud")),
        ("ru", "Это была {}.", ("кампания", "компания")),
    ],
)
def test_a_pair_that_nothing_tells_apart_is_left_alone_both_ways(request, code, frame, words):
    detector = Detector(request.getfixturevalue(code), sensitivity=1)
    assert not [
        it
        for word in words
        for it in detector.check(frame.format(word))
        if it.word == word and it.suggestions[0] in words
    ]


def test_sure_keeps_only_the_sure_findings(en):
    text = "We should of left. They traveled around the word. The mile was very cold. I got a letter form my mother."
    findings = Detector(en, sensitivity=1).check(text)
    assert findings[0].sure and not all(it.sure for it in findings)
    assert Detector(en, sensitivity=1, sure=True).check(text) == [it for it in findings if it.sure]


@pytest.mark.parametrize("method", ["cohesion", "sci"])
def test_the_papers_methods_ask_the_dictionary_s_partners(ru, method):
    detector = Detector(ru, method=method)
    assert corrections(detector, "Началась избирательная компания.") == [("компания", "кампания")]
    assert detector.check("Началась избирательная кампания.") == []
