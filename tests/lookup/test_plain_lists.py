"""A plain list has one class and one entry a word, and nothing is left out."""

import random

import pytest
from rapidfuzz.distance import OSA

from paronyms.lookup import ParonymsError


@pytest.mark.parametrize(("language", "letters"), [("xx", "abcñé"), ("en", "aeost"), ("ru", "еёлка"), ("be", "еёлка")])
def test_lookups_equal_brute_force(compile_words, language, letters):
    chance = random.Random(3)
    words = {"".join(chance.choices(letters, k=chance.randint(1, 6))) for _ in range(400)}
    dictionary = compile_words(words, language)

    def distance(word, other):
        if language == "ru":
            return max(1, OSA.distance(word.replace("ё", "е"), other.replace("ё", "е")))
        return OSA.distance(word, other)

    for word in words:
        for most in (1, 2):
            expected = {other: far for other in words - {word} if (far := distance(word, other)) <= most}
            found = dictionary.lookup(word, ["literal"], most)
            assert {paronym.word: paronym.kinds["literal"] for paronym in found} == expected
            assert dictionary.candidates(word, ["literal"], most) == [paronym.word for paronym in found]
            assert set(dictionary.candidates(word, ["literal"], most, any_grammar=True)) == set(expected)


def test_inflections_variants_and_function_words_stay(compile_words):
    dictionary = compile_words(["word", "words", "color", "colour", "form", "from"], "en")
    assert [dictionary.candidates(word, ["literal"], 1) for word in ("word", "color", "form")] == [
        ["words"],
        ["colour"],
        ["from"],
    ]


def test_the_same_words_give_the_same_bytes_in_any_process(run, tmp_path):
    words = "эффектный эффективный ёлка белка небо нёбо плод плот".split()
    for seed in ("1", "2"):
        (tmp_path / "words.txt").write_text("\n".join(words), encoding="utf-8")
        run("build", "ru", "--lexicon", "words.txt", "-o", seed, env={"PYTHONHASHSEED": seed})
        words.reverse()
    assert (tmp_path / "1/ru.paronyms").read_bytes() == (tmp_path / "2/ru.paronyms").read_bytes()


def test_one_word_is_a_dictionary_and_none_is_not(compile_words):
    assert compile_words(["lone"]).answer("lone") == {
        "word": "lone",
        "language": "xx",
        "meaning": None,
        "known": True,
        "grammar": "",
        "split": None,
        "partners": [],
        "paronyms": [],
    }
    with pytest.raises(ParonymsError, match="no words"):
        compile_words([])


@pytest.mark.parametrize("filters", [{"kinds": ["phonetic"]}, {"distance": -1}, {"limit": -1}])
def test_a_senseless_filter_is_a_value_error(compile_words, filters):
    with pytest.raises(ValueError, match=r"kind|cannot be"):
        compile_words(["word", "world"]).candidates("word", **filters)
