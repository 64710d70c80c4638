"""Accents, tildes and apostrophes, which writers leave out far more often than they put them in."""

from collections.abc import Iterable

from ...lexicons.confusions import Rule

_LONGEST_WORD = 24


class Marks:
    """The marks of a language, from those of its regular confusions that turn one character into another or none."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        pairs = (pair for rule in rules for pair in zip(rule.marked, rule.plain, strict=True))
        self._plain = {marked: plain for marked, plain in pairs if len(marked) == 1}
        self._table = str.maketrans(self._plain)

    def differ(self, first: str, second: str) -> bool:
        """Tell whether two words differ in their marks alone."""
        return self.removed(first) == self.removed(second)

    def removed(self, word: str) -> str:
        return word if word.isascii() and word.isalpha() else word.translate(self._table)

    def count(self, word: str) -> int:
        return sum(letter in self._plain for letter in word)

    def added(self, word: str) -> list[str]:
        """Spell a word in every way that has one or two more marks: *enseno* may be *enseño* or *enseñó*."""
        if len(word) > _LONGEST_WORD:
            return []
        once = self._with_one_more(word)
        return list(dict.fromkeys(once + [twice for it in once if "'" not in it for twice in self._with_one_more(it)]))

    def _with_one_more(self, word: str) -> list[str]:
        return [
            word[:place] + marked + word[place + len(plain) :]
            for marked, plain in self._plain.items()
            for place in range(0 if plain else 1, len(word))
            if word.startswith(plain, place)
        ]
