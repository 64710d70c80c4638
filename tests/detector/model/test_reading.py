"""The real model's chances, and the shortcuts by which they are had."""

import re

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from paronyms.detector.model.choice import choose_model
from paronyms.detector.text.pieces import Edit

reading = pytest.importorskip("paronyms.detector.model.reading")
network = pytest.importorskip("paronyms.detector.model.network")
READINGS = (reading.glance, reading.compare, reading.neighbours)


def pieces(text):
    return tuple(re.findall(r" ?\w+|\W", f" {text}"))


KEYS = pieces("I do not want to loose my keys in the park.")


@pytest.mark.parametrize("read", READINGS[:2])
def test_the_model_knows_what_fits(model, read):
    text = pieces("The capital of France is Paris.")
    (london, paris), (banana, _) = read(model, [Edit(text, 5, 6, " London"), Edit(text, 5, 6, " banana")])[:, :2]
    assert paris > -1 and paris > london + 1 > banana + 2


@pytest.mark.parametrize("read", READINGS[1:])
@pytest.mark.parametrize("meant", [" lose", " looseness", " let go of", " loo"])
def test_undoing_an_edit_swaps_its_columns(model, read, meant):
    there, back = read(model, [Edit(KEYS, 5, 6, meant), Edit((*KEYS[:5], meant, *KEYS[6:]), 5, 6, " loose")])
    assert there[0] != there[1] and np.array_equal(there.reshape(-1, 2), back.reshape(-1, 2)[:, ::-1])


@settings(max_examples=5, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.lists(st.text(min_size=1, max_size=6), min_size=1, max_size=6), min_size=1, max_size=3))
def test_companions_in_a_pass_change_no_bit(model, others):
    edits = [Edit(KEYS, 5, 6, " lose"), Edit(KEYS, len(KEYS) - 1, len(KEYS), "!")]
    theirs = [Edit(tuple(it), 0, 1, " other words") for it in others]
    for read in READINGS:
        assert np.array_equal(read(model, edits), read(model, [*theirs, *edits])[len(theirs) :])


def test_a_text_with_more_tokens_than_the_model_takes_is_cut(model):
    edits = [Edit((" 🜁🜂🜃🜄",) * 40, at, at + 1, " word" * 40) for at in (0, 39)]
    assert all(np.isfinite(read(model, edits)).all() for read in READINGS)


def test_what_a_user_wrote_is_never_a_special_token(model):
    assert not {model.mask, model.start, model.end} & set(model.tokens_of(" <mask> <s></s>"))


@pytest.mark.parametrize(("code", "text"), [("es", " niño, canción."), ("ru", " эффектный, кто-то.")])
def test_a_language_s_small_vocabulary_spells_as_the_whole_one_does(with_model, code, text):
    import zlib

    from paronyms.detector.model.tokenizer import Tokenizer

    stored = choose_model(code, None)
    whole = Tokenizer(zlib.decompress(stored.open_network(None).section("tokenizer")).decode())
    own = network.load_model(stored, code).tokens_of
    assert tuple(token for piece in pieces(text.strip()) for token in own(piece)) == whole.encode(text)


def test_no_two_products_can_saturate_sixteen_bits(with_model):
    file = choose_model("en", None).open_network(None)
    largest = max(
        np.abs(np.frombuffer(file.section(it), np.int8).astype(np.int16)).max() for it in file.metadata["matrices"]
    )
    assert 2**14 < 2 * 255 * int(largest) < 2**15
