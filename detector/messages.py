"""What a finding tells the writer: the two meanings, and the partner or rule that decided."""

from functools import cache

from rapidfuzz.distance import OSA

from ..lexicons.word_lists import message_texts
from ..lookup import Dictionary
from ..lookup.spelling import normalize
from .methods.base import Suspect

_texts = cache(message_texts)


def worded(suspect: Suspect, dictionary: Dictionary) -> Suspect:
    """Give a suspect its message, and its suggestions the capitals that they always have: *I'll*."""
    offers = tuple(offer._replace(word=dictionary.written(offer.word)) for offer in suspect.suggestions)
    written, meant = normalize(suspect.written, dictionary.language), suspect.suggestions[0].word
    confusion = next((it for it in dictionary.confusions(written) if it.word == meant), None)
    own, other = (confusion.own_meaning, confusion.meaning) if confusion else map(dictionary.meaning, (written, meant))
    if own == other:  # Two forms of one word.
        own = other = None
    texts = _texts(dictionary.language)

    def glossed(word: str, meaning: str | None = None) -> str:
        return texts["quoted"].format(text=word) + (f" ({meaning})" if meaning else "")

    message = texts["question"].format(
        meant=glossed(offers[0].word, other), written=glossed(dictionary.written(written), own)
    )
    if (reason := suspect.reason) and reason.text != meant:
        message += " " + (reason.text if reason.is_rule else texts["phrase"].format(phrase=glossed(reason.text)))
    return _narrowed(suspect._replace(suggestions=offers, message=message), dictionary)


def _narrowed(suspect: Suspect, dictionary: Dictionary) -> Suspect:
    """Report one word of a phrase where its change speaks for itself: *ves* in *tal ves*, not *of* in *should of*."""
    words, best = [token.word for token in suspect.tokens], suspect.suggestions[0]
    for place, word in enumerate(words if suspect.length > 1 and "-" not in words else ()):
        before, after = "".join(f"{it} " for it in words[:place]), "".join(f" {it}" for it in words[place + 1 :])
        meant = best.word.removeprefix(before).removesuffix(after)
        is_clear = OSA.distance(word, meant) <= 2 or any(it.word == meant for it in dictionary.confusions(word))
        if before + meant + after == best.word and is_clear:
            return suspect._replace(
                position=suspect.position + place, length=1, suggestions=(best._replace(word=meant),)
            )
    return suspect
