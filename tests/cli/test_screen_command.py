import json

import pytest

DRUGS = "Zantac\nXanax\nhydroxyzine\nhydralazine\nnifedipine\nwarfarin\n=metformin\n"


@pytest.fixture
def build(run, tmp_path):
    (tmp_path / "drugs.txt").write_text(DRUGS)
    return lambda *options: run("build", "en", "--lexicon", "drugs.txt", "-o", ".", *options)


@pytest.fixture
def on_drugs(run, build):
    assert "--similar" in build().stderr
    return lambda *arguments, **options: run(*arguments, "-d", "en.paronyms", **options)


def said(result):
    return " ".join(result.stdout.split())


def test_names_are_screened_in_each_format(on_drugs):
    lines = on_drugs("screen", "--format", "json", "--limit", 2, input="zantac\r\n\r\nNimodipine\r\n").stdout
    known, new = map(json.loads, lines.splitlines())
    assert (known["matches"][0]["word"], new["matches"][0]["word"], len(new["matches"])) == ("Xanax", "nifedipine", 2)
    assert list(new["matches"][0]) == ["word", "score", "look", "sound"] and new["guessed"] and not new["known"]
    row = on_drugs("screen", "Nimodipine", "--format", "tsv", "--limit", 1).stdout
    assert row.split() == ["Nimodipine", *map(str, new["matches"][0].values())]
    assert on_drugs("screen", "=SUM(A1)", "--format", "tsv").stdout.startswith("'=SUM")
    assert "a guess" in said(on_drugs("screen", "Nimodipine"))


def test_all_lists_the_best_pairs(on_drugs):
    assert on_drugs("screen", "--all").stdout.splitlines()[1].split()[:2] == ["hydralazine", "hydroxyzine"]
    line = json.loads(on_drugs("screen", "--all", "--min-score", 80, "--format", "json").stdout)
    assert (line["word"], [it["word"] for it in line["matches"]]) == ("hydralazine", ["hydroxyzine"])


@pytest.mark.parametrize(("arguments", "cause"), [((), "Give a name"), (("a", "--all"), "both"), (["x" * 101], "100")])
def test_a_bad_request_is_refused(run, arguments, cause):
    result = run("screen", *arguments)
    assert result.returncode == 2 and cause in result.stderr


def test_a_build_stores_similar_pairs(run, build):
    assert "such as 70" in build("--similar", 0.7).stderr
    assert "--similar" not in build("--similar", 70).stderr
    assert "hydralazine" in run("lookup", "hydroxyzine", "--kind", "similar", "-d", "en.paronyms").stdout


def test_no_answer_claims_more_than_was_searched(on_drugs):
    assert "alike enough to be confused" in said(on_drugs("compare", "Zantac", "Xanax"))
    far = "lookup", "hydroxyzine", "--distance", 4
    assert "only up to 2 letters" in said(table := on_drugs(*far)) and "No paronyms" not in table.stdout
    assert "only up to 2 letters" in on_drugs(*far, "--format", "tsv").stderr
    assert "nifedipine" in on_drugs("lookup", "nimodipine").stdout


def test_compare_scores_words_that_no_dictionary_has(run):
    table = said(run("compare", "zorboxyzine", "zorbalazine"))
    assert "zorbOXYzine zorbALAzine" in table and "(a guess)" in table and "of 100: look" in table


def test_a_sharp_s_pairs_with_ss(run, tmp_path):
    (tmp_path / "de.aff").write_text("SET UTF-8\nSFX E Y 1\nSFX E 0 e .\n", "utf-8")
    (tmp_path / "de.dic").write_text("3\nMaß/E\nMasse\nKasse\n", "utf-8")
    run("build", "de", "--lexicon", "de.dic", "-o", ".")
    for word, other in (("Masse", "Maße"), ("Maße", "Masse")):
        assert run("lookup", word, "-d", "de.paronyms", "--format", "tsv").stdout.split()[1] == other
    assert "They differ in 2 letters" in said(run("compare", "Masse", "Maße", "-d", "de.paronyms"))
