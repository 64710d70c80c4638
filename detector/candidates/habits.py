"""The most notorious mistakes of a language, such as *loose* for *lose*.

People make them far more often than other common confusions, and so the context model, having learnt from people, is
less surprised by them. They need a prior of their own.
"""

from collections import defaultdict

from ...lookup import Dictionary
from ..word_lists import rows_for


class Habits:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self.meant_by: dict[str, set[str]] = defaultdict(set)
        self._seldom_right = set()
        for row in rows_for(dictionary.language, "habits.txt"):
            written, *meant = (cell.lstrip("*").replace("_", " ") for cell in row)
            self.meant_by[written].update(meant)
            if row[0].startswith("*"):
                self._seldom_right.add(written)

    def is_seldom_right(self, written: str) -> bool:
        return not self._seldom_right.isdisjoint(self._names(written))

    def has(self, written: str, meant: str) -> bool:
        """Tell whether two forms that are commonly confused, or their dictionary forms, are such a mistake."""
        habitual = {word for name in self._names(written) for word in self.meant_by.get(name, ())}
        return bool(habitual) and not habitual.isdisjoint(self._names(meant))

    def _names(self, word: str) -> set[str]:
        return {
            word,
            *self._dictionary.spellings(word),
            *(reading.lemma for reading in self._dictionary.readings(word)),
        }
