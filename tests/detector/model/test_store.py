"""A model from the user's folder, and converted files that are missing, damaged or wanted twice at once."""

import json
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from paronyms.detector import Detector
from paronyms.detector.model.store import KIND, StoredModel
from paronyms.files.container_writer import write_container
from paronyms.lookup import ParonymsError


class Converter:
    def __init__(self, seconds=0):
        self.seconds, self.times = seconds, 0

    def __call__(self, path):
        self.times += 1
        time.sleep(self.seconds)
        write_container(path, KIND, {"name": path.name}, {"weights": b"sound" * 100})


def test_first_runs_at_once_convert_once(tmp_path):
    convert = Converter(seconds=0.3)
    with ThreadPoolExecutor(4) as pool:
        files = list(pool.map(lambda _: StoredModel("a/b", tmp_path).open_or_make("part", convert), range(4)))
    assert convert.times == 1
    assert {bytes(file.section("weights")) for file in files} == {b"sound" * 100}


@pytest.mark.parametrize(
    "damage", [lambda it: b"", lambda it: it[:-9], lambda it: it + b"x", lambda it: it.replace(b"sound", b"wound", 1)]
)
def test_a_damaged_file_is_made_again(tmp_path, damage):
    convert, stored = Converter(), StoredModel("a/b", tmp_path)
    stored.open_or_make("part", convert)
    stored.path("part").write_bytes(damage(stored.path("part").read_bytes()))
    assert bytes(stored.open_or_make("part", convert).section("weights")) == b"sound" * 100
    assert convert.times == 2


def test_another_language_s_file_is_not_taken_for_this_one_s(tmp_path):
    convert, stored = Converter(), StoredModel("a/b", tmp_path)
    stored.open_or_make("language-es", convert)
    stored.path("language-es").rename(stored.path("language-ru"))
    stored.open_or_make("language-ru", convert)
    assert convert.times == 2


def test_a_folder_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "file").touch()
    assert "weights" in StoredModel("a/b", tmp_path / "file" / "model").open_or_make("part", Converter())


def test_without_a_model_a_check_says_how_to_get_one_and_downloads_nothing(en, es, tmp_path, monkeypatch):
    monkeypatch.setenv("PARONYMS_MODELS", str(tmp_path / "models"))
    english, spanish = Detector(en), Detector(es)
    assert not spanish.uses_model and english.check("He is taller then me.")
    assert "`paronyms model download`" in spanish.notice == english.notice
    assert Detector(es, fast=True).notice is None and not (tmp_path / "models").exists()
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    assert "paronyms[context]" in Detector(es).notice


def test_a_damaged_download_is_a_message(en, tmp_path, monkeypatch):
    pytest.importorskip("onnxruntime")
    monkeypatch.setenv("PARONYMS_MODELS", str(tmp_path))
    stored = StoredModel.of_language("en")
    stored.folder.mkdir()
    stored.path("network").write_bytes(b"PARONCTX and no more")
    with pytest.raises(ParonymsError, match=r"damaged.*paronyms model download FacebookAI/roberta-base.*--fast"):
        Detector(en, cache=False).check("He is taller then me.")


def reference_logits(weights, tokens, heads):
    """BERT as its paper has it, in full precision."""

    def dense(rows, name):
        return rows @ weights[f"{name}.weight"].T + weights[f"{name}.bias"]

    def norm(rows, name):
        rows = (rows - rows.mean(-1, keepdims=True)) / rows.std(-1, keepdims=True)
        return rows * weights[f"{name}.weight"] + weights[f"{name}.bias"]

    def gelu(rows):
        return rows / 2 * (1 + np.tanh(np.sqrt(2 / np.pi) * (rows + 0.044715 * rows**3)))

    words, positions, types = (
        weights[f"bert.embeddings.{it}_embeddings.weight"] for it in ("word", "position", "token_type")
    )
    state = norm(words[tokens] + positions[: len(tokens)] + types[0], "bert.embeddings.LayerNorm")
    for layer in ("bert.encoder.layer.0", "bert.encoder.layer.1"):
        query, key, value = (
            dense(state, f"{layer}.attention.self.{it}").reshape(len(tokens), heads, -1).swapaxes(0, 1)
            for it in ("query", "key", "value")
        )
        shares = np.exp(query @ key.swapaxes(1, 2) / np.sqrt(key.shape[-1]))
        attended = (shares / shares.sum(-1, keepdims=True) @ value).swapaxes(0, 1).reshape(state.shape)
        state = norm(state + dense(attended, f"{layer}.attention.output.dense"), f"{layer}.attention.output.LayerNorm")
        inner = gelu(dense(state, f"{layer}.intermediate.dense"))
        state = norm(state + dense(inner, f"{layer}.output.dense"), f"{layer}.output.LayerNorm")
    state = norm(gelu(dense(state, "cls.predictions.transform.dense")), "cls.predictions.transform.LayerNorm")
    return state @ words.T + weights["cls.predictions.bias"]


def test_a_converted_folder_gives_the_chances_of_its_weights(checkpoint):
    from safetensors.numpy import load_file

    from paronyms.detector.model.network import Cloze, load_model

    model = load_model(StoredModel.chosen(str(checkpoint)), "xx")
    tokens = [model.start, *model.tokens_of(" He is taller"), model.mask, *model.tokens_of(" me."), model.end]
    logits = reference_logits(load_file(checkpoint / "model.safetensors"), tokens, heads=2)[4]
    expected = np.log10(np.exp(logits) / np.exp(logits).sum())
    found = model.chances(model.forecast([Cloze(tokens, [4])]), [0] * len(logits), range(len(logits)))
    assert np.ptp(expected) > 1 and found == pytest.approx(expected, abs=0.05)


def test_a_folder_is_known_by_its_content(en, checkpoint):
    first = Detector(en, model=checkpoint)
    assert first.uses_model and not Detector(en, model=checkpoint, fast=True).uses_model
    moved = checkpoint.rename(checkpoint.with_name("moved"))
    assert Detector(en, model=moved).model_id == first.model_id
    (moved / "config.json").write_text((moved / "config.json").read_text() + "\n")
    assert Detector(en, model=moved).model_id != first.model_id


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("model.safetensors", lambda it: it[:900], "damaged"),
        ("model.safetensors", lambda it: it.replace(b"cls.predictions.bias", b"cls.predictions.xxxx"), "no tensor"),
        ("config.json", lambda it: it.replace(b"bert", b"llama"), "a llama model"),
        ("config.json", lambda it: b"[]", "damaged"),
        ("tokenizer.json", lambda it: json.dumps(json.loads(it) | {"model": {}}).encode(), "tokenizer"),
        ("tokenizer.json", None, "needs config.json, tokenizer.json, model.safetensors"),
    ],
)
def test_a_bad_folder_is_a_message(en, checkpoint, name, change, message):
    path = checkpoint / name
    path.write_bytes(change(path.read_bytes())) if change else path.unlink()
    with pytest.raises(ParonymsError, match=message):
        Detector(en, model=checkpoint).prepare()


def test_a_named_model_is_never_downloaded_unasked(en, checkpoint):
    with pytest.raises(ParonymsError, match="paronyms model download someone/tiny"):
        Detector(en, model="someone/tiny")
    with pytest.raises(ParonymsError, match="There is no language model at nonsense"):
        Detector(en, model="nonsense")
