import zlib
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from paronyms.lexicons.en.letter_sounds import guess
from paronyms.lexicons.en.sounds import cmu_pronunciations
from paronyms.screening.alignment import Likeness, as_columns, best_total, bigram_rows
from paronyms.screening.measures import Scorer
from paronyms.screening.sounds import pronunciation_of, sounds_of
from paronyms.screening.tall_man import tall_man

NAMES = st.text("abcehoxzéñßжёя語🙂2 -'", min_size=1, max_size=12).filter(lambda it: any(map(str.isalnum, it)))
EQUAL = Likeness({}, 1)


def bi_sim(first, second):
    """As the paper defines it, with each first letter given a prefix of its own."""
    ours, theirs = (
        [(word[0].upper() + "^", *word)[at : at + 2] for at in range(len(word))] for word in (first, second)
    )

    @cache
    def best(i, j):
        if not (i and j):
            return 0
        same = sum(one == other for one, other in zip(ours[i - 1], theirs[j - 1], strict=True))
        return max(best(i - 1, j), best(i, j - 1), best(i - 1, j - 1) + same)

    return best(len(first), len(second))


@given(st.lists(st.tuples(NAMES, NAMES), min_size=1, max_size=5))
def test_a_batch_is_aligned_as_each_pair_alone_would_be(pairs):
    first, second = map(as_columns, zip(*pairs, strict=True))
    assert best_total(bigram_rows(first, second, EQUAL), second.shape).tolist() == [bi_sim(*it) for it in pairs]


@pytest.mark.parametrize("language", ["en", "es", "ru", "de"])
@given(first=NAMES, second=NAMES)
def test_scores_are_symmetric_and_in_range_for_any_strings(language, first, second):
    scorer = Scorer([first, second], sounds_of([first, second], language))
    score, look, sound = scorer.scores(np.array([0, 1, 0]), np.array([1, 0, 0]))
    sound = look if sound is None else sound
    for column in (score, look, sound):
        assert 0 <= column[0] == column[1] <= 100 == round(column[2])
    assert min(look[0], sound[0]) - 1e-9 <= score[0] <= max(look[0], sound[0]) + 1e-9


def test_most_words_that_the_rules_never_saw_are_guessed_right():
    known = cmu_pronunciations()
    aside = [word for word in known if word.isascii() and word.isalpha() and zlib.crc32(word.encode()) % 10 == 0]
    assert sum(sound in known[word] for word, sound in zip(aside, guess(aside), strict=True)) > 0.55 * len(aside)


def test_a_vowel_before_r_is_not_lost():
    assert guess(["zorbex"])[0][1] in "ɔɝ"


@given(st.lists(NAMES, max_size=6))
def test_a_guess_does_not_depend_on_its_neighbours(words):
    assert guess(words) == [guess([word])[0] for word in words]


@pytest.mark.parametrize(
    ("name", "language", "is_known", "expected"),
    [
        ("loose", "en", False, ("lus", False)),
        ("zantax", "en", True, ("zæntæks", True)),
        ("b12", "en", False, (None, False)),
        ("квас", "en", False, (None, False)),
        ("bakuna", "es", False, ("baˈkuna", True)),
        ("masse", "de", True, (None, False)),
    ],
)
def test_a_guess_is_called_one(name, language, is_known, expected):
    assert pronunciation_of(name, language, is_known) == expected


@pytest.mark.parametrize(
    "lettered",
    ["hydrOXYzine hydrALAzine", "prednisoNE prednisoLONE", "vinBLAstine vinCRIstine", "ZanTAC XanAX", "maSSE maẞE"],
)
def test_tall_man_lettering_raises_what_differs(lettered):
    assert " ".join(tall_man(*lettered.lower().split())) == lettered


@given(NAMES, NAMES)
def test_tall_man_lettering_changes_only_the_case(first, second):
    assert [it.lower() for it in tall_man(first, second) or (first, second)] == [first, second]
