"""The shapes of the /v1 requests and answers. Requests are validated by them, and all make up /openapi.json."""

from typing import Annotated, Any

from pydantic import AliasChoices, BaseModel, Field, field_validator

from ..detector.thresholds import DEFAULT_SENSITIVITY
from ..lookup.filters import KINDS
from .settings import MAX_BATCH_WORDS, MAX_IGNORED_WORDS, MAX_TEXT_LENGTH

_Language = Annotated[
    str | None,
    Field(
        validation_alias=AliasChoices("lang", "language"),
        description="A code from /v1/dictionaries, with or without a region, or `auto` to detect it.",
    ),
]
_Count = Annotated[int | None, Field(ge=0, le=1_000_000_000)]


class Filters(BaseModel):
    lang: _Language = None
    kind: tuple[str, ...] = Field(
        (), validation_alias=AliasChoices("kind", "kinds"), description=f"Any of {', '.join(KINDS)}."
    )
    distance: _Count = Field(None, description="At most this many letters, sounds or morphs apart.")
    any_grammar: bool = Field(
        False,
        validation_alias=AliasChoices("any_grammar", "any-grammar"),
        description="Add other classes and forms, and function words.",
    )
    limit: _Count = Field(None, description="At most this many paronyms a word.")
    differences: bool = Field(False, description="Say which letters of each paronym differ.")

    @field_validator("kind", mode="before")
    @classmethod
    def _known_kinds(cls, value: Any) -> tuple[str, ...]:
        names = [value] if isinstance(value, str) else value or []
        if not isinstance(names, list) or len(names) > 2 * len(KINDS) or not all(isinstance(n, str) for n in names):
            raise ValueError(f"give a list of kinds among {', '.join(KINDS)}")
        kinds = {kind.strip().lower() for name in names for kind in name.split(",")} - {""}
        if unknown := kinds.difference(KINDS):
            raise ValueError(f"there is no kind {min(unknown)[:40]!r}. Choose among {', '.join(KINDS)}")
        return tuple(kind for kind in KINDS if kind in kinds)


class Lookup(Filters):
    word: str = Field(description="Any form of a word, as people type it.", examples=["word"])


class Batch(Filters):
    words: list[str] = Field(max_length=MAX_BATCH_WORDS, fail_fast=True, examples=[["word", "sensible"]])


class Check(BaseModel):
    text: str = Field(json_schema_extra={"maxLength": MAX_TEXT_LENGTH}, examples=["They travel around the word."])
    lang: _Language = None
    markdown: bool = Field(False, description="Skip code, addresses and markup.")
    sensitivity: float = Field(DEFAULT_SENSITIVITY, ge=0, le=1, description="Higher finds more, and errs more.")
    ignore: list[str] = Field([], max_length=MAX_IGNORED_WORDS, fail_fast=True, description="Words never to report.")


class Paronym(BaseModel):
    word: str
    kinds: dict[str, int] = Field(description="The distance in each kind that finds it.")
    grammar: str
    frequency: float = Field(description="On the Zipf scale: 3 is once in a million words, and 0 is never seen.")
    split: str | None = Field(description="The morphs of its dictionary form: prefix-[root]-suffix*ending.")
    differences: list[tuple[str, bool]] = Field([], description="On request: its pieces, and whether each differs.")


class Answer(BaseModel):
    word: str
    known: bool
    grammar: str
    split: str | None
    paronyms: list[Paronym] = Field(description="Likeliest confusion first.")


class BatchAnswer(BaseModel):
    results: list[Answer] = Field(description="One for each word, in order.")


class Finding(BaseModel):
    line: int
    column: int = Field(description="In Unicode code points. Line and column count from 1.")
    start: int = Field(description="In Unicode code points, from 0.")
    end: int
    word: str
    suggestions: list[str]
    score: float
    sentence: str


class Report(BaseModel):
    lang: str
    findings: list[Finding]
    notice: str | None = Field(description="Set where the evidence for the language is weak.")


class Source(BaseModel):
    name: str
    version: str
    licence: str
    credit: str
    url: str
    notice: str = Field(description="The text that the licence asks every copy to carry.")


class DictionaryInfo(BaseModel):
    language: str
    name: str
    counts: dict[str, int]
    sources: list[Source]
    evidence: bool = Field(description="Whether the server has an evidence file for the language.")


class Dictionaries(BaseModel):
    dictionaries: list[DictionaryInfo]


class Problem(BaseModel):
    detail: str = Field(description="The cause and the way out.")
