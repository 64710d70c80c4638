"""codespell and cspell are run. LanguageTool and Vale are not: their files are held to their documented rules."""

import json
import re
import subprocess

import pytest
import yaml

from paronyms.exports import languagetool, suspects

CHECKERS = ["languagetool", "codespell", "cspell", "vale"]
TEXT = "We meet toady to read a word. Papa and papá won’t say noo.\n"


def confusion_sets(path):
    """Both words, whether the pair is one-way, and the factor."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            first, second, factor = re.split(r"\s*(?:;|->)\s*", line.partition("#")[0])
            yield first.partition("|")[0], second.partition("|")[0], " -> " in line, int(factor)


def test_languagetool_pairs_are_ordered_or_one_way(small, export, notes):
    sets = list(confusion_sets(export(small, "languagetool")))
    assert ("word", "world", False, 1000) in sets
    assert ("toady", "today", True, 10_000_000) in sets
    assert all(one_way or first < second for first, second, one_way, _ in sets)
    assert len({frozenset(words[:2]) for words in sets}) == len(sets)
    assert all(first.isalpha() and second.replace(" ", "").isalpha() for first, second, *_ in sets)
    assert "Left out words that languagetool cannot take" in notes[0]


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
    assert rule["ignorecase"] is rule["capitalize"] is True


@pytest.mark.parametrize("target", ["codespell", "cspell", "vale"])
def test_without_frequencies_nothing_is_flagged_and_the_cause_is_named(compile_words, export, notes, target):
    assert "toady" not in export(compile_words(["today", "toady"]), target).read_text(encoding="utf-8")
    assert "no frequencies" in notes[0]


def directions(path):
    """What LanguageTool would flag, with what it would suggest."""
    for first, second, one_way, _ in confusion_sets(path):
        yield from [(first, second)] if one_way else [(first, second), (second, first)]


def suggested(path, target):
    """Each flagged word with a suggestion, as the target's checker reads them."""
    text = path.read_text(encoding="utf-8")
    if target == "languagetool":
        return set(directions(path))
    if target == "vale":
        return {(key, it) for key, swap in yaml.safe_load(text)["swap"].items() for it in swap.split("|")}
    rules = json.loads(text)["flagWords"] if target == "cspell" else [it.rpartition(",")[0] for it in text.splitlines()]
    return {(rule.split("->")[0], it) for rule in rules for it in rule.split("->")[1].split(", ")}


@pytest.mark.parametrize("target", CHECKERS)
def test_no_checker_suggests_an_obscenity_or_what_is_never_right(labelled, export, target):
    pairs = suggested(export(labelled, target), target)
    assert {("mucking", "making"), ("shiit", "shirt"), ("alot", "allot")} <= pairs
    assert not {suggestion for _, suggestion in pairs} & {"fucking", "shit", "alot", "should of"}


def test_an_obscenity_written_by_accident_is_still_corrected(labelled, export):
    assert ("shit", "shirt") in set(directions(export(labelled, "languagetool")))


@pytest.mark.parametrize("target", CHECKERS)
def test_common_leaves_the_other_pairs_out(labelled, export, target):
    pairs = suggested(export(labelled, target, common=True), target)
    assert ("flout", "flaunt") in pairs
    assert "toady" not in dict(pairs)


@pytest.mark.parametrize("target", CHECKERS)
def test_a_word_keeps_its_capitals(labelled, export, target):
    assert ("Mondat", "Monday") in suggested(export(labelled, target), target)


def test_languagetool_orders_words_as_they_are_written(compile_words, export):
    capitals = {(word, ""): word.title() for word in ("rad", "rat")}
    sets = confusion_sets(export(compile_words(["rad", "rat", "bad"], capitals=capitals), "languagetool"))
    assert {words[:3] for words in sets} == {("Rad", "Rat", False), ("Rad", "bad", False)}


def test_a_gloss_is_no_syntax_for_languagetool(labelled, export):
    (line,) = [it for it in export(labelled, "languagetool").read_text("utf-8").splitlines() if "flout" in it]
    first, second, factor = re.split(r"\s*(?:;|->)\s*", line.partition("#")[0])
    assert (second, factor.isdigit()) == ("flaunt|to show off", True)
    word, description = first.split("|")
    assert (word, re.findall(r"\w+", description)) == ("flout", re.findall(r"\w+", labelled.meaning("flout")))


