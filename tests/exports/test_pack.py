"""The pack and its reader, in Node and Chromium, against the dictionary and the checker's own matching."""

import gzip
import json
import random
import re
import subprocess
from functools import cache
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from paronyms.detector.candidates.wrong_phrases import WrongPhrases
from paronyms.detector.sources.collocations import Collocations, Grade
from paronyms.detector.sources.partners import usages_against
from paronyms.detector.sources.words import Word, Words
from paronyms.detector.text.split import split_sentences
from paronyms.detector.text.tokens import Kind
from paronyms.exports.job import Job, Options
from paronyms.exports.pack import decision
from paronyms.exports.targets import export as export_job
from paronyms.lookup import ParonymsError, normalize
from paronyms.lookup.listing import confused_pairs

SENTENCES = Path(__file__).parents[2] / "benchmarks/sentences"
GAP = re.compile(r"\{(.+)\|(.+)\}")
SCRIPT = """
import { readFileSync } from "node:fs";
import { load } from "./paronyms.mjs";
const pack = load(JSON.parse(readFileSync(process.argv[1], "utf8")));
console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map((it) => pack[process.argv[2]](it))));
"""


@pytest.fixture(scope="module")
def pack_of(tmp_path_factory):
    @cache
    def pack_of(dictionary):
        return export_job(Job(dictionary, Options(), print), "pack", tmp_path_factory.mktemp("pack") / "pack.json")

    return pack_of


@pytest.fixture(scope="module")
def call(program):
    def call(pack, method, arguments):
        command = [program("node"), "--input-type=module", "-e", SCRIPT, pack.name, method]
        return json.loads(subprocess.check_output(command, input=json.dumps(arguments).encode(), cwd=pack.parent))

    return call


def two_sided(code):
    """Each sentence with its right word and with the swapped one, and that word's place."""
    for line in (SENTENCES / f"{code}.txt").read_text(encoding="utf-8").splitlines()[1:]:
        if gap := GAP.search(line):
            for word in gap.groups():
                yield line[: gap.start()] + word + line[gap.end() :], gap.start(), gap.start() + len(word)


def meant_in_python(dictionary, words, text, start, end):
    """What the checker's partners and wrong phrases alone say of one word; None for what is no single word."""
    sentence = next(it for it in split_sentences(text, dictionary.language) if it.tokens[-1].end > start)
    tokens, company = sentence.tokens, dictionary.company
    at = next((n for n, it in enumerate(tokens) if (it.start, it.end, it.kind) == (start, end, Kind.WORD)), None)
    if at is None:
        return None
    for _, phrase in WrongPhrases(company).at(tokens, at):
        return {phrase.right}
    around, written = words.in_sentence(sentence), words.of(tokens[at].word)

    def grade(word: Word, form, other):
        best = 0
        for usage in usages_against(company.usages(form), word, other):
            for _, match in Collocations(usage, words).matches(around, at, at + 1, word):
                literal = " ".join(it.text for it in [*around[:at], word, *around[at + 1 :]]).replace(" - ", "-")
                phrase = company.plain(normalize(match.partner.phrase))
                is_exact = len(re.split("[ -]", phrase)) > 1 + len(form.split()) and f" {phrase} " in f" {literal} "
                best = max(best, decision.EXACT if is_exact and match.is_same_form else match.grade)
        return best

    return {
        it.word
        for it in dictionary.confusions(tokens[at].word)
        if it.correct
        and (meant := words.of(it.word)).text != written.text
        and grade(meant, it.word, written) >= decision.needed_grade(*map(dictionary.frequency, (written.text, it.word)))
        and grade(written, tokens[at].word, meant) < decision.RULES["defence"]
    }


