"""codespell and cspell are run. LanguageTool and Vale are not: their files are held to their documented rules."""

import json
import re
import subprocess

import pytest
import yaml

from paronyms.exports import languagetool

TEXT = "We meet toady to read a word. Papa and papá won’t say noo.\n"


def confusion_sets(path):
    """Both words, whether the pair is one-way, and the factor."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            first, second, factor = re.split(r"\s*(?:;|->)\s*", line.partition("#")[0])
            yield first, second, " -> " in line, int(factor)


def test_languagetool_pairs_are_ordered_or_one_way(small, export, notes):
    sets = list(confusion_sets(export(small, "languagetool")))
    assert ("word", "world", False, 1000) in sets
    assert ("toady", "today", True, 10_000_000) in sets
    assert all(one_way or first < second for first, second, one_way, _ in sets)
    assert len({frozenset(words[:2]) for words in sets}) == len(sets)
    assert not re.search(r"[|\s]", "".join(first + second for first, second, *_ in sets))
    assert "Left out words that languagetool cannot take: 4" in notes[0]


def test_languagetool_order_is_javas(compile_words, export):
    beyond, within = "a\U00010428", "a\uff41"
    path = export(compile_words([beyond, within]), "languagetool", factor=50)
    assert list(confusion_sets(path)) == [(beyond, within, False, 50)]


def test_languagetool_gets_surface_forms(inflected, export):
    assert [words[:2] for words in confusion_sets(export(inflected, "languagetool"))] == [
        ("paga", "pasa"),
        ("pagó", "pasó"),
    ]


def test_languagetool_gets_only_the_commonest_forms_of_a_large_lexicon(small, export, monkeypatch):
    monkeypatch.setattr(languagetool, "_COMMONEST_FORMS", 6)
    assert [words[:2] for words in confusion_sets(export(small, "languagetool"))] == [
        ("word", "work"),
        ("word", "world"),
    ]


def test_codespell_flags_but_never_rewrites(small, export, program, tmp_path):
    path, text = export(small, "codespell"), tmp_path / "text.txt"
    text.write_text(TEXT, encoding="utf-8")
    result = subprocess.run([program("codespell"), "-D", path, "-w", text], capture_output=True, encoding="utf-8")
    flagged = re.findall(r": (\S+) ==> (\S+)", result.stdout)
    assert flagged == [("toady", "today"), ("papá", "papa"), ("won’t", "don’t"), ("noo", "no")]
    assert text.read_text(encoding="utf-8") == TEXT


def test_the_default_english_codespell_export_is_small_and_one_way(en, export):
    lines = export(en, "codespell").read_text(encoding="utf-8").splitlines()
    suggestions = {word: rest.split(", ")[:-1] for word, rest in (line.split("->") for line in lines)}
    assert suggestions["toady"] == ["today"]
    assert 500 < len(suggestions) == len(lines) < 5000
    assert suggestions.keys().isdisjoint(word for words in suggestions.values() for word in words)
    assert sum(10 ** (en.frequency(word) - 9) for word in suggestions) < 0.002


def test_the_ratio_and_the_ceiling_choose_the_suspects(small, export):
    def flagged(**options):
        return {line.split("->")[0] for line in export(small, "codespell", **options).read_text("utf-8").splitlines()}

    assert "word" not in flagged()
    assert "toady" not in flagged(min_ratio=25_000) >= {"noo"}
    assert "world" not in flagged(min_ratio=1, max_frequency=9) >= {"word"}


def test_cspell_flags_with_suggestions_and_the_user_is_warned(small, export, program, notes, tmp_path):
    path = export(small, "cspell", "paronyms.json")
    (tmp_path / "cspell.json").write_text(json.dumps({"import": [f"./{path.name}"], "words": ["papa"]}))
    (tmp_path / "text.txt").write_text(TEXT, encoding="utf-8")
    result = subprocess.run([program("cspell"), "text.txt"], cwd=tmp_path, capture_output=True, encoding="utf-8")
    flagged = re.findall(r"Forbidden word \((\S+)\)(?: fix: \((\S+)\))?", result.stdout)
    assert ("toady", "today") in flagged
    assert [word for word, _ in flagged] == ["toady", "papá", "won’t", "noo"]
    assert "auto-fixable" in notes[0]


def test_vale_keys_are_regexes_that_match_one_word(small, export):
    rule = yaml.safe_load(export(small, "vale").read_text(encoding="utf-8"))
    assert (rule["extends"], rule["message"].count("%s"), rule["action"]) == ("substitution", 2, {"name": "replace"})
    swap = rule["swap"]
    assert (swap["toady"], swap["noo"], swap[r"n\.o"]) == ("today", "no", "no")
    assert set(swap["wort"].split("|")) == {"word", "work"}
    for key in swap:
        assert re.compile(key).groups == 0
        assert sum(bool(re.fullmatch(key, word)) for word in small.forms()) == 1
    assert any(re.fullmatch(key, "won’t") for key in swap)


@pytest.mark.parametrize("target", ["codespell", "cspell", "vale"])
def test_without_frequencies_nothing_is_flagged_and_the_cause_is_named(compile_words, export, notes, target):
    assert "toady" not in export(compile_words(["today", "toady"]), target).read_text(encoding="utf-8")
    assert "no frequencies" in notes[0]
