"""The file that spares the model from reading a sentence twice."""

import pytest

from paronyms.detector.model.memory import Memory


@pytest.fixture
def path(tmp_path):
    return tmp_path / "new" / "sentences.sqlite"


def test_answers_outlast_the_object_even_empty_ones(path):
    Memory(path).keep({b"one": b"answer", b"two": b""})
    assert Memory(path).recall([b"one", b"two", b"three"]) == {b"one": b"answer", b"two": b""}


def test_what_was_kept_longest_ago_makes_room(path):
    memory = Memory(path, most=3)
    for key in (b"a", b"b", b"c", b"a", b"d"):
        memory.keep({key: key})
    assert set(memory.recall([b"a", b"b", b"c", b"d"])) == {b"a", b"c", b"d"}


@pytest.mark.parametrize(
    "damage", [lambda it: it[:5000], lambda it: b"junk" * 500, lambda it: it.replace(b"the answer", b"the anther")]
)
def test_a_damaged_file_gives_no_wrong_answer_and_mends(path, damage):
    memory = Memory(path)
    memory.keep({b"key": b"the answer"})
    path.write_bytes(damage(path.read_bytes()))
    assert memory.recall([b"key"]) == {}
    memory.keep({b"key": b"the answer"})
    assert memory.recall([b"key"]) == {b"key": b"the answer"}


def test_a_place_that_cannot_be_written_is_no_error(tmp_path):
    (tmp_path / "file").touch()
    memory = Memory(tmp_path / "file" / "sentences.sqlite")
    memory.keep({b"key": b"answer"})
    assert memory.recall([b"key"]) == {}
