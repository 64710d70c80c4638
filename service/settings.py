"""What a server is started with, and the limits that it holds requests to."""

from dataclasses import dataclass

MAX_BODY_BYTES = 4_000_000
MAX_DOCUMENT_BYTES = 20_000_000
MAX_TEXT_LENGTH = 500_000
MAX_BATCH_WORDS = 1_000
MAX_IGNORED_WORDS = 10_000
MAX_PARAMETERS = 100
MAX_PENDING_CHECKS = 64


@dataclass(frozen=True)
class Settings:
    """Paths only, so that every process opens and maps the same files for itself."""

    dictionaries: tuple[str, ...]
    evidence: tuple[str, ...] = ()
    origins: tuple[str, ...] = ()
    """The web origins whose pages may call the server."""
    fast: bool = False
    """Whether every check does without the context model."""
    cache: bool = True
    """Whether what the model found in a sentence is kept."""
    deadline: float = 10
    """Seconds from a check's arrival, after which the rest of its text is checked the fast way."""
    threads: int | None = None
    """Of the model, in each check."""
