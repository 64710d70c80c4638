"""Finding the phrases that are always an error, such as *baited breath*, in any of their forms."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...lookup.company import Company
from ...lookup.tags import CLOSED_CLASSES
from ...lookup.usage import WrongPhrase
from ..text.tokens import Kind, Token

_MOST_ADJECTIVES = 2


class WrongPhrases:
    def __init__(self, company: Company) -> None:
        self._company = company
        self.beginning_with = lru_cache(1 << 16)(company.table.wrong_phrases)

    def at(self, tokens: Sequence[Token], position: int) -> Iterator[tuple[int, WrongPhrase]]:
        """Give each phrase whose wrong part begins at a position, with that part's length in tokens."""
        plain = self._company.plain
        for phrase in self.beginning_with(tokens[position].word):
            wrong, before, after = (_split(it) for it in (phrase.wrong, phrase.before, phrase.after))
            end = position + len(wrong)
            if (
                [plain(it.word) for it in tokens[position:end]] == list(map(plain, wrong))
                and position >= len(before)
                and self._are(before, tokens[position - len(before) : position])
                and self._follow(after, tokens[end : end + len(after) + _MOST_ADJECTIVES], phrase)
            ):
                yield len(wrong), phrase

    def _follow(self, words: list[str], tokens: Sequence[Token], phrase: WrongPhrase) -> bool:
        """A verb's object may have adjectives: *имеет большую роль*."""
        has_class = self._company.has_class
        is_object = len(words) == 1 and has_class(words[0], "NOUN") and not has_class(phrase.wrong, "NOUN")
        while not self._are(words, tokens[: len(words)]):
            if not (is_object and tokens and tokens[0].kind is Kind.WORD and has_class(tokens[0].word, "ADJ")):
                return False
            tokens = tokens[1:]
        return True

    def _are(self, words: Sequence[str], tokens: Sequence[Token]) -> bool:
        return len(words) == len(tokens) and all(map(self._is, words, tokens))

    def _is(self, word: str, token: Token) -> bool:
        """Only a content word in its dictionary form holds in the others: *a habido* is wrong, and *a haber* is not."""
        company, plain = self._company, self._company.plain(word)
        return plain == company.plain(token.word) or (
            not any(company.has_class(word, name) for name in CLOSED_CLASSES) and plain in company.lemmas(token.word)
        )


def _split(text: str) -> list[str]:
    return text.replace("-", " - ").split()
