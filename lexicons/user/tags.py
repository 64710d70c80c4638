"""The little that can be known of a user's tags: the part of speech that the common tag sets begin with."""

import re
from functools import cache

_SPELLINGS = {
    "noun": "n nn nns noun nouns subst sust sustantivo nombre сущ существительное",
    "verb": "v vb vbd vbg vbn vbp vbz verb verbs verbo infn гл глаг глагол",
    "adjective": "a j jj jjr jjs adj adjf adjs adjective adjectives adjetivo прил прилагательное",
    "adverb": "r rb rbr rbs rg adv advb adverb adverbs adverbio нар нареч наречие",
    "participle": "participle participio prtf prts прич причастие",
    "gerund": "gerund gerundio grnd деепр деепричастие",
}
_PARTS_OF_SPEECH = {spelling: pos for pos, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_EAGLES = re.compile(r"N[CP][MFCN0][SPN0][0-9A-Z]*|A[QOP0][0-9A-Z]{3,}|V[MAS][ISMNGPC][0-9A-Z]{3,}(\+.*)?")
_EAGLES_PARTS = {"N": "noun", "A": "adjective", "V": "verb"}


@cache
def part_of_speech(tag: str) -> str:
    """`noun` for NOUN, N;PL, NNS or NCFS000; empty if the tag is of no known set."""
    if is_eagles(tag):
        return _EAGLES_PARTS[tag[0]]
    return _PARTS_OF_SPEECH.get(re.split(r"[\W_]", tag.lower())[0], "")


def class_of(tag: str) -> str:
    """`Noun` and `NOUN` are one class. In other tags, letter case may carry meaning."""
    return tag.lower() if tag.lower() in _PARTS_OF_SPEECH else tag


def is_eagles(tag: str) -> bool:
    """Whether this is the positional tag of a noun, an adjective or a verb, as in FreeLing."""
    return bool(_EAGLES.fullmatch(tag))


def looks_like_tag(text: str) -> bool:
    return bool(part_of_speech(text) or re.fullmatch(r"[A-Z][A-Z0-9$]*([\W_].*)?", text))
