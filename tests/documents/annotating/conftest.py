import re
import zipfile
from pathlib import Path

import pytest

from paronyms.documents import read_document
from paronyms.documents.annotating import Remark, annotate

FIXTURES = Path(__file__).parents[2] / "fixtures/annotating"
MEANT = {"then": "than", "should of": "should have", "with out": "without", "word": "world", "its": "it's"}


@pytest.fixture(scope="session")
def packed():
    """Save the document that has a finding in each kind of place."""

    def pack(type, path):
        files = sorted(filter(Path.is_file, (FIXTURES / type).rglob("*")), key=lambda it: (it.name != "mimetype", it))
        with zipfile.ZipFile(path, "w") as archive:
            for file in files:
                packing = zipfile.ZIP_STORED if file.name == "mimetype" else zipfile.ZIP_DEFLATED
                archive.write(file, file.relative_to(FIXTURES / type), packing)
        return path

    return pack


@pytest.fixture(scope="session")
def annotated():
    """Save a copy in which each word of MEANT is a finding. Only *word* is doubtful."""

    def save(path):
        prose, copy = read_document(path), path.with_stem(f"{path.stem}-copy")
        remarks = [
            Remark(*prose.span(*it.span()), it[0], [MEANT[it[0]]], "Why <not>.", it[0] != "word")
            for it in re.finditer(rf"\b({'|'.join(MEANT)})\b", prose.text)
        ]
        copy.write_bytes(annotate(path.read_bytes(), remarks))
        return copy

    return save
