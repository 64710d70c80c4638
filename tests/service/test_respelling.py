import pytest

from paronyms.service.respelling import meant_word


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("histericas", "histéricas"),
        ("¡Histericas!", "Histéricas"),
        ("linguistica", "lingüística"),
        ("histèricas", "histéricas"),
        ("affect.", "affect"),
        ("“it's”,", "it's"),
        ("should of.", "should of"),
        ("«одеть»…", "одеть"),
        ("esta", None),
        ("should of", None),
        ("<b>affect</b>", None),
        ("...", None),
        ("a" * 30, None),
    ],
)
def test_the_word_that_was_meant(en, es, ru, typed, meant):
    assert meant_word(typed, [en, es, ru]) == meant


def test_an_entry_seeks_it_in_the_language_that_is_asked_for(server):
    answers = [server.get("/v1/entry", params={"word": "histericas", "lang": it}).json() for it in ("", "es", "en")]
    assert [it["meant"] for it in answers] == ["histéricas", "histéricas", None]
