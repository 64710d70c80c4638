"""The compounds that a Hunspell dictionary allows and that people really write.

A German or Dutch dictionary lists neither *Krankenhaus* nor *hoofdstad*, only rules that would join almost any two
words. So the common words of the language are split in two, and those whose parts carry the right flags become stems.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from .affix_rules import takes_suffix

_SHORTEST_PART = 3


class Part(NamedTuple):
    text: str
    flags: frozenset[str]


def has_compounds(rules: Any) -> bool:
    return bool(rules.COMPOUNDFLAG or (rules.COMPOUNDBEGIN and rules.COMPOUNDEND))


def compound_stems(rules: Any, parts: list[Part], words: Iterable[str], output: Callable[[str], str]) -> Iterator[Part]:
    """Find which case-folded words are compounds of two parts. Each inflects as its last part does.

    As in Hunspell, NOSUGGEST on either part holds for the whole.

    `output` turns the dictionary's spelling into that of the words.
    """
    parts = [part for part in parts if rules.FORBIDDENWORD not in part.flags]
    firsts: dict[str, set[str]] = {}
    suggested: set[str] = set()
    for text, flags in _first_parts(rules, parts):
        if rules.NOSUGGEST not in flags:
            suggested.add(text)
        firsts.setdefault(output(text).casefold(), set()).add(text)
    lasts: dict[str, list[Part]] = {}
    for part in parts:
        may_end = not part.flags.isdisjoint((rules.COMPOUNDFLAG, rules.COMPOUNDEND))
        if may_end and part.text.islower() and rules.NEEDAFFIX not in part.flags:
            lasts.setdefault(output(part.text).casefold(), []).append(part)
    for word in words:
        places = range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)
        if place := next((it for it in places if word[:it] in firsts and word[it:] in lasts), 0):
            for last in lasts[word[place:]]:
                if first := _spelling(firsts[word[:place]], last, rules):
                    flags = last.flags & rules.SFX.keys()
                    if rules.NOSUGGEST in last.flags or first not in suggested:
                        flags |= {rules.NOSUGGEST}
                    yield Part(first + last.text, frozenset(flags))


def _first_parts(rules: Any, parts: list[Part]) -> Iterator[Part]:
    """List the stems that may open a compound, bare or with a linking suffix such as *-s-*."""
    opening = {rules.COMPOUNDFLAG, rules.COMPOUNDBEGIN}
    links = {
        flag: found
        for flag, suffixes in rules.SFX.items()
        if (found := [suffix for suffix in suffixes if not opening.isdisjoint(suffix.flags)])
    }
    for text, flags in parts:
        if not opening.isdisjoint(flags) and rules.NEEDAFFIX not in flags:
            yield Part(text, flags)
        for suffix in (suffix for flag in flags & links.keys() for suffix in links[flag]):
            if takes_suffix(text, suffix):
                yield Part(text.removesuffix(suffix.strip) + suffix.add, flags)


def _spelling(spellings: set[str], last: Part, rules: Any) -> str:
    """Choose the first part's case. A German noun is listed once more in small letters, for compounds alone."""
    is_noun = rules.CHECKSHARPS and rules.ONLYINCOMPOUND in last.flags
    fitting = [text for text in spellings if (text.istitle() if is_noun else text.islower())]
    return min(fitting, default="")
