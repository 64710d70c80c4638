"""Building the tries that `lookup.tries` reads."""

from collections.abc import Collection, Iterable
from itertools import chain, filterfalse

import marisa_trie
import numpy as np

from ..files.container_writer import Section
from ..lookup.tries import NO_LETTER, PAGE_SIZE, CodePage, Trie

_MOSTLY_ASCII = 1.2
"""Bytes of UTF-8 for each letter."""


def trie_of(keys: Collection[str]) -> Trie:
    page = page_for("".join(keys))
    return Trie(marisa_trie.BinaryTrie(map(page.encode, keys)).tobytes(), page)


def trie_of_lines(texts: Iterable[str], sample: str) -> Trie:
    """For millions of keys, which are the lines of some texts. The sample has every letter of them."""
    page = page_for(sample)
    keys = chain.from_iterable(page.encode(text).split(b"\n") for text in texts)
    return Trie(marisa_trie.BinaryTrie(keys, num_tries=2, cache_size=marisa_trie.HUGE_CACHE).tobytes(), page)


def trie_sections(name: str, trie: Trie) -> dict[str, Section]:
    return {name: bytes(trie.stored), f"{name}.page": trie.page.letters.encode()}


def page_for(text: str) -> CodePage:
    counts = np.bincount(np.frombuffer(text.encode("utf-32-le"), np.uint32))
    letters = "".join(filterfalse(str.isascii, map(chr, np.flatnonzero(counts))))
    fits = len(letters) <= PAGE_SIZE and letters[-1:] < "\ufffe" and NO_LETTER not in text
    # marisa takes text itself, which is the quickest way where nearly all of it is ASCII.
    return CodePage(letters if fits and len(text.encode()) > _MOSTLY_ASCII * len(text) else "")
