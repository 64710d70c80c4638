"""Targets that carry the pairs themselves, read back by their own readers."""

import json
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from textwrap import dedent

import marisa_trie
import pytest
import wn
import wn.lmf
import wn.validate
from hypothesis import given
from hypothesis import strategies as st

from paronyms.exports.cells import as_text

FILTERS = [{}, {"distance": 1, "limit": 2}, {"kinds": ["literal"], "any_grammar": True}]


def rows(path):
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]


def restored(cell):
    return cell[1:] if cell.lstrip("'").startswith(tuple('=+-@"')) else cell


@pytest.mark.parametrize("filters", FILTERS)
def test_tsv_holds_what_lookup_gives_and_no_formula(small, export, pairs_of, filters):
    table = rows(export(small, "tsv", **filters))
    assert [(restored(row[0]), restored(row[1])) for row in table] == pairs_of(small, **filters)
    assert not [cell for row in table for cell in row if cell.startswith(tuple('=+-@"'))]


@given(st.text("'=+-@\"a", max_size=4))
def test_a_guarded_cell_can_be_restored(cell):
    assert restored(as_text(cell)) == cell


@pytest.mark.parametrize("filters", FILTERS)
def test_jsonl_holds_the_answers_of_lookup(small, export, filters):
    answers = [json.loads(line) for line in export(small, "jsonl", **filters).read_bytes().splitlines()]
    expected = [small.answer(word, **filters) for word in small.names()]
    assert answers == [answer for answer in expected if answer["paronyms"]]


def test_the_floor_holds_for_both_words_and_comes_before_the_limit(small, export):
    pairs = [row[:2] for row in rows(export(small, "tsv", min_frequency=4, limit=1))]
    assert [word for word, _ in pairs] == ["word", "work", "world", "белка", "ёлка"]
    answers = map(json.loads, export(small, "jsonl", min_frequency=4, limit=1).read_bytes().splitlines())
    assert [[answer["word"], answer["paronyms"][0]["word"]] for answer in answers] == pairs
    trie = marisa_trie.Trie().load(str(export(small, "marisa", min_frequency=4, limit=1)))
    assert sorted(key.split("\t") for key in trie) == pairs


def test_all_forms_adds_the_inflected_ones(inflected, export):
    def pairs(**options):
        return [row[:2] for row in rows(export(inflected, "tsv", **options))]

    assert pairs() == [["paga", "pasa"], ["pasa", "paga"]]
    assert pairs(all_forms=True) == [["paga", "pasa"], ["pagó", "pasó"], ["pasa", "paga"], ["pasó", "pagó"]]


def test_sqlite_is_searched_by_an_index_on_the_folded_key(compile_words, export, pairs_of):
    dictionary = compile_words(["ёлка", "белка", "палка"], language="ru")
    query = "SELECT paronym, literal FROM paronyms WHERE key = ? ORDER BY rank"
    with closing(sqlite3.connect(export(dictionary, "sqlite"))) as database:
        assert database.execute("SELECT word, paronym FROM paronyms").fetchall() == pairs_of(dictionary)
        assert dict(database.execute(query, ["елка"])) == {"белка": 1, "палка": 2}
        assert "paronyms_by_key" in str(database.execute(f"EXPLAIN QUERY PLAN {query}", ["елка"]).fetchall())
        assert ("wordfreq", "CC BY-SA 4.0") in database.execute("SELECT name, licence FROM sources").fetchall()


def test_the_marisa_tools_read_the_trie(small, export, pairs_of, program):
    path = export(small, "marisa")
    dump = subprocess.run([program("marisa-dump"), path], capture_output=True, encoding="utf-8", check=True)
    assert sorted(dump.stdout.splitlines()) == sorted(map("\t".join, pairs_of(small)))
    found = subprocess.check_output([program("marisa-predictive-search"), path], input="ёлка\t\n", encoding="utf-8")
    assert "ёлка\tбелка" in found


def test_a_wheel_takes_a_valid_name_and_mends_another(small, export, notes):
    named = export(small, "wheel", "medical-2.1-py3-none-any.whl")
    assert b"Name: medical\nVersion: 2.1\n" in zipfile.ZipFile(named).read("medical-2.1.dist-info/METADATA")
    assert export(small, "wheel", "mine.whl").name.startswith("paronyms_dictionary_xx-")
    assert "pip would refuse" in notes[0]


