import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from paronyms.compiler import build_languages, compile_dictionary
from paronyms.detector.model.store import models_folder
from paronyms.lexicons.entries import Entry, Lexicon
from paronyms.lookup import Dictionary

ROOT = Path(__file__).parent.parent
# Tests have caches of their own, and read the models that `make` has downloaded.
os.environ["PARONYMS_MODELS"] = str(models_folder())

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def build_folder():
    """The folder of the three real dictionaries, which `make test` keeps fresh."""
    folder = ROOT / "build"
    if missing := [code for code in ("en", "es", "ru") if not (folder / f"{code}.paronyms").exists()]:
        build_languages(missing, folder)
    return folder


@pytest.fixture(scope="session")
def en(build_folder):
    return Dictionary.open(build_folder / "en.paronyms")


@pytest.fixture(scope="session")
def es(build_folder):
    return Dictionary.open(build_folder / "es.paronyms")


@pytest.fixture(scope="session")
def ru(build_folder):
    return Dictionary.open(build_folder / "ru.paronyms")


@pytest.fixture
def compile_words(tmp_path):
    """Compile a plain list, with any further fields of `Lexicon`, and open it."""

    def compile_words(words, language="xx", **fields):
        path = tmp_path / f"{language}.paronyms"
        compile_dictionary(Lexicon(language, [Entry.single(word) for word in words], **fields), path)
        return Dictionary.open(path)

    return compile_words


@pytest.fixture(scope="session")
def environment(build_folder, tmp_path_factory):
    """What a user's shell has after `make`, with a cache of its own."""
    return os.environ | {
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
        "PARONYMS_PATH": str(build_folder),
        "PARONYMS_TRACEBACK": "1",
        "XDG_CACHE_HOME": str(tmp_path_factory.mktemp("cache")),
    }


@pytest.fixture
def run(environment, tmp_path):
    """Run `paronyms` in the test's folder. `input` may be text or bytes; the output is text."""

    def run(*arguments, input="", env=None, **options):
        result = subprocess.run(
            ["paronyms", *map(str, arguments)],
            input=input.encode() if isinstance(input, str) else input,
            capture_output=True,
            env=environment | (env or {}),
            **{"cwd": tmp_path, "timeout": 600} | options,
        )
        result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
        assert "Traceback" not in result.stderr, result.stderr
        return result

    return run


@pytest.fixture(scope="session")
def program(environment):
    """The path of an outside program. CI installs them all, so there a missing one is a failure."""

    def program(name):
        if path := shutil.which(name, path=environment["PATH"]):
            return path
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed; .ci/run shows how to get it")

    return program


@pytest.fixture
def save(tmp_path):
    """Write text or bytes to a file of the test's folder, and give its path."""

    def save(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(path)

    return save
