"""Several processes give the findings of one."""

import multiprocessing
import os
import signal
import subprocess
import time

import psutil
import pytest

from paronyms.checking.detectors import Detectors
from paronyms.checking.jobs import spread
from paronyms.checking.jobs.tasks import Document, pack, unpack
from paronyms.checking.settings import Settings
from paronyms.documents import extract, read_document
from paronyms.lookup import ParonymsError

WRONG = "He received a large some of money."


@pytest.fixture
def check(environment, monkeypatch):
    """Start a check of some texts, each with its type."""
    for name in ("PARONYMS_PATH", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, environment[name])
    detectors = Detectors()

    def check(texts, jobs, progress=lambda document, done: None, **options):
        settings = Settings(**{"fast": True} | options)
        proses = [extract(text, type) for text, type in texts]
        documents = [Document("a", settings, it, detectors.of(settings).languages_of(it)) for it in proses]
        return spread.check_documents(documents, detectors, progress, jobs)

    return check


@pytest.fixture
def all_is_large(monkeypatch):
    monkeypatch.setattr(spread, "_WORTH_PROCESSES", 1)
    monkeypatch.setattr(spread, "_PART", 1)


def findings(results):
    return [list(checked.findings) for checked in results]


def test_parts_and_files_come_back_as_from_one_process(check, all_is_large, long_text):
    footnote = f"{WRONG}\\footnote{{{WRONG}}} {WRONG}\n\n{WRONG}"
    texts = [(long_text(90), "text"), ("", "text"), (footnote, "latex"), ("Je ne sais pas.", "text"), (WRONG, "html")]
    shares, before = [], dict(os.environ)
    spread_out = findings(
        check(texts, 2, lambda document, done: shares.append((done, multiprocessing.active_children())))
    )
    assert spread_out == findings(check(texts, 1))
    assert len(spread_out[0]) > 50 and list(map(len, spread_out[1:])) == [0, 4, 0, 1]
    assert 0 < shares[0][0] < 0.1 and len(shares[0][1]) == 2
    assert (dict(os.environ), any(process.is_alive() for process in shares[0][1])) == (before, False)


def test_the_context_model_gives_the_same_too(check, all_is_large, long_text):
    texts, options = [(long_text(6), "text")], {"fast": False, "cache": False}
    assert findings(check(texts, 2, **options)) == findings(check(texts, 1, **options)) != [[]]


def test_a_small_check_starts_no_process(check, long_text):
    before = multiprocessing.active_children()
    for checked in check([(long_text(20), "text")] * 3, 4):
        assert list(checked.findings) and multiprocessing.active_children() == before


def test_a_killed_process_is_told_of(check, all_is_large, long_text):
    before = multiprocessing.active_children()
    results = check([(long_text(90), "text")], 2)
    first = next(results)
    next(process for process in multiprocessing.active_children() if process not in before).kill()
    with pytest.raises(ParonymsError, match="--jobs a smaller number"):
        list(first.findings)
    results.close()


def test_prose_out_of_an_archive_can_be_sent(program, save, tmp_path):
    for name in ("a.docx", "a.odt"):
        subprocess.run([program("pandoc"), save("a.md", f"{WRONG}^[A note.]"), "-o", tmp_path / name], check=True)
        prose = read_document(tmp_path / name)
        assert WRONG in unpack(pack(Document(name, Settings(), prose, None))).prose.text == prose.text


@pytest.mark.parametrize(("cores", "memory", "jobs"), [(16, 9e10, (16, 16)), (3, 9e10, (3, 3)), (16, 4e9, (1, 4))])
def test_the_default_minds_the_cores_and_the_memory(monkeypatch, cores, memory, jobs):
    monkeypatch.setattr(spread, "cores", lambda: cores)
    monkeypatch.setattr(spread, "memory", lambda: memory)
    assert (spread.default_jobs(uses_model=True), spread.default_jobs(uses_model=False)) == jobs


def test_ctrl_c_as_the_processes_start_ends_all_quietly(environment, save, long_text):
    script = "import signal; signal.signal(2, signal.default_int_handler); from paronyms.cli.main import main; main()"
    command = ["python", "-c", script, "check", "--fast", "-l", "en", "--jobs", "2", save("a.txt", long_text(3200))]
    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "text": True}
    with psutil.Popen(command, env=environment, start_new_session=True, **pipes) as process:
        # The first child is multiprocessing's own, and the last is a worker that has begun its imports.
        while len(children := process.children()) < 3 or children[-1].cpu_times().user < 0.1:
            assert process.poll() is None
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read().strip(), process.wait()) == ("", 130)  # The pipe closes once all have ended.
