"""Settings, and the files of a folder that count."""

import pytest

from paronyms.checking.settings import Settings, SettingsFinder, settings_for
from paronyms.lookup import ParonymsError


def test_keys_are_named_as_options_and_paths_count_from_the_file(save, tmp_path):
    save("paronyms.toml", 'evidence = "e"\nfast = true\ntype = "md"\nignore_file = ["w"]\nparam = { suggestions = 1 }')
    assert settings_for(tmp_path / "deep" / "new.txt") == Settings(
        evidence_path=str(tmp_path / "e"),
        fast=True,
        type="markdown",
        ignore_files=(str(tmp_path / "w"),),
        parameters=(("suggestions", "1"),),
        exclude_from=str(tmp_path),
    )


@pytest.mark.parametrize("other", ["[project]\nname = 'paronyms'", "not TOML", "tool = 'paronyms'", bytes(99)])
def test_a_pyproject_without_our_table_is_passed_over(save, other):
    save("pyproject.toml", "[tool.paronyms]\nlang = 'es'".encode("utf-16"))
    assert settings_for(save("inner/pyproject.toml", other)).language == "es"


def test_an_option_overrides_the_other_way_to_say_it(save):
    settings = SettingsFinder(language="es").above(save("paronyms.toml", "dictionary = 'mine'"))
    assert (settings.language, settings.dictionary_path) == ("es", None)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("exclued = []", "Did you mean 'exclude'"),
        ("zzz = 1", "The settings are lang,"),
        ("cluster = 'tcp://localhost'", "on the command line"),
        ("fast = 'yes'", "true or false"),
        ("sensitivity = true", "from 0 to 1"),
        ("ignore = [1]", "a list such as"),
        ("format = ['json']", "one of text, json"),
        ("type = 'xlsx'", "no document type"),
        ("ignore = [", "not valid TOML"),
    ],
)
def test_a_fault_is_named_with_its_file(save, text, message):
    with pytest.raises(ParonymsError, match=f"paronyms.toml.*{message}"):
        settings_for(save("paronyms.toml", text))
