"""The forms one edit away from a string.

Millions of forms have too many neighbours to store, so edits are tried. The file says which letters ever stand between
given neighbours, which spares most of the tries.
"""

import re
from functools import partial
from os.path import commonprefix

from .container import Container
from .memo import Memo
from .spelling import merge_letters
from .words import Words

MOST_LETTERS = 31
"""The commonest letters have a code of their own, and the rest share the next. 0 is the edge of a word."""
CODES = MOST_LETTERS + 2
_MOST_MASKS = 1 << 16
_LONG_WORD = 7
_LIGATURES = {"ß": "ss", "œ": "oe", "æ": "ae"}


def reach_of(unknown: str) -> int:
    """Say how many letters away a string outside the lexicon is searched. Two from a short one is no likeness."""
    return 2 if len(unknown) >= _LONG_WORD else 1


def letter_codes(alphabet: str) -> dict[str, int]:
    return {letter: min(place, MOST_LETTERS) + 1 for place, letter in enumerate(alphabet)}


class Neighbours:
    def __init__(self, container: Container, words: Words) -> None:
        self._words = words
        self._alphabet: str = container.metadata["alphabet"]
        self._codes = letter_codes(self._alphabet)
        self._after_two = container.optional_section("letters.after_two", "I")
        self._before_two = container.optional_section("letters.before_two", "I")
        self._page = words.forms.page
        self._spelt = {letter: self._page.encode(letter) for letter in self._alphabet}
        self._letters_in_byte = [Memo(partial(self._letters_of, shift)) for shift in (0, 8, 16, 24)]
        self._letters = Memo(self._letters_in_mask)
        own = [pair for pair in _LIGATURES.items() if pair[0] in self._alphabet]
        self._respellings = [*own, *(pair[::-1] for pair in own)]

    def of(self, word: str) -> dict[str, int]:
        """As the lexicon spells them, and perhaps with the word itself. Each has its record, or else 0."""
        words, page, found = self._words, self._page, dict[str, int]()
        key, trie, plain_letters = merge_letters(word, words.merged), words.forms.binary, words.merged.values()
        is_guided = self._after_two and "\n" not in key
        tries = self._likely_edits(key) if is_guided else map(page.encode, edits(key, self._alphabet))
        for spelt in filter(trie.__contains__, tries):
            form, record = page.decode(spelt), words.records[trie.key_id(spelt)]
            is_one_entry = self._after_two and record & words.group_mask < words.count
            if is_one_entry or not any(map(form.__contains__, plain_letters)):
                found[form] = record
            else:
                found |= {it: record if it == form else 0 for it in words.spellings(words.readings(form, record))}
        return found

    def respelt(self, word: str) -> list[str]:
        """List the forms that have a ligature for two of the word's letters, or the reverse: *Maße* for *Masse*."""
        if not self._respellings:
            return []
        places = ((found, new) for old, new in self._respellings for found in re.finditer(old, word))
        tries = (word[: found.start()] + new + word[found.end() :] for found, new in places)
        return [form for form in tries if self._words.record(form) is not None]

    def of_unknown(self, word: str) -> list[str]:
        """List the forms within two edits of a long string.

        The second edit is tried only after the first, and as far as what stands before it begins some form.
        """
        if reach_of(word) < 2:
            return []
        words, encode = self._words, self._page.encode
        key, trie, letters = merge_letters(word, words.merged), words.forms.binary, list(self._spelt.values())
        spelt: set[bytes] = set()
        for once in edits(key, self._alphabet):
            for place in range(len(commonprefix([key, once])) + (len(once) >= len(key)), len(once) + 1):
                head = encode(once[:place])
                if next(trie.iterkeys(head), None) is None:
                    break
                tail, rest = encode(once[place:]), encode(once[place + 1 :])
                swapped = encode(once[place : place + 2][::-1] + once[place + 2 :])
                tries = [head + letter + end for end in (tail, rest) for letter in letters]
                spelt.update(filter(trie.__contains__, (*tries, head + rest, head + swapped)))
        forms = map(self._page.decode, sorted(spelt))
        return [it for form in forms for it in words.spellings(words.readings(form, words.record(form) or 0))]

    def _likely_edits(self, word: str) -> list[bytes]:
        """In the trie's own bytes. Those of one place are made as the lines of a text, which is quickest."""
        after_two, before_two, letters = self._after_two, self._before_two, self._letters
        this, following, *later = [*[self._codes.get(letter, CODES - 1) for letter in word], 0, 0]
        pieces = [self._spelt.get(letter) or self._page.encode(letter) for letter in word]
        head, tail, two, one = b"", self._page.encode(word), 0, 0
        found = [tail] if self._words.merged else []
        for piece, next_piece, second in zip(pieces, [*pieces[1:], b""], later, strict=True):
            rest, inserted = tail[len(piece) :], after_two[two + this]
            if mask := inserted & before_two[one + this * CODES + following]:
                found.append(head + (tail + b"\n" + head).join(letters[mask]) + tail)
            mask = after_two[two + following] & before_two[one + following * CODES + second]
            if mask := mask if this == CODES - 1 else mask & ~(1 << this - 1):
                found.append(head + (rest + b"\n" + head).join(letters[mask]) + rest)
            if not following or after_two[two + second] >> following - 1 & 1:
                found.append(head + rest)
            if following and inserted >> following - 1 & 1:
                found.append(head + next_piece + piece + rest[len(next_piece) :])
            two, one = one + this * CODES, this * CODES * CODES
            head, tail, this, following = head + piece, rest, following, second
        if mask := after_two[two] & before_two[one]:
            found.append(head + (b"\n" + head).join(letters[mask]))
        return b"\n".join(found).split(b"\n")

    def _letters_in_mask(self, mask: int) -> tuple[bytes, ...]:
        if len(self._letters) > _MOST_MASKS:
            self._letters.clear()
        first, second, third, fourth = self._letters_in_byte
        return first[mask & 255] + second[mask >> 8 & 255] + third[mask >> 16 & 255] + fourth[mask >> 24]

    def _letters_of(self, shift: int, byte: int) -> tuple[bytes, ...]:
        """Bit 0 of a mask stands for the letter of code 1."""
        return tuple(self._spelt[letter] for letter, code in self._codes.items() if byte << shift >> code - 1 & 1)


def edits(word: str, alphabet: str) -> set[str]:
    """The word, and every string one edit away from it."""
    found = set()
    for place in range(len(word) + 1):
        head, tail = word[:place], word[place:]
        rest = tail[1:]
        found.add(head + rest)
        found.add(head + rest[:1] + tail[:1] + rest[1:])
        for letter in alphabet:
            start = head + letter
            found.add(start + tail)
            found.add(start + rest)
    return found
