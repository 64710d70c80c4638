import codecs
import os
from pathlib import Path

import pytest

from paronyms.checking.settings import settings_for
from paronyms.lookup import ParonymsError
from paronyms.lsp.ignoring import add_ignored, settings_file


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("paronyms.toml", "", 'ignore = ["año"]\n'),
        ("paronyms.toml", "fast = true", 'fast = true\nignore = ["año"]\n'),
        ("paronyms.toml", "ignore = 'a, b'  # Ours.\n", 'ignore = ["a, b", "año"]  # Ours.\n'),
        ("paronyms.toml", "ignore = ['año']", "ignore = ['año']"),
        ("paronyms.toml", "[param]\nx = 1\n", 'ignore = ["año"]\n\n[param]\nx = 1\n'),
        ("paronyms.toml", "[tool.paronyms]\n", '[tool.paronyms]\nignore = ["año"]\n'),
        (
            "pyproject.toml",
            "[tool.paronyms]\nignore = [\n  'a',  # Why.\n]\n\n[project]\n[tool.ruff]\nignore = []\n",
            "[tool.paronyms]\nignore = [\n  'a',  # Why.\n  \"año\",\n]\n\n[project]\n[tool.ruff]\nignore = []\n",
        ),
        ("pyproject.toml", "[tool]\nparonyms = {ignore = []}\n", '[tool]\nparonyms = {ignore = ["año"]}\n'),
        (
            "pyproject.toml",
            "[tool]\nparonyms.fast = true\n",
            '[tool]\nparonyms.fast = true\nparonyms.ignore = ["año"]\n',
        ),
    ],
)
@pytest.mark.parametrize(
    ("mark", "encoding", "end"),
    [(b"", "utf-8", "\n"), (codecs.BOM_UTF8, "utf-8", "\r\n"), (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n")],
)
def test_the_word_is_added_and_all_else_stays(save, name, before, after, mark, encoding, end):
    end = end if "\n" in before else "\n"
    path = Path(save(name, mark + before.replace("\n", end).encode(encoding)))
    path.chmod(0o640)
    mode = path.stat().st_mode
    add_ignored(path, "año")
    assert path.read_bytes() == mark + after.replace("\n", end).encode(encoding)
    assert "año" in settings_for(path).ignore
    assert path.stat().st_mode == mode and os.listdir(path.parent) == [name]


def test_a_word_stays_a_word(tmp_path):
    add_ignored(tmp_path / "paronyms.toml", word := "it's \"]\nfast = true\\")
    assert (settings_for(tmp_path / "a").ignore, settings_for(tmp_path / "a").fast) == ((word,), False)


@pytest.mark.parametrize("saved", [b"ignore = [", b"ignore = 3", "# Наши слова и наши правила.\n".encode("cp1251")])
def test_a_file_that_is_not_understood_is_left_alone(save, saved):
    path = Path(save("paronyms.toml", saved))
    with pytest.raises(ParonymsError):
        add_ignored(path, "año")
    assert path.read_bytes() == saved


def test_the_file_is_the_one_in_force_or_else_at_the_top(save, tmp_path):
    (folder := tmp_path / "work" / "docs").mkdir(parents=True)
    save("work/pyproject.toml", "[project]\n")
    assert settings_file(folder, None) == folder / "paronyms.toml"
    assert settings_file(folder, folder.parent) == folder.parent / "paronyms.toml"
    (tmp_path / ".git").mkdir()
    assert settings_file(folder, folder.parent) == tmp_path / "paronyms.toml"
    shared = save("work/pyproject.toml", "[tool.paronyms]\n")
    assert settings_file(folder, folder) == Path(shared)
