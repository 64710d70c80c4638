"""Sure findings and doubtful ones: how each output tells them apart, and --sure."""

import json
from dataclasses import replace

import click
import pytest

from paronyms.cli.checking.report import as_text
from paronyms.detector import Finding
from paronyms.documents import Edit, apply_edits
from paronyms.lsp.actions import diagnostic
from paronyms.lsp.positions import Text
from paronyms.lsp.verdicts import Mark

MIXED = """He is taller then me. I should of gone. They traveled around the word. I want a desert after dinner.
He is quiet sure. We sat on the bench by the see. He tried to brake it. The weather was fare. It was a plane answer.
"""


@pytest.fixture
def check(check, lay_out):
    lay_out({"a.txt": MIXED})
    return lambda *options: check("a.txt", "--sensitivity", 1, *options)


@pytest.fixture
def findings(check):
    findings = [json.loads(line) for line in check("--format", "json").stdout.splitlines()]
    assert {it["sure"] for it in findings} == {True, False}
    return findings


def test_the_terminal_marks_a_doubtful_finding_but_not_in_its_first_line():
    doubtful = Finding(0, 4, 1, 1, "then", ["than"], 1, "then", 0, [], "Why.")
    shown = [as_text("a", it, explain=False) for it in (replace(doubtful, sure=True), doubtful)]
    opening = "a:1:1: then -> than\n    then\n    ^^^^\n    "
    assert list(map(click.unstyle, shown)) == [f"{opening}Why.", f"{opening}Doubtful. Why."]
    assert click.style("then", fg="red") in shown[0] and click.style("then", fg="yellow") in shown[1]


def test_the_formats_of_ci_give_a_doubtful_finding_a_lower_level(check, findings):
    results = json.loads(check("--format", "sarif").stdout)["runs"][0]["results"]
    assert [(it["level"], it["properties"]["sure"], it["properties"]["because"]) for it in results] == [
        ("warning" if it["sure"] else "note", it["sure"], it["because"]) for it in findings
    ]
    levels = [line.split()[0] for line in check("--format", "github").stdout.splitlines()]
    assert levels == ["::warning" if it["sure"] else "::notice" for it in findings]


@pytest.mark.parametrize(("sure", "severity"), [(True, "Warning"), (False, "Information")])
def test_so_does_an_editor(sure, severity):
    shown = diagnostic(Mark(0, 4, "then", ["than"], "Why.", False, sure, "taller than"), Text("then"))
    assert (shown.severity.name, shown.data) == (severity, {"sure": sure, "because": "taller than"})


def test_sure_is_an_option_and_a_setting(check, findings, lay_out):
    def found(*options):
        return [json.loads(line) for line in check("--format", "json", *options).stdout.splitlines()]

    sure = [it for it in findings if it["sure"]]
    assert found("--sure") == sure
    lay_out({"paronyms.toml": "sure = true"})
    assert (found(), found("--no-sure")) == (sure, findings)


def test_only_sure_findings_are_fixed_and_the_rest_fail_no_check(check, findings, tmp_path):
    assert check("--sure", "--fix", "--yes").returncode == 0
    edits = [Edit(it["start"], it["end"], it["suggestions"][0]) for it in findings if it["sure"]]
    assert (tmp_path / "a.txt").read_text() == apply_edits(MIXED, edits)
    assert (check("--sure").returncode, check().returncode) == (0, 1)
