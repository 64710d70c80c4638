"""`paronyms check` as a user runs it."""

import gzip
import json
import os
import pty
import re
import subprocess

import click
import pytest

from paronyms.checking.detectors import Detectors
from paronyms.checking.settings import Settings
from paronyms.cli.checking.console import Console
from paronyms.cli.checking.report import as_text
from paronyms.cli.table import width_of
from paronyms.detector import Finding
from paronyms.documents import extract

WRONG = "He received a large some of money."
RIGHT = WRONG.replace("some", "sum")


def test_a_finding_reads_like_a_compilers(check, tmp_path):
    (tmp_path / "a.txt").write_text("Fine.\n😀 He received\ta large some of money.\n", encoding="utf-8")
    result = check("a.txt", "--param", "suggestions=1")
    assert (result.returncode, result.stderr) == (1, "")
    assert result.stdout.splitlines()[:3] == ["a.txt:2:23: some -> sum", f"    😀 {WRONG}", " " * 27 + "^^^^"]


def test_clean_text_is_silent(check):
    result = check(input=RIGHT)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_json_and_the_evidence_on_request(check):
    finding = json.loads(check("--format", "json", "--explain", input=WRONG).stdout)
    assert list(finding)[:6] == ["path", "line", "column", "word", "suggestions", "score"]
    assert [finding[key] for key in ("path", "line", "column", "word")] == ["-", 1, 21, "some"]
    assert finding["because"] == "large sum" and "“large sum”" in finding["explanation"][1]
    assert '"large sum"' in check("--explain", input=WRONG).stdout


def test_files_are_read_however_they_were_saved_and_a_bad_one_stops_no_other(check, tmp_path):
    text = f"“Fine.”\r\n{WRONG}\r\n"
    saved = {code: text.encode(code) for code in ("utf-8-sig", "utf-16", "cp1252")}
    saved |= {"binary": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "a.gz": gzip.compress(text.encode())}
    for name, data in saved.items():
        (tmp_path / name).write_bytes(data)
    result = check("--format", "json", "missing", *saved)
    places = [(it["path"], it["line"], it["column"]) for it in map(json.loads, result.stdout.splitlines())]
    assert places == [(name, 2, 21) for name in saved if name != "binary"]
    assert result.returncode == 2
    assert ["missing" in line for line in result.stderr.splitlines()] == [True, False]


def test_markdown_is_known_by_name_or_by_option(check, tmp_path):
    for name in ("a.md", "a.txt"):
        (tmp_path / name).write_text(f"Code:\n\n    {WRONG}\n")
    assert check("a.md", "a.txt").stdout.startswith("a.txt:3:25:")
    assert check("--markdown", "a.txt").returncode == 0


@pytest.mark.parametrize("listed", ["# Ours\nSome\npeace\n", "word, some, peace", '"some";"peace"\r\n'])
def test_ignore_lists(found, tmp_path, listed):
    (tmp_path / "ignored").write_text(listed)
    text = f"{WRONG} Their is a peace of paper. It had a large affect on us."
    assert found("--ignore-file", "ignored", "--ignore", "their,is", input=text) == [("-", "affect")]


def test_the_type_may_be_named(found):
    page = f"<p>{WRONG.replace('large', '<b>large</b>')}</p><pre>{WRONG}</pre>"
    assert found("--type", "html", input=page) == [("-", "some")]


def test_the_lack_of_a_model_is_mentioned_once_for_all_languages(run, save, tmp_path):
    paths = save("a.txt", "Это наш дом."), save("b.txt", "Esta es nuestra casa, y está cerca del mar.")
    result = run("check", *paths, env={"PARONYMS_MODELS": str(tmp_path / "none")})
    assert (result.returncode, result.stderr.count("Note:")) == (0, 1) and "paronyms model download" in result.stderr


def test_control_characters_do_not_reach_the_terminal(check):
    assert "\x1b" not in check(input=f"{RIGHT}\n" * 50 + f"\x1b[2J {WRONG}").stdout


