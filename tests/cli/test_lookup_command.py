import json
import os
import pty
import shutil
import subprocess

import pytest


def answers(result):
    assert result.returncode == 0, result.stderr
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_json_has_a_line_for_each_word_in_order(run):
    granito, unknown = answers(run("lookup", "-l", "es", "granito", "xqzw", "--format", "json"))
    assert (granito["word"], granito["known"], unknown["known"], unknown["paronyms"]) == ("granito", True, False, [])
    assert {paronym["word"]: paronym["kinds"] for paronym in granito["paronyms"]}["grafito"] == {
        "literal": 1,
        "sound": 1,
    }


def test_each_word_chooses_its_language_and_standard_input_serves(run):
    result = run("lookup", "--format", "tsv", "--kind", "literal", "--distance", "1", input="word\r\n\r\nбелка\r\n")
    pairs = [tuple(line.split("\t")[:2]) for line in result.stdout.splitlines()]
    assert {("word", "world"), ("белка", "булка")} <= set(pairs) and ("word", "worth") not in pairs


def test_only_the_table_is_shortened_and_it_says_so(run, en):
    count = len(en.candidates("pillow"))
    assert f"Showing 8 of {count}" in run("lookup", "pillow").stdout
    assert "Showing" not in run("lookup", "pillow", "--limit", count).stdout
    assert len(run("lookup", "pillow", "--format", "tsv").stdout.splitlines()) == count


def test_a_wide_table_marks_letters_and_explains_morphs_and_says_the_grammar_once(run):
    table = run("lookup", "эффектными", env={"COLUMNS": "160"}).stdout
    assert "(де)фектными" in table and "не-[эффект]-ив-н*ый" in table and table.count("plural instrumental") == 1
    assert "\x1b" not in table


def test_the_table_opens_with_the_common_confusions_whatever_their_grammar(run, en):
    table = run("lookup", "then").stdout
    assert table.index("than ") < table.index(en.meaning("than", against="then")) < table.index("other paronym")
    assert "other paronym" not in run("lookup", "then", "--common").stdout
    assert "\tthan\t" not in run("lookup", "then", "--format", "tsv").stdout
    assert "\tthan\t" in run("lookup", "then", "--format", "tsv", "--common").stdout


@pytest.mark.parametrize("columns", [40, 80, 120])
def test_the_table_fits_the_terminal(run, columns):
    words = "set", "their", "стали", "представительствующими", "desenvolviéramos", "a ver", "x" * 200
    for options in ((), ("--any-grammar", "--limit", 40), ("--family",)):
        table = run("lookup", *words, *options, env={"COLUMNS": str(columns)}).stdout
        assert [line for line in table.splitlines() if len(line.replace("\u0301", "")) > columns] == []


def test_the_table_hides_offensive_words_and_says_so(run):
    for options in (("--limit", 999), ("--any-grammar", "--limit", 999)):
        table = run("lookup", "shirt", *options).stdout
        assert "shit" not in table.split() and "offensive" in table.splitlines()[-1]
    (answer,) = answers(run("lookup", "shirt", "--format", "json"))
    assert answer["paronyms"][-1]["offensive"]


def test_a_word_goes_to_the_language_where_it_is_commonest(run):
    assert run("lookup", "aptitud").stdout.startswith("aptitud (Spanish)")
    table = run("lookup", "sin").stdout
    assert table.startswith("sin (Spanish)") and "Also in English (-l en)" in table
    found = answers(run("lookup", "sin", "histérico", "xqzw", "--format", "json"))
    assert [(it["language"], it["known"]) for it in found] == [("en", True), ("es", True), ("en", False)]


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        (["word"], "paronyms lookup word"),
        (["lokup", "word"], "`paronyms lookup`"),
        (["build", "english"], "English is en"),
        (["chekc"], "`paronyms check`"),
        (["lookup", "-l", "english", "word"], "-l en"),
        (["lookup", "-l", "Español", "word"], "-l es"),
        (["lookup", "-l", "rus", "word"], "-l ru"),
    ],
)
def test_a_slip_in_the_command_gets_a_hint(run, arguments, hint):
    result = run(*arguments)
    assert result.returncode == 2 and hint in result.stderr


def test_a_terminal_gets_colour(environment):
    reader, terminal = pty.openpty()
    subprocess.run(
        ["paronyms", "lookup", "bowels", "--limit", "3"], stdout=terminal, env=environment | {"NO_COLOR": ""}
    )
    assert b"\x1b[33m" in os.read(reader, 4096)


def test_the_family_has_every_part_of_speech(run):
    (answer,) = answers(run("lookup", "бег", "--family", "--format", "json"))
    assert {"бегун", "бежать", "беглый"} <= {member["word"] for member in answer["family"]}
    assert "бег\tбегун\t[бег]-ун" in run("lookup", "бег", "--family", "--format", "tsv").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--kind", "spelling"), "literal, sound, morphemic"),
        (("--distance", "-1"), "--distance"),
        (("-l", "xx"), "--lexicon"),
        (("-l", "../en"), "not a language code"),
        (("-l", "en", "-d", "en.paronyms"), "not both"),
    ],
)
def test_bad_usage_exits_with_two(run, arguments, message):
    result = run("lookup", "word", *arguments)
    assert (result.returncode, result.stdout) == (2, "") and message in result.stderr


@pytest.mark.parametrize("layout", ["table", "tsv", "json"])
def test_odd_words_are_answers(run, layout):
    assert run("lookup", "", "123", "a" * 5000, os.fsdecode(b"\xff"), "--format", layout).returncode == 0


def test_a_word_cannot_become_a_formula_or_a_column(run):
    lines = run("lookup", "=word", "wo\trd", "--any-grammar", "--format", "tsv").stdout.splitlines()
    assert {line.split("\t")[0] for line in lines} == {"'=word", "wo rd"}


def test_an_ascii_locale_still_reads_and_writes_utf8(run):
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": "ascii"}
    assert "булка" in run("lookup", "белка", "--format", "tsv", env=locale).stdout


def test_a_closed_pipe_ends_quietly(environment):
    command = ["paronyms", "lookup", *["word"] * 500, "--format", "tsv"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_the_path_comes_before_the_cache_and_a_region_falls_back(run, compile_words, tmp_path):
    (tmp_path / "cache/paronyms").mkdir(parents=True)
    shutil.move(compile_words(["word", "cord"]).path, tmp_path / "cache/paronyms")
    compile_words(["word", "lord"])
    for path, expected in ((f"absent{os.pathsep}{tmp_path}", "lord"), ("", "cord")):
        folders = {"PARONYMS_PATH": path, "XDG_CACHE_HOME": str(tmp_path / "cache")}
        assert run("lookup", "-l", "xx-YY", "word", "--format", "tsv", env=folders).stdout.split()[1] == expected


@pytest.mark.parametrize("redirected", ["lookup <&-", "lookup word >&-", "lookup word 2>&-"])
def test_a_closed_stream_is_an_empty_one(environment, redirected):
    result = subprocess.run(["bash", "-c", f"paronyms {redirected}"], capture_output=True, env=environment)
    assert (result.returncode, result.stderr) == (0, b"")
