"""Ways to put a mistake into a correct sentence. Each maps a word to what a writer might put for it."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from heapq import nlargest

from errors import COMMON_ZIPF, Error, replaced, typing_slips

from paronyms.detector.candidates.marks import Marks
from paronyms.detector.text.split import split_sentences
from paronyms.detector.text.tokens import Kind, Token
from paronyms.lexicons.frequency import word_frequencies
from paronyms.lexicons.languages import find_language
from paronyms.lookup import Dictionary

Mistake = Callable[[str], Sequence[str]]

_FORMS = 150_000
_LONGEST_SENTENCE = 45
_LONGEST_PHRASE = 3


def mistakes(dictionary: Dictionary) -> dict[str, Mistake]:
    """Give the sorts of mistake that the dictionary alone suggests."""
    frequency, language = dictionary.frequency, find_language(dictionary.language)
    marks = Marks(language.confusion_rules if language else ())

    def any_slips(word: str) -> list[str]:
        near = dictionary.candidates(word, ["literal"], 1, any_grammar=True) if word in dictionary else []
        return [it for it in near if frequency(it) >= COMMON_ZIPF and len(it) > 1]

    def homophones(word: str) -> list[str]:
        return [it for it in dictionary.candidates(word, ["sound"], 0, True) if frequency(it) > 3 and len(word) > 2]

    def paronyms(word: str) -> list[str]:
        return [it.word for it in dictionary.lookup(word, limit=3) if it.frequency > 2 and len(word) > 3]

    def common(word: str) -> list[str]:
        return [it.word for it in dictionary.confusions(word) if " " not in word + it.word]

    def spaces(word: str) -> list[str]:
        return [it.word for it in dictionary.confusions(word) if " " in word + it.word]

    sorts: dict[str, Mistake] = {
        "slips": typing_slips(dictionary),
        "any slips": any_slips,
        "homophones": homophones,
        "paronyms": paronyms,
        "common": common,
        "spaces": spaces,
        "marks": lambda word: [marks.removed(word)] if marks.count(word) and word in dictionary else [],
    }
    return {name: cache(sort if name == "spaces" else _on_words(sort)) for name, sort in sorts.items()}


def published_pairs(pairs: Iterable[Sequence[str]], dictionary: Dictionary) -> Mistake:
    """Swap the words of pairs from outside, in any form that both have. The dictionary only inflects them."""
    partners = defaultdict(set)
    for first, second, *_ in pairs:
        partners[first.lower()].add(second.lower())
        partners[second.lower()].add(first.lower())
    shares, starts = word_frequencies(dictionary.language), {word[:3] for word in partners}
    forms: dict[tuple[str, str, str], str] = {}
    for form in nlargest(_FORMS, shares, key=shares.__getitem__):
        for reading in dictionary.readings(form) if form[:3] in starts else ():
            forms.setdefault((reading.lemma, reading.category.pos, reading.slot), form)

    def swapped(word: str) -> list[str]:
        readings = dictionary.readings(word)[:1]
        slots = ((other, it.category.pos, it.slot) for it in readings for other in partners.get(it.lemma, ()))
        return sorted((partners.get(word) or {forms[slot] for slot in slots if slot in forms}) - {word})

    return cache(_on_words(swapped))


def made_errors(lines: Iterable[str], language: str, mistake: Mistake, seed: int, damping: float) -> Iterator[Error]:
    """Spoil each line that can be. A word is passed over the more often it has been spoilt, by the power `damping`."""
    chance, spoilt = random.Random(seed), Counter[str]()
    for line in lines:
        if len(line.split()) <= _LONGEST_SENTENCE:
            open_to_error = [it for it in _words_and_phrases(line, language) if mistake(it.word)]
            chance.shuffle(open_to_error)
            if token := next((it for it in open_to_error if chance.random() < (1 + spoilt[it.word]) ** -damping), None):
                spoilt[token.word] += 1
                yield replaced(line, token, chance.choice(mistake(token.word)))


def _on_words(mistake: Mistake) -> Mistake:
    return lambda word: [] if " " in word else mistake(word)


def _words_and_phrases(line: str, language: str) -> Iterator[Token]:
    for sentence in split_sentences(line, language):
        for start in range(len(sentence.tokens)):
            run = sentence.tokens[start : start + _LONGEST_PHRASE]
            for end, last in enumerate(run, 1):
                if last.kind is not Kind.WORD:
                    break
                yield Token(" ".join(it.word for it in run[:end]), run[0].start, last.end, Kind.WORD)
