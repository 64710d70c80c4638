"""Checks with the real context model."""

import time
from contextlib import nullcontext
from unittest.mock import patch

import pytest

from paronyms.detector.model.choice import choose_model
from paronyms.service import checking
from paronyms.service.catalog import Catalog
from paronyms.service.checking import Job
from paronyms.service.settings import Settings

pytestmark = pytest.mark.skipif(not choose_model("es", None), reason="there is no context model")

SPANISH = "Ayer visitamos el centro histérico de la ciudad."
ENGLISH = "They travel around the word."


def check(server, text, **fields):
    response = server.post("/v1/check", json={"text": text} | fields, timeout=600)
    assert response.status_code == 200, response.text
    return response.json()


def corrections(report):
    return [(finding["word"], finding["suggestions"][0]) for finding in report["findings"]]


def test_the_model_is_used_with_no_option(serve):
    server = serve("--deadline", 600, model=True)
    report = check(server, f"{SPANISH}\n\n{ENGLISH} It is a long way to go.")
    assert corrections(report) == [("histérico", "histórico"), ("word", "world")]
    assert (report["model"], report["fast_from"], report["notice"]) == (True, None, None)
    hurried = check(server, SPANISH, fast=True)
    assert not hurried["model"]


def test_findings_say_why_and_may_span_words(server):
    text = "We should of written to them."
    [finding] = check(server, text)["findings"]
    assert (finding["word"], finding["suggestions"][0]) == ("should of", "should have")
    [match] = server.post("/v2/check", data={"language": "en", "text": text}).json()["matches"]
    assert (match["offset"], match["length"], match["replacements"][0]["value"]) == (3, 9, "should have")
    assert match["message"] == finding["message"] != ""


def test_a_paragraph_is_read_once_unless_the_cache_is_off(es, environment, monkeypatch):
    from paronyms.detector.model.network import MaskedModel

    def readings(text, cache):
        settings = Settings((es.path,), cache=cache, deadline=600)
        with patch.object(MaskedModel, "forecast", autospec=True, side_effect=MaskedModel.forecast) as read:
            outcome = checking.check(Job("es", text), time.monotonic(), Catalog(settings), settings, bool, nullcontext)
        assert [found.finding.word for found in outcome.found] == ["histérico"]
        return read.call_count

    monkeypatch.setenv("XDG_CACHE_HOME", environment["XDG_CACHE_HOME"])
    text = "El museo está en el centro histérico de la ciudad."
    assert readings(text, cache=True) > 0 == readings(f"\n\n{text}", cache=True)
    assert readings(text, cache=False) > 0


def test_past_the_deadline_the_rest_is_checked_the_fast_way_and_the_answer_says_so(serve):
    server = serve("-l", "en", "--deadline", 0, "--no-cache", model=True)
    report = check(server, f"\n{ENGLISH}")
    assert (corrections(report), report["fast_from"]) == ([("word", "world")], 1)
    [note] = report["notes"]
    assert note["line"] == 2 and "fast way" in note["message"] in report["notice"]
    warnings = server.post("/v2/check", data={"language": "en", "text": ENGLISH}).json()["warnings"]
    assert warnings["incompleteResults"] and "fast way" in warnings["incompleteResultsReason"]
