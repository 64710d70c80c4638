"""`check --annotate`, `--format html` and `--format csv`, and the heading of a finding in an office file."""

import csv
import html
import io
import json
import re
import resource
import subprocess

import pytest

from paronyms.cli.checking.annotate import Copies
from paronyms.documents import read_document
from paronyms.documents.annotating import is_annotated
from paronyms.lookup import ParonymsError

ESSAY = (
    "I should of gone.\n\n# My brother\n\n| Age |\n|--|\n| 9 |\n\nHe is taller then me.[^1]\n\n# End\n\n[^1]: A note."
)


@pytest.fixture
def write(program, tmp_path):
    """Save Markdown as the type that a name tells."""

    def write(name, markdown=ESSAY):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        subprocess.run([program("pandoc"), "-o", tmp_path / name], input=markdown.encode(), check=True)
        return tmp_path / name

    return write


def files_in(folder):
    return sorted(it.relative_to(folder).as_posix() for it in folder.rglob("*") if it.is_file())


@pytest.mark.parametrize("type", ["docx", "odt"])
def test_a_copy_is_written_and_the_findings_are_shown_under_their_headings(check, write, tmp_path, type):
    before = write(f"a.{type}").read_bytes()
    result = check(f"a.{type}", "--annotate", f"b.{type}")
    assert (result.returncode, result.stderr) == (1, f"Wrote b.{type}.\n")
    assert re.search(rf"^a\.{type}:5:14: then -> than$", result.stdout, re.MULTILINE)
    assert re.findall("Under the .*", result.stdout) == ["Under the heading “My brother”"]
    assert "taller than me" in read_document(tmp_path / f"b.{type}").text
    assert (tmp_path / f"a.{type}").read_bytes() == before


@pytest.mark.parametrize("type", ["docx", "odt"])
def test_a_note_is_under_the_heading_of_its_mark(write, type):
    prose = read_document(write(f"a.{type}"))
    assert prose.section(prose.position(prose.source.index("A note")).line) == ("heading", "My brother")


def test_a_folder_is_copied_and_its_copies_are_not_checked(check, write, lay_out, tmp_path):
    for name, text in {"a.docx": ESSAY, "b/a.odt": ESSAY, "clean.docx": "All is well.", "own.docx": ESSAY}.items():
        write(f"essays/{name}", text)
    lay_out({"essays/bad.docx": "text", "essays/c.txt": "He is taller then me."})
    own = write("essays/marked/own.docx", "Another original.").read_bytes()
    first, second = (check("essays", "--annotate", "essays/marked", "--format", "json") for _ in range(2))
    assert (first.returncode, first.stdout, first.stderr) == (2, second.stdout, second.stderr)
    assert all(it in first.stderr for it in ("Wrote 3 annotated files", "bad.docx", "may be an original", "Only .docx"))
    assert json.loads(first.stdout.splitlines()[1])["heading"] == "My brother"
    marked = tmp_path / "essays/marked"
    copies = {name: is_annotated((marked / name).read_bytes()) for name in files_in(marked)}
    assert copies == {"a.docx": True, "b/a.odt": True, "clean.docx": False, "own.docx": False}
    assert (marked / "own.docx").read_bytes() == own


@pytest.fixture
def originals(lay_out, tmp_path, monkeypatch):
    lay_out(dict.fromkeys(["a.docx", "a.txt", "one/a.docx", "one/one/a.docx", "two/a.docx"], ""))
    (tmp_path / "soft.docx").symlink_to("a.docx")
    (tmp_path / "hard.docx").hardlink_to(tmp_path / "a.docx")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("paths", "out", "message"),
    [
        *((["a.docx"], out, "replace an original") for out in ("./a.docx", "soft.docx", "hard.docx", ".")),
        (["one"], "one/", "replace the originals"),
        (["one"], ".", "replace an original"),
        (["one"], "b.docx", "go in a folder"),
        (["a.docx", "two"], "a.txt", "go in a folder"),
        (["a.docx"], "b.odt", "Name it b.docx"),
        (["a.docx"], "a.txt/b.docx", "Cannot write"),
        (["a.txt"], "b.txt", "--format html"),
    ],
)
def test_a_wrong_place_is_refused(originals, paths, out, message):
    with pytest.raises(ParonymsError, match=message):
        Copies(paths, out, None).of("one/one/a.docx")


def test_files_of_one_name_keep_their_folders(originals):
    paths = ["one/a.docx", "two/a.docx"]
    assert [Copies(paths, "out", None).of(it).as_posix() for it in paths] == [f"out/{it}" for it in paths]


@pytest.mark.parametrize(("arguments", "message"), [(["a.docx", "--fix"], "Leave out --fix"), ([], "needs a .docx")])
def test_bad_usage(check, arguments, message):
    result = check(*arguments, "--annotate", "b.docx")
    assert (result.returncode, message in result.stderr) == (2, True)


def test_a_failed_write_leaves_the_earlier_copy_and_nothing_else(check, write, lay_out, tmp_path):
    write("a.docx")
    lay_out({"b.docx": "earlier"})
    small_disk = {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))}
    result = check("a.docx", "--annotate", "b.docx", env={"PYTHONDONTWRITEBYTECODE": "1"}, **small_disk)
    assert (result.returncode, "Cannot write b.docx" in result.stderr, "then -> than" in result.stdout) == (
        2,
        True,
        True,
    )
    assert (files_in(tmp_path), (tmp_path / "b.docx").read_text()) == (["a.docx", "b.docx"], "earlier")


def test_the_page_has_the_text_as_text_and_needs_nothing_else(check, lay_out):
    text = 'He is taller then me. <script>alert("&amp;")</script> They traveled around the word.'
    lay_out({"<i>.txt": text, "b.txt": "He is taller then me.", "clean.txt": "All is well.", "bad.docx": "text"})
    found = [json.loads(it) for it in check(".", "--format", "json").stdout.splitlines()]
    result = check(".", "--format", "html")
    page = result.stdout
    assert result.returncode == 2 and "Cannot unpack bad.docx" in page
    assert not re.search(r'<script|<i>|<link|src=|url\(|href="[^#]', page)
    assert text in html.unescape(re.sub("<[^>]*>", "", page))
    marks = re.findall(r'<a href="#([\w-]+)"[^>]*><mark class="(\w+)">(\w+)<', page)
    assert [it[1:] for it in marks] == [("sure" if it["sure"] else "doubtful", it["word"]) for it in found]
    for (id, *_), finding in zip(marks, found, strict=True):
        assert html.escape(finding["message"]) in re.search(f'<li id="{id}".*?</li>', page)[0]
    assert "<td>clean.txt</td><td>3</td><td>0</td><td>0</td>" in page
    assert "<tbody>\n<tr><td>then → than</td><td>2</td><td>2</td>" in page
    assert "<table>" not in check("b.txt", "--format", "html").stdout


def test_the_table_keeps_every_alphabet_and_runs_no_formula(check, lay_out):
    lay_out({"@Вера.txt": '=1+1 is "better", and he is\ntaller then me;=2+2 too.'})
    table = check("@Вера.txt", "--format", "csv", env={"LC_ALL": "C", "PYTHONUTF8": "1"}).stdout
    assert table.startswith("\ufeffpath,") and table.endswith("\r\n")
    [row] = csv.DictReader(io.StringIO(table[1:]))
    assert (row["path"], row["word"], row["suggestions"]) == ("'@Вера.txt", "then", "than")
    assert row["sentence"] == '\'=1+1 is "better", and he is taller then me; =2+2 too.'
    assert check("--format", "csv", input="All is well.").stdout == table.partition("\n")[0] + "\n"
