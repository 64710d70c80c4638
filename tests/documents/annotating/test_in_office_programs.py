"""Annotated copies in LibreOffice, which is started once, and in pandoc."""

import os
import re
import subprocess
import zipfile
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

import pytest
from filelock import FileLock

from paronyms.documents import read_document

MACRO = Path(__file__).parents[2] / "fixtures/annotating/review.bas"
LIBRARY = '<library:{0} xmlns:library="http://openoffice.org/2000/library" {1}</library:{0}>'
PROFILE = {
    "basic/script.xlc": LIBRARY.format("libraries", '><library:library library:name="Standard" library:link="false"/>'),
    "basic/Standard/script.xlb": LIBRARY.format(
        "library", 'library:name="Standard"><library:element library:name="Review"/>'
    ),
    "basic/Standard/Review.xba": '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Review" '
    f'script:language="StarBasic">{escape(MACRO.read_text())}</script:module>',
    # Or the first start would put its own macros in the place of these.
    "registrymodifications.xcu": '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
    '<item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop>'
    "</item></oor:items>",
}
MARKDOWN = """# Taller then me

I *should*[^1] of gone, and th**en** [older then you](https://example.org) around the word. It’s its turn.

| a | b |
|---|---|
| wider then | a cell |

[^1]: Lower then a note.
"""
# LibreOffice moves a bookmark past deleted text and parts a link at a comment.
# It forgets the tracked formatting of a word that a .docx has as deleted.
ARTEFACTS = re.compile(r"<span[^>]*></span>|\]\([^)]*\)\[|Restyled: \*?taller.*")
NAMES = ["places.docx", "places.odt", "pandoc.docx", "pandoc.odt"]


def corrected(text):
    """What accepting our changes gives. What is *fuller*, such as a field, gets only a comment."""
    text = re.sub(r"(?<!uller )\bth(\**)en\b", r"th\1an", text).replace(" of gone", " have gone")
    return re.sub(r"with[ \xa0]+(\*?out)", r"with\1", text).replace("its turn", "it’s turn")


@pytest.fixture(scope="module")
def pandoc(program):
    def convert(*arguments, **options):
        command = [program("pandoc"), "--wrap=none", *arguments]
        return subprocess.run(command, check=True, capture_output=True, encoding="utf-8", **options).stdout

    return convert


@pytest.fixture(scope="module")
def folder(tmp_path_factory, program, pandoc, packed, annotated):
    """Each document and its copy, and what LibreOffice made of them. Test processes share it."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "reviewed"
    soffice = program("soffice")
    with FileLock(f"{folder}.lock"):
        if not folder.exists():
            for name, content in PROFILE.items():
                (folder / "profile/user" / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / "profile/user" / name).write_text(content)
            for type in ("docx", "odt"):
                packed(type, folder / f"places.{type}")
                pandoc("-o", folder / f"pandoc.{type}", input=MARKDOWN)
            names = [*NAMES, *(annotated(folder / name).name for name in NAMES)]
            profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
            variables = os.environ | {"REVIEWED": str(folder), "DOCUMENTS": " ".join(names)}
            command = [soffice, profile, "--headless", "--norestore", "macro:///Standard.Review.Main"]
            subprocess.run(command, env=variables, check=True, timeout=600)
    return folder


@pytest.fixture(params=NAMES)
def saved(request, folder):
    """Give the original and the copy as LibreOffice saved them after an action."""
    names = request.param, request.param.replace(".", "-copy.")
    return lambda action: [folder / f"{name}.{action}.odt" for name in names]


def marks(path, kind):
    """Count a document's comments or changes, by author and text."""
    with zipfile.ZipFile(path) as archive:
        roots = [ElementTree.fromstring(archive.read(name)) for name in ("content.xml", "styles.xml")]
    return Counter(
        (it.findtext(".//{*}creator"), "|".join("".join(line.itertext()) for line in it.iterfind("{*}p")))
        for root in roots
        for it in root.iterfind(f".//{{*}}{kind}")
    )


def test_libreoffice_shows_a_comment_for_each_finding_and_keeps_those_of_others(saved):
    original, copy = saved("Open")
    before, after = marks(original, "annotation"), marks(copy, "annotation")
    findings = re.findall(r"\b(?:then|should of|with out|word|its)\b", read_document(original).text)
    assert Counter(text.partition(" →")[0] for _, text in (after - before).elements()) == Counter(findings)
    assert before <= after and after["Paronyms", "word → world?|Why <not>."] == 1


def test_libreoffice_shows_whole_words_as_changed_and_keeps_the_changes_of_others(saved):
    original, copy = saved("Open")
    assert {("Paronyms", "then"), ("Paronyms", "of")} <= set(marks(copy, "deletion"))
    for kind in ("insertion", "deletion", "format-change"):
        assert marks(original, kind) <= marks(copy, kind)


@pytest.mark.parametrize(("action", "expected"), [("Reject", str), ("Accept", corrected)])
def test_rejecting_gives_the_original_and_accepting_the_correction(saved, pandoc, action, expected):
    original, copy = saved(action)
    assert not marks(copy, "changed-region")
    assert read_document(copy).source == expected(read_document(original).source)
    before, after = (ARTEFACTS.sub("", pandoc(it, "-t", "gfm")) for it in (original, copy))
    assert after == expected(before)


@pytest.mark.parametrize("name", ["places", "pandoc"])
def test_pandoc_reads_the_comments_and_changes_of_a_docx(folder, pandoc, name):
    def read(file, changes):
        return pandoc(folder / f"{file}.docx", f"--track-changes={changes}", "-t", "markdown-smart")

    assert read(f"{name}-copy", "reject").replace("* *", " ") == read(name, "reject")
    assert read(f"{name}-copy", "accept").replace("* *", " ").split() == corrected(read(name, "accept")).split()
    shown = read(f"{name}-copy", "all")
    assert re.search(r'\[of\]\{.deletion author="Paronyms"[^}]*\}\[have\]\{.insertion author="Paronyms"', shown)
    assert re.search(r'\[word → world\?.*?Why.*?\]\{.comment-start[^}]*"Paronyms"[^}]*\}word\[\]\{.comment-end', shown)
