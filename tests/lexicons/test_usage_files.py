"""The reader of usage files, and the files of each language."""

import pytest

from paronyms.lexicons.glosses import read_glosses
from paronyms.lexicons.languages import CODES, find_language
from paronyms.lexicons.partners import Item, WrittenUsage, read_usage
from paronyms.lookup import ParonymsError
from paronyms.lookup.patterns import frames_of, parse_test


def read(*rows):
    usage = WrittenUsage()
    usage.read((f"line {number}", row.split(" | ")) for number, row in enumerate(rows, 1))
    return usage


def test_a_row_gives_partners_government_patterns_and_wrong_phrases():
    usage = read(
        "@MODAL = can/will",
        "Lose | object: weight, a game | governs: to | pattern: @MODAL/to _ DET | wrong: Loose weight > lose weight",
        "lose / loose | rule: Lose is the verb, and loose the adjective.",
    )
    assert usage.partners == {"lose": [Item("object", "weight"), Item("object", "a game")]}
    assert (usage.governs, usage.patterns) == ({"lose": ["to"]}, {"lose": ["can/will/to _ DET"]})
    assert usage.wrong == [("loose weight", "lose weight")]
    assert usage.rules == [(("lose", "loose"), "Lose is the verb, and loose the adjective.")]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("lose", "expected"),
        ("lose | objects: weight", "relations are"),
        ("lose | governs: to+dative", "not a preposition"),
        ("lose | pattern: will DET", "needs one _"),
        ("lose | pattern: @MODAL _", "no list @MODAL"),
        ("lose | pattern: _ NOUNS", "neither a tag"),
        ("lose | wrong: loose weight", "wrong phrase > right"),
    ],
)
def test_a_fault_is_told_with_its_place(row, fault):
    with pytest.raises(ParonymsError, match=f"line 1: .*{fault}"):
        read(row)


def test_a_token_holds_words_endings_and_tags_and_a_gap_has_every_width():
    assert parse_test("!to/*ing/NOUN.pl/COMMA/$") == (("to", ","), ("ing",), ("NOUN.pl", "$"), True)
    assert [(len(it.before), len(it.after)) for it in frames_of("neither ... _ DET")] == [(n, 1) for n in range(1, 6)]


@pytest.mark.parametrize("code", CODES)
def test_nearly_every_headword_and_glossed_word_is_in_the_lexicon(code, request):
    dictionary, package = request.getfixturevalue(code), find_language(code).package
    words = [word for word in read_usage(package).partners if " " not in word]
    assert sum(word not in dictionary for word in words) < 0.01 * len(words)
    assert [word for word, _ in read_glosses(package) if word not in dictionary] == []
