"""Partners in the files of `--add-pairs`."""

import pytest

from paronyms.compiler import compile_dictionary
from paronyms.lexicons.user.recipe import Recipe, prepare_lexicon
from paronyms.lookup import Dictionary, ParonymsError


@pytest.fixture
def build(save, tmp_path):
    def build(pairs):
        recipe = Recipe([save("words.txt", "ileum\nilium\nbone\n")], add_pairs=[save("pairs.txt", pairs)])
        compile_dictionary(prepare_lexicon("en", recipe, lambda message: None), tmp_path / "en.paronyms")
        return Dictionary.open(tmp_path / "en.paronyms")

    return build


@pytest.mark.parametrize(
    "pairs",
    [
        'word,partners,confused with,partners\nileum,"terminal ileum, resection",ilium,wing of the ~\n',
        "word 1\tword 2\tcollocations 1\tcollocations 2\nileum\tilium\tterminal ileum; resection\twing of the ilium\n",
        "ileum | partners: terminal ~, resection\nilium | with: wing of the ~\n",
        "ileum | noun | gut | Ow. | adjective: terminal\nileum | Partners : resection\nilium | with: wing of the ~\n",
    ],
)
def test_partners_come_in_columns_or_in_rows(build, pairs):
    answer = build(pairs).compare("ileum", "ilium")
    assert [it["partners"] for it in answer["words"]] == [["terminal ileum", "ileum resection"], ["wing of the ilium"]]
    assert answer["common"]


def test_a_word_alone_takes_partners_and_a_set_takes_a_rule(build):
    found = build("bone | adjective: broken\n\nileum / ilium | rule: The gut has an e, as in eat.\n")
    assert found.partners("bone") == ["broken bone"] and not found.confusions("bone")
    assert found.advice("ilium", "ileum") == "The gut has an e, as in eat."


def test_a_faulty_cell_is_told_with_its_line(build):
    with pytest.raises(ParonymsError, match=r"line 2: the pattern 'the bone' needs one _"):
        build("ileum | partners: gut\nilium | pattern: the bone\n")
