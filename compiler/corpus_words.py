"""What a lexicon makes of the tokens of a corpus: their lemmas and classes, and which are content words."""

from collections.abc import Mapping

import numpy as np

from ..lexicons.corpus import BREAK, Corpus
from ..lexicons.frequency import word_frequencies
from ..lookup.grammar import FUNCTION_WORD
from ..lookup.spelling import normalize
from .arrays import Ids, numbered, run_heads
from .entry_table import EntryTable
from .forms import FormIndex

_FUNCTION_WORD_SHARE = 1e-3
"""A word that makes up so much of a language's text is taken for a function word, whatever the lexicon says."""
_SHORT_WORD, _SHORT_WORD_SHARE = 3, 3e-3
_NO_ENTRY = -1


class CorpusWords:
    """A token is read as its commonest entry. One that the lexicon lacks is its own lemma."""

    def __init__(self, corpus: Corpus, table: EntryTable, forms: FormIndex, language: str) -> None:
        self.tokens, self._table = corpus.tokens, table
        token_counts = np.zeros(len(self.tokens), np.int64)
        for block in corpus.blocks():
            token_counts += np.bincount(block, minlength=len(self.tokens))
        token_counts[BREAK] = 0
        word_ids, words = numbered(normalize(token, language) for token in self.tokens)
        entries = [_likeliest(word, table, forms) for word in words]
        self._entry_of_token = np.array(entries)[word_ids]
        lemmas = (word if it == _NO_ENTRY else table.entries[it].base for word, it in zip(words, entries, strict=True))
        lemma_ids, self.lemmas = numbered(lemmas)
        self.lemma_of_token: Ids = lemma_ids[word_ids]
        self.counts: Ids = np.bincount(self.lemma_of_token, token_counts).astype(np.int64)
        """Of each lemma."""
        numbers = {lemma: number for number, lemma in enumerate(self.lemmas)}
        self.lemma_of_entry: Ids = np.array([numbers.get(entry.base, BREAK) for entry in table.entries])
        """`BREAK` for one that the corpus lacks."""

        frequencies = word_frequencies(language)
        shares = np.bincount(word_ids, token_counts) / corpus.word_count
        is_content = [
            not self._is_function_word(word, entry, share, frequencies)
            for word, entry, share in zip(words, entries, shares.tolist(), strict=True)
        ]
        self.is_content = np.array(is_content)[word_ids]
        order = np.lexsort((-token_counts, word_ids))
        self.usual_spelling: Ids = order[run_heads(word_ids[order])][word_ids]
        """For each token, that with the capitals which its word most often has."""

    def class_of(self, token: int) -> str:
        entry = self._entry_of_token[token]
        return "" if entry == _NO_ENTRY else self._table.entries[entry].category.pos.replace("participle", "adjective")

    def _is_function_word(self, word: str, entry: int, share: float, frequencies: Mapping[str, float]) -> bool:
        if len(word) < 2 or (entry != _NO_ENTRY and self._table.entries[entry].category.pos == FUNCTION_WORD.pos):
            return True
        if (known := frequencies.get(word)) is not None:
            return known >= _FUNCTION_WORD_SHARE
        return len(word) <= _SHORT_WORD and share >= _SHORT_WORD_SHARE


def _likeliest(word: str, table: EntryTable, forms: FormIndex) -> int:
    entries: list[int] = forms.entries_of(word).tolist()
    return max(entries, key=lambda it: (forms.entry_frequencies[it], table.entries[it].base == word), default=_NO_ENTRY)
