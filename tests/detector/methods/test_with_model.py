"""The papers' methods on the context model's counts, and what no method may do."""

import pytest

from paronyms.detector import Detector
from paronyms.detector.methods.registry import METHODS
from paronyms.detector.model.choice import choose_model


@pytest.mark.parametrize(
    ("method", "code", "text", "wrong", "right"),
    [
        ("sci", "es", "Voy a cocer el botón.", "cocer", "coser"),
        ("cohesion", "en", "They travel around the word.", "word", "world"),
        ("chains", "en", "He cut a peace of cake.", "peace", "piece"),
    ],
)
def test_each_runs_untrained(with_model, request, method, code, text, wrong, right):
    detector = with_model(request.getfixturevalue(code), method=method)
    assert detector.uses_model
    assert (wrong, right) in [(finding.word, finding.suggestions[0]) for finding in detector.check(text)]


def test_counts_are_the_same_in_bulk_and_one_by_one(with_model):
    from paronyms.detector.evidence.model_counts import ModelCounts

    phrases = [("around", "the", "world"), ("around", "the", "word"), ("piece", "of", "cake"), ("around", "zzxqj")]
    bulk, single = (ModelCounts("en", choose_model("en", None)) for _ in range(2))
    bulk.prepare(lambda counts: [counts.phrase_count(phrase) for phrase in phrases])
    world, word, _, unknown = counts = [bulk.known_count(phrase) for phrase in phrases]
    assert counts == [single.phrase_count(phrase) for phrase in phrases]
    assert world > 20 * word > unknown == 0


@pytest.mark.parametrize("fast", [True, False])
@pytest.mark.parametrize("method", METHODS)
def test_no_method_suggests_an_offensive_word(en, request, method, fast):
    make = Detector if fast else request.getfixturevalue("with_model")
    text = "That is a load of bull shot. You son of a batch. What the duck is this?"
    assert en.is_offensive("shit") and "shit" in en.candidates("shot", any_grammar=True)
    offered = [word for it in make(en, method=method, fast=fast, sensitivity=1).check(text) for word in it.suggestions]
    assert not any(map(en.is_offensive, offered))
