"""Seeded malformed input: no reader fails, loses its way back to the file, or does more than linear work."""

import random
import sys
from contextlib import suppress

import pytest

from paronyms.documents import TYPES, extract, read_document
from paronyms.lookup import ParonymsError

TEXT_TYPES = [type for type, row in TYPES.items() if not row.is_archive]
MARKS = [*"\n\n  \\\"'`*_{}[]()<>&$%#|:;=-/@!.aé😀\r\0\ud800\ufeff", "paronyms: ignore-next-line", "-\n", "<![", "--"]


def scraps(chance, sample, count):
    pieces = []
    for _ in range(count):
        start = chance.randrange(len(sample))
        pieces.append(chance.choice(MARKS) if chance.random() < 0.5 else sample[start : start + chance.randint(1, 30)])
    return "".join(pieces)


def steps(text, type):
    """How many functions are called, built-in ones too. Unlike a time, this is the same in every run."""
    count = 0

    def step(*_):
        nonlocal count
        count += 1

    extract(text[:200], type)
    previous = sys.getprofile()
    sys.setprofile(step)
    try:
        extract(text, type)
    finally:
        sys.setprofile(previous)
    return count


@pytest.mark.parametrize("type", TEXT_TYPES)
def test_every_letter_leads_back_to_the_file(type, samples):
    chance, sample = random.Random(type), samples.get(type, samples["c"]).read_text("utf-8")
    for _ in range(200):
        source = scraps(chance, sample, chance.randint(0, 25))
        prose, used = extract(source, type), set()
        assert prose.text == "\n\n".join(prose.text[start:end] for start, end in prose.paragraphs)
        for offset, letter in enumerate(prose.text):
            start, end = prose.span(offset, offset + 1)
            assert 0 <= start <= end <= len(source)
            if letter.isalpha():
                assert source[start:end] == letter or source[start] in "&\\=", source
                assert start not in used, source
                used.add(start)


@pytest.mark.parametrize("type", TEXT_TYPES)
def test_work_grows_in_step_with_the_text(type, samples):
    chance, sample = random.Random(type), samples.get(type, samples["c"]).read_text("utf-8")
    for _ in range(12):
        opening, first, second = (scraps(chance, sample, chance.randint(1, 2)) for _ in range(3))
        small, large = (steps(opening + first * times + second * times, type) for times in (24, 120))
        assert large < 7 * small + 2000, (opening, first, second)


@pytest.mark.parametrize("unit", ["> # a\nb\n", "- ", "<a ", "<!--", "/* ", "\n ", "\\emph{", "[", "`a", '{"a":'])
@pytest.mark.parametrize(
    "type",
    [
        "text",
        "markdown",
        "html",
        "rst",
        "latex",
        "notebook",
        "python",
        "javascript",
        "typst",
        "asciidoc",
        "org",
        "mail",
    ],
)
def test_deep_and_unclosed_markup_neither_recurses_nor_stalls(type, unit):
    """The work within a pattern or a compiled parser has no steps to count. If it were quadratic, this would hang."""
    assert extract(f"# One\n\n{unit * (40_000 // len(unit))}", type).source.startswith("# One")


def test_lines_after_deep_nesting_are_all_read():
    assert extract("> - " * 50_000 + "a\n" * 50_000, "markdown").text.count("a") == 50_000


@pytest.mark.parametrize("type", ["docx", "odt"])
def test_a_damaged_archive_is_read_or_refused(type, archive):
    chance = random.Random(type)
    tags = [f"<{slash}{name}>" for name in "p t span annotation comment del note".split() for slash in ("", "/")]
    for _ in range(100):
        path = archive(type, "<p><t>one</t></p>" + "".join(chance.choices([*tags, "two", "&", "<p/>"], k=8)))
        assert read_document(path).text.startswith("one")
        data = bytearray(path.read_bytes())
        data[chance.randrange(len(data))] = chance.randrange(256)
        path.write_bytes(data)
        with suppress(ParonymsError):
            assert read_document(path).text.startswith("one")
