"""Every released format opens for ever. tests/fixtures/format-N.paronyms was compiled from `sample_lexicon` by the
release that introduced version N, as far as it could hold it, and is never compiled again.
"""

from pathlib import Path

import pytest

from paronyms.compiler import compile_dictionary
from paronyms.compiler.verification import find_faults
from paronyms.lexicons.confusions import Member, Rule
from paronyms.lexicons.entries import Entry, Lexicon, Meaning, Source
from paronyms.lexicons.partners import WrittenUsage
from paronyms.lookup import Dictionary
from paronyms.lookup.container import Container
from paronyms.lookup.format import DICTIONARY
from paronyms.lookup.grammar import FUNCTION_WORD, Category

FIXTURES = Path(__file__).parents[1] / "fixtures"


def sample_lexicon():
    """A little of everything that the file can hold."""

    def noun(gender, *forms):
        category = Category(f"{gender} noun", "noun", (gender,), "noun")
        return Entry.of(list(zip(("nominative", "instrumental"), forms, strict=True)), category, forms[0])

    stems = "плод плот флот рок срок бал балл абонент абонемент матрас матрац нос".split()
    entries = [noun("masculine", stem, stem + "ом") for stem in stems]
    entries += [noun("neuter", stem + "о", stem + "ом") for stem in ("неб", "нёб")]
    entries += [noun("feminine", stem + "а", stem + "ой") for stem in ("ёлк", "белк", "рот")]
    usage = WrittenUsage(tagged_words={"CONJ": ["но"]})
    rows = [
        "белка | adjective: рыжая | with: ~ и ёлка | pattern: но _ | wrong: рота в колесе > белка в колесе",
        "рота | complement: солдат | with: ~ и ёлка | governs: +gen",
        "белка / рота | rule: Белка живёт в лесу.",
        "NOUN | pattern: ADJ _ $",
    ]
    usage.read(("sample", row.split(" | ")) for row in rows)
    return Lexicon(
        "ru",
        [*entries, Entry.single("но", FUNCTION_WORD)],
        [Source("Sample", "1", "CC0")],
        frequencies={"плот": 1e-5, "флот": 1e-4, "абонент": 1e-5, "абонемент": 1e-6},
        variants=[("матрас", "матрац")],
        added_pairs=[("рок", "нос")],
        banned_pairs=[("плот", "флот")],
        options={"sample": True},
        confusions=[
            [Member("белка", ("noun",), "зверёк", "Белка грызёт орех."), Member("рота", ("noun",), "отряд")],
            [Member("срок", ("fixed",), "время"), Member("с рок", ("wrong",), "ошибка")],
        ],
        confusion_rules=[Rule("doubles", ("лл",), ("л",))],
        meanings={("флот", "noun"): Meaning("суда", "Флот вышел в море.")},
        offensive=[("матрац", "")],
        capitals={("флот", ""): "Флот"},
        pronunciations={"флот": ["flot"]},
        stressed={"абонент": "абоне\u0301нт"},
        usage=usage,
    )


@pytest.fixture(params=[*range(1, DICTIONARY.version + 1), "compiled now"])
def path(request, tmp_path):
    if isinstance(request.param, int):
        return FIXTURES / f"format-{request.param}.paronyms"
    compile_dictionary(sample_lexicon(), tmp_path / "now.paronyms")
    return tmp_path / "now.paronyms"


def test_the_whole_sample_is_read(path):
    dictionary = Dictionary.open(path)

    def kinds(word, **filters):
        return {paronym.word: paronym.kinds for paronym in dictionary.lookup(word, **filters)}

    # Format 1 gives the distances of the names.
    assert kinds("плотом") == {"плодом": {"literal": 1, "sound": int(dictionary.metadata["format_version"] > 1)}}
    assert kinds("абонентом")["абонементом"]["morphemic"] == 1
    assert kinds("роком", kinds=["listed"]) == {"носом": {"listed": 0}}
    assert kinds("балом", any_grammar=True)["баллом"] == {"literal": 1, "sound": 0}
    assert kinds("нос", any_grammar=True)["но"] == {"literal": 1, "sound": 1}
    assert dictionary.candidates("елкой", ["literal"], 1) == ["белкой"]
    assert dictionary.candidates("небо", ["literal"], 1) == ["нёбо"]
    assert dictionary.candidates("матрасом", any_grammar=True) == []
    assert dictionary.confusables("плод", {"sound": 0}) == {"плот": {"sound": 0}}
    assert (dictionary.frequency("флот"), dictionary.readings("ротой")[0].grammar) == (5, "feminine noun, instrumental")
    assert [split.word for split in dictionary.family("абонемент")] == ["абонент", "абонемент"]
    assert (dictionary.metadata["options"], dictionary.metadata["sources"][0]["licence"]) == ({"sample": True}, "CC0")
    assert set(dictionary.forms()) == {form for entry in sample_lexicon().entries for form in entry.forms()}
    assert find_faults(path) == []


def test_what_format_2_adds_is_read_and_format_1_has_none_of_it(path):
    dictionary = Dictionary.open(path)
    found = (
        dictionary.candidates("белкой", common=True) + dictionary.candidates("балом", common=True),
        dictionary.phrases(),
        dictionary.meaning("флотом"),
        dictionary.example("белкой"),
        dictionary.is_offensive("матрацом"),
        dictionary.pronunciation("флот"),
        dictionary.stressed("абонент"),
        dictionary.written("флотом") != "флотом",
    )
    if dictionary.metadata["format_version"] == 1:
        assert not any(found)
    else:
        assert found == (
            ["ротой", "баллом"],
            ["с рок"],
            "суда",
            "Белка грызёт орех.",
            True,
            "flot",
            "абоне\u0301нт",
            True,
        )


def test_a_change_of_layout_needs_a_new_version(path):
    container, latest = (
        Container(each, DICTIONARY) for each in (path, FIXTURES / f"format-{DICTIONARY.version}.paronyms")
    )
    if container.version == DICTIONARY.version:
        assert (container.section_names, list(container.metadata)) == (latest.section_names, list(latest.metadata))


def test_what_format_3_adds_is_read_and_earlier_ones_have_none_of_it(path):
    dictionary = Dictionary.open(path)
    answer, table = dictionary.compare("белкой", "ротой"), dictionary.company.table
    found = (
        [side["partners"] for side in answer["words"]],
        answer["shared"]["partners"],
        answer["advice"],
        answer["words"][1]["governs"],
        [usage.patterns for usage in dictionary.company.usages("белкой")],
        table.word_classes,
    )
    if dictionary.metadata["format_version"] < 3:
        assert found == ([[], []], [], None, [], [], [])
    else:
        assert found[:5] == (
            [["рыжая белка"], ["рота солдат"]],
            ["белка/рота и ёлка"],
            "Белка живёт в лесу.",
            ["+ genitive"],
            [("но _",)],
        )
        assert table.wrong_phrases("рота") == [("", "рота", "белка", "в колесе")] and found[5] == ["NOUN"]
