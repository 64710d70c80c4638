"""The routes of `paronyms screen`."""

import asyncio
from collections.abc import Callable
from dataclasses import asdict
from typing import Annotated, Any

from fastapi import FastAPI, Request, Response
from pydantic import BaseModel, Field
from pydantic_core import to_json

from ..lookup import ParonymsError
from ..lookup.spelling import MAX_WORD_LENGTH, guess_language
from ..screening.screen import DEFAULT_MATCHES, DEFAULT_PAIRS, Screen
from .api import described
from .catalog import Catalog
from .parsing import form_fields, validated
from .refusal import Refusal
from .schemas import Language, Scores

MAX_RESULTS = 1000
MAX_PAIRED_NAMES = 20_000
"""A request must not keep the server busy for minutes."""

_Limit = Annotated[int, Field(ge=0, le=MAX_RESULTS, description="At most this many.")]
_Score = Annotated[int, Field(ge=0, le=100, description="Only those that score at least this.")]


class PairsQuery(BaseModel):
    lang: Language = None
    limit: _Limit = DEFAULT_PAIRS
    min_score: _Score = 0


class ScreenQuery(PairsQuery):
    word: str = Field(description=f"Any name of up to {MAX_WORD_LENGTH} characters.", examples=["Zantac"])
    limit: _Limit = DEFAULT_MATCHES


class Match(Scores):
    word: str


class Screening(BaseModel):
    word: str
    language: str
    known: bool
    pronunciation: str | None = Field(description="In IPA.")
    guessed: bool = Field(description="Whether the pronunciation is a guess from the letters.")
    searched: int = Field(description="How many names the dictionary has.")
    matches: list[Match] = Field(description="Best first, without the name itself.")


class SimilarPair(BaseModel):
    word: str
    match: Match


class SimilarPairs(BaseModel):
    language: str
    pairs: list[SimilarPair] = Field(description="Best first, and each once.")


def add_routes(app: FastAPI, catalog: Catalog) -> None:
    screens: dict[str, Screen] = {}
    # One job of each sort at a time: the rest wait without a thread, and an index is made once.
    one_name, all_pairs = asyncio.Lock(), asyncio.Lock()

    async def respond(language: str, turn: asyncio.Lock, job: Callable[[Screen], dict[str, Any]]) -> Response:
        async with turn:
            dictionary = catalog.dictionaries[language].current()
            if language not in screens or screens[language].dictionary is not dictionary:
                screens[language] = Screen(dictionary)
            try:
                answer = await asyncio.to_thread(job, screens[language])
            except ParonymsError as error:
                raise Refusal(str(error)) from None
        return Response(to_json(answer), media_type="application/json", headers={"Content-Language": language})

    def language_of(code: str | None, name: str) -> str:
        """A new name is in no dictionary, so its script decides."""
        by_script = guess_language(name)
        return catalog.named(code) or (
            by_script if by_script in catalog.dictionaries else catalog.resolve(None, [name])
        )

    @app.get("/v1/screen", **described(Screening, query=ScreenQuery))
    async def screen(request: Request) -> Response:
        """The dictionary's names that look or sound most like any name."""
        asked = validated(ScreenQuery, form_fields(request.scope["query_string"]))
        language = language_of(asked.lang, asked.word)
        return await respond(language, one_name, lambda it: it.answer(asked.word, asked.limit, asked.min_score))

    @app.get("/v1/screen/pairs", **described(SimilarPairs, query=PairsQuery))
    async def screen_pairs(request: Request) -> Response:
        """The most similar pairs within a dictionary of up to 20,000 entries."""
        asked = validated(PairsQuery, form_fields(request.scope["query_string"]))
        language = language_of(asked.lang, "")
        if catalog.dictionaries[language].current().metadata["counts"]["entries"] > MAX_PAIRED_NAMES:
            raise Refusal(f"The server pairs at most {MAX_PAIRED_NAMES:,} names. Use `paronyms screen --all` for more.")

        def pairs(screen: Screen) -> dict[str, Any]:
            return {"language": language, "pairs": list(map(asdict, screen.pairs(asked.limit, asked.min_score)))}

        return await respond(language, all_pairs, pairs)
