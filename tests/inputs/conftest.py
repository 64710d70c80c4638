import pytest

from paronyms.compiler import compile_dictionary
from paronyms.lexicons.user.recipe import Recipe, prepare_lexicon
from paronyms.lookup import Dictionary


@pytest.fixture
def save(tmp_path):
    """Write text or bytes to a file of the test's folder, and give its path."""

    def save(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(path)

    return save


@pytest.fixture
def notes():
    """What the test's builds have told the user."""
    return []


@pytest.fixture
def read(notes):
    def read(*sources, language="xx", **options):
        return prepare_lexicon(language, Recipe(lexicon=sources, **options), notes.append)

    return read


@pytest.fixture
def build(read, tmp_path):
    def build(*sources, **options):
        compile_dictionary(read(*sources, **options), tmp_path / "built.paronyms")
        return Dictionary.open(tmp_path / "built.paronyms")

    return build
