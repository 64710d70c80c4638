"""Files that the first release wrote are read by every command that takes one.

The Russian dictionary is inflected and has every kind of pair. The evidence and the index were trained with it.
"""

from pathlib import Path

import pytest

from paronyms.cli.export import TARGETS
from paronyms.detector.methods.registry import METHODS

FIXTURES = Path(__file__).parents[1] / "fixtures"
DICTIONARY, PLAIN = FIXTURES / "format-1.paronyms", FIXTURES / "plain-v1.paronyms"
EVIDENCE, INDEX = FIXTURES / "ru-v1.evidence", FIXTURES / "ru-v1.index"


@pytest.mark.parametrize(("path", "word", "paronym"), [(DICTIONARY, "плотом", "плодом"), (PLAIN, "word", "world")])
def test_a_dictionary_is_looked_in_counted_and_proofread(run, path, word, paronym):
    assert paronym in run("lookup", "-d", path, word).stdout
    assert "literal" in run("stats", "-d", path).stdout
    assert "OK" in run("verify", path).stdout


NEED_USAGE = ("pack", "worksheet", "anki", "vale-style", "languagetool-rules")
"""They are made of common confusions and their partners, which the first format lacks."""


@pytest.mark.parametrize("target", [it for it in TARGETS if it not in NEED_USAGE])
def test_a_dictionary_is_exported(run, tmp_path, target):
    result = run(
        "export", "-d", PLAIN if target in ("codespell", "cspell", "vale") else DICTIONARY, "--to", target, "-o", "out"
    )
    assert result.returncode == 0 and "empty" not in result.stderr, result.stderr
    assert (tmp_path / result.stdout.strip()).stat().st_size


def test_a_dictionary_is_trained_with(run, save, tmp_path):
    corpus = save("corpus.txt", "Он плыл по реке плотом.\nОн ударил носом.\n" * 50)
    assert run("train", corpus, "-d", DICTIONARY, "-o", "new.evidence").returncode == 0
    assert (tmp_path / "new.evidence").exists()


@pytest.mark.parametrize("method", [method for method in METHODS if method != "chains"])
def test_evidence_and_an_index_are_checked_with(run, method):
    index = () if method == "channel" else ("--index", INDEX)
    options = "-d", DICTIONARY, "--evidence", EVIDENCE, "--method", method, "--sensitivity", 1, "--fast", *index
    result = run("check", *options, input="Он плыл по реке плодом.")
    assert "плодом -> плотом" in result.stdout, result.stderr
