import json

import pytest

from paronyms.lexicons.pronunciation import pronouncer


def test_two_words_stand_side_by_side(run):
    table = run("compare", "affect", "effect").stdout
    rows = {line.split()[0]: line for line in table.splitlines() if line[:1].strip()}
    assert {"English", "meaning", "example", "grammar", "pronunciation", "morphs", "frequency"} <= set(rows)
    assert rows["meaning"].index("influence") < rows["meaning"].index("result") and "Commonly confused" in table


@pytest.mark.parametrize("columns", [40, 80])
@pytest.mark.parametrize("words", [("невежественными", "невежливыми"), ("a ver", "haber"), ("x" * 300, "\x1b[2J")])
def test_the_table_fits_the_terminal(run, words, columns):
    table = run("compare", *words, env={"COLUMNS": str(columns)}).stdout
    assert max(map(len, table.replace("\u0301", "").splitlines())) <= columns and "\x1b" not in table


def test_json_says_what_they_share(run):
    found = json.loads(run("compare", "cayó", "calló", "--format", "json").stdout)
    assert (found["language"], found["common"], found["kinds"]["sound"]) == ("es", True, 0)
    assert [it["pronunciation"] for it in found["words"]] == ["kaˈʝo", "kaˈʝo"]
    shared = {"root": None, "grammar": ["verb, preterite 3rd singular"], "start": "ca", "end": "ó"}
    assert shared.items() <= found["shared"].items()


def test_partners_stand_in_two_columns_with_the_shared_ones_between(run):
    lines = run("compare", "эффектный", "эффективный", env={"COLUMNS": "100"}).stdout.splitlines()
    ours, both, theirs = (
        next(line.index(phrase) for line in lines if phrase in line)
        for phrase in ("эффектный выход", "эффектный/эффективный", "эффективный метод,")
    )
    assert ours < both < theirs


def test_a_long_list_of_partners_is_cut_unless_all_are_asked_for(run, ru):
    short, full = (run("compare", "оплатить", "уплатить", *option).stdout for option in ((), ["--all"]))
    assert "more (--all)" in short and len(short) < len(full)
    assert all(phrase in full for phrase in ru.compare("оплатить", "уплатить")["words"][0]["partners"])


def test_where_grammar_decides_the_rule_is_given(run, en):
    for command in (("compare", "their", "there"), ("lookup", "their")):
        assert en.advice("their", "there") in " ".join(run(*command).stdout.split())


def test_strangers_and_unknown_words_are_answers(run):
    assert "not paronyms" in run("compare", "table", "elephant").stdout
    assert "unknown word" in run("compare", "table", "xqzw").stdout


def test_a_phrase_needs_quotes(run):
    result = run("compare", "a", "ver", "haber")
    assert result.returncode == 2 and "quotes" in result.stderr


@pytest.mark.parametrize(
    ("language", "word", "sound"),
    [
        ("en", "loose", "lus"),
        ("en", "about", "əbaʊt"),
        ("en", "judge", "dʒʌdʒ"),
        ("en", "xqzw", None),
        ("es", "histérico", "isˈteɾiko"),
        ("es", "aptitud", "aptiˈtud"),
        ("es", "país", "paˈis"),
        ("es", "abrieron", "aˈbɾjeɾon"),
        ("ru", "молоко\u0301", "malaˈko"),
        ("ru", "молоко", "moloko"),
        ("ru", "ёлочка", "ˈjolatɕka"),
        ("ru", "лёд", "lʲot"),
    ],
)
def test_a_pronunciation_shows_no_more_than_is_known(language, word, sound):
    assert pronouncer(language)(word) == sound
