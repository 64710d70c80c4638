"""From a word form to its usage: that of the form itself, and those of the words that it is a form of."""

from collections.abc import Callable
from functools import lru_cache

from .format import STEPS_PER_ZIPF
from .grammar import FUNCTION_WORD
from .parallels import Places
from .spelling import merge_letters
from .tags import Tag, parse_tag, tags_of
from .usage import Partner, Usage, UsageTable
from .words import Words

SHOWN_OF_A_PARONYM = 5
_CACHED_WORDS = 1 << 16
_MOST_RARER, _MOST_RARER_THAN_FUNCTION_WORD = 1.7 * STEPS_PER_ZIPF, 0.7 * STEPS_PER_ZIPF
"""A reading that is so much rarer than a form's commonest one does not count."""


class Company:
    """Words here are normalised."""

    def __init__(self, table: UsageTable, words: Words, places: Callable[[str], Places]) -> None:
        self.table, self._words, self._places = table, words, places
        self._listed: dict[str, list[Tag]] = {}
        for tag, tagged in table.tagged_words.items():
            for word in tagged:
                self._listed.setdefault(self.plain(word), []).append(parse_tag(tag))
        self.usages = lru_cache(_CACHED_WORDS)(self._find_usages)
        """A form's usages, the likeliest first."""
        self.lemmas = lru_cache(_CACHED_WORDS)(self._find_lemmas)
        """A form's likely lemmas, with letters merged; itself if it is unknown."""
        self.tags = lru_cache(_CACHED_WORDS)(self._find_tags)
        self._likely = lru_cache(_CACHED_WORDS)(self._find_likely)
        self._first_phrases = lru_cache(_CACHED_WORDS)(self._find_first_phrases)

    def plain(self, word: str) -> str:
        return merge_letters(word, self._words.merged) if self._words.merged else word

    def shown(self, form: str, places: Places, record: int) -> list[str]:
        """Give a few phrases of a paronym. Only a common confusion can have a usage that is not its entry's."""
        if not self.table:
            return []
        if places and not record & self._words.has_confusions:
            return list(self._first_phrases(places[0][0]))
        return phrases(self.own_usage(form, places), SHOWN_OF_A_PARONYM)

    def own_usage(self, form: str, places: Places = ()) -> Usage:
        """Give what to show of a form: its own usage, or its likeliest lexeme's, and never an unlikely homograph's."""
        likeliest = (places or self._places(form))[:1] if self.table else ()
        # The forms of a function word have little in common: *este año* says nothing of *ésta*.
        places = tuple(it for it in likeliest if self._words.shape(it[0]).category.pos != FUNCTION_WORD.pos)
        return next(iter(self._usages_of(form, places)), Usage(form))

    def signature(self, partner: Partner) -> tuple[tuple[str, ...], ...]:
        """Give what two words' partners have alike if they are the same company."""
        sides = (side.lower().split() for side in (partner.before, partner.after))
        return tuple(tuple(min(self.lemmas(it)) for it in side if not self.has_class(it, "DET")) for side in sides)

    def has_class(self, word: str, name: str) -> bool:
        return any(name in tag for tag in self.tags(word))

    def _find_first_phrases(self, entry: int) -> list[str]:
        return phrases(self.own_usage(self._words.cached_name(entry), ((entry, ()),)), SHOWN_OF_A_PARONYM)

    def _find_usages(self, word: str) -> tuple[Usage, ...]:
        return self._usages_of(word, self._places(word)) if self.table else ()

    def _usages_of(self, form: str, places: Places) -> tuple[Usage, ...]:
        names = (name for entry, _ in places for name in (self._words.cached_name(entry), self._words.lemma(entry)))
        return tuple(filter(None, map(self.table.of, dict.fromkeys(map(self.plain, (form, *names))))))

    def _find_lemmas(self, word: str) -> frozenset[str]:
        return frozenset(
            [self.plain(self._words.lemma(entry)) for entry, _ in self._likely(word)] or [self.plain(word)]
        )

    def _find_tags(self, word: str) -> frozenset[Tag]:
        words, found = self._words, set[Tag]()
        for entry, slots in self._likely(word):
            category = words.shape(entry).category
            own = [tag for slot in slots for tag in tags_of(category, words.slot_names[slot])]
            if category.pos != FUNCTION_WORD.pos:
                found.update(own)
            elif any(own):  # An inflected function word is listed by its lemma.
                found.update(tag | it for tag in own for it in self._listed.get(self.plain(words.lemma(entry)), ()))
        inflected = {name for tag in found if len(tag) > 1 for name in tag}
        return frozenset(found.union(it for it in self._listed.get(self.plain(word), ()) if not it <= inflected))

    def _find_likely(self, word: str) -> Places:
        places, words = self._places(word), self._words
        if len(places) < 2:
            return places
        best = max((entry for entry, _ in places), key=words.frequencies.__getitem__)
        is_function_word = words.shape(best).category.pos == FUNCTION_WORD.pos
        floor = words.frequencies[best] - (_MOST_RARER_THAN_FUNCTION_WORD if is_function_word else _MOST_RARER)
        return tuple(place for place in places if words.frequencies[place[0]] >= floor)


def phrases(usage: Usage, most: int | None = None) -> list[str]:
    return [partner.phrase for partner in usage.partners[:most]]
