import base64
import json
import subprocess

import pytest

from paronyms.service import schemas
from paronyms.service.settings import MAX_DOCUMENT_BYTES, MAX_TEXT_LENGTH

ESSAY = "# Growing up\n\nHe is taller *then* me. I should of gone."


def send(server, name, content, **options):
    return server.post("/v1/document", params={"name": name} | options, content=content)


@pytest.mark.parametrize("name", ["essay.docx", "essay.odt", "essay.epub", "essay.html"])
def test_the_findings_are_the_command_lines(server, run, write_document, name):
    path = write_document(name, ESSAY)
    expected = [json.loads(it) for it in run("check", "--fast", "--format", "json", path).stdout.splitlines()]
    answer = send(server, name, path.read_bytes()).json()
    report = schemas.DocumentReport.model_validate(answer)
    assert report.model_dump() == answer
    assert [it.word for it in report.findings] == ["then", "should of"]
    for ours, theirs in zip(answer["findings"], expected, strict=True):
        assert all(ours[key] == theirs[key] for key in ("start", "suggestions", "message", "sure", "because"))
        assert ours["sentence"][ours["start"] - ours["sentence_start"] :].startswith(ours["word"])
    assert (report.annotated is not None) == name.endswith((".docx", ".odt"))


def test_the_copy_has_the_sure_findings_as_tracked_changes(server, write_document, program):
    report = send(server, "Эссе.DOCX", write_document("essay.docx", ESSAY).read_bytes()).json()

    def text(changes):
        read = [program("pandoc"), "-f", "docx", "-t", "plain", f"--track-changes={changes}"]
        return subprocess.check_output(read, input=base64.b64decode(report["annotated"])).decode()

    assert "I should have gone." in text("accept")
    assert "He is taller then me. I should of gone." in text("reject")


def test_a_text_is_read_however_it_was_saved(server):
    report = send(server, "essay.txt", ESSAY.replace("*", "").replace("\n", "\r\n").encode("utf-16")).json()
    assert [(it["line"], it["word"]) for it in report["findings"]] == [(3, "then"), (3, "should of")]


def test_bad_files_are_refused_by_their_own_names_and_nothing_stays_behind(serve, tmp_path):
    server = serve("-l", "en", env={"TMPDIR": str(tmp_path)})
    for name, content, status, words in [
        ("essay.doc", b"text", 415, "essay.doc is not known"),
        ("", b"text", 415, "Save it as"),
        ("drafts/essay.docx", b"no archive", 400, " essay.docx"),
        ("essay.odt", b"", 400, "essay.odt"),
        ("essay.pdf", b"%PDF-1.4", 400, "essay.pdf"),
        ("essay.txt", bytes(range(9)) * 100, 400, "essay.txt"),
        ("essay.txt", b"word " * (MAX_TEXT_LENGTH // 4), 413, "500,000"),
        ("essay.docx", bytes(MAX_DOCUMENT_BYTES + 1), 413, "20,000,000"),
    ]:
        response = send(server, name, content)
        assert response.status_code == status and words in response.json()["detail"], response.text
        assert str(tmp_path) not in response.text
    assert send(server, "essay.md", ESSAY).json()["findings"]
    assert list(tmp_path.glob("paronyms-*")) == []
