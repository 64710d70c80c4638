"""`check --cluster`, with a real scheduler and real workers on loopback, which share no folder with the client."""

import re
import socket
import subprocess
import time

import pytest
from distributed import Client

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
WRONG = "He received a large some of money."
# The first worker to begin its second part leaves its name and hangs, so a test cannot come too late to kill it.
STALL = """
import os, time
from distributed import WorkerPlugin

class Stall(WorkerPlugin):
    parts = 0

    def setup(self, worker):
        self.name = worker.name

    def transition(self, key, start, finish, **_):
        if finish == "executing" and str(key).startswith("part-"):
            self.parts += 1
            if self.parts == 2:
                try:
                    os.symlink(self.name, "stalled")
                except FileExistsError:
                    return
                time.sleep(600)

async def dask_setup(worker):
    await worker.plugin_add(plugin=Stall(), name="stall")
"""


class Cluster:
    def __init__(self, environment, folder):
        self._here = {"cwd": folder, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self._environment, self._folder = environment, folder
        (folder / "stall.py").write_text(STALL)
        self.processes = {}
        self._start("scheduler", "scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
        self.client = Client(scheduler_file=folder / "scheduler.json", timeout=120, set_as_default=False)
        self.address = self.client.scheduler.address

    def add_worker(self, name, *options, **variables):
        options += "--name", name, "--nthreads", "1", "--no-nanny", "--local-directory", name
        self._start(name, "worker", self.address, *options, **variables)
        self.client.wait_for_workers(len(self.processes) - 1, timeout=120)

    def _start(self, name, *arguments, **variables):
        command = ["dask", *arguments, *LOOPBACK]
        self.processes[name] = subprocess.Popen(command, env=self._environment | variables, **self._here)

    def stalled_worker(self):
        for _ in range(2400):
            if (self._folder / "stalled").is_symlink():
                return (self._folder / "stalled").readlink().name
            time.sleep(0.05)
        pytest.fail("No worker began a second part.")


@pytest.fixture
def cluster(environment, tmp_path_factory):
    cluster = Cluster(environment, tmp_path_factory.mktemp("cluster"))
    yield cluster
    cluster.client.close(timeout=2)
    for process in cluster.processes.values():
        process.kill()
        process.wait()


@pytest.fixture
def start_check(cluster, environment, tmp_path):
    def start_check(*arguments):
        command = ["paronyms", "check", "--fast", "--format", "json", "--cluster", cluster.address, *arguments]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen(command, cwd=tmp_path, env=environment, **pipes)

    return start_check


def test_a_worker_killed_midway_loses_and_repeats_nothing(cluster, start_check, run, save, long_text):
    cluster.add_worker("first", "--preload", "stall.py")
    cluster.add_worker("second", "--preload", "stall.py")
    save("book/long.txt", long_text(1100))
    save("book/short.md", WRONG)
    save("ignored", "affect")
    arguments = "book", "--ignore-file", "ignored"
    with start_check(*arguments) as check:
        cluster.processes[cluster.stalled_worker()].kill()
        output = check.stdout.read()
    alone = run("check", "--fast", "--format", "json", "--jobs", "1", *arguments)
    assert (check.returncode, output.count("\n") > 500) == (1, True)
    assert output == alone.stdout


def test_a_worker_needs_the_same_dictionary_wherever_it_keeps_it(cluster, run, compile_words, tmp_path):
    def check(*arguments):
        return run("check", "--fast", "--format", "json", "--cluster", cluster.address, *arguments, input=WRONG)

    compile_words([*WRONG.lower().strip(".").split(), "same"], "en")
    cluster.add_worker("odd", PARONYMS_PATH=str(tmp_path))
    refused = check()
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "The worker odd (tcp://127.0.0.1:" in refused.stderr and "en dictionary differs" in refused.stderr
    accepted = check("-d", "en.paronyms")
    assert accepted.returncode < 2 and accepted.stderr == ""
    assert "it says: There is no dictionary for 'es'" in check("-l", "es", "--no-detect").stderr


@pytest.mark.parametrize(("package", "model"), [("onnxruntime", "context model"), ("pocketsphinx", "trigram model")])
def test_a_worker_with_other_models_is_refused(cluster, run, tmp_path, package, model):
    pytest.importorskip(package)
    (tmp_path / "sitecustomize.py").write_text(f"import sys; sys.modules[{package!r}] = None")
    cluster.add_worker("bare", PYTHONPATH=str(tmp_path))
    result = run("check", "--cluster", cluster.address, input=WRONG)
    assert result.returncode == 2 and re.search(f"worker bare .* is refused: .* {model}", result.stderr)


def test_a_scheduler_that_dies_ends_the_check(cluster, start_check, save, long_text):
    cluster.add_worker("only", "--preload", "stall.py")
    with start_check(save("long.txt", long_text(1500))) as check:
        cluster.stalled_worker()
        cluster.processes["scheduler"].kill()
        errors = check.communicate(timeout=120)[1]
    assert (check.returncode, "Traceback" in errors) == (2, False), errors
    assert "failed before the check was done" in errors


@pytest.mark.parametrize("address", ["tcp://127.0.0.1:{}", "nonsense://127.0.0.1:{}", "127.0.0.1"])
def test_an_unreachable_scheduler_is_a_clear_error(run, address):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        result = run("check", "--fast", "--cluster", address.format(closed.getsockname()[1]), input=WRONG)
    assert result.returncode == 2 and result.stderr.startswith("Error: No Dask scheduler answers")
