"""A small file that unpacks to a huge one is refused by every reader, and a large honest one streams."""

import bz2
import gzip
import io
import lzma
import random
import tarfile
import zipfile

import pytest

from paronyms.files import limits
from paronyms.files.archives import ZipArchive, tar_members
from paronyms.files.bytestream import read_bytes
from paronyms.files.textfile import read_lines, read_text
from paronyms.lookup import ParonymsError

LINES = (b"word " * 199 + b"word\n") * 1000


def bomb(packer):
    """Four gigabytes: packed streams may follow each other."""
    return packer.compress(LINES) * 4000


def tar_of(**files):
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return data.getvalue()


@pytest.mark.parametrize("packer", [gzip, bz2, lzma])
@pytest.mark.parametrize("read", [read_text, read_bytes, lambda path: sum(1 for _ in read_lines(path))])
def test_a_bomb_is_refused(save, monkeypatch, packer, read):
    monkeypatch.setattr(limits, "FREE_SWELLING", 2_000_000)
    with pytest.raises(ParonymsError, match="over 200 times its size"):
        read(save("bomb", bomb(packer)))


@pytest.mark.parametrize(
    "command", [["check", "--fast"], ["build", "xx", "--lexicon"], ["train", "-l", "en", "-o", "out"]]
)
def test_the_commands_state_the_limit(run, save, command):
    result = run(*command, save("bomb.txt.bz2", bz2.compress(b" " * 999_999 + b"\n") * 4000))
    assert result.returncode == 2 and "over 32 MB and over 200 times" in result.stderr


def test_a_large_file_streams_but_is_not_held_whole(save, monkeypatch):
    monkeypatch.setattr(limits, "FREE_SWELLING", 1000)
    monkeypatch.setattr(limits, "MAX_WHOLE_SIZE", 100_000)
    lines = [str(number) for number in random.Random(1).sample(range(10**9), 50_000)]
    path = save("large.gz", gzip.compress("\n".join(lines).encode()))
    assert list(read_lines(path)) == lines
    for read in (read_text, read_bytes):
        with pytest.raises(ParonymsError, match=r"over 0\.1 MB, which is the limit"):
            read(path)


def test_zip_members_are_read_by_name_and_within_the_limit(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("small", "text")
        archive.writestr("huge", bytes(33_000_000))
    assert [*map(ZipArchive.open(path).read, ["small", "absent"])] == [b"text", None]
    with pytest.raises(ParonymsError, match="times its size"):
        ZipArchive.open(path).read("huge")
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(ParonymsError, match="damaged"):
        ZipArchive.open(path)


def test_a_bomb_inside_a_tar_archive_is_refused(save):
    members = tar_members(save("a.tar.gz", gzip.compress(tar_of(one=gzip.compress(b"text"), two=bomb(lzma)))))
    assert next(members) == ("one", b"text")
    with pytest.raises(ParonymsError, match="times its size"):
        next(members)
