"""Finding a word's paronyms: those that keep its grammar, and those of any grammar."""

from collections.abc import Iterator, Sequence

from marisa_trie import Trie

from .container import Container
from .edges import open_rows
from .filters import Filter
from .format import OTHER_SPELLING, TAG_BITS, TAG_MASK, kind_bits, merge_tags
from .ranking import Ranking, trait_bits
from .spelling import merge_letters
from .words import Ending, Words, map_trie

Hit = tuple[int, str, int, int, Sequence[int]]
"""The negated score and the paronym, so that hits sort into rank, then its tag, its entry and its slots."""
_Readings = list[tuple[int, Ending]]


class Search:
    def __init__(self, container: Container, words: Words) -> None:
        self._words = words
        self._ranking = Ranking(container.metadata["weights"])
        self.one_letter_rows = open_rows(container, "one_letter")
        self.same_class_rows = open_rows(container, "same_class")
        self._other_class_rows = open_rows(container, "other_class")
        self._homophones = map_trie(container, "homophones")
        self._listed = map_trie(container, "listed")
        self._has_listed = len(self._listed) > 0
        self._alphabet: str = container.metadata["alphabet"]
        self._forms_are_names: bool = container.metadata["forms_are_names"]
        self._banned: dict[int, list[int]] = {}
        banned = container.section("banned", "I")
        for lexeme, other in zip(banned[::2], banned[1::2], strict=True):
            self._banned.setdefault(lexeme, []).append(other)

    def hits(self, word: str, record: int | None, wanted: Filter, any_grammar: bool) -> list[Hit]:
        """The paronyms of a normalised word, in rank."""
        readings = [] if record is None else self._words.readings(word, record)
        found = self._same_grammar(readings, wanted)
        if any_grammar:
            found = self._with_other_grammar(word, readings, wanted, found)
        found.pop(word, None)
        if found and readings and record is not None:
            self._drop_own_lexemes(record, found)
        if self._has_listed and wanted.accepts[kind_bits("listed", 0)]:
            self._add_listed(readings, found)
        return sorted(found.values())

    def _same_grammar(self, readings: _Readings, wanted: Filter) -> dict[str, Hit]:
        words, accepts = self._words, wanted.accepts
        likeness, commonness = self._ranking.likeness, self._ranking.commonness
        rows = self.one_letter_rows if wanted.only_one_letter else self.same_class_rows
        found: dict[str, Hit] = {}
        for entry, ending in readings:
            for edge in rows(entry):
                tag = edge & TAG_MASK
                if not accepts[tag]:
                    continue
                target = edge >> TAG_BITS
                rank = -likeness[tag] - commonness[words.frequencies[target]]
                for text, slots in words.parallel_endings(ending, words.shape_ids[target]):
                    form = words.stems[target] + text
                    hit = rank, form, tag, target, slots
                    found[form] = self._merged(found[form], hit) if form in found else hit
        return found

    def _merged(self, first: Hit, second: Hit) -> Hit:
        """One hit for a paronym that was found twice."""
        rank, form, tag, entry, slots = min(first, second)
        if first[2] == second[2]:
            return rank, form, tag, entry, slots
        merged, likeness = merge_tags(first[2], second[2]), self._ranking.likeness
        return rank + likeness[tag] - likeness[merged], form, merged, entry, slots

    def _with_other_grammar(
        self, word: str, readings: _Readings, wanted: Filter, same_grammar: dict[str, Hit]
    ) -> dict[str, Hit]:
        bonus = self._ranking.same_grammar
        found: dict[str, Hit] = {form: (hit[0] - bonus, *hit[1:]) for form, hit in same_grammar.items()}
        for hit in (*self._by_name(readings, wanted), *self._by_form(word, readings, wanted)):
            found[hit[1]] = self._merged(found[hit[1]], hit) if hit[1] in found else hit
        return found

    def _by_name(self, readings: _Readings, wanted: Filter) -> Iterator[Hit]:
        """Where the word names entries, the names of all their paronyms."""
        words, ranking = self._words, self._ranking
        for entry, ending in readings:
            if ending is not words.shape(entry).name_ending:
                continue
            for edge in (*self.same_class_rows(entry), *self._other_class_rows(entry)):
                if wanted.accepts[tag := edge & TAG_MASK]:
                    target = edge >> TAG_BITS
                    name = words.shape(target).name_ending
                    rank = -ranking.likeness[tag] - ranking.commonness[words.frequencies[target]]
                    yield rank, words.stems[target] + name.text, tag, target, name.slots

    def _by_form(self, word: str, readings: _Readings, wanted: Filter) -> Iterator[Hit]:
        """Any forms that are one letter away or sound the same."""
        tags: dict[str, int] = {}
        # Where every form is a name, the stored pairs are complete for a word that is spelled as it is stored.
        if wanted.one_letter and not (readings and self._forms_are_names and not self._words.merged):
            tags = dict.fromkeys(self._one_letter_away(word), kind_bits("literal", 1))
        for form in self._paired(self._homophones, readings):
            tags[form] = tags.get(form, 0) | kind_bits("sound", 0)
        return (self._form_hit(form, tag | trait_bits(word, form)) for form, tag in tags.items() if wanted.accepts[tag])

    def _one_letter_away(self, word: str) -> Iterator[str]:
        """Millions of forms have too many neighbours to store, so here every edit is tried."""
        words = self._words
        key = merge_letters(word, words.merged)
        for other in filter(words.forms.__contains__, edits(key, self._alphabet)):
            if words.merged:
                readings = words.readings(other, words.record(other) or 0)
                yield from (words.stems[entry] + ending.text for entry, ending in readings)
            else:
                yield other

    def _paired(self, pairs: Trie, readings: _Readings) -> Iterator[str]:
        for form in {self._words.stems[entry] + ending.text for entry, ending in readings}:
            yield from (key[len(form) + 1 :] for key in pairs.keys(form + "\t"))

    def _form_hit(self, form: str, tag: int) -> Hit:
        """A hit on a form as such, which is read as its commonest entry."""
        words = self._words
        readings = words.readings(form, words.record(form) or 0)
        entry, ending = max(
            readings,
            key=lambda reading: (words.stems[reading[0]] + reading[1].text == form, words.frequencies[reading[0]]),
        )
        return (
            -self._ranking.likeness[tag] - self._ranking.commonness[words.frequency(form)],
            form,
            tag,
            entry,
            ending.slots,
        )

    def _drop_own_lexemes(self, record: int, found: dict[str, Hit]) -> None:
        """Leave out what may be a form of the word's own lexeme, of a spelling variant or of a banned word."""
        words, lexemes = self._words, self._words.lexemes
        own = {lexemes[entry] for entry in words.group(record) if entry < OTHER_SPELLING}
        if self._banned:
            own.update(*(self._banned.get(lexeme, ()) for lexeme in list(own)))
        for form in list(found):
            for entry in words.group(words.record(form) or 0):
                if entry < OTHER_SPELLING and lexemes[entry] in own:
                    del found[form]
                    break

    def _add_listed(self, readings: _Readings, found: dict[str, Hit]) -> None:
        for form in self._paired(self._listed, readings):
            hit = self._form_hit(form, kind_bits("listed", 0))
            found[form] = self._merged(found[form], hit) if form in found else hit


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
