"""Every data target marks what is never right, and carries examples and partners."""

import json
import sqlite3
from contextlib import closing

import pytest
import wn.lmf

from paronyms.lexicons.confusions import Member
from paronyms.lexicons.partners import WrittenUsage

EXAMPLE = "They <flout> the rules."


@pytest.fixture
def noted(compile_words):
    usage = WrittenUsage()
    usage.read([("test", ["flout", "object: the law, convention"])])
    return compile_words(
        ["flout", "flaunt", "allot", "alot"],
        confusions=[
            (Member("flout", (), "to defy", EXAMPLE), Member("flaunt", gloss="to show off")),
            (Member("alot", ("wrong",)), Member("allot")),
            (Member("should of", ("wrong",)), Member("should have")),
        ],
        usage=usage,
    )


@pytest.mark.parametrize(("common", "wrong"), [(True, {"alot", "should of"}), (False, {"alot"})])
def test_json_lines(noted, export, common, wrong):
    answers = {
        it["word"]: it for it in map(json.loads, export(noted, "jsonl", common=common).read_bytes().splitlines())
    }
    assert {word for word, it in answers.items() if it.get("never_right")} == wrong
    assert {it["word"] for answer in answers.values() for it in answer["paronyms"] if it.get("never_right")} == wrong
    for flout in (answers["flout"], answers["flaunt"]["paronyms"][0]):
        assert (flout["example"], flout["partners"]) == (EXAMPLE, ["flout the law", "flout convention"])


def test_sqlite(noted, export):
    with closing(sqlite3.connect(export(noted, "sqlite", common=True))) as database:
        ask = database.execute
        assert set(ask("SELECT word, paronym FROM detailed WHERE never_right")) == {
            ("allot", "alot"),
            ("should have", "should of"),
        }
        assert list(ask("SELECT example FROM detailed WHERE key = 'flaunt'")) == [(EXAMPLE,)]
        assert list(ask("SELECT * FROM partners")) == [("flout", 1, "flout the law"), ("flout", 2, "flout convention")]


@pytest.mark.parametrize("target", ["tsv", "marisa"])
def test_a_table_without_room_has_a_file_beside_it(noted, export, target):
    assert export(noted, target).with_name("out.words.tsv").read_text(encoding="utf-8").splitlines() == [
        "alot\tnever right\t\t",
        f"flout\t\t{EXAMPLE}\tflout the law | flout convention",
        "should of\tnever right\t\t",
    ]


def test_a_wordnet(noted, export):
    (lexicon,) = wn.lmf.load(export(noted, "wn-lmf"), progress_handler=None)["lexicons"]
    senses = {entry["lemma"]["writtenForm"]: entry["senses"][0] for entry in lexicon["entries"]}
    assert senses["alot"]["meta"] == {"description": "never right"}
    assert [it["text"] for it in senses["flout"]["examples"]] == [EXAMPLE, "flout the law", "flout convention"]
