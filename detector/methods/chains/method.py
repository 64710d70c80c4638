"""Chunks and lexical chains, from "Malapropisms Detection and Correction using a Paronyms Dictionary, a Search Engine
and WordNet" (ICSOFT 2010).

Where two neighbouring chunks do not hold together, the paronyms of their content words are tried in place. One that
mends the joint must also fit a lexical chain of the whole text; with none left, the signal was a false alarm.
A malapropism has one of three positions:

- at an end of its phrase, where a paronym has one neighbour to fit;
- alone in the middle, where it should fit both, and is a weak candidate if it fits one;
- in a chain of broken joints, where one word that mends two is tried first, and then a word for each.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

from ....lookup.errors import ParonymsError
from ...evidence.base import Counts
from ...evidence.multistage import Multistage, Verdict, Words
from ...evidence.search import open_index
from ...text.tokens import Sentence
from ...thresholds import Thresholds
from ..base import Resources, Suggestion, Suspect
from ..published.method import PublishedMethod, ThresholdsBySource
from ..published.primary_candidates import PrimaryCandidates
from ..published.syntax import CONTENT, Syntax
from .chunker import Chunk, phrases
from .filters import Filters
from .lexical_chains import LexicalChains, Relatedness, Word
from .wordnets import open_wordnet

_JOINT = ""
"""Stands between the words of two chunks."""
_NO_WORDNET = (
    "wn has no wordnet for {}, so suggestions are not tested against lexical chains. "
    "Add one with `python -m wn download NAME`."
)

_THRESHOLDS = ThresholdsBySource(counts=Thresholds(5.0, 2.5, 1.0), estimates=Thresholds(10.0, 4.0, -2.5))


@dataclass(frozen=True)
class Parameters(Filters):
    links: int = 5
    """The longest path in the wordnet between two words of a chain."""
    distance: int = 1

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.distance < 1 or not 0 <= self.links <= 20:
            raise ParonymsError("The parameter distance must be above 0, and links from 0 to 20.")


class _Trial(NamedTuple):
    chunk: Chunk
    paronym: str
    tried: dict[int, Words]
    """The words around each of the chunk's joints, with the paronym in place."""


class _Repair(NamedTuple):
    chunk: Chunk
    paronym: str
    mended: frozenset[int]
    """Joint number n comes after chunk number n."""
    strong: bool
    gain: float
    explanation: tuple[str, ...]

    def rank(self) -> tuple[bool, int, float]:
        return self.strong, len(self.mended), self.gain


