"""Hunspell files whose words are in UTF-8, but whose flags are single bytes and whose comments may be anything.

Hunspell reads bytes, and so does not mind. Hungarian's dictionary is one.
"""

import re
from collections.abc import Iterator

from ...files.bytestream import StrPath, read_chunks
from ..user.intake import InputFile, Intake, Line

_UTF_8 = re.compile(rb"^SET\s+UTF-8", re.MULTILINE | re.IGNORECASE)
_UTF_8_FLAGS = re.compile(rb"^FLAG\s+UTF-8", re.MULTILINE | re.IGNORECASE)
_FLAGS = re.compile(
    r"^(?:AF|[SP]FX|NOSUGGEST|FORBIDDENWORD|NEEDAFFIX|PSEUDOROOT|CIRCUMFIX|\w*COMPOUND\w*)\s+\S+|(?<!\\)/\S*", re.ASCII
)
_PRIVATE_USE = {byte: chr(0xE000 + byte).encode().decode("latin-1") for byte in range(0x80, 0x100)}
"""A character for each flag, lest two of them be read as one letter, or one as a space."""


def has_byte_flags(affixes: StrPath) -> bool:
    content = b"".join(read_chunks(affixes))
    try:
        content.decode()
    except UnicodeDecodeError:
        return bool(_UTF_8.search(content)) and not _UTF_8_FLAGS.search(content)
    return False


class ByteFlagsFile(InputFile):
    def __init__(self, path: StrPath, intake: Intake) -> None:
        super().__init__(path, intake, "latin-1")

    def lines(self, any_number: bool = False) -> Iterator[Line]:
        for number, line in super().lines(any_number):
            apart = _FLAGS.sub(lambda flags: flags[0].translate(_PRIVATE_USE), line)
            yield number, apart.encode("latin-1").decode(errors="replace")
