"""The Vale style, run by Vale, and LanguageTool's rules."""

import json
import os
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
import regex

from paronyms.exports.job import Job, Options
from paronyms.exports.targets import export as export_job
from paronyms.lexicons.confusions import Member
from paronyms.lexicons.partners import WrittenUsage
from paronyms.lookup import ParonymsError

SCHEMA = Path(os.environ.get("DATA", Path(__file__).parents[3] / "shared" / "data"), "schemas", "rules.xsd")
GLOSS = 'to defy, 100% `x` | <b> & "c" \\1 %s'


@pytest.fixture
def tiny(compile_words):
    usage = WrittenUsage()
    rows = ["flout | object: the law | pattern: openly _ $", "flaunt | object: wealth | wrong: flout it > flaunt it"]
    usage.read(("test", row.split(" | ")) for row in rows)
    words = dict.fromkeys(["flout", "flaunt", "law", "wealth", "openly"], 1e-6) | {"the": 0.05, "it": 0.01}
    sets = [(Member("flout", gloss=GLOSS), Member("flaunt", gloss="to show off"))]
    return compile_words(words, frequencies=words, confusions=sets, usage=usage)


@pytest.fixture
def vale(program, tmp_path):
    """Check a text with a style, and give each alert's line, column and message."""

    def vale(style, text, name="text.md"):
        (tmp_path / ".vale.ini").write_text(f"StylesPath = {style.parent}\n[*]\nBasedOnStyles = {style.name}\n")
        (tmp_path / name).write_bytes(text.encode())
        command = [program("vale"), "--no-global", "--output=JSON", name]
        alerts = json.loads(subprocess.check_output(command, cwd=tmp_path)).get(name, [])
        return [(it["Line"], it["Span"][0], it["Message"]) for it in alerts]

    return vale


def swaps(alerts):
    return [tuple(re.findall("[“«](.+?)[”»]", message)[1::-1]) for _, _, message in alerts]


@pytest.fixture(scope="module")
def english_style(en, tmp_path_factory):
    job = Job(en, Options(), lambda message: None)
    return export_job(job, "vale-style", tmp_path_factory.mktemp("styles") / "Paronyms")


def test_vale_flags_by_partners_phrases_and_patterns_in_any_form(english_style, vale):
    text = """The project mangers waited with baited
breath. She is loosing weight, and you should of known. I want to loose it.

The hay is in the manger. My tooth is loose. It should of course be baited with cheese.
"""
    assert swaps(vale(english_style, text)) == [
        ("mangers", "managers"),
        ("baited", "bated"),
        ("loosing", "losing"),
        ("should of", "should have"),
        ("loose", "lose"),
    ]


@pytest.mark.parametrize(
    ("code", "text", "found"),
    [
        ("es", "Pagó las tazas de\ninterés. Lavó las tazas de café.", [("tazas", "tasas")]),
        ("ru", "Она одела зелёную\nшапку. Потом одела ребёнка.", [("одела", "надела")]),
    ],
    ids=["es", "ru"],
)
def test_vale_in_other_languages(request, export, vale, code, text, found):
    assert swaps(vale(export(request.getfixturevalue(code), "vale-style", "Paronyms", min_frequency=3), text)) == found


def test_vale_gives_both_meanings_whatever_they_hold(tiny, export, vale):
    [(_, _, message)] = vale(export(tiny, "vale-style", "Paronyms"), "Flaunt the law.")
    gloss = GLOSS.replace("`", "'").replace("|", "¦")
    assert message == f"Did you mean “Flout” ({gloss}) rather than “Flaunt” (to show off)? Compare “flout the law”."


