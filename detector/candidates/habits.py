"""The few mistakes whose wrong word is seldom right anywhere, such as *defiantly* for *definitely*."""

from collections import defaultdict

from ...lexicons.word_lists import rows_for
from ...lookup import Dictionary


class Habits:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self.meant_by: dict[str, set[str]] = defaultdict(set)
        for row in rows_for(dictionary.language, "habits.txt"):
            written, *meant = (cell.replace("_", " ") for cell in row)
            self.meant_by[written].update(meant)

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
