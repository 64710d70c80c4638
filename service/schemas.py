"""The shapes of the /v1 requests and answers. Requests are validated by them, and all make up /openapi.json."""

from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import AliasChoices, BaseModel, Field, field_validator

from ..detector.thresholds import DEFAULT_SENSITIVITY
from ..documents import TYPES, find_type
from ..lookup import ParonymsError
from ..lookup.filters import KINDS
from .settings import MAX_BATCH_WORDS, MAX_IGNORED_WORDS, MAX_TEXT_LENGTH

Language = Annotated[
    str | None,
    Field(
        validation_alias=AliasChoices("lang", "language"),
        description="A code from /v1/dictionaries, with or without a region, or `auto` to detect it.",
    ),
]
_Count = Annotated[int | None, Field(ge=0, le=1_000_000_000)]
_AnyGrammar = Annotated[
    bool,
    Field(
        validation_alias=AliasChoices("any_grammar", "any-grammar"),
        description="Add other classes and forms, and function words.",
    ),
]
_Fast = Annotated[bool, Field(description="Check without the context model.")]
_Sensitivity = Annotated[float, Field(ge=0, le=1, description="Higher finds more, and errs more.")]
_Word = Annotated[str, Field(description="Any form of a word, as people type it.", examples=["word"])]
_Meaning = Annotated[str | None, Field(description="A gloss in the word's own language.")]
_Partners = Annotated[list[str], Field(description="Phrases that show the word's company, the most typical first.")]
_Advice = Annotated[str | None, Field(description="Where grammar decides, the rule in one line of the language.")]
_Stressed = Annotated[str | None, Field(description="With its stress mark, where the lexicon gave one.")]
_Pieces = Annotated[list[tuple[str, bool]], Field(description="The word in pieces, each with whether it differs.")]
_TEXT_TYPES = [name for name, type in TYPES.items() if not type.is_archive]


class Filters(BaseModel):
    lang: Language = None
    kind: tuple[str, ...] = Field(
        (), validation_alias=AliasChoices("kind", "kinds"), description=f"Any of {', '.join(KINDS)}."
    )
    distance: _Count = Field(None, description="At most this many letters, sounds or morphs apart.")
    any_grammar: _AnyGrammar = False
    common: bool = Field(False, description="Only the words that people commonly confuse, whatever their grammar.")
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
    word: _Word


class EntryQuery(BaseModel):
    word: _Word
    lang: Language = None
    any_grammar: _AnyGrammar = False


class Pair(BaseModel):
    first: _Word = Field(max_length=200, examples=["affect"])
    second: _Word = Field(max_length=200, examples=["effect"])
    lang: Language = None


class Batch(Filters):
    words: list[str] = Field(max_length=MAX_BATCH_WORDS, fail_fast=True, examples=[["word", "sensible"]])


class Check(BaseModel):
    text: str = Field(json_schema_extra={"maxLength": MAX_TEXT_LENGTH}, examples=["They travel around the word."])
    lang: Language = None
    type: str | None = Field(None, description=f"The markup to read through: {', '.join(_TEXT_TYPES)}.")
    markdown: bool = Field(False, description="The same as the type `markdown`, where no type is given.")
    fast: _Fast = False
    details: bool = Field(False, description="Give each finding its `lang` and `replacements`.")
    sensitivity: _Sensitivity = DEFAULT_SENSITIVITY
    ignore: list[str] = Field([], max_length=MAX_IGNORED_WORDS, fail_fast=True, description="Words never to report.")

    @field_validator("type")
    @classmethod
    def _known_type(cls, name: str | None) -> str | None:
        if not name:
            return None
        with suppress(ParonymsError):
            if (type := find_type(name)) in _TEXT_TYPES:
                return type
        raise ValueError(f"{name[:20]!r} is none of {', '.join(_TEXT_TYPES)}")


class DocumentQuery(BaseModel):
    name: str = Field(max_length=1000, description="The file's name, which tells its type.", examples=["report.docx"])
    lang: Language = None
    fast: _Fast = False
    sensitivity: _Sensitivity = DEFAULT_SENSITIVITY


class Paronym(BaseModel):
    word: str
    kinds: dict[str, int] = Field(description="The distance in each kind that finds it.")
    grammar: str
    frequency: float = Field(description="On the Zipf scale: 3 is once in a million words, and 0 is never seen.")
    split: str | None = Field(description="The morphs of its dictionary form: prefix-[root]-suffix*ending.")
    common: bool = Field(description="Whether people commonly confuse it with the word.")
    offensive: bool = Field(description="Whether it is an obscenity or a slur.")
    meaning: _Meaning
    partners: list[str] = Field(description="A few phrases that show its company.")
    differences: list[tuple[str, bool]] = Field([], description="On request: its pieces, and whether each differs.")


class Answer(BaseModel):
    word: str
    language: str = Field(description="Of the dictionary that answered.")
    known: bool
    grammar: str
    split: str | None
    meaning: _Meaning
    partners: _Partners
    paronyms: list[Paronym] = Field(description="Likeliest confusion first.")
    notice: str = Field("", description="Only where `distance` asks for more than was searched: how far that was.")


class ShownParonym(Paronym):
    example: str | None = Field(None, description="Of a common confusion.")
    advice: _Advice = None
    stressed: _Stressed


class Entry(BaseModel):
    word: str
    language: str = Field(description="Of the dictionary's file.")
    lang: str
    also_in: list[str] = Field(description="The other languages that know the word.")
    known: bool
    offensive: bool
    grammar: str
    split: str | None
    meaning: _Meaning
    example: str | None
    stressed: _Stressed
    partners: _Partners
    paronyms: list[ShownParonym] = Field(description="The common ones of any grammar, and then the others.")
    hidden: int = Field(description="How many obscenities and slurs are left out.")
    meant: str | None = Field(description="For an unknown word: one that differs only in accents or punctuation.")


class Side(BaseModel):
    word: str
    known: bool
    meaning: _Meaning
    example: str | None
    grammar: str
    pronunciation: str | None = Field(description="In IPA.")
    guessed: bool = Field(description="Whether the pronunciation is a guess from the letters.")
    stressed: _Stressed
    split: str | None
    frequency: float
    offensive: bool
    differences: _Pieces
    partners: list[str] = Field(description="Phrases that show its company, without those that both words take.")
    governs: list[str] = Field(description="The prepositions and cases that follow it.")


class Shared(BaseModel):
    root: str | None
    grammar: list[str]
    start: str = Field(description="The letters with which both begin.")
    end: str
    partners: list[str] = Field(description="The company that both keep, with a slash between the two words.")


class Scores(BaseModel):
    score: int = Field(description="From 0 to 100: a weighted mean of the next two.")
    look: int
    sound: int | None = Field(description="Null in a language that has no rules of pronunciation.")


class Comparison(BaseModel):
    language: str
    words: list[Side]
    common: bool = Field(description="Whether people commonly confuse the two.")
    rule: str | None = Field(description="The regular confusion that they are a case of, such as `accent`.")
    advice: _Advice
    kinds: dict[str, int] = Field(description="The distance in each kind in which they are paronyms.")
    sound: Literal["same", "same but for stress", "alike"] | None = Field(
        description="How the two pronunciations compare, where the words are homophones or nearly so."
    )
    shared: Shared
    scores: Scores | None = Field(description="As in /v1/screen. Null where a word cannot be a name.")
    alike: bool = Field(description="Whether the score is high, even if the dictionary does not pair them.")
    edits: int | None = Field(description="How many letters apart they are.")
    tall_man: list[str] | None = Field(description="Two alike words, with capitals where they differ.")


class BatchAnswer(BaseModel):
    results: list[Answer] = Field(description="One for each word, in order.")


class Finding(BaseModel):
    line: int
    column: int = Field(description="In Unicode code points. Line and column count from 1.")
    start: int = Field(description="In Unicode code points, from 0.")
    end: int
    word: str = Field(description="A word or several, as a reader sees them: without markup.")
    suggestions: list[str]
    score: float
    sentence: str
    message: str = Field(description="Why it seems wrong, with the meanings where they are known.")
    sure: bool = Field(description="Whether it is safe to act on unseen.")
    because: str | None = Field(description="The partner, phrase or rule that decided, if one did.")
    lang: str = Field("", description="With `details`: the language of its paragraph.")
    replacements: list[str | None] = Field(
        [],
        description="With `details`: for each suggestion, the text to put from `start` to `end`, escaped for the type. "
        "It is null where the change would damage the markup.",
    )


class Note(BaseModel):
    line: int
    message: str


class Report(BaseModel):
    lang: str = Field(description="Of the text as a whole. It may have no dictionary, and is `und` if unknown.")
    findings: list[Finding]
    notice: str | None = Field(description="All that a reader should be told: the notes, and if the evidence is weak.")
    checked: bool = Field(description="False if the text is in another language, so that no findings prove nothing.")
    languages: list[str] = Field(description="Those in which its paragraphs were checked.")
    notes: list[Note] = Field(description="What was not checked, or not as well as was asked.")
    model: bool = Field(description="Whether the context model was used.")
    fast_from: int | None = Field(description="The offset from which the deadline had it checked the fast way.")


class DocumentFinding(Finding):
    sentence_start: int = Field(description="The word is at `start - sentence_start` in `sentence`.")
    section: int | str | None = Field(description="The number of its page, or the title of its chapter or heading.")


class DocumentReport(Report):
    findings: list[DocumentFinding]  # type: ignore[assignment]
    type: str
    length: int = Field(description="Of the text in which the offsets count.")
    annotated: str | None = Field(description="In Base64: the copy of a .docx or an .odt that has findings.")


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


class Limits(BaseModel):
    text_length: int = Field(description="In Unicode code points, of a text or of a document's prose.")
    document_bytes: int


class Health(BaseModel):
    status: Literal["ok", "degraded", "unavailable"]
    detail: str = Field("", description="What is wrong, if anything.")


class Problem(BaseModel):
    detail: str = Field(description="The cause and the way out.")
