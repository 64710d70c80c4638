"""A lexicon in WN-LMF, whose senses are joined by relations of the type `other` and the subtype `paronym`.

A word has an entry for each of its parts of speech, with one sense. Its synset's definition is the word's meaning,
and only words with the very same meaning share a synset.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import metadata
from itertools import islice
from xml.sax.saxutils import escape, quoteattr

from ..lookup import Dictionary, Paronym
from ..lookup.spelling import normalize
from ..lookup.survey import meanings_by_class
from .cells import kinds_cell
from .credits import credit_lines, licences, title
from .glosses import one_line
from .job import Job
from .word_notes import NEVER_RIGHT, note_on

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
    synsets = _Synsets(dictionary)

    def name(sense: _Sense) -> str:
        return f"{prefix}-{numbers.setdefault(sense, len(numbers) + 1)}"

    def entry(sense: _Sense, relations: Iterable[tuple[str, Paronym]]) -> Iterator[str]:
        return _entry(job, sense, name(sense), synsets.place(sense, name(sense)), relations)

    yield from _HEADER
    yield f"<Lexicon {_lexicon_attributes(dictionary, prefix)}>"
    for sense, targets in _related_senses(job):
        written.add(sense)
        yield from entry(sense, [(name(target), it) for target, it in targets])
    for sense in numbers:  # With --limit, a word may be a paronym and have none.
        if sense not in written:
            yield from entry(sense, ())
    yield from synsets.lines
    yield from ("</Lexicon>", "</LexicalResource>")


def _related_senses(job: Job) -> Iterator[tuple[_Sense, list[tuple[_Sense, Paronym]]]]:
    """Two words are related in each part of speech that they share, or else in the commonest one of each."""
    dictionary, options = job.dictionary, job.options

    def stored(paronym: Paronym) -> str:
        return normalize(paronym.word, dictionary.language)

    @cache
    def parts(word: str) -> tuple[str, ...]:
        readings = dictionary.readings(word)
        own = (it for it in readings if options.all_forms or options.common or it.word == it.lemma == word)
        return tuple(dict.fromkeys(_part_of_speech(reading.category.pos) for reading in own))

    for word, paronyms in job.paronyms(filter(parts, job.headwords()), keep=lambda _, it: bool(parts(stored(it)))):
        targets = defaultdict(list)
        for paronym in paronyms:
            ours, theirs = parts(word), parts(stored(paronym))
            for pos, other in [(pos, pos) for pos in ours if pos in theirs] or [(ours[0], theirs[0])]:
                targets[word, pos].append(((stored(paronym), other), paronym))
        yield from targets.items()


def _part_of_speech(name: str) -> str:
    return _PARTS_OF_SPEECH.get(name, "u")


def _entry(job: Job, sense: _Sense, name: str, synset: str, relations: Iterable[tuple[str, Paronym]]) -> Iterator[str]:
    dictionary, (word, pos) = job.dictionary, sense
    note = note_on(job, word)
    label = _label(NEVER_RIGHT, note.is_never_right) or _label("offensive", dictionary.is_offensive(word))
    yield f'  <LexicalEntry id="{name}">'
    yield f'    <Lemma writtenForm={quoteattr(dictionary.written(word))} partOfSpeech="{pos}"/>'
    yield f'    <Sense id="{name}-sense" synset="{synset}"{label}>'
    for target, paronym in relations:
        facts = f'note="{kinds_cell(paronym)}"{_label("common", paronym.common)}'
        yield f'      <SenseRelation target="{target}-sense" relType="other" dc:type="paronym" {facts}/>'
    # They show the likeliest reading, so another part of speech has none.
    if all(_part_of_speech(it[0]) == pos for it in islice(meanings_by_class(dictionary, word), 1)):
        if note.example:
            yield f"      <Example>{escape(one_line(note.example))}</Example>"
        yield from (f'      <Example dc:type="partner">{escape(one_line(it))}</Example>' for it in note.partners)
    yield from ("    </Sense>", "  </LexicalEntry>")


def _label(label: str, holds: bool) -> str:
    return f' dc:description="{label}"' if holds else ""


class _Synsets:
    """A wordnet must not repeat a definition. Where two parts of speech have the same, the later one names its own."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._by_meaning: dict[str, dict[str, str]] = defaultdict(dict)
        self.lines: list[str] = []

    def place(self, sense: _Sense, name: str) -> str:
        """Give the id of a sense's synset, which is added if it is new."""
        word, pos = sense
        meanings = (it for it in meanings_by_class(self._dictionary, word) if _part_of_speech(it[0]) == pos)
        part, meaning = next(meanings, ("", ""))
        meaning = one_line(meaning)
        by_pos = self._by_meaning[meaning] if meaning else {}
        if pos not in by_pos:
            text = escape(f"{meaning} ({part or pos})" if by_pos else meaning)
            by_pos[pos] = f"{name}-synset"
            start = f'  <Synset id="{by_pos[pos]}" ili="" partOfSpeech="{pos}"'
            self.lines.append(f"{start}><Definition>{text}</Definition></Synset>" if text else f"{start}/>")
        return by_pos[pos]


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
