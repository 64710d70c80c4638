"""From the bytes of a request to checked values, or to a refusal that says what is wrong."""

import re
from collections.abc import Mapping
from typing import Any, TypeVar
from urllib.parse import parse_qsl

from pydantic import BaseModel, ValidationError
from starlette.requests import ClientDisconnect, Request

from .refusal import Refusal
from .settings import MAX_BODY_BYTES, MAX_PARAMETERS, MAX_TEXT_LENGTH

_Model = TypeVar("_Model", bound=BaseModel)
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


async def read_body(request: Request, limit: int = MAX_BODY_BYTES) -> bytes:
    """The body. One that declares too great a length is refused before any of it is read."""
    too_large = Refusal(f"The request is larger than {limit:,} bytes. Send it in parts.", 413)
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise too_large
    except ClientDisconnect:
        raise Refusal("The request broke off. Send it again.") from None
    return bytes(body)


async def departure(request: Request) -> None:
    """Wait until the client leaves. The body must have been read."""
    while (await request.receive())["type"] != "http.disconnect":
        pass


def limit_text(text: str) -> None:
    if len(text) > MAX_TEXT_LENGTH:
        raise Refusal(
            f"The text has {len(text):,} characters, and the limit is {MAX_TEXT_LENGTH:,}. Send it in parts.", 413
        )


def form_fields(encoded: bytes, *, mend_halves: bool = False) -> dict[str, str]:
    """The fields of a query string or a form. `kind` may repeat, as its option does; otherwise the last one wins.

    With `mend_halves`, half of a surrogate pair is read as a replacement character, and not refused.
    """
    errors = "surrogatepass" if mend_halves else "strict"
    try:
        query = encoded.decode(errors=errors)
        pairs = parse_qsl(query, keep_blank_values=True, errors=errors, max_num_fields=MAX_PARAMETERS)
    except UnicodeDecodeError:
        raise Refusal("The request is not in UTF-8. Encode its text as UTF-8.") from None
    except ValueError:
        raise Refusal(f"The request has more than {MAX_PARAMETERS} parameters. Write & in a value as %26.") from None
    fields = {without_halves(name): without_halves(value) for name, value in pairs} if mend_halves else dict(pairs)
    if "kind" in fields:
        fields["kind"] = ",".join(value for name, value in pairs if name == "kind")
    return fields


def without_halves(text: str) -> str:
    """A client that cuts text by UTF-16 units may cut an emoji in two. What stands for each half takes one unit too."""
    return _HALF_CHARACTER.sub("\N{REPLACEMENT CHARACTER}", text)


def validated(model: type[_Model], given: Mapping[str, Any] | bytes) -> _Model:
    """Fields, or a JSON body whatever its declared type, as a model."""
    try:
        if isinstance(given, bytes):
            return model.model_validate_json(given.removeprefix("\N{BYTE ORDER MARK}".encode()))
        return model.model_validate(given)
    except ValidationError as invalid:
        fault = invalid.errors(include_url=False, include_input=False)[0]
    name = ".".join(map(str, fault["loc"]))
    if not name:
        raise Refusal(f"The body must be a JSON object in UTF-8. {fault['msg']}.")
    if fault["type"] == "missing":
        raise Refusal(f"'{name}' is missing. /openapi.json describes the request.")
    cause = fault["msg"].removeprefix("Value error, ").replace(" after validation", "")
    raise Refusal(f"Bad '{name}': {cause[:1].lower()}{cause[1:]}.", 413 if fault["type"] == "too_long" else 400)