@pytest.mark.parametrize("filters", [{}, {"limit": 1}])
def test_wn_validates_and_adds_the_wordnet(small, export, pairs_of, tmp_path, filters):
    path = export(small, "wn-lmf", "out.xml", **filters)
    (lexicon,) = wn.lmf.load(path, progress_handler=None)["lexicons"]
    report = wn.validate.validate(lexicon, select=("E", "W"), progress_handler=None)
    assert {code: check["items"] for code, check in report.items() if check["items"]} == {}
    script = dedent("""
        import json, wn
        wn.add("out.xml", progress_handler=None)
        print(json.dumps([
            (sense.word().lemma(), target.word().lemma())
            for sense in wn.Wordnet("paronyms-xx").senses()
            for relation, target in sense.relations("other", data=True).items()
            if relation.subtype == "paronym"
        ]))""")
    found = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env={"WN_DATA_DIR": "wn"})
    assert sorted(map(tuple, json.loads(found))) == sorted(pairs_of(small, **filters))


def test_a_real_wordnet_with_meanings_is_valid(en, export):
    path = export(en, "wn-lmf", min_frequency=4)
    (lexicon,) = wn.lmf.load(path, progress_handler=None)["lexicons"]
    report = wn.validate.validate(lexicon, select=("E", "W"), progress_handler=None)
    assert [code for code, check in report.items() if check["items"]] == []
    assert 1000 < len(lexicon["synsets"]) < len(lexicon["entries"])


def test_a_wordnet_has_lemmas_under_their_parts_of_speech(en, export):
    (lexicon,) = wn.lmf.load(export(en, "wn-lmf", min_frequency=5.2), progress_handler=None)["lexicons"]
    lemmas = {(entry["lemma"]["writtenForm"], entry["lemma"]["partOfSpeech"]) for entry in lexicon["entries"]}
    assert {("word", "n"), ("work", "n"), ("work", "v")} <= lemmas
    assert ("works", "v") not in lemmas


def test_common_gives_the_sets_with_their_phrases(labelled, export):
    pairs = [row[:2] for row in rows(export(labelled, "tsv", common=True))]
    words = sorted([*labelled.forms(), *labelled.phrases()])
    assert pairs == [[word, it] for word in words for it in labelled.candidates(word, common=True)]
    assert ["should of", "should have"] in pairs
    answers = map(json.loads, export(labelled, "jsonl", common=True).read_bytes().splitlines())
    assert [[answer["word"], it["word"]] for answer in answers for it in answer["paronyms"]] == pairs
    trie = marisa_trie.Trie().load(str(export(labelled, "marisa", common=True)))
    assert sorted(key.split("\t") for key in trie) == sorted(pairs)


def test_common_names_the_cause_of_an_empty_export(small, export, notes):
    assert export(small, "tsv", common=True).read_bytes() == b""
    assert "no common confusions" in notes[0]


@pytest.mark.parametrize("target", ["tsv", "jsonl", "wn-lmf"])
def test_a_headword_keeps_its_capitals(labelled, export, target):
    text = export(labelled, target).read_text(encoding="utf-8")
    assert "Monday" in text
    assert "monday" not in text


def test_sqlite_has_the_labels_in_a_view_and_keeps_its_table(labelled, export):
    query = "SELECT word, paronym, common, offensive, meaning FROM explained WHERE key = ? ORDER BY rank"
    with closing(sqlite3.connect(export(labelled, "sqlite"))) as database:
        assert len(database.execute("SELECT * FROM paronyms").description) == 10
        for word in labelled.forms():
            found = [(it.word, it.common, it.offensive, it.meaning) for it in labelled.lookup(word)]
            assert database.execute(query, [word]).fetchall() == [(labelled.written(word), *it) for it in found]
        assert ("flout", "flaunt", 1, 0, "to show off") in database.execute(query, ["flout"])
        assert "SCAN" not in str(database.execute(f"EXPLAIN QUERY PLAN {query}", ["flout"]).fetchall())


def test_a_wordnet_has_meanings_and_labels(labelled, export):
    (lexicon,) = wn.lmf.load(export(labelled, "wn-lmf"), progress_handler=None)["lexicons"]
    senses = {entry["lemma"]["writtenForm"]: entry["senses"][0] for entry in lexicon["entries"]}
    synsets = {synset["id"]: synset for synset in lexicon["synsets"]}
    assert synsets[senses["flout"]["synset"]]["definitions"][0]["text"] == " ".join(labelled.meaning("flout").split())
    assert senses["flout"]["relations"][0]["meta"]["description"] == "common"
    assert [word for word, sense in senses.items() if sense["meta"]] == ["alot", "fucking", "shit"]
