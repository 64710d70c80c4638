import random
import sqlite3
from contextlib import closing
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from rapidfuzz.distance import OSA

from paronyms import Dictionary, ParonymsError, Screen
from paronyms.compiler import Category, Entry, Lexicon, compile_dictionary
from paronyms.screening import compare
from paronyms.screening import pairs as pairs_module
from paronyms.screening.measures import Scorer
from paronyms.screening.sounds import sounds_of

MEDICAL_WORDS = Path("/usr/share/hunspell/en_med_glut.dic")
DRUGS = "hydroxyzine hydralazine zantac xanax nifedipine celebrex cerebyx warfarin metformin".split()


@pytest.fixture(scope="module")
def english(en):
    return Screen(en)


@pytest.fixture(scope="module")
def sample(en):
    return sorted(random.Random(0).sample(list(en.names()), 1200))


@pytest.mark.parametrize(("name", "word"), [("Kwik", "quick"), ("Nite", "night"), ("Fonetik", "phonetic")])
def test_an_odd_spelling_finds_the_word_that_it_sounds_like(english, name, word):
    assert word in [it.word for it in english.matches(name, 5)]


def test_other_languages_are_heard_by_their_own_rules(compile_words):
    for language, name, words in (("es", "Bakuna", "batuta vacuna"), ("ru", "Малако", "малина молоко")):
        best = Screen(compile_words(words.split(), language)).matches(name)[0]
        assert (best.word, best.sound) == (words.split()[1], 100)


def test_without_rules_of_pronunciation_the_look_is_all(compile_words):
    best = Screen(compile_words(DRUGS, "de")).matches("hydroxyzine")[0]
    assert (best.word, best.score, best.sound) == ("hydralazine", best.look, None)


def test_matches_are_best_first_without_the_name_and_agree_with_compare(english, en):
    matches = english.matches(" Hydralazine ", 30)
    scores = [it.score for it in matches]
    assert len(matches) == 30 and scores == sorted(scores, reverse=True)
    assert "hydralazine" not in [it.word for it in matches]
    assert [compare(en, it.word, "hydralazine")["scores"]["score"] for it in matches[:5]] == scores[:5]
    assert english.matches("hydralazine", None, scores[4] + 1) == [it for it in matches if it.score > scores[4]]


@pytest.mark.parametrize("name", ["", " - ", "x" * 101, "x" * 10**6, "a\0b", "\ud800"], ids=range(6))
def test_what_cannot_be_a_name_is_refused_but_may_be_compared(english, en, name):
    with pytest.raises(ParonymsError, match="name"):
        english.matches(name)
    assert compare(en, name, "word")["scores"] is None


def test_a_list_of_one_name_has_no_matches_and_no_pairs(compile_words):
    screen = Screen(compile_words(["zantac"], "en"))
    assert screen.matches("zantac") == screen.pairs() == []


def test_the_estimate_loses_none_of_the_best_pairs(compile_words, sample, monkeypatch):
    monkeypatch.setattr(pairs_module, "_CELLS", 100_000)
    first, second = np.array(list(combinations(range(len(sample)), 2))).T
    scores = Scorer(sample, sounds_of(sample, "en")).scores(first, second).score
    best = [(sample[first[at]], sample[second[at]]) for at in np.argsort(-scores, kind="stable")[:50]]
    screen = Screen(compile_words(sample, "en"))
    assert [(it.word, it.match.word) for it in screen.pairs(50)] == best
    assert len(screen.pairs(None, 70)) == np.count_nonzero(scores >= 69.5) > 20


def test_too_many_names_or_pairs_are_refused(english, compile_words, monkeypatch):
    with pytest.raises(ParonymsError, match="at most 100,000"):
        english.pairs()
    monkeypatch.setattr(pairs_module, "MAX_PAIRS", 5)
    with pytest.raises(ParonymsError, match="higher score"):
        Screen(compile_words(DRUGS)).pairs(None)