@pytest.mark.parametrize("code", ["en", "es", "ru"])
def test_a_pack_is_small_and_answers_as_python_does(request, pack_of, call, code):
    dictionary = request.getfixturevalue(code)
    pack = pack_of(dictionary)
    assert pack.stat().st_size < 5e6 and len(gzip.compress(pack.read_bytes(), 6)) < 1.5e6

    forms = random.Random(0).sample(sorted({it.form for it in confused_pairs(dictionary)}), 1500)
    for form, found in zip(forms, call(pack, "lookup", forms), strict=True):
        expected = dictionary.confusions(form)
        assert [(it["word"].lower(), it["correct"]) for it in found] == [(it.word, it.correct) for it in expected], form
        assert all(it.rule or it.meaning == ours["meaning"] for it, ours in zip(expected, found, strict=True)), form

    words, cases = Words(dictionary, dictionary.frequency), list(two_sided(code))
    differing, flagged = [], 0
    for (text, start, end), findings in zip(cases, call(pack, "check", [it[0] for it in cases]), strict=True):
        here = [it for it in findings if it["start"] <= start < it["end"]]
        expected = meant_in_python(dictionary, words, text, start, end)
        if expected is not None and all((it["start"], it["end"]) == (start, end) for it in here):
            flagged += bool(expected)
            if {normalize(word) for it in here for word in it["suggestions"]} != expected:
                differing.append((text, expected, here))
    # The pack lacks the rarest modifiers, which may stand inside a phrase.
    assert flagged > 100 and len(differing) <= flagged // 100, differing


def test_the_grades_are_the_checkers():
    assert all(getattr(decision, grade.name) == grade for grade in Grade)


def test_a_lookup_has_meanings_examples_and_partners(en, pack_of, call):
    [found] = [it for it in call(pack_of(en), "lookup", [" Affect "])[0] if it["word"] == "Effect"]
    assert (found["meaning"], found["example"]) == (en.meaning("effect", "affect"), en.example("effect", "affect"))
    assert (found["partners"], found["asked"]["partners"]) == (en.partners("effect"), en.partners("affect"))
    assert call(pack_of(en), "lookup", ["", "constructor", "__proto__", "x" * 10_000, "\ud800"]) == [[]] * 5


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("😀 We waited with baited\r\nbreath.", [("baited", "bated")]),
        ("Loose weight now. LOOSE WEIGHT NOW.", [("Loose", "Lose"), ("LOOSE", "LOSE")]),
        ("He is loos\xading his temper.", [("loos\xading", "losing")]),
        ("You should of\nknown.", [("should of", "should have")]),
        ("We could of course go.", []),
        ("The bolt is loose\n\nWeight is no concern.", []),
        ("See `loose weight` at https://example.org/loose-weight or ask Mr Loose weight.", []),
        ("", []),
    ],
)
def test_findings_have_places_in_utf_16_and_the_words_case(en, pack_of, call, text, expected):
    [findings] = call(pack_of(en), "check", [text])
    assert [(it["word"], it["suggestions"][0]) for it in findings] == expected
    for it in findings:
        assert text.encode("utf-16-le")[2 * it["start"] : 2 * it["end"]].decode("utf-16-le") == it["word"]
        assert it["because"]


def test_chromium_finds_what_node_finds(en, pack_of, call, program):
    pack, texts = pack_of(en), [it[0] for it in two_sided("en")][:200]
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program("chromium")).new_page()
        found = page.evaluate(
            """async ([source, json, texts]) => {
                const { load } = await import("data:text/javascript;charset=utf-8," + encodeURIComponent(source));
                return texts.map(load(JSON.parse(json)).check);
            }""",
            [pack.with_name("paronyms.mjs").read_text(encoding="utf-8"), pack.read_text(encoding="utf-8"), texts],
        )
    assert any(found) and found == call(pack, "check", texts)


def test_typescript_knows_the_reader(small, export, program, save, tmp_path):
    export(small, "pack")
    save("use.mts", 'import { load } from "./paronyms.mjs";\nexport const end: string = load({}).check("")[0].end;\n')
    command = [program("tsc"), "--noEmit", "--strict", "--module", "nodenext", "--lib", "es5", "use.mts"]
    [error] = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout.splitlines()
    assert "'number' is not assignable to type 'string'" in error


@pytest.mark.parametrize(("content", "message"), [('"{}"', "not a pack"), ('{"format": 2}', "has format 2")])
def test_the_reader_refuses_what_is_no_pack(small, export, program, save, tmp_path, content, message):
    export(small, "pack")
    command = [program("node"), "--input-type=module", "-e", SCRIPT, save("other.json", content), "check"]
    assert message in subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stderr


def test_no_obscenity_is_offered_and_a_mistake_is_marked(labelled, export, call):
    mucking, right = call(export(labelled, "pack"), "lookup", ["mucking", "should have"])
    assert [it["word"] for it in mucking] == ["making"]
    assert [(it["word"], it["correct"]) for it in right] == [("should of", False)]


def test_the_pack_cannot_take_the_readers_name(small, export):
    with pytest.raises(ParonymsError, match="another name"):
        export(small, "pack", "paronyms.mjs")
