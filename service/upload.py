"""A document that is sent as a file: keeping it while it is checked, reading it, and making its annotated copy."""

import asyncio
import re
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from starlette.requests import Request

from ..detector import Finding
from ..documents import Prose, read_document, type_of
from ..documents.annotating import ANNOTATED_TYPES, Remark, annotate
from ..files.bytestream import display_name
from ..lookup import ParonymsError
from .parsing import limit_text, read_body
from .refusal import Refusal
from .settings import MAX_DOCUMENT_BYTES


class Upload(NamedTuple):
    path: Path
    name: str
    """What the client calls it. It tells the type and appears in messages, and never reaches the file system."""
    type: str

    def read(self) -> Prose:
        try:
            prose = read_document(self.path, self.type)
        except ParonymsError as error:
            raise Refusal(str(error).replace(display_name(self.path), self.name)) from None
        limit_text(prose.text)
        return prose

    def annotated(self, findings: Iterable[Finding]) -> bytes | None:
        """Make the copy with comments and tracked changes, if the type can hold them."""
        if self.type not in ANNOTATED_TYPES:
            return None
        remarks = (Remark(it.start, it.end, it.word, it.suggestions, it.message, it.sure) for it in findings)
        return annotate(self.path.read_bytes(), remarks, self.name)


@asynccontextmanager
async def received(request: Request, name: str) -> AsyncIterator[Upload]:
    """Keep the body in a private folder. The server removes that, since a checking process may be killed."""
    name = display_name(re.split(r"[/\\]", name)[-1])
    if (type := type_of(name)) is None:
        raise Refusal(f"The type of {name} is not known. Save it as .docx, .odt, .pdf or .txt.", 415)
    try:
        with TemporaryDirectory(prefix="paronyms-", ignore_cleanup_errors=True) as folder:
            path = Path(folder, "document")
            await asyncio.to_thread(path.write_bytes, await read_body(request, MAX_DOCUMENT_BYTES))
            yield Upload(path, name, type)
    except OSError as error:
        raise Refusal(f"The server cannot keep the document: {error.strerror}. Try again later.", 503) from None
