"""Find the partners that a corpus also has with the other word of a set, and the wrong phrases that it has at all.

Each row is for a reader to judge: such a partner belongs under both words, or under neither.
"""

import lzma
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path

import texts
from common import arguments

from paronyms.detector.candidates.wrong_phrases import WrongPhrases
from paronyms.detector.evidence.frequency import WordFrequency
from paronyms.detector.sources.collocations import Collocations, Grade
from paronyms.detector.sources.words import Words
from paronyms.detector.text.tokens import Kind, Token
from paronyms.lookup import Dictionary
from paronyms.lookup.usage import Usage

_TOKEN = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*|\S")
_REACH, _FEWEST = 3, 2


class Survey:
    def __init__(self, dictionary: Dictionary) -> None:
        frequency = WordFrequency(dictionary.language)
        self._dictionary, self._company = dictionary, dictionary.company
        self._words = Words(dictionary, lambda word: frequency.log_probability([word]) + 9)
        self._wrong = WrongPhrases(dictionary.company)
        self._collocations, self._rivals = cache(self._find_collocations), cache(self._find_rivals)
        self._word = cache(lambda it: self._words.of(it, Kind.WORD if it[0].isalpha() else Kind.PUNCTUATION))

    def doubts(self, line: str) -> Iterator[tuple[str, str, str]]:
        """Give the written headword, the one that lists the phrase, and the phrase."""
        spelt = _TOKEN.findall(line.lower())
        text = list(map(self._word, spelt))
        for at, word in enumerate(spelt):
            if any(it.before[-3:] in line and it.after[:3] in line for it in self._wrong.beginning_with(word)):
                start = max(at - 2 * _REACH, 0)
                tokens = [Token(it, 0, 0, Kind.WORD) for it in spelt[start : at + 2 * _REACH]]
                for _, it in self._wrong.at(tokens, at - start):
                    yield "wrong", it.right, f"{it.before} {it.wrong} {it.after}".strip()
            for own, rival, keys in self._rivals(word):
                for near in range(max(at - _REACH, 0), min(at + _REACH + 1, len(text))):
                    if near != at and not keys.isdisjoint(text[near].lemmas):
                        found = self._collocations(rival).matches_at(text, at, at + 1, text[at], near)
                        yield from islice(
                            ((own, rival, it.partner.phrase) for it in found if it.grade >= Grade.WHOLE), 1
                        )

    def _find_rivals(self, word: str) -> list[tuple[str, str, frozenset[str]]]:
        """Give the headwords that a form is confused with, each with the partners that it alone has."""
        if not (usages := self._company.usages(word)):
            return []
        own = frozenset[str]().union(*(self._collocations(it.headword).by_lemma for it in usages))
        rivals = {usage.headword for it in self._dictionary.confusions(word) for usage in self._company.usages(it.word)}
        found = ((usages[0].headword, it, frozenset(self._collocations(it).by_lemma) - own) for it in sorted(rivals))
        return [it for it in found if it[2]]

    def _find_collocations(self, headword: str) -> Collocations:
        return Collocations(self._company.table.of(headword) or Usage(headword), self._words)


def lines_of(corpus: Path, words: int) -> Iterator[str]:
    """Pass over the passages that `texts` measures on."""
    with lzma.open(corpus, "rt", encoding="utf-8") as lines:
        for number, line in enumerate(lines):
            if (words := words - line.count(" ") - 1) < 0:
                return
            if number % texts.CORPUS_STEP >= texts.PASSAGE:
                yield line


def main() -> None:
    parser = arguments(__doc__)
    texts.add_arguments(parser)
    parser.add_argument("--words", type=int, default=5_000_000, help="of each corpus")
    options = parser.parse_args()
    for code in options.languages:
        survey = Survey(Dictionary.open(options.dictionaries / f"{code}.paronyms"))
        lines = lines_of(options.data / "corpora" / f"{code}.txt.xz", options.words)
        for row, count in sorted(Counter(it for line in lines for it in survey.doubts(line)).items()):
            if count >= _FEWEST:
                print(code, count, *row, sep="\t")


if __name__ == "__main__":
    main()
