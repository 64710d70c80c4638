"""The application: its routes and its page."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from importlib.resources import files
from pathlib import PurePath

from fastapi import FastAPI, Request, Response
from fastapi.middleware.cors import CORSMiddleware
from starlette.exceptions import HTTPException

from . import api, health, languagetool, screening
from .catalog import Catalog
from .checker_pool import Checkers
from .error_responses import RefuseWhenStopped, refuse, refuse_route
from .refusal import Refusal
from .settings import Settings

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


def create_app(settings: Settings) -> FastAPI:
    catalog, checkers = Catalog(settings), Checkers(settings)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        care = asyncio.create_task(checkers.look_after())
        try:
            yield
        finally:
            care.cancel()
            checkers.close()

    app = FastAPI(
        title="paronyms",
        summary="Real words that people confuse: look them up, and find them in text.",
        version=version("paronyms"),
        lifespan=lifespan,
        exception_handlers={Refusal: refuse, HTTPException: refuse_route},
        generate_unique_id_function=lambda route: route.name,
        # FastAPI's two pages of documentation load scripts from another site.
        docs_url=None,
        redoc_url=None,
    )

    health.add_routes(app, catalog, checkers)
    api.add_routes(app, catalog, checkers)
    screening.add_routes(app, catalog)
    languagetool.add_routes(app, catalog, checkers)
    for file in (files(__package__) / "page").iterdir():
        if media_type := _MEDIA_TYPES.get(PurePath(file.name).suffix):
            _add_file(app, "/" if file.name == "index.html" else f"/page/{file.name}", file.read_bytes(), media_type)
    app.add_middleware(RefuseWhenStopped)
    if settings.origins:
        app.add_middleware(
            CORSMiddleware, allow_origins=settings.origins, allow_methods=("GET", "POST"), allow_headers=("*",)
        )
    return app


def _add_file(app: FastAPI, path: str, content: bytes, media_type: str) -> None:
    """Each file has a route of its own, so no part of a request ever reaches the file system."""

    async def send(request: Request) -> Response:
        return Response(content, media_type=media_type, headers=_PAGE_HEADERS)

    app.add_route(path, send, include_in_schema=False)
