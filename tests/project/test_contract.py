"""What each release offers stays on offer. Additions pass; a removal or a changed meaning fails.

tests/fixtures/contract-N.json is what these tests saw in release N, and is never recorded again. To record a new
release, run this file with RECORD_CONTRACT=tests/fixtures/contract-N.json.
"""

import inspect
import json
import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import click
import pytest
from fastapi.testclient import TestClient

from paronyms.checking.settings import _KEYS as SETTINGS
from paronyms.cli.main import paronyms
from paronyms.documents import TYPES
from paronyms.lsp.projects import Projects
from paronyms.lsp.server import Server
from paronyms.service.app import create_app
from paronyms.service.settings import Settings

FIXTURES = Path(__file__).parents[1] / "fixtures"
DICTIONARY, EVIDENCE = FIXTURES / "format-1.paronyms", FIXTURES / "ru-v1.evidence"
WITH_MEANINGS = FIXTURES / "format-2.paronyms"
PACKAGES = ("compiler", "detector", "detector.methods.channel", "documents", "lexicons.morphology", "lookup")
WRONG = "Он плыл по реке плодом."
CLASS_PROTOCOLS = ("__contains__", "__reduce__")


def signature(function):
    parameters = inspect.signature(function).parameters.values()
    described = {
        it.name: {
            "place": None if it.kind is it.KEYWORD_ONLY else place,
            "default": repr(it.default) if isinstance(it.default, str | float | int | tuple | None) else "",
        }
        for place, it in enumerate(parameters)
    }
    required = [it.name for it in parameters if it.default is it.empty and it.kind is not it.VAR_KEYWORD]
    return {"parameters": described, "required": required}


def public_name(value):
    if not callable(value):
        return type(value).__name__
    if not inspect.isclass(value):
        return signature(value)
    if issubclass(value, Exception):
        return {"bases": {base.__name__: True for base in value.__mro__}}
    members = {
        name: signature(member) if inspect.isfunction(member) or inspect.ismethod(member) else True
        for name, member in inspect.getmembers(value)
        if name in vars(value) and (not name.startswith("_") or name in CLASS_PROTOCOLS)
    }
    # Programs unpack a named tuple, so it cannot even grow.
    return {"call": signature(value), "members": members, "unpacks to": list(getattr(value, "_fields", ()))}


def python_names():
    modules = {name: import_module(f"paronyms.{name}") for name in PACKAGES}
    return {key: {name: public_name(getattr(it, name)) for name in it.__all__} for key, it in modules.items()}


def command_options():
    def described(option):
        choices = dict.fromkeys(getattr(option.type, "choices", ()), True)
        shape = {"flag": getattr(option, "is_flag", False), "repeats": option.multiple, "values": option.nargs}
        default = {"default": option.default} if type(option.default) in (str, int, float) else {}
        return shape | default | {"choices": choices}

    def command(name):
        parameters = paronyms.get_command(None, name).params
        options = [it for it in parameters if isinstance(it, click.Option)]
        return {
            "options": {flag: described(it) for it in options for flag in (*it.opts, *it.secondary_opts)},
            "required": [it.opts[-1] for it in options if it.required],
            "arguments": [[it.nargs, it.required] for it in parameters if it not in options],
        }

    return {name: command(name) for name in paronyms.list_commands(None)}


def run(*arguments, input="", dictionary=DICTIONARY):
    command = [sys.executable, "-m", "paronyms.cli", *map(str, arguments), "-d", str(dictionary)]
    return subprocess.run(command, input=input, capture_output=True, encoding="utf-8")


def printed(*arguments, **options):
    result = run(*arguments, **options)
    rows = [json.loads(line) if line[0] == "{" else line.split("\t") for line in result.stdout.splitlines()]
    return {"exit": result.returncode, "rows": rows}


def without_scores(findings):
    """Scores, explanations and messages are a method's own, and may be improved."""
    own = "score", "explanation", "message"
    return [it | {key: type(it[key]).__name__ for key in own if key in it} for it in findings]


def command_output():
    words = "плотом", "Абонент", "рок", "нос", "небо", "хлт"
    found = {
        " ".join(options): printed("lookup", *words, *options)
        for layout in ("json", "tsv")
        for options in (("--format", layout, *more) for more in ((), ("--any-grammar",), ("--family",)))
    }
    found |= {target: printed("export", "--to", target, "-o", "-") for target in ("tsv", "jsonl")}
    found["stats"] = printed("stats", "--format", "json")
    check = printed("check", "--evidence", EVIDENCE, "--format", "json", "--explain", "--fast", input=WRONG)
    return found | {"check": check | {"rows": without_scores(check["rows"])}}


def shape(value):
    """Keys and types, for answers whose wording may change."""
    if isinstance(value, dict):
        return {key: shape(item) for key, item in value.items()}
    return [shape(item) for item in value[:1]] if isinstance(value, list) else type(value).__name__


