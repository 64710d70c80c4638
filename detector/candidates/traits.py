"""The traits of a slip, whatever its context. Their weighted sum is about the logarithm of its chance.

Each function gives the values of the names above it. They are bare tuples, being rows of a matrix.
"""

from functools import lru_cache

from ...lookup.results import Confusion
from ...lookup.shapes import shared_start
from ..text.tokens import Sentence
from .marks import Marks

Row = tuple[float, ...]

LIKENESS = (
    "one letter",
    "letter left out",
    "sound alike",
    "same sound",
    "same sound, spelt far apart",
    "same root, spelt far apart",
    "letters past two",
    "listed",
    "length",
    "very short",
)


@lru_cache(1 << 14)
def likeness(written: int, meant: int, letters: int, distances: tuple[tuple[str, int], ...], is_common: bool) -> Row:
    """Describe two words by their lengths, the letters between them and the kinds of paronym that they are.

    A long word has few neighbours, so each of them gets a greater share of its slips.
    """
    kinds = dict(distances)
    same_sound, is_near, is_far = kinds.get("sound") == 0, letters <= 1, letters > 1
    values: dict[str, float] = {
        "one letter": is_near,
        "letter left out": is_near and meant > written,
        "sound alike": "sound" in kinds,
        "same sound": same_sound,
        "same sound, spelt far apart": is_far and same_sound,
        "same root, spelt far apart": is_far and "morphemic" in kinds,
        "letters past two": is_far * min(letters - 2, 3),
    }
    chosen: dict[str, float] = {"listed": 1} if "listed" in kinds and not is_common else values
    chosen |= {"length": min(meant, 8) / 4, "very short": min(written, meant) < 3}
    return tuple(chosen.get(name, 0) for name in LIKENESS)


RARITY = ("any slip", "written below Zipf 3", "written below Zipf 4", "written above Zipf 4.5")


def rarity(zipf: float) -> Row:
    """Describe how rare the written word is. People seldom slip into a word that they hardly know."""
    return 1, min(max(3 - zipf, 0), 1), min(max(4 - zipf, 0), 1), min(max(zipf - 4.5, 0), 1)


SPELLING = ("first letter", "last letter", "letter added", "letter doubled", "letters swapped")


def spelling_traits(written: str, meant: str, letters: int) -> Row:
    """Describe where and how two words differ."""
    doubled = swapped = False
    if letters == 1:
        place, longer = shared_start(written, meant), meant if len(meant) > len(written) else written
        doubled = len(written) != len(meant) and longer[place] == longer[place - 1 : place]
        swapped = len(written) == len(meant) and written[place + 1 :] != meant[place + 1 :]
    return (
        written[0] != meant[0],
        written[-1] != meant[-1],
        letters == 1 and len(written) > len(meant),
        doubled,
        swapped,
    )


CONFUSION = (
    "common",
    "common, spelt far apart",
    "regular",
    "mark dropped",
    "mark dropped, at the end",
    "mark added",
    "across a space",
    "words split",
    "usual, meant above Zipf 5",
)


def confusion_traits(
    written: str, meant: str, confusion: Confusion | None, marks: Marks, zipf: float, letters: int
) -> Row:
    """Describe a common or regular confusion. The commonest words are the best known, and the least often missed."""
    is_common, in_marks = confusion is not None and not confusion.rule, marks.differ(written, meant)
    dropped = in_marks and marks.count(written) < marks.count(meant)
    return (
        is_common,
        is_common and letters > 1,
        confusion is not None and not is_common and not in_marks,
        dropped,
        dropped and written[-1] != meant[-1],
        in_marks and not dropped,
        " " in written or " " in meant,
        written.count(" ") > meant.count(" "),
        max(zipf - 5, 0),
    )


CIRCUMSTANCES = ("capital", "hyphenated")


def circumstances(sentence: Sentence, position: int, length: int) -> Row:
    """Describe a place in a sentence."""
    tokens = sentence.tokens
    around = (*tokens[max(position - 1, 0) : position], *tokens[position + length : position + length + 1])
    return sentence.written(tokens[position])[0].isupper(), any(token.word == "-" for token in around)


PAIR_TRAITS = (
    *LIKENESS,
    *RARITY,
    "candidates",
    "never right",
    "no word without its mark",
    "function word meant",
    "function word meant, same sound",
    "same stem",
    *SPELLING,
    *CONFUSION,
    "seldom right",
    "mark added within a word's forms",
    "wrong phrase",
)
TRAITS = PAIR_TRAITS + CIRCUMSTANCES
