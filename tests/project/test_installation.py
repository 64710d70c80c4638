"""The package as users get it: outside the checkout, in an environment of its own."""

import os
import shutil
import subprocess
import sys
import tomllib
import zipfile
from collections import Counter
from pathlib import Path

import pytest
from packaging.requirements import Requirement

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())
PACKAGES = PROJECT["tool"]["setuptools"]["package-dir"].values()


def call(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of the source as it stands, committed or not."""
    folder = tmp_path_factory.mktemp("source")
    for name in PACKAGES:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    for step in (("init",), ("add", "."), ("commit", "-m", "Source")):
        call(*git, *step, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    call(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", folder, source)
    return next(folder.glob("*.whl"))


def new_environment(folder):
    call(sys.executable, "-m", "venv", "--without-pip", folder)
    return lambda *arguments: call(
        sys.executable, "-m", "pip", "--python", folder, "install", "--no-compile", *arguments
    )


def test_the_wheel_has_every_source_file_under_one_name(source, wheel):
    files = {path for name in PACKAGES for path in (source / name).rglob("*") if path.is_file()}
    packed = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    assert packed == {f"paronyms/{path.relative_to(source).as_posix().removeprefix('paronyms/')}" for path in files}


def test_a_first_lookup_works_from_a_wheel_and_from_git(source, wheel, tmp_path):
    install = new_environment(tmp_path / "venv")
    clean = os.environ | {"PARONYMS_PATH": "", "XDG_CACHE_HOME": str(tmp_path / "cache")}
    command = (tmp_path / "venv/bin/paronyms", "lookup", "word")
    install(wheel)
    first = call(*command, env=clean, cwd=tmp_path)
    assert "world" in first.stdout and "finding literal paronyms" in first.stderr
    install("--force-reinstall", "--no-deps", f"git+{source.as_uri()}")
    second = call(*command, env=clean, cwd=tmp_path)
    assert (second.stdout, second.stderr) == (first.stdout, "")
    serve = subprocess.run([command[0], "serve"], env=clean, capture_output=True, text=True, timeout=120)
    assert serve.returncode == 2 and "[serve]" in serve.stderr


def test_the_reader_needs_only_marisa(wheel, build_folder, tmp_path):
    new_environment(tmp_path / "venv")("--no-deps", wheel, "marisa-trie")
    program = (
        "import sys; from paronyms.lookup import Dictionary; print(Dictionary.open(sys.argv[1]).lookup('granito'))"
    )
    result = call(tmp_path / "venv/bin/python", "-c", program, build_folder / "es.paronyms", cwd=tmp_path)
    assert "granizo" in result.stdout


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14", "3.15"])
@pytest.mark.parametrize(
    ("system", "machine"),
    [("linux", "x86_64"), ("linux", "aarch64"), ("darwin", "arm64"), ("darwin", "x86_64"), ("win32", "AMD64")],
)
def test_each_system_gets_one_icu_and_one_trigram_model(system, machine, python):
    target = {"sys_platform": system, "platform_machine": machine, "python_version": python}
    needed = map(Requirement, PROJECT["project"]["dependencies"])
    names = Counter(it.name for it in needed if not it.marker or it.marker.evaluate(target))
    assert names["pyicu-wheels"] + names["icukit-pyicu"] == 1
    assert names["pocketsphinx"] + names["SpeechRecognition"] == 1


def test_english_is_checked_without_pocketsphinx_scipy_and_nltk(build_folder):
    program = (
        "import sys; sys.modules.update(pocketsphinx=None, scipy=None, nltk=None); "
        "from paronyms.cli.main import main; main()"
    )
    command = [sys.executable, "-c", program, "check", "--fast", "--no-cache", "-d", build_folder / "en.paronyms"]
    result = subprocess.run(command, input="He is much taller then me.", capture_output=True, text=True)
    assert result.returncode == 1 and "than" in result.stdout, result.stderr


@pytest.mark.parametrize("has_wheels", [True, False])
def test_make_goes_on_where_the_context_model_cannot_be_installed(has_wheels, tmp_path):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    refusal = "" if has_wheels else 'case "$*" in *context*) exit 1;; esac'
    (tmp_path / ".venv/bin").mkdir(parents=True)
    for name, body in (("python", refusal), ("paronyms", 'echo "ran $*"')):
        (tmp_path / ".venv/bin" / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / ".venv/bin" / name).chmod(0o755)
    outside_make = {name: value for name, value in os.environ.items() if name not in ("MAKEFLAGS", "CONTEXT")}
    shown = call("make", "--old-file=dictionaries", cwd=tmp_path, env=outside_make).stdout
    assert shown.count("ran check") == 3
    assert ("--fast" in shown, "there is no context model" in shown) == (not has_wheels, not has_wheels)
