"""The service's own routes, under /v1.

A lookup is shorter than a hand-over to a thread would be, so it runs on the event loop. The routes read their requests
through parsing.py, and not through FastAPI's parameters, which cost about as much as a lookup.
"""

import asyncio
from base64 import b64encode
from functools import partial
from typing import Any

from fastapi import FastAPI, Request, Response
from pydantic import BaseModel
from pydantic_core import to_json

from .. import screening
from . import schemas
from .answers import Answers
from .catalog import AUTO, Catalog
from .checker_pool import Checkers
from .checking import Found, Job, Outcome
from .entry import entry
from .names import display_name
from .parsing import departure, form_fields, limit_text, read_body, validated
from .respelling import meant_word
from .settings import MAX_DOCUMENT_BYTES, MAX_TEXT_LENGTH
from .upload import received

_JSON = "application/json"
_WORDS_TO_TELL_A_LANGUAGE = 100


def add_routes(app: FastAPI, catalog: Catalog, checkers: Checkers) -> None:
    answers = Answers()

    @app.get("/v1/paronyms", **described(schemas.Answer, query=schemas.Lookup))
    async def look_up(request: Request) -> Response:
        """A word's paronyms. Without `lang`, a word that English knows is English; another goes where it is known."""
        asked = validated(schemas.Lookup, form_fields(request.scope["query_string"]))
        language = catalog.resolve(asked.lang, [asked.word])
        answer = answers.get(catalog.dictionaries[language], asked.word, asked)
        return Response(answer, media_type=_JSON, headers={"Content-Language": language})

    @app.post("/v1/paronyms", **described(schemas.BatchAnswer, body=schemas.Batch))
    async def look_up_many(request: Request) -> Response:
        """The paronyms of several words, with the same filters for all."""
        batch = validated(schemas.Batch, await read_body(request))
        named = batch.lang and catalog.resolve(
            batch.lang, batch.words[:: len(batch.words) // _WORDS_TO_TELL_A_LANGUAGE + 1]
        )
        filters = schemas.Filters.model_construct(**batch.model_dump(exclude={"words"}))
        results = []
        for word in batch.words:
            results.append(answers.get(catalog.dictionaries[named or catalog.resolve(None, [word])], word, filters))
            await asyncio.sleep(0)  # Lets other requests in.
        return Response(b'{"results":[%b]}' % b",".join(results), media_type=_JSON)

    @app.get("/v1/entry", **described(schemas.Entry, query=schemas.EntryQuery))
    async def word_entry(request: Request) -> Response:
        """A word as the page shows it. Without `lang`, it is taken in the language where it is commonest."""
        asked = validated(schemas.EntryQuery, form_fields(request.scope["query_string"]))
        language = catalog.resolve(asked.lang or AUTO, [asked.word])
        others = [code for code in catalog.knowing(asked.word) if code != language]
        answer = entry(asked.word, catalog.dictionaries[language].current(), others, asked.any_grammar)
        searched = [language] if catalog.named(asked.lang) else catalog.dictionaries
        sources = [catalog.dictionaries[code].current() for code in searched]
        # Trying every accent takes longer than a lookup.
        answer["meant"] = None if answer["known"] else await asyncio.to_thread(meant_word, asked.word, sources)
        return Response(to_json(answer), media_type=_JSON, headers={"Content-Language": language})

    @app.get("/v1/compare", **described(schemas.Comparison, query=schemas.Pair))
    async def compare(request: Request) -> Response:
        """Two words side by side. The language is chosen as for a lookup."""
        asked = validated(schemas.Pair, form_fields(request.scope["query_string"]))
        language = catalog.resolve(asked.lang, [asked.first, asked.second])
        # The first comparison in a language loads its pronunciations.
        answer = await asyncio.to_thread(
            screening.compare, catalog.dictionaries[language].current(), asked.first, asked.second
        )
        return Response(to_json(answer), media_type=_JSON, headers={"Content-Language": language})

    @app.post("/v1/check", **described(schemas.Report, body=schemas.Check))
    async def check(request: Request) -> Response:
        """The paronyms that a text has in place of the intended words. Without `lang`, each paragraph has its own."""
        asked = validated(schemas.Check, await read_body(request))
        limit_text(asked.text)
        type = asked.type or ("markdown" if asked.markdown else "text")
        job = Job(catalog.named(asked.lang), asked.text, type, asked.sensitivity, tuple(asked.ignore), asked.fast)
        outcome = await checkers.run(job, partial(departure, request))
        return Response(to_json(_report(outcome, asked.details)), media_type=_JSON)

    @app.post("/v1/document", **described(schemas.DocumentReport, query=schemas.DocumentQuery, takes_file=True))
    async def check_document(request: Request) -> Response:
        """The findings of the file that is the body, and its annotated copy."""
        asked = validated(schemas.DocumentQuery, form_fields(request.scope["query_string"]))
        language = catalog.named(asked.lang)
        async with received(request, asked.name) as upload:
            job = Job(language, "", upload.type, asked.sensitivity, fast=asked.fast, upload=upload)
            outcome = await checkers.run(job, partial(departure, request))
        return Response(to_json(_document_report(outcome, upload.type)), media_type=_JSON)

    @app.get("/v1/limits", **described(schemas.Limits))
    async def limits() -> dict[str, Any]:
        """How much may be checked at once."""
        return {"text_length": MAX_TEXT_LENGTH, "document_bytes": MAX_DOCUMENT_BYTES}

    @app.get("/v1/dictionaries", **described(schemas.Dictionaries))
    async def dictionaries() -> dict[str, Any]:
        """The dictionaries that are served, with their sources and licences."""
        return {
            "dictionaries": [
                source.current().metadata | {"name": display_name(language), "evidence": language in catalog.evidence}
                for language, source in catalog.dictionaries.items()
            ]
        }


def _report(outcome: Outcome, with_details: bool) -> dict[str, Any]:
    def details(found: Found) -> dict[str, Any]:
        return {"lang": found.language, "replacements": found.replacements} if with_details else {}

    return {
        "lang": outcome.language,
        "findings": [found.finding.as_dict() | details(found) for found in outcome.found],
        "notice": " ".join([*outcome.worded_notes, *outcome.notices]) or None,
        "checked": outcome.is_checked,
        "languages": outcome.checked_in,
        "notes": [note._asdict() for note in outcome.notes],
        "model": outcome.used_model,
        "fast_from": outcome.fast_from,
    }


def _document_report(outcome: Outcome, type: str) -> dict[str, Any]:
    report = _report(outcome, with_details=True)
    for finding, found in zip(report["findings"], outcome.found, strict=True):
        finding |= {"sentence_start": found.finding.sentence_start, "section": found.section and found.section.name}
    annotated = b64encode(outcome.annotated).decode() if outcome.annotated else None
    return report | {"type": type, "length": outcome.length, "annotated": annotated}


def described(
    answer: type[BaseModel],
    query: type[BaseModel] | None = None,
    body: type[BaseModel] | None = None,
    takes_file: bool = False,
) -> dict[str, Any]:
    """The arguments that put a route into /openapi.json."""
    request: dict[str, Any] = {}
    if query:
        schema = query.model_json_schema()
        request["parameters"] = [
            {
                "name": name,
                "in": "query",
                "required": name in schema.get("required", ()),
                "description": field.pop("description"),
                "schema": field,
            }
            for name, field in schema["properties"].items()
        ]
    if body:
        request["requestBody"] = {"required": True, "content": {_JSON: {"schema": body.model_json_schema()}}}
    if takes_file:
        request["requestBody"] = {"required": True, "content": {"application/octet-stream": {}}}
    refused = {"model": schemas.Problem, "description": "The request is malformed or past a limit."}
    return {"response_model": answer, "responses": {"4XX": refused}, "openapi_extra": request, "tags": ["paronyms"]}