@pytest.mark.parametrize("name", ["text.md", "text.txt"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_vale_places_an_alert_at_the_wrong_use_and_not_at_the_first(tiny, export, vale, name, newline):
    lines = ["Café: they flaunt wealth, and flaunt", "the law.", "", "We flaunt the law.", "We flaunt the law."]
    alerts = vale(export(tiny, "vale-style", "Paronyms"), newline.join(lines), name)
    assert [it[:2] for it in alerts] == [(1, 31), (4, 4), (5, 4)]


def test_vale_reads_through_markup_and_leaves_code_names_and_other_paragraphs(tiny, export, vale):
    silent = [
        "`flaunt the law`",
        "```\nflaunt the law\n```",
        "    flaunt the law",
        "<!-- vale off -->\nflaunt the law\n<!-- vale on -->",
        "# We flaunt\nthe law",
        "- flaunt\n- law",
        "We flaunt\n\nlaw",
        "Mr Flaunt the law",
        "They flaunt wealth and law",
        "They openly flaunt cars",
    ]
    flagged = ["They *flaunt* the [law](a.html)", "> They flaunt\n> the law", "They openly flaunt."]
    alerts = vale(export(tiny, "vale-style", "Paronyms"), "\n\n".join([*flagged, *silent]))
    assert [line for line, _, _ in alerts] == [1, 3, 6]


def test_a_style_without_rules_still_runs_and_the_cause_is_named(small, export, vale, notes):
    style = export(small, "vale-style", "Paronyms")
    assert vale(style, "We meet toady.") == vale(style, "") == []
    assert "no partners" in notes[0]
    assert list(ElementTree.parse(export(small, "languagetool-rules")).getroot()) == []


def test_a_style_is_a_folder_in_which_other_files_stay(tiny, export, save):
    with pytest.raises(ParonymsError, match="is a folder"):
        export(tiny, "vale-style", save("file", "mine"))
    (export(tiny, "vale-style") / "Mine.yml").touch()
    assert sorted(os.listdir(export(tiny, "vale-style"))) == ["Confusions.yml", "LICENSE.txt", "Mine.yml", "meta.json"]


def test_a_languagetool_rule_has_the_meanings_and_both_examples(tiny, export):
    group = ElementTree.parse(export(tiny, "languagetool-rules")).find(".//rulegroup[@id='PARONYMS_FLAUNT_FLOUT']")
    rule, gloss = group.find("rule"), GLOSS.replace("\\", "/")
    assert (
        "".join(rule.find("message").itertext()) == f"Did you mean flout ({gloss}) rather than “flaunt” (to show off)?"
    )
    examples = [("".join(it.itertext()), it.get("correction")) for it in rule.iter("example")]
    assert examples == [("flaunt the law", "flout"), ("flout the law", None)]
    assert "wealth" in [it.text for it in group.iterfind("antipattern/token")]


@pytest.fixture(scope="module", params=[("en", 4.3), ("es", 4.3), ("ru", 4)], ids=str)
def grammar(request, tmp_path_factory):
    code, floor = request.param
    dictionary = request.getfixturevalue(code)
    job = Job(dictionary, Options(min_frequency=floor), lambda message: None)
    return dictionary, export_job(job, "languagetool-rules", tmp_path_factory.mktemp("rules") / "grammar.xml")


def is_matched(tokens, words, lemmas):
    """LanguageTool's matching as its manual describes it, from the first word. Any word passes for any tag."""
    if not tokens:
        return True
    token, *rest = tokens
    if (token.get("min") == "0" or "SENT_START" in token.get("postag", "")) and is_matched(rest, words, lemmas):
        return True
    wanted = (token.text or "") if token.get("regexp") else regex.escape(token.text or "")
    readings = words and (words[0], *(lemmas(words[0].lower()) if token.get("inflected") else ()))
    return any(not wanted or regex.fullmatch(wanted, it, regex.IGNORECASE) for it in readings) and any(
        is_matched(rest, words[1 + skipped :], lemmas) for skipped in range(int(token.get("skip", 0)) + 1)
    )


def test_each_languagetool_rule_matches_its_wrong_example_and_corrects_it(grammar):
    dictionary, path = grammar
    rules, faults = list(ElementTree.parse(path).iter("rule")), []
    word = r"\w+|\S" if dictionary.language == "en" else r"\w+(?:-\w+)*|\S"
    for rule in rules:
        tokens, wrong = list(rule.find("pattern").iter("token")), rule.find("example")
        words, suggestion = re.findall(word, "".join(wrong.itertext())), rule.find("message/suggestion")
        offered = suggestion.text
        if (match := suggestion.find("match")) is not None:
            assert tokens[int(match.get("no")) - 1] is rule.find("pattern/marker/token")
            offered = re.sub(match.get("regexp_match"), match.get("regexp_replace"), wrong.findtext("marker"))
        is_found = any(is_matched(tokens, words[at:], dictionary.company.lemmas) for at in range(len(words)))
        if not is_found or offered != wrong.get("correction"):
            faults.append(ElementTree.tostring(rule, encoding="unicode"))
    assert len(rules) > 100 and faults[:3] == []


@pytest.mark.skipif(not SCHEMA.exists(), reason="LanguageTool's schemas are not at hand")
def test_languagetool_rules_are_valid(grammar, program):
    subprocess.run([program("xmllint"), "--noout", "--schema", SCHEMA, grammar[1]], check=True)