def routes():
    with TestClient(create_app(Settings((str(DICTIONARY),), (str(EVIDENCE),), (), fast=True))) as client:
        report = client.post("/v1/check", json={"text": WRONG}).json()
        refusal = client.get("/v1/paronyms", params={"word": "рок", "lang": "tlh"})
        return {
            "paths": {
                path: dict.fromkeys(it, True) for path, it in client.get("/openapi.json").json()["paths"].items()
            },
            "page": client.get("/").status_code,
            "health": client.get("/health").json(),
            "one": client.get("/v1/paronyms", params={"word": "плотом", "differences": "true"}).json(),
            "many": client.post("/v1/paronyms", json={"words": ["нос", "бал"], "any_grammar": True, "limit": 1}).json(),
            "check": {"keys": dict.fromkeys(report, True), "findings": without_scores(report["findings"])},
            "dictionaries": client.get("/v1/dictionaries").json(),
            "refusal": [refusal.status_code, shape(refusal.json())],
            "languagetool": shape(client.post("/v2/check", data={"text": WRONG, "language": "ru"}).json()),
            "languages": client.get("/v2/languages").json(),
        }


def output_with_meanings():
    def rows(*arguments):
        return printed(*arguments, dictionary=WITH_MEANINGS)

    def report(layout):
        arguments = "check", "--evidence", EVIDENCE, "--fast", "--format", layout
        return run(*arguments, input=WRONG, dictionary=WITH_MEANINGS).stdout

    words = "плотом", "балл", "абонент", "Флот", "с рок"
    found = {
        " ".join(options): rows("lookup", *words, *options)
        for layout in ("json", "tsv")
        for options in (("--format", layout), ("--format", layout, "--common"))
    }
    for pair in ("абонент", "абонемент"), ("бал", "балл"), ("рота", "белка"):
        found[" ".join(pair)] = rows("compare", *pair, "--format", "json")
    for target in "tsv", "jsonl":
        found[f"{target} --common"] = rows("export", "--to", target, "--common", "-o", "-")
    annotation = report("github").split("::")[1].partition(" ")[2]
    return found | {
        "sarif": shape(json.loads(report("sarif"))),
        "github": {field.partition("=")[0]: True for field in annotation.split(",")},
    }


def routes_with_meanings():
    with TestClient(create_app(Settings((str(WITH_MEANINGS),), (str(EVIDENCE),), (), fast=True))) as client:
        schemas = client.get("/openapi.json").json()["paths"]
        return {
            "entry": shape(client.get("/v1/entry", params={"word": "абонент"}).json()),
            "compare": client.get("/v1/compare", params={"first": "абонент", "second": "абонемент"}).json(),
            "check": shape(client.post("/v1/check", json={"text": WRONG, "details": True}).json()),
            "asked": {f"{verb} {path}": fields_of(it) for path, verbs in schemas.items() for verb, it in verbs.items()},
        }


def fields_of(operation):
    bodies = operation.get("requestBody", {}).get("content", {}).values()
    names = [name for body in bodies for name in body.get("schema", {}).get("properties", ())]
    return dict.fromkeys(names + [it["name"] for it in operation.get("parameters", ())], True)


def names_in_files_and_editors():
    handlers = Server(Projects({}, lambda dictionary: False)).protocol.fm
    groups = {"settings": SETTINGS, "types": TYPES, "features": handlers.features, "commands": handlers.commands}
    return {group: dict.fromkeys(names, True) for group, names in groups.items()}


OBSERVERS = {
    "python": python_names,
    "options": command_options,
    "output": command_output,
    "routes": routes,
    "output with meanings": output_with_meanings,
    "routes with meanings": routes_with_meanings,
    "names": names_in_files_and_editors,
}


def breaks(released, current, place=""):
    """Where something released is gone or has changed. An object may gain keys."""
    if isinstance(released, dict) and isinstance(current, dict):
        for key, value in released.items():
            yield from breaks(value, current[key], f"{place}/{key}") if key in current else [f"{place}/{key} is gone"]
    elif isinstance(released, list) and isinstance(current, list) and len(released) == len(current):
        for number, pair in enumerate(zip(released, current, strict=True)):
            yield from breaks(*pair, f"{place}/{number}")
    elif released != current:
        yield f"{place} was {released!r} and is {current!r}"


@pytest.mark.parametrize("part", OBSERVERS)
def test_every_release_is_still_on_offer(part):
    current = OBSERVERS[part]()
    if path := os.environ.get("RECORD_CONTRACT"):
        recorded = json.loads(Path(path).read_bytes()) if os.path.exists(path) else {}
        Path(path).write_bytes(json.dumps(recorded | {part: current}, ensure_ascii=False, indent=0).encode())
    releases = [json.loads(path.read_bytes()) for path in FIXTURES.glob("contract-*.json")]
    seen = [release[part] for release in releases if part in release]
    assert seen
    assert [fault for released in seen for fault in breaks(released, current)] == []


def test_only_additions_pass():
    def released(word, limit=None): ...
    def extended(word, limit=None, common=False): ...
    def reordered(word, common=False, limit=None): ...
    def demanding(word, limit=None, *, common): ...
    def changed(word, limit=10): ...
    def renamed(text, limit=None): ...

    later = extended, reordered, demanding, changed, renamed
    assert [it for it in later if not list(breaks(signature(released), signature(it)))] == [extended]


def test_the_top_package_offers_the_main_names_and_imports_them_late():
    program = (
        "import sys; from paronyms import Dictionary; assert 'numpy' not in sys.modules;"
        "from paronyms import Detector; print(Dictionary.__module__, Detector.__module__)"
    )
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert result.stdout.split() == ["paronyms.lookup.dictionary", "paronyms.detector.detector"], result.stderr
    assert b"lookup" in subprocess.check_output([sys.executable, "-m", "paronyms", "--help"])
