"""`build --corpus`."""

import gzip
import random

import pytest

from paronyms.compiler import mining
from paronyms.lexicons import corpus as corpus_module
from paronyms.lexicons.corpus import Corpus
from paronyms.lookup import Dictionary

PHRASES = {
    "A stationary bike stood there.": 9,
    "Stationary traffic is dull.": 6,
    "We sell stationery supplies.": 7,
    "Buy the stationery, quickly.": 5,
    "The stationery engine is a slip.": 1,
}


def text(phrases=PHRASES):
    chance = random.Random(0)
    filler = [" ".join("".join(chance.choices("bdgklmoa", k=6)) for _ in range(8)) for _ in range(200)]
    lines = [*filler, *(line for line, times in phrases.items() for _ in range(times))]
    chance.shuffle(lines)
    return "\n".join(lines)


def corpus_of(text):
    corpus = Corpus()
    list(corpus.add(text.splitlines()))
    return corpus


def test_a_word_gets_the_phrases_that_recur_and_only_if_it_has_paronyms(compile_words):
    found = compile_words(["stationary", "stationery", "bike"], "en", corpus=corpus_of(text()))
    assert found.partners("stationary") == ["stationary bike", "stationary traffic"]
    assert sorted(found.partners("stationery")) == ["Buy the stationery", "sell stationery", "stationery supplies"]
    assert found.partners("bike") == []


def test_small_blocks_and_a_full_table_of_counts_give_the_same_partners(compile_words, monkeypatch):
    words, whole = ["stationary", "stationery"], corpus_of(text())
    expected = compile_words(words, "en", corpus=whole).partners("stationery")
    monkeypatch.setattr(corpus_module, "_BLOCK_CHARACTERS", 3000)
    monkeypatch.setattr(mining, "_MOST_COUNTED", 6)
    assert compile_words(words, "en", corpus=corpus_of(text())).partners("stationery") == expected


def test_a_rivals_partner_is_listed_under_both_though_it_is_not_among_the_best(compile_words, monkeypatch):
    monkeypatch.setattr(mining, "MOST_PARTNERS", 1)
    corpus = corpus_of(text({"stationary bike": 9, "stationery shop": 9, "stationery bike": 3}))
    answer = compile_words(["stationary", "stationery"], "en", corpus=corpus).compare("stationary", "stationery")
    assert answer["shared"]["partners"] == ["stationary/stationery bike"]


def test_punctuation_figures_and_addresses_end_a_phrase():
    corpus = corpus_of("one, two 3rd don’t re-do http://x.example/a\nнóвый")
    words = [corpus.tokens[it] for block in corpus.blocks() for it in block]
    assert words == ["one", "", "two", "", "don’t", "re-do", "", "", "нóвый"]


def test_partners_are_counted_by_lemma_in_a_users_own_lexicon(run, save, tmp_path):
    rows = "form,lemma\nsuta,suta\nsutan,suta\nsota,sota\nkelpo,kelpo\nkelpon,kelpo\n"
    first, second = text({"kelpo suta": 1}), text({"kelpon sutan": 1})
    files = save("a.txt", first), save("b.txt.gz", gzip.compress(second.encode("utf-16")))
    result = run("build", "xx", "--lexicon", save("words.csv", rows), "--corpus", *files, "-o", tmp_path)
    assert result.returncode == 0 and "mining partners" in result.stderr
    found = Dictionary.open(tmp_path / "xx.paronyms")
    assert found.partners("sutan") in (["kelpo suta"], ["kelpon sutan"])
    assert found.metadata["options"]["corpus"]["files"] == ["a.txt", "b.txt"]


@pytest.mark.parametrize(("content", "message"), [("12 34 ...", "no words"), (None, "text.txt")])
def test_a_corpus_that_cannot_be_used_is_refused(run, save, tmp_path, content, message):
    path = save("text.txt", content) if content else "text.txt"
    result = run("build", "en", "--corpus", path, "-o", tmp_path)
    assert result.returncode == 2 and message in result.stderr
