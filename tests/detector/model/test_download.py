"""`paronyms model`, against a local server that answers as the hub does."""

import hashlib
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

NAME, WEIGHTS = "someone/tiny", "model.safetensors"


class Hub(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.answer()

    def do_GET(self):
        server, start = self.server, int(self.headers["Range"].removeprefix("bytes=").rstrip("-"))
        if (body := self.answer(start)) and self.path.endswith(WEIGHTS):
            server.starts.append(start)
            body = body[: max(server.breaks_at - start, 0)]
            body = body[::-1] if server.spoils else body
        self.wfile.write(body)

    def answer(self, start=0):
        path = self.server.folder / self.path.rpartition("/")[2]
        content = path.read_bytes() if self.path.startswith(f"/{NAME}/resolve/") else b""
        self.send_response((206 if start else 200) if content else 404)
        self.send_header("Content-Length", len(content) - start)
        self.send_header("ETag", f'"{hashlib.sha256(content).hexdigest()}"')
        self.send_header("X-Repo-Commit", "a" * 40)
        self.end_headers()
        return content[start:]

    def log_message(self, *arguments):
        pass


@pytest.fixture
def hub(checkpoint):
    with ThreadingHTTPServer(("127.0.0.1", 0), Hub) as server:
        server.folder, server.starts, server.breaks_at, server.spoils = checkpoint, [], 1 << 30, False
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def paronyms(run, hub, tmp_path):
    env = {"HF_ENDPOINT": f"http://127.0.0.1:{hub.server_port}", "PARONYMS_MODELS": str(tmp_path / "models")}
    env |= {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1", "HF_HOME": str(tmp_path / "home")}
    return lambda *arguments, input="", **more: run(*arguments, input=input, env=env | more)


def test_a_model_is_downloaded_used_listed_and_removed(paronyms, tmp_path):
    downloaded = paronyms("model", "download", NAME)
    assert downloaded.returncode == 0 and downloaded.stderr.index("(0 MB)") < downloaded.stderr.index("0 of 0 MB")
    assert [it.name for it in (tmp_path / "models").glob("*/[!.]*")] == ["network-2.bin"]
    checked = paronyms("check", "-l", "en", "--model", NAME, input="We should of left.")
    assert checked.returncode == 1 and "should have" in checked.stdout and "no context model" not in checked.stderr
    status = " ".join(paronyms("model", "status").stdout.split())
    assert f"{NAME} ready" in status and "es, ru FacebookAI/xlm-roberta-base missing, 1,125 MB to download" in status
    assert "Removed" in paronyms("model", "remove").stdout and not any((tmp_path / "models").iterdir())


def test_a_broken_download_goes_on_where_it_stopped(paronyms, hub):
    hub.breaks_at = 70_000
    broken = paronyms("model", "download", NAME)
    assert broken.returncode == 2 and "goes on where it stopped" in broken.stderr
    assert "incomplete" in paronyms("model", "status", NAME).stdout
    hub.breaks_at, hub.starts = 1 << 30, []
    assert paronyms("model", "download", NAME).returncode == 0
    assert len(hub.starts) == 1 and hub.starts[0] >= 1 << 16


def test_a_file_that_fails_its_checksum_is_not_kept(paronyms, hub, tmp_path):
    hub.spoils = True
    result = paronyms("model", "download", NAME)
    assert result.returncode == 2 and "checksum" in result.stderr
    assert not list((tmp_path / "models").rglob(WEIGHTS))


def test_what_cannot_be_had_is_a_message(paronyms):
    for arguments, env, message in [
        (["someone/else"], {}, "no open model someone/else"),
        (["en"], {"HF_HUB_OFFLINE": "1"}, "Cannot download FacebookAI/roberta-base"),
        (["english"], {}, "neither a language code"),
    ]:
        result = paronyms("model", "download", *arguments, **env)
        assert result.returncode == 2 and message in result.stderr
