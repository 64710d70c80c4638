"""Participles and gerunds take the split of their verb, as far as they are spelt like it."""

from itertools import pairwise

from ...lookup.morphs import Split
from .affixes import Affixes, Tail

VERB_FORMS = ("participle", "gerund")


def split_like(word: str, text: str, pos: str, verb: Split, affixes: Affixes) -> Split:
    """Split a form of a verb. `text` is the word as the affixes spell it."""
    stem = "".join((*verb.prefixes, verb.root, *verb.suffixes))
    for kept in range(len(verb.suffixes), -1, -1):
        tail = affixes.whole_tail(text[len(stem) :], pos) if word.startswith(stem) else None
        if tail and len(tail.suffixes) == 1:
            return _join(word, verb.prefixes, verb.root, verb.suffixes[:kept], tail, verb.family)
        if kept:
            stem = stem.removesuffix(verb.suffixes[kept - 1])

    # The root alternates, and a prefix may gain or lose a vowel: разобрать, разберя.
    prefixes = verb.prefixes
    start = len("".join(prefixes))
    if not word.startswith("".join(prefixes)):
        heads = affixes.heads(text)
        start = min(heads, key=lambda end: (abs(len(heads[end].cuts) - len(verb.prefixes)), -end))
        prefixes = tuple(word[left:right] for left, right in pairwise((0, *heads[start].cuts)))
    tails = {end: tail for end, tail in affixes.tails(text, pos).items() if end > start and tail.suffixes}
    if not tails:
        return Split((), word, (), family=verb.family)
    # A root about as long as the verb's, and rather shorter than longer: с-гущ-ённ-ый, not с-гущё-нн-ый.
    end = min(tails, key=lambda end: tails[end].cost + abs(end - start - len(verb.root)) / 3 + end / 2)
    return _join(word, prefixes, word[start:end], (), tails[end], verb.family)


def _join(word: str, prefixes: tuple[str, ...], root: str, suffixes: tuple[str, ...], tail: Tail, family: str) -> Split:
    place = len("".join((*prefixes, root, *suffixes)))
    for suffix in tail.suffixes:
        suffixes += (word[place : place + len(suffix)],)
        place += len(suffix)
    return Split(prefixes, root, suffixes, word[place : len(word) - len(tail.postfix)], tail.postfix, family)
