"""Settings, and the files of a folder that count."""

import os
import random
import subprocess

import pytest

from paronyms.checking.settings import Settings, SettingsFinder, settings_for
from paronyms.checking.walk import files_in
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
        ("type = 'pdf'", "no document type"),
        ("ignore = [", "not valid TOML"),
    ],
)
def test_a_fault_is_named_with_its_file(save, text, message):
    with pytest.raises(ParonymsError, match=f"paronyms.toml.*{message}"):
        settings_for(save("paronyms.toml", text))


def listed(folder):
    return [os.path.relpath(path, folder) for path in files_in(str(folder), SettingsFinder(), pytest.fail)]


@pytest.mark.parametrize("seed", range(12))
def test_the_files_are_those_that_git_would_add(program, tmp_path, seed):
    choices = random.Random(seed)
    lines = "*.md !*.md a a/ !a/ /b b/x.md !x.md **/b/*.txt a/* a/** !a/b * !*/ [xy].txt #x.md \\ !".split()
    for folder in ("", "a", "b", "a/a", "a/b", "b/a"):
        (tmp_path / folder).mkdir(exist_ok=True)
        (tmp_path / folder / ".gitignore").write_text("\n".join(choices.sample(lines, choices.randrange(4))))
        for name in ("x.md", "y.txt"):
            (tmp_path / folder / name).touch()
    git = [program("git"), "-c", "core.excludesFile=", "-C", tmp_path]
    subprocess.run([*git, "init", "-q"], check=True)
    expected = subprocess.check_output([*git, "ls-files", "--others", "--exclude-standard"], text=True).split()
    assert listed(tmp_path) == expected


def test_rules_above_a_folder_hold_unless_they_ignore_the_folder_itself(save, tmp_path):
    for name in (".git/HEAD", "docs/a.md", "docs/a.log", "out/b.md"):
        save(name, "")
    save(".gitignore", "*.log\nout/")
    assert (listed(tmp_path / "docs"), listed(tmp_path / "out")) == (["a.md"], ["b.md"])


def test_environments_links_and_pipes_are_passed_over(save, tmp_path):
    for name in ("env/pyvenv.cfg", "node_modules/a.md", "~$open.docx", "own.md"):
        save(name, "")
    (tmp_path / "loop").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "pipe.txt")
    assert listed(tmp_path) == ["own.md"]