@pytest.mark.parametrize("option", ["--explain", "--diff", "--format=json", "--format=sarif", "--format=github"])
def test_nor_do_those_in_a_files_name(check, lay_out, option):
    name = "a\x1b]0;title\x07\x9b\n::error::.txt"
    lay_out({name: WRONG})
    result = check(option, name, f"missing {name}")
    assert ("title" in result.stdout, "title" in result.stderr) == (True, True)
    assert not re.search("[\x1b\x07\x9b]|^::error::", result.stdout + result.stderr, re.MULTILINE)


@pytest.mark.parametrize("options", [[], ["-l", "en"]])
def test_a_language_with_no_dictionary_is_never_clean(check, options):
    result = check(*options, input="Le rapport explique les résultats de cette étude.")
    assert (result.returncode, result.stdout) == (2, "")
    assert "French, which has no dictionary" in result.stderr


def test_detection_can_be_turned_off(check):
    assert check("-l", "en", "--no-detect", input="Le rapport explique les résultats.").returncode == 0


def test_a_default_language_counts_before_it_is_compiled(monkeypatch, tmp_path):
    monkeypatch.setenv("PARONYMS_PATH", "")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert Detectors().of(Settings()).languages_of(extract("El no tubo tiempo.")).used == ["es"]


def test_run_bare_in_a_terminal_it_asks_for_text(environment):
    keyboard, terminal = pty.openpty()
    pipes = {"stdin": terminal, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(["paronyms", "check", "--fast"], env=environment, **pipes) as process:
        prompt = process.stderr.readline()
        os.write(keyboard, f"{WRONG}\n\x04".encode())
        assert "Ctrl-D" in prompt and "some -> sum" in process.stdout.read()
    os.close(keyboard)
    os.close(terminal)


@pytest.mark.parametrize("columns", [30, 47, 80])
@pytest.mark.parametrize("filler", ["", "a word ", "w" * 9, "漢字"])
def test_a_finding_fits_a_terminal_and_its_marks_stand_under_the_word(monkeypatch, columns, filler):
    monkeypatch.setenv("COLUMNS", str(columns))
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    before = filler * 12
    finding = Finding(len(before), 0, 1, 1, "some", ["sum"], 1, f"{before}some{before}", 0, [WRONG * 4], WRONG * 5)
    lines = click.unstyle(as_text("a", finding, explain=True)).splitlines()
    assert max(map(width_of, lines)) <= columns
    assert width_of(lines[1].partition("some")[0]) == lines[2].index("^")


@pytest.mark.parametrize(
    ("path", "ending"),
    [(WRONG, "| paronyms check"), ("https://example.org/", "name its file."), ("my old notes.txt", "Check the path.")],
)
def test_what_is_no_path_gets_a_hint(check, path, ending):
    assert check(path).stderr.endswith(f"{ending}\n")


def test_the_models_runtime_reports_to_nobody(run, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import atexit, os; atexit.register(lambda: print(os.environ))")
    variables = {"PYTHONPATH": str(tmp_path)}
    assert "'ORT_DISABLE_TELEMETRY': '1'" in run("check", "--fast", env=variables).stdout


@pytest.mark.parametrize("is_slow", [True, False])
def test_a_long_check_tells_the_time_left(capsys, is_slow):
    seconds = iter([100, 101, 160, 161])
    console = Console(lambda: next(seconds))
    for done in (0, 0.01, 0.25, 0.26):
        console.progress(done, is_slow)
    [line] = capsys.readouterr().err.splitlines()
    assert line.startswith("Checking: 25%, about 3 min left.") and ("--fast" in line) == is_slow


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--diff", "--format", "json"], "nothing but a patch"),
        (["--fix"], "cannot rewrite standard input"),
        (["--yes"], "questions of --fix"),
        (["--type", "png"], "markdown"),
        (["--jobs", "0"], "--jobs"),
        (["-l", "en", "-d", "en.paronyms"], "not both"),
        (["--param", "suggestions"], "NAME=VALUE"),
        (["--evidence", "none"], "paronyms train"),
        (["--sensitivity", "7"], "from 0 to 1"),
    ],
)
def test_bad_usage(check, arguments, message):
    result = check(*arguments, input=WRONG)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr
