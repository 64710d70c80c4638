"""A lexicon in WN-LMF, whose senses are joined by relations of the type `other` and the subtype `paronym`.

A word has an entry for each of its parts of speech. A sense must be in a synset and meanings are not known, so each
entry has one sense in a synset of its own.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import metadata
from xml.sax.saxutils import quoteattr

from ..lookup import Dictionary
from .cells import kinds_cell
from .credits import credit_lines, licences, title
from .job import Job

_HEADER = (
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.1.dtd">',
    '<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">',
)
_PARTS_OF_SPEECH = {
    "noun": "n",
    "verb": "v",
    "adjective": "a",
    "participle": "a",
    "adverb": "r",
    "gerund": "r",
    "function word": "x",
}

_Sense = tuple[str, str]
"""A word and its part of speech."""


def lmf_lines(job: Job) -> Iterator[str]:
    dictionary, prefix = job.dictionary, f"paronyms-{job.dictionary.language}"
    numbers: dict[_Sense, int] = {}
    written: set[_Sense] = set()

    def name(sense: _Sense) -> str:
        return f"{prefix}-{numbers.setdefault(sense, len(numbers) + 1)}"

    yield from _HEADER
    yield f"<Lexicon {_lexicon_attributes(dictionary, prefix)}>"
    for sense, targets in _related_senses(job):
        written.add(sense)
        yield from _entry(sense, name(sense), [(name(target), kinds) for target, kinds in targets])
    for sense in numbers:  # With --limit, a word may be a paronym and have none.
        if sense not in written:
            yield from _entry(sense, name(sense), ())
    for sense in numbers:
        yield f'  <Synset id="{name(sense)}-synset" ili="" partOfSpeech="{sense[1]}"/>'
    yield from ("</Lexicon>", "</LexicalResource>")


def _related_senses(job: Job) -> Iterator[tuple[_Sense, list[tuple[_Sense, str]]]]:
    """Two words are related in each part of speech that they share, or else in the commonest one of each."""

    @cache
    def parts(word: str) -> tuple[str, ...]:
        readings = job.dictionary.readings(word)
        own = (it for it in readings if job.options.all_forms or it.word == it.lemma == word)
        return tuple(dict.fromkeys(_PARTS_OF_SPEECH.get(reading.category.pos, "u") for reading in own))

    for word, paronyms in job.paronyms(filter(parts, job.headwords()), keep=lambda _, it: bool(parts(it.word))):
        targets = defaultdict(list)
        for paronym in paronyms:
            ours, theirs = parts(word), parts(paronym.word)
            for pos, other in [(pos, pos) for pos in ours if pos in theirs] or [(ours[0], theirs[0])]:
                targets[word, pos].append(((paronym.word, other), kinds_cell(paronym)))
        yield from targets.items()


def _entry(sense: _Sense, name: str, relations: Iterable[tuple[str, str]]) -> Iterator[str]:
    yield f'  <LexicalEntry id="{name}">'
    yield f'    <Lemma writtenForm={quoteattr(sense[0])} partOfSpeech="{sense[1]}"/>'
    yield f'    <Sense id="{name}-sense" synset="{name}-synset">'
    for target, kinds in relations:
        yield f'      <SenseRelation target="{target}-sense" relType="other" dc:type="paronym" note="{kinds}"/>'
    yield from ("    </Sense>", "  </LexicalEntry>")


def _lexicon_attributes(dictionary: Dictionary, name: str) -> str:
    attributes = {
        "id": name,
        "label": title(dictionary),
        "language": dictionary.language.replace("_", "-"),
        "email": "",
        "license": licences(dictionary),
        "version": metadata.version("paronyms"),
        "dc:source": " | ".join(credit_lines(dictionary)),
    }
    return " ".join(f"{key}={quoteattr(value)}" for key, value in attributes.items())
