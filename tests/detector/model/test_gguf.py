"""llama.cpp is an extra, so a table of chances stands in for the model unless PARONYMS_TEST_MODEL names a GGUF file."""

import os
import sys
import unicodedata

import pytest

from paronyms.detector import Detector
from paronyms.detector.model.gguf import GgufModel
from paronyms.lookup.errors import ParonymsError

real_model = pytest.mark.skipif("PARONYMS_TEST_MODEL" not in os.environ, reason="PARONYMS_TEST_MODEL is not set")


class Prefers:
    def __init__(self, word):
        self.word, self.read = word, []

    def log_probability(self, text):
        self.read.append(text)
        return -10 if self.word in text else -18


@pytest.fixture
def check_with(en, monkeypatch):
    def check(model, text):
        monkeypatch.setattr("paronyms.detector.model.choice._gguf", lambda path: model)
        return Detector(en, model="any.gguf", cache=False).check(text)

    return check


def test_the_model_decides_what_the_other_sources_leave_open(check_with, en):
    text = "Nobody mentioned the desert."
    assert Detector(en, fast=True).check(text) == check_with(Prefers("desert"), text) == []
    [finding] = check_with(Prefers("dessert"), text)
    assert finding.suggestions[0] == "dessert" and "100,000,000 times as likely" in finding.explanation[0]


def test_the_model_clears_a_suspect(check_with, en):
    text = "They traveled around the word."
    assert Detector(en, fast=True).check(text) and check_with(Prefers(" word"), text) == []


def test_the_model_reads_the_same_words_however_they_were_saved(check_with):
    plain, saved = Prefers("piece"), Prefers("piece")
    check_with(plain, "Cafés don't sell a peace of cake.")
    check_with(saved, unicodedata.normalize("NFD", "Cafés  don’t sell\r\na peace of cake."))
    assert "Cafés don't sell a piece of cake." in plain.read == saved.read


def test_the_model_reads_only_around_the_suspects(check_with):
    model = Prefers("piece")
    check_with(model, "It was " + "very " * 200 + "much a peace of cake " + "and so on " * 100)
    assert 0 < max(len(text.split()) for text in model.read) < 50


def test_without_the_extra_the_message_names_it(en, monkeypatch):
    monkeypatch.setitem(sys.modules, "llama_cpp", None)
    with pytest.raises(ParonymsError, match=r"paronyms\[model\]"):
        Detector(en, model="any.gguf")


@real_model
def test_a_real_model_corrects_a_sentence(en):
    detector = Detector(en, model=os.environ["PARONYMS_TEST_MODEL"])
    findings = detector.check("The baker mixed the flower with water. The florist sold a flower.")
    assert [(finding.column, finding.suggestions[0]) for finding in findings] == [(21, "flour")]


@real_model
def test_what_a_real_model_read_before_changes_nothing():
    model = GgufModel(os.environ["PARONYMS_TEST_MODEL"])
    texts = ["One fine day we left", "One fine day", "One fine day we left home", "One fine bay we left", "Two", ""]
    forwards = [model.log_probability(text) for text in texts]
    assert [model.log_probability(text) for text in reversed(texts)][::-1] == pytest.approx(forwards, abs=0.2)


@real_model
def test_a_file_that_is_no_model_is_refused(tmp_path):
    with open(os.environ["PARONYMS_TEST_MODEL"], "rb") as model:
        (tmp_path / "cut.gguf").write_bytes(model.read(3_000_000))
    (tmp_path / "text.gguf").write_text("words")
    for name, message in {"cut.gguf": "cannot load", "text.gguf": "cannot load", "gone.gguf": "There is no"}.items():
        with pytest.raises(ParonymsError, match=message):
            GgufModel(str(tmp_path / name))
