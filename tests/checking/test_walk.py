"""The walk lists what git does, whether it can ask git or must read the rules itself."""

import os
import random
import subprocess

import pytest

from paronyms.checking.patterns import Patterns
from paronyms.checking.settings import SettingsFinder
from paronyms.checking.walk import files_in

FOLDERS = ("", "a", "b", "a/a", "a/b", "b/a", "a/b/c d", "b/a/x.md.d")
NAMES = ("x.md", "y.txt", "ab", "#x", "!x", "[x]", "z ", "X1")
GLOBS = (
    *r"* * *.md *.md a b a b ** ** ** ? ?? *b a* a**b x.* *.*d* [xy].* [!x]* [^a-x]* [[:upper:]][[:digit:]]".split(),
    *r"[z-a]* []x[]* [x \[x] \#x #x \!x \ [[:no:]]* [a-]b . x.md y.txt".split(),
    *("c d", "z\\ ", "z ", ""),
)


def listed(folder, **options):
    found = files_in(str(folder), SettingsFinder(**options), pytest.fail)
    return [os.path.relpath(path, folder) for path in found]


@pytest.fixture
def git(program, tmp_path, tmp_path_factory, monkeypatch):
    """Run git in a new repository, with none of this machine's settings."""
    home = tmp_path_factory.mktemp("home")
    for name, value in {"HOME": home, "XDG_CONFIG_HOME": home, "GIT_CONFIG_NOSYSTEM": 1}.items():
        monkeypatch.setenv(name, str(value))
    path = program("git")

    def git(*arguments, folder=tmp_path):
        return subprocess.check_output([path, *arguments], cwd=folder, text=True)

    git("init", "-q")
    return git


def of_git(git, **options):
    names = git("ls-files", "-zco", "--exclude-standard", **options).split("\0")[:-1]
    return sorted(names, key=lambda name: name.split("/"))


def rules(choices):
    def line():
        path = "/".join(choices.choices(GLOBS, k=choices.choice((1, 1, 1, 2, 2, 3))))
        return choices.choice(("", "", "!", "!", "/", "!/")) + path + choices.choice(("", "", "", "/", " "))

    opening = choices.choice(([], [], [], ["*", "!*/"], ["/*", "!/a"]))
    return choices.choice(("\n", "\r\n")).join(opening + [line() for _ in range(choices.randrange(5))]).encode()


@pytest.mark.parametrize("seed", range(12))
def test_the_files_are_those_of_git(git, tmp_path, monkeypatch, seed):
    choices = random.Random(seed)
    for folder in FOLDERS:
        (tmp_path / folder).mkdir(exist_ok=True)
        for name in choices.sample(NAMES, 5):
            (tmp_path / folder / name).touch()
    for _ in range(10):
        for name in (".git/info/exclude", *(os.path.join(folder, ".gitignore") for folder in FOLDERS)):
            (tmp_path / name).write_bytes(rules(choices) if choices.random() < 0.5 else b"")
        for folder in (tmp_path, tmp_path / "a"):
            if expected := of_git(git, folder=folder):
                assert listed(folder) == expected
                with monkeypatch.context() as without_git:
                    without_git.setenv("PATH", "")
                    assert listed(folder) == expected


def test_a_tracked_file_counts_and_the_users_own_ignore_file_holds(git, save, tmp_path):
    for name in ("out/kept.md", "out/made.md", "a.md", "notes.own"):
        save(name, "")
    save(".gitignore", "out/")
    git("config", "--global", "core.excludesFile", save(".git/own", "*.own"))
    git("add", "-f", "out/kept.md")
    assert listed(tmp_path) == of_git(git) == [".gitignore", "a.md", "out/kept.md"]
    assert listed(tmp_path / "out") == ["kept.md", "made.md"]


def test_a_repository_within_another_has_its_own_rules(git, save, tmp_path):
    for name, content in {
        ".gitignore": "*.md\n.*",
        "in/.gitignore": "*.txt\n.*",
        "in/a.md": "",
        "in/b.txt": "",
    }.items():
        save(name, content)
    git("init", "-q", "in")
    assert listed(tmp_path) == ["in/a.md"]


def test_a_fetched_repository_runs_nothing(git, save, tmp_path):
    git("add", save("a.md", ""))
    git("config", "core.fsmonitor", "touch ran; false")
    assert listed(tmp_path) == ["a.md"] and not (tmp_path / "ran").exists()


def test_rules_above_a_folder_hold_unless_they_ignore_the_folder_itself(save, tmp_path):
    for name in (".git/HEAD", "docs/a.md", "docs/a.log", "out/b.md", "out/in/c.log"):
        save(name, "")
    save(".gitignore", "*.log\nout/")
    found = [listed(tmp_path / folder) for folder in ("docs", "out", "out/in")]
    assert found == [["a.md"], ["b.md", "in/c.log"], ["c.log"]]


def test_exclude_can_take_files_back_too(save, tmp_path):
    for name in ("a.txt", "docs/b.md", "docs/c.txt"):
        save(name, "")
    assert listed(tmp_path, exclude=("*", "!*/", "!*.md"), exclude_from=str(tmp_path)) == ["docs/b.md"]


def test_many_stars_do_not_hang():
    patterns = Patterns("/", ["*a" * 40 + "b", "a/**/" * 30 + "b"])
    assert patterns.verdict("/" + "a/" * 90 + "a" * 200, False) is None


def test_environments_links_and_pipes_are_passed_over(save, tmp_path):
    for name in ("env/pyvenv.cfg", "node_modules/a.md", "~$open.docx", "own.md"):
        save(name, "")
    (tmp_path / "loop").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "pipe.txt")
    assert listed(tmp_path) == ["own.md"]