def test_a_banned_pair_is_neither_listed_nor_stored(compile_words):
    dictionary = compile_words(DRUGS, "en", banned_pairs=[("hydroxyzine", "hydralazine")], options={"similar": 70})
    assert [(it.word, it.match.word) for it in Screen(dictionary).pairs(None, 70)] == [("celebrex", "cerebyx")]
    assert dictionary.candidates("hydroxyzine") == [] and dictionary.candidates("cerebyx") == ["celebrex"]


def test_similar_pairs_hold_for_all_forms_and_rank_by_score(tmp_path):
    noun = Category("noun", "noun", ("nouns",), "nouns")
    words = "hydroxyzine", "hydralazine", "hydrocodone"
    entries = [Entry.of([("singular", it), ("plural", it + "s")], noun, it) for it in words]
    compile_dictionary(Lexicon("en", entries, frequencies={}, options={"similar": 55}), tmp_path / "en.paronyms")
    dictionary = Dictionary.open(tmp_path / "en.paronyms")
    found = [(it.word, it.kinds) for it in dictionary.lookup("Hydroxyzines")]
    assert found == [("Hydralazines", {"similar": 0}), ("Hydrocodones", {"similar": 0})]
    assert dictionary.candidates("hydroxyzines", kinds=["literal", "listed"]) == []


def test_exports_have_the_similar_pairs(compile_words, run, tmp_path):
    path = compile_words(DRUGS, "en", options={"similar": 70}).path
    assert "hydralazine\thydroxyzine\tsimilar=0" in run("export", "-d", path, "--to", "tsv", "-o", "-").stdout
    run("export", "-d", path, "--to", "sqlite", "-o", "out.db")
    with closing(sqlite3.connect(tmp_path / "out.db")) as database:
        assert ("cerebyx", "celebrex") in database.execute("SELECT word, paronym FROM paronyms NATURAL JOIN similar")
    assert run("verify", path).returncode == 0


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_long_unknown_word_gets_every_form_within_two_edits(request, compile_words, language):
    names = [it for it in request.getfixturevalue(language).names() if it[:3] in ("con", "пер") and "ё" not in it]
    names, chance = names[:1500], random.Random(0)
    dictionary = compile_words(names)
    for name in chance.sample([it for it in names if len(it) > 8], 60):
        letters = list(name)
        for _ in range(2):
            at, other = chance.randrange(len(letters)), chance.choice(name)
            two = letters[at : at + 2]
            letters[at : at + 2] = chance.choice([two[::-1], two[1:], [other, *two], [other, *two[1:]], [*two, other]])
        if (word := "".join(letters)) not in dictionary:
            found = {it.word: it.kinds["literal"] for it in dictionary.lookup(word, any_grammar=True)}
            assert found == {it: far for it in names if (far := OSA.distance(word, it)) <= 2}


def test_an_answer_says_when_the_distance_is_past_what_is_stored(en):
    assert "up to 2 letters" in en.answer("word", distance=4)["notice"]
    assert "up to 1 sound" in en.answer("word", ["sound"], 2)["notice"]
    assert "1 letter away" in en.answer("wrdq", None, 2, True)["notice"]
    assert not any("notice" in en.answer("word", *it) for it in ((), (None, 2), (["morphemic"], 4)))


@pytest.mark.skipif(not MEDICAL_WORDS.exists(), reason="hunspell-en-med is not installed")
def test_confused_drug_names_are_found_among_medical_words(compile_words):
    rows = (Path(__file__).parents[2] / "benchmarks/drug_pairs.tsv").read_text().splitlines()
    pairs = [row.split()[1:] for row in rows if row.startswith("tuning") and row.islower()]
    words = sorted(set(filter(str.isalpha, MEDICAL_WORDS.read_text("utf-8").lower().splitlines())))
    screen = Screen(compile_words({*random.Random(0).sample(words, 5000), *(it for two in pairs for it in two)}, "en"))
    assert sum(other in [it.word for it in screen.matches(name, 10)] for name, other in pairs) > 0.75 * len(pairs)