class ChunksAndChains(PublishedMethod):
    def __init__(self, resources: Resources, parameters: Parameters) -> None:
        self._parameters = parameters
        self._syntax = Syntax(resources.dictionary)
        self._candidates = PrimaryCandidates(resources.dictionary, self._syntax, parameters.distance)
        language = resources.dictionary.language
        engine = open_index(resources.index, language)
        self._test = Multistage(resources.evidence, engine, self._filter)
        wordnet = open_wordnet(language, resources.wordnet)
        self._relatedness = Relatedness(wordnet, parameters.links) if wordnet else None
        self.notice = None if wordnet else _NO_WORDNET.format(language)
        self.thresholds = _THRESHOLDS.of(self._test)

    def by_sentence(self, document: Iterable[Sentence], threshold: float) -> Iterator[list[Suspect]]:
        sentences = list(document)
        chains = cache(partial(self._build_chains, sentences))
        for number, sentence in enumerate(sentences):
            suspects: list[Suspect] = []
            its_phrases = list(phrases(sentence, self._syntax))
            self._test.prepare(words for phrase in its_phrases for words in _joined(phrase))
            self._test.prepare(
                words for it in its_phrases for trial in self._trials(it) for words in trial.tried.values()
            )
            for phrase in its_phrases:
                repairs = list(self._repairs(phrase))
                if any(repair.gain > threshold for repair in repairs):
                    if self._relatedness:
                        repairs = list(self._in_chains(repairs, chains(), number))
                    suspects += (suspect for suspect in _choose(sentence, repairs) if suspect.score > threshold)
            yield suspects

    def _filter(self, counts: Counts, words: Words) -> Verdict:
        joint = words.index(_JOINT)
        return self._parameters.test(counts, words[:joint], words[joint + 1 :])

    def _trials(self, phrase: Sequence[Chunk]) -> Iterator[_Trial]:
        """Give the paronyms of each content word that has a broken joint."""
        joined = _joined(phrase)
        for place, chunk in enumerate(phrase):
            joints = [joint for joint in (place - 1, place) if 0 <= joint < len(joined)]
            if chunk.has_content and not all(self._test(joined[joint]).accepted for joint in joints):
                for paronym in self._candidates.of(chunk.words[-1]):
                    yield _Trial(chunk, paronym, {it: _replaced(joined[it], it == place, paronym) for it in joints})

    def _repairs(self, phrase: Sequence[Chunk]) -> Iterator[_Repair]:
        joined = _joined(phrase)
        written = [self._test(words) for words in joined]
        for chunk, paronym, tried in self._trials(phrase):
            verdicts = {joint: self._test(words) for joint, words in tried.items()}
            if mended := frozenset(
                joint for joint in tried if verdicts[joint].accepted and not written[joint].accepted
            ):
                strong = all(verdict.accepted for verdict in verdicts.values())
                gain = sum(self._test.gain(tried[joint], joined[joint]) for joint in tried)
                gain -= self._candidates.of(chunk.words[-1])[paronym]
                lines = [_describe(joined[joint], written[joint]) for joint in tried]
                lines += (_describe(tried[joint], verdicts[joint]) for joint in tried)
                yield _Repair(chunk, paronym, mended, strong, gain, tuple(lines))

    def _in_chains(self, repairs: Iterable[_Repair], chains: LexicalChains, sentence: int) -> Iterator[_Repair]:
        for repair in repairs:
            if link := chains.link_for(sentence, repair.chunk.position, self._syntax.lemmas(repair.paronym)):
                yield repair._replace(
                    explanation=(*repair.explanation, f"{repair.paronym} joins the lexical chain of {link}")
                )

    def _build_chains(self, sentences: Sequence[Sentence]) -> LexicalChains:
        assert self._relatedness
        words = (
            Word(token.word, self._syntax.lemmas(token.word), number, position)
            for number, sentence in enumerate(sentences)
            for position, token in enumerate(sentence.tokens)
            if self._syntax.tags(token) & CONTENT
        )
        return LexicalChains(words, self._relatedness)


def _choose(sentence: Sentence, repairs: Iterable[_Repair]) -> list[Suspect]:
    """Blame a word for each broken joint that can be mended, beginning with the repairs that mend most."""
    ranked = sorted(repairs, key=_Repair.rank, reverse=True)
    mended: set[int] = set()
    suspects: dict[int, Suspect] = {}
    for best in ranked:
        position = best.chunk.position
        if position not in suspects and not best.mended & mended:
            mended |= best.mended
            offers = tuple(Suggestion(repair.paronym, repair.gain) for repair in ranked if repair.chunk is best.chunk)
            suspects[position] = Suspect(sentence, position, best.gain, offers, best.explanation)
    return [suspects[position] for position in sorted(suspects)]


def _joined(phrase: Sequence[Chunk]) -> list[Words]:
    return [(*first.words, _JOINT, *second.words) for first, second in pairwise(phrase)]


def _replaced(words: Words, in_first_chunk: bool, paronym: str) -> Words:
    place = (words.index(_JOINT) if in_first_chunk else len(words)) - 1
    return (*words[:place], paronym, *words[place + 1 :])


def _describe(words: Words, verdict: Verdict) -> str:
    outcome = "passes" if verdict.accepted else "fails"
    test = "every filter" if verdict.value > 6 else f"filter {verdict.value:.0f}"
    return f"{' '.join(word or '|' for word in words)}: {verdict}, {outcome} {test}"
