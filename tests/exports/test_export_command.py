import zipfile
from pathlib import Path

import pytest

from paronyms.cli.export import TARGETS as CHOICES
from paronyms.exports.job import Job, Options
from paronyms.exports.targets import TARGETS, export


def test_every_target_can_be_named():
    assert tuple(TARGETS) == CHOICES


@pytest.mark.parametrize("target", TARGETS)
def test_an_export_is_deterministic_and_credited(compile_words, run, tmp_path, target):
    dictionary = compile_words("today toady word world work wort sword".split(), language="pt")
    results = []
    for seed in "12":
        result = run("export", "-d", dictionary.path, "--to", target, "-o", f"{seed}/out", env={"PYTHONHASHSEED": seed})
        path = tmp_path / result.stdout.strip()
        if target == "vale-style":
            path /= "Confusions.yml"
        results.append((path.name, path.read_bytes()))
    assert results[0] == results[1]
    if target == "wheel":
        licence = zipfile.Path(path, path.name.replace("-py3-none-any.whl", ".dist-info/licenses/LICENSE.txt"))
    elif target == "vale-style":
        licence = path.with_name("LICENSE.txt")
    else:
        licence = tmp_path / "2/out.LICENSE.txt"
    assert "Robyn Speer" in licence.read_text(encoding="utf-8")


def test_the_licence_file_has_the_notices_in_full(en, export):
    text = Path(f"{export(en, 'tsv', min_frequency=6)}.LICENSE.txt").read_text(encoding="utf-8")
    assert "Permission to use, copy, modify and distribute" in text


@pytest.mark.parametrize("target", ["tsv", "sqlite", "marisa", "wn-lmf", "codespell"])
def test_an_interrupted_export_leaves_the_earlier_file(small, tmp_path, target):
    def interrupted(words):
        yield from words[:3]
        raise KeyboardInterrupt

    path = tmp_path / "folder/out"
    path.parent.mkdir()
    path.write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        export(Job(small, Options(), print, interrupted), target, path)
    assert [file.read_text() for file in path.parent.iterdir()] == ["earlier"]


def test_text_may_go_to_standard_output(small, run):
    result = run("export", "-d", small.path, "--to", "tsv", "-o", "-", "--min-frequency", 5, "--distance", 1)
    assert result.stdout.startswith("word\t")
    assert "derived from" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--to", "wheel", "-o", "dist", "--distance", "0"], "whole dictionary"),
        (["--to", "tsv", "-o", "out", "--factor", "10"], "--factor is for languagetool"),
        (["--to", "tsv", "-o", "out", "--min-frequency", "nan"], "give a number"),
        (["--to", "tsv", "-o", "."], "folder"),
        (["--to", "tsv", "-o", "xx.paronyms"], "the dictionary itself"),
        (["--to", "sqlite", "-o", "-"], "not text"),
    ],
)
def test_bad_usage_is_refused(small, run, tmp_path, arguments, message):
    result = run("export", "-d", small.path, *arguments)
    assert result.returncode == 2
    assert message in result.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["xx.paronyms"]


def test_a_long_export_shows_its_progress_in_a_log(run):
    result = run("export", "--to", "tsv", "-o", "out", "--kind", "listed")
    assert result.stderr.startswith("tsv: 0% of ")
