"""`paronyms lsp` as a process: its streams and its ends. tests/lsp has what it answers."""

import json
import re
import subprocess
import sys

import pytest

INITIALIZE = {"id": 1, "method": "initialize", "params": {"capabilities": {}}}


def framed(*messages):
    bodies = (it if isinstance(it, bytes) else json.dumps({"jsonrpc": "2.0"} | it).encode() for it in messages)
    return b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(body), body) for body in bodies)


def answers(output):
    """Parse output, which must hold nothing but messages."""
    nothing, *bodies = re.split(r"Content-Length: \d+\r\n(?:Content-Type: .*\r\n)?\r\n", output)
    assert nothing == ""
    return [json.loads(body) for body in bodies]


def python(environment, preamble):
    script = f"import sys; {preamble}; from paronyms.cli.main import main; sys.argv[1:] = ['lsp']; main()"
    return {"args": [sys.executable, "-c", script], "env": environment}


def test_a_malformed_message_is_told_and_the_server_goes_on(run):
    messages = framed(INITIALIZE, b"{not json", {"id": 2, "method": "shutdown"}, {"method": "exit"})
    result = run("lsp", "--stdio", "--clientProcessId=1", input=messages)
    first, fault, last = answers(result.stdout)
    assert first["result"]["serverInfo"]["name"] == "paronyms" and (fault["id"], fault["error"]["code"]) == (
        None,
        -32700,
    )
    assert (last["id"], result.returncode) == (2, 0)


def test_every_request_gets_the_answer_that_the_protocol_prescribes(run):
    place = {"textDocument": {"uri": "file:///a.txt"}, "position": {"line": 0, "character": 0}}
    hover = {"method": "textDocument/hover", "params": place}
    asked = [
        (hover | {"id": "early"}, -32002),
        (INITIALIZE, None),
        (INITIALIZE | {"id": 2}, -32600),
        (hover | {"id": 3, "params": {"position": "here"}}, -32602),
        ({"id": 4, "method": "textDocument/hover"}, -32602),
        ({"id": 5, "method": "no/such"}, -32601),
        ({"id": 6, "method": ["odd"]}, -32600),
        (hover | {"id": 7, "jsonrpc": "1.0"}, -32600),
        ({"id": 8, "method": "shutdown"}, None),
        (hover | {"id": 9}, -32600),
    ]
    opened = {"uri": "file:///a.txt", "languageId": "plaintext", "version": 1, "text": "He is taller then me."}
    late = {"method": "textDocument/didOpen", "params": {"textDocument": opened}}
    result = run("lsp", "--fast", input=framed(*(it for it, _ in asked), late, b"[]", {"method": "exit"}))
    codes = [(it["id"], it.get("error", {}).get("code")) for it in answers(result.stdout)]
    assert (codes, result.returncode) == ([*((it["id"], code) for it, code in asked), (None, -32600)], 0)


def test_what_a_library_prints_stays_out_of_the_messages(environment):
    noisy = (
        "import os, paronyms.lsp.server as it; init = it.Server.__init__; "
        "it.Server.__init__ = lambda *a: (print('noise', flush=True), os.write(1, b'noise'), init(*a))[-1]"
    )
    result = subprocess.run(**python(environment, noisy), input=framed(INITIALIZE), capture_output=True, timeout=300)
    assert [it["id"] for it in answers(result.stdout.decode())] == [1] and result.stderr.count(b"noise") == 2
    assert result.returncode == 1  # The editor left without a word.


def test_a_plain_kill_ends_it_while_its_input_is_open(environment):
    with subprocess.Popen(["paronyms", "lsp"], env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as it:
        it.stdin.write(framed(INITIALIZE))
        it.stdin.flush()
        assert it.stdout.readline().startswith(b"Content-Length")
        it.terminate()
        assert it.wait(300) == 1


def test_without_the_extra_it_says_how_to_get_it(environment):
    result = subprocess.run(**python(environment, "sys.modules['pygls'] = None"), capture_output=True, text=True)
    assert (result.returncode, result.stdout) == (2, "") and "paronyms[lsp]" in result.stderr


@pytest.mark.parametrize(("options", "cause"), [(["-d", "none"], "at none"), (["-l", "a/b"], "a/b")])
def test_a_bad_option_is_refused_at_once(run, options, cause):
    result = run("lsp", *options)
    assert (result.returncode, result.stdout) == (2, "") and cause in result.stderr