def test_codespell_shows_the_meanings_as_its_reason(labelled, export, program, tmp_path):
    (tmp_path / "text.txt").write_text("They flout it.")
    command = [program("codespell"), "-D", export(labelled, "codespell"), tmp_path / "text.txt"]
    finding, _, reason = subprocess.run(command, capture_output=True, encoding="utf-8").stdout.partition("  | ")
    assert finding.endswith("flout ==> flaunt")
    assert re.findall(r"\w+", reason) == re.findall(r"\w+", f"flout {labelled.meaning('flout')} flaunt to show off")


def test_cspell_reads_past_the_meanings_in_a_jsonc_file(labelled, export, program, tmp_path):
    path = export(labelled, "cspell", "paronyms.jsonc")
    assert "flaunt: to show off" in path.read_text(encoding="utf-8")
    (tmp_path / "text.txt").write_text("They flout it on Mondat, toady.")
    command = [program("cspell"), "--config", path.name, "text.txt"]
    output = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8").stdout
    fixes = re.findall(r"Forbidden word \((\S+)\) fix: \((\S+)\)", output)
    assert fixes == [("flout", "flaunt"), ("Mondat", "Monday"), ("toady", "today")]


def test_vale_has_the_meanings_as_comments_and_flags_whole_words_and_phrases(labelled, export):
    text = export(labelled, "vale").read_text(encoding="utf-8")
    assert re.search(r'"flout": "flaunt"  # flout: to defy.* \| flaunt: to show off\n', text)
    pattern = re.compile(rf"\b(?:{'|'.join(yaml.safe_load(text)['swap'])})\b")
    assert pattern.findall("I don't, don’t; the 'don' should of. It should of course.") == ["don", "should of"]


def test_every_english_languagetool_line_can_match_and_none_fires_on_a_piece(en, export):
    pairs = set(directions(export(en, "languagetool", any_grammar=True, min_frequency=5)))
    flagged = {word for word, _ in pairs}
    assert {("their", "there"), ("there", "their"), ("your", "you're"), ("one", "won"), ("I", "in")} <= pairs
    assert all(word.isalpha() for word in flagged)
    assert not flagged & {"don", "won", "can", "s", "t", "re", "i"}
    assert all(re.fullmatch(r"\w+( \w+|'m|'re|'ve|'ll)?", suggestion) for _, suggestion in pairs)


@pytest.mark.parametrize(
    ("code", "pairs"),
    [
        ("en", {("flaunt", "flout"), ("loosing", "losing"), ("allot", "a lot")}),
        ("es", {("aptitud", "actitud"), ("tubo", "tuvo"), ("sino", "si no"), ("publico", "público")}),
        ("ru", {("одел", "надел"), ("инцидент", "прецедент"), ("учится", "учиться"), ("также", "так же")}),
    ],
)
def test_languagetool_has_the_common_sets_in_their_forms(request, export, code, pairs):
    assert pairs <= set(directions(export(request.getfixturevalue(code), "languagetool", common=True)))


def test_the_search_for_suspects_misses_none(en, export, monkeypatch):
    options = {"min_frequency": 2.5, "max_frequency": 2.6}
    found = export(en, "codespell", **options).read_text(encoding="utf-8")
    monkeypatch.setattr(suspects._Neighbourhood, "reaches", lambda *_: True)
    monkeypatch.setattr(suspects._Neighbourhood, "is_paired", lambda *_: True)
    assert found == export(en, "codespell", **options).read_text(encoding="utf-8") != ""


@pytest.mark.parametrize("common", [False, True])
def test_a_common_confusion_comes_first_and_technical_words_pass(en, export, common):
    lines = export(en, "codespell", common=common).read_text(encoding="utf-8").splitlines()
    first = dict(line.split(",")[0].split("->") for line in lines)
    meant = {"loosing": "losing", "manger": "manager", "defiantly": "definitely", "preform": "perform"}
    assert meant.items() <= first.items()
    assert first.keys().isdisjoint(["byte", "bytes", "modal", "locale", "locales", "setter", "sine"])


def test_vale_runs_the_rule(labelled, export, program, save, tmp_path):
    export(labelled, "vale", "styles/Paronyms/RareWords.yml")
    save(".vale.ini", "StylesPath = styles\n[*]\nBasedOnStyles = Paronyms\n")
    command = [program("vale"), "--no-global", "--output=line", save("note.txt", "Toady we don't, but should of.")]
    messages = re.findall("Did you mean (.*)", subprocess.check_output(command, cwd=tmp_path, encoding="utf-8"))
    assert messages == ["'Today' instead of 'Toady'?", "'should have' instead of 'should of'?"]
