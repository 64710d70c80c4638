"""What holds for any sentence. They are the dictionary's own examples, with a word swapped for its paronym."""

import random
import unicodedata

import numpy as np
import pytest

from paronyms.detector.candidates.places import options_of
from paronyms.detector.decision.assembly import cheap_sources
from paronyms.detector.decision.sheet import Sheet
from paronyms.detector.evidence.defaults import general_evidence
from paronyms.detector.methods.registry import METHODS
from paronyms.detector.text.split import split_sentences

CODES = ("en", "es", "ru")
LOOK_ALIKES = {"en": ("aeopc", "аеорс"), "es": ("aeopc", "аеорс"), "ru": ("аеорс", "aeopc")}


def swaps(dictionary, count):
    """Give sentences as their words, each with a position and the word that is confused with the one there."""
    chance, found = random.Random(0), []
    usages = sorted(it.headword for it in dictionary.company.table)
    for word in chance.sample(usages, len(usages)):
        words = (dictionary.example(word) or "").removesuffix(".").split()
        others = [it.word for it in dictionary.confusions(word) if it.correct and it.word.isalpha()]
        if word in words and others and len(found) < count:
            found.append((words, words.index(word), chance.choice(others)))
    assert len(found) == count
    return found


def sentence(words, position=0, word=None):
    return " ".join([*words[:position], word or words[position], *words[position + 1 :]]) + "."


def corrected(text, findings):
    for it in reversed(findings):
        text = text[: it.start] + it.suggestions[0] + text[it.end :]
    return text


@pytest.mark.parametrize("code", CODES)
def test_swapping_two_words_turns_the_sign_of_every_clue(request, code):
    dictionary = request.getfixturevalue(code)
    slips, sources = cheap_sources(dictionary, general_evidence(code), is_wide=False)

    def sheet(text, written, meant):
        options = [
            option
            for it in split_sentences(text, code)
            for option in options_of(it, slips.places(it))
            if (option.place.written, option.meant) == (written, meant) and not option.place.right_phrase
        ]
        return Sheet.of(options).with_readings(sources, options) if len(options) == 1 else None

    pairs = [
        (sheet(sentence(words), words[at], other), sheet(sentence(words, at, other), other, words[at]))
        for words, at, other in swaps(dictionary, 200)
    ]
    pairs = [(there, back) for there, back in pairs if there and back]
    assert len(pairs) > 120 and sum(there.clues[0, 1:].any() for there, _ in pairs) > 80
    for there, back in pairs:
        assert there.kinds == back.kinds and np.allclose(there.clues, -back.clues)


@pytest.mark.parametrize("code", CODES)
def test_a_second_check_never_reverses_a_correction(either_way, request, code):
    dictionary = request.getfixturevalue(code)
    detector = either_way(dictionary, sensitivity=1)
    spoilt = [sentence(*it) for it in swaps(dictionary, 12 if detector.uses_model else 300)]
    # Two errors in one sentence are each other's context.
    texts = [
        f"{first[:-1]}, {second[0].lower()}{second[1:]}"
        for first, second in zip(spoilt[::2], spoilt[1::2], strict=True)
    ]
    corrections = 0
    for text in texts:
        first = detector.check(text)
        made = {(it.suggestions[0].lower(), it.word.lower()) for it in first}
        second = detector.check(corrected(text, first))
        assert not made & {(it.word.lower(), it.suggestions[0].lower()) for it in second}, text
        corrections += len(first)
    assert corrections > len(texts) / 2


def sprinkled(word, code, chance):
    """Spell a word as a PDF, a word processor or a careless keyboard might."""
    at, (own, foreign) = chance.randrange(1, len(word)), LOOK_ALIKES[code]
    vowels = [place for place, letter in enumerate(word, 1) if letter in "аеиоуыэюя"]
    return chance.choice(
        [
            word[:at] + chance.choice("\N{SOFT HYPHEN}\N{ZERO WIDTH SPACE}\N{WORD JOINER}") + word[at:],
            unicodedata.normalize("NFD", word),
            word.replace("ff", "ﬀ").replace("fi", "ﬁ").replace("fl", "ﬂ"),
            word[:at] + word[at].translate(str.maketrans(own, foreign)) + word[at + 1 :],
            word[: vowels[0]] + "\N{COMBINING ACUTE ACCENT}" + word[vowels[0] :] if vowels else word,
            f"_{word}_",
        ]
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("code", CODES)
def test_odd_characters_change_no_finding(either_way, request, code, method):
    dictionary, chance = request.getfixturevalue(code), random.Random(1)
    detector = either_way(dictionary, method=method, sensitivity=1)
    clean = " ".join(sentence(*it) for it in swaps(dictionary, 5 if detector.uses_model else 40)).split()
    odd = [sprinkled(it, code, chance) if it.isalpha() and len(it) > 3 else it for it in clean]

    def found(words):
        text = " ".join(words)
        return [(text.count(" ", 0, it.start), it.suggestions, it.score) for it in detector.check(text)]

    assert odd != clean and found(odd) == found(clean)
    assert found(clean) or method != "channel"
