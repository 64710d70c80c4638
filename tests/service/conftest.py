import re
import subprocess
import time
from contextlib import ExitStack, contextmanager

import httpx
import psutil
import pytest


def _checkers(server):
    """The checking processes of a server with one worker."""
    server.get("/health")
    return [child for child in psutil.Process(server.process.pid).children() if "spawn_main" in str(child.cmdline())]


@contextmanager
def _running(arguments, environment, folder):
    """A client of a real server on a free port of loopback. It carries the server's `process`, `url` and `log`."""
    log = folder / "server.log"
    command = ["paronyms", "serve", "--port", "0", *map(str, arguments)]
    with log.open("w") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output, env=environment, cwd=folder)
    try:
        deadline = time.monotonic() + 120
        while not (address := re.search(r"http://\S+", log.read_text())):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.05)
        with httpx.Client(base_url=address[0], timeout=120, trust_env=False) as client:
            client.process, client.url, client.log = process, address[0], log
            client.address = client.base_url.host, client.base_url.port
            client.checkers = lambda: _checkers(client)
            yield client
    finally:
        process.terminate()
        process.wait(60)
    assert "Traceback" not in log.read_text()


@pytest.fixture(scope="session")
def server(environment, tmp_path_factory):
    """`paronyms serve --fast`."""
    with _running(["--fast"], environment, tmp_path_factory.mktemp("server")) as client:
        yield client


@pytest.fixture
def write_document(program, tmp_path):
    """Have pandoc make a file from Markdown, of the type that its name tells."""

    def write_document(name, markdown):
        subprocess.run([program("pandoc"), "-o", tmp_path / name], input=markdown.encode(), check=True)
        return tmp_path / name

    return write_document


@pytest.fixture
def serve(environment, tmp_path_factory):
    """Start a server of the test's own, which does without the context model unless `model` is set."""
    with ExitStack() as stack:
        yield lambda *arguments, env=None, model=False: stack.enter_context(
            _running(
                [*arguments, *["--fast"] * (not model)], environment | (env or {}), tmp_path_factory.mktemp("server")
            )
        )
