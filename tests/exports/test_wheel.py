"""A dictionary's wheel, installed by pip where nothing else is."""

import subprocess
import sys
import venv
from pathlib import Path

import paronyms.lookup

LOOK_UP = "from paronyms.lookup import Dictionary; print(ascii(Dictionary.load('pt-BR').candidates('av\\xf3')))"


def pip(folder, *arguments):
    subprocess.run([sys.executable, "-m", "pip", "-q", "--python", folder, *arguments], check=True)


def python(program, script, home):
    return subprocess.run([program, "-c", script], env={"HOME": str(home)}, cwd=home, capture_output=True, text=True)


def test_the_wheels_are_all_that_a_lookup_needs(compile_words, export, tmp_path):
    first = export(compile_words(["avó", "avô"], language="pt-BR"), "wheel", "dist")
    second = export(compile_words(["word", "world"], language="en"), "wheel", "dist")
    clean = tmp_path / "clean"
    venv.create(clean, symlinks=True)
    pip(clean, "install", first, second)
    pip(clean, "check")
    assert sum(it.stat().st_size for it in (clean / "lib").rglob("*") if it.is_file()) < 20e6
    (licence,) = clean.rglob("*_pt_br-*.dist-info/licenses/LICENSE.txt")
    assert "CC BY-SA 4.0" in licence.read_text(encoding="utf-8")
    assert python(clean / "bin/python", LOOK_UP, tmp_path).stdout == "['av\\xf4']\n"
    for missing in ("load('ru')", "open('ru.paronyms')"):
        message = python(
            clean / "bin/python", f"from paronyms import Dictionary; Dictionary.{missing}", tmp_path
        ).stderr
        assert "--to wheel" in message and "paronyms build" not in message
    pip(clean, "uninstall", "--yes", "paronyms-dictionary-en")
    assert python(clean / "bin/python", LOOK_UP, tmp_path).stdout == "['av\\xf4']\n"


def test_a_full_install_wins_over_the_wheels_reader(compile_words, export, tmp_path):
    wheel = export(compile_words(["avó", "avô"], language="pt-BR"), "wheel", "dist")
    pip(sys.executable, "install", "--no-deps", "--target", tmp_path / "site", wheel)
    script = (
        f"import site; site.addsitedir('site'); {LOOK_UP}; import paronyms.lookup, paronyms_dictionary_pt_br as own; "
        "print(paronyms.lookup.__file__, own.load().language, sep='\\n')"
    )
    found, reader, language = python(sys.executable, script, tmp_path).stdout.splitlines()
    assert (found, Path(reader), language) == ("['av\\xf4']", Path(paronyms.lookup.__file__), "pt-BR")
