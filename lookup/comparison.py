"""Two words side by side."""

from collections.abc import Callable, Sequence
from itertools import product
from os.path import commonprefix
from typing import TYPE_CHECKING, Any

from .company import Company
from .differences import differences
from .results import Confusion, Paronym
from .spelling import normalize
from .usage import Partner, Usage

if TYPE_CHECKING:
    from .dictionary import Dictionary

Pronounce = Callable[[str], str | Sequence[str] | None]
"""Gives the IPA of a normalised word, which may carry a stress mark; or several, the commonest first."""

_NO_STRESS = str.maketrans("", "", "ˈˌ'.")

_CASE_NAMES = {
    "nom": "nominative",
    "gen": "genitive",
    "dat": "dative",
    "acc": "accusative",
    "ins": "instrumental",
    "prep": "prepositional",
}


def compare(dictionary: "Dictionary", first: str, second: str, pronounce: Pronounce | None) -> dict[str, Any]:
    stored = [normalize(word, dictionary.language) for word in (first, second)]
    paronym = _as_paronym(dictionary, second, of=first)
    confusion = _confusion(dictionary, first, second)
    sides = [_side(dictionary, word, other) for word, other in ((first, second), (second, first))]
    heard = product(*(_pronunciations(dictionary, word, pronounce) for word in (first, second)))
    sounds = max(heard, key=lambda it: (_sound_likeness(*it) == "same", bool(_sound_likeness(*it))))
    sides[0]["pronunciation"], sides[1]["pronunciation"] = sounds
    usages = _rival_usages(dictionary, *stored)
    (sides[0]["partners"], sides[1]["partners"]), shared_partners = _divided(dictionary.company, *usages)
    for side, usage in zip(sides, usages, strict=True):
        side["governs"] = list(map(_readable_government, usage.governs))
    roots = [{it.split.family for it in dictionary.readings(word) if it.split} for word in stored]
    grammars = [[it.grammar for it in dictionary.readings(word)] for word in stored]
    return {
        "language": dictionary.language,
        "words": sides,
        "common": confusion is not None,
        "rule": (confusion and confusion.rule) or None,
        "advice": _advice(dictionary, usages, confusion),
        "kinds": paronym.kinds if paronym else {},
        "sound": _sound_likeness(*sounds) or ("alike" if paronym and paronym.kinds.get("sound") == 0 else None),
        "shared": {
            "root": min(roots[0] & roots[1], default=None),
            "grammar": [it for it in dict.fromkeys(grammars[0]) if it and it in grammars[1]],
            "start": (start := commonprefix(stored)),
            "end": commonprefix([word[len(start) :][::-1] for word in stored])[::-1],
            "partners": shared_partners,
        },
    }


def advice(dictionary: "Dictionary", first: str, second: str) -> str | None:
    usages = _rival_usages(dictionary, *(normalize(word, dictionary.language) for word in (first, second)))
    return _advice(dictionary, usages, _confusion(dictionary, first, second))


def _confusion(dictionary: "Dictionary", first: str, second: str) -> Confusion | None:
    return next((it for it in dictionary.confusions(first) if it.word in dictionary.spellings(second)), None)


def _rival_usages(dictionary: "Dictionary", first: str, second: str) -> tuple[Usage, Usage]:
    """Choose the usages that a set names together, where the words have several: надел is a verb beside одел."""
    company = dictionary.company
    pairs = product(company.usages(first), company.usages(second))
    named = (it for it in pairs if it[1].headword in (rival.word for rival in dictionary.confusions(it[0].headword)))
    return next(named, None) or (company.own_usage(first), company.own_usage(second))


def _divided(company: Company, first: Usage, second: Usage) -> tuple[list[list[str]], list[str]]:
    """Give each word's own partners, and those of both, as *эффектный/эффективный приём*."""
    ours, theirs = ({company.signature(it): it for it in reversed(usage.partners)} for usage in (first, second))
    if first.headword == second.headword:
        ours = theirs = {}
    both = ours.keys() & theirs.keys()
    own = [[it.phrase for it in usage.partners if company.signature(it) not in both] for usage in (first, second)]
    in_order = dict.fromkeys(key for key in map(company.signature, first.partners) if key in both)
    return own, [_with_both(ours[key], theirs[key]) for key in in_order]


def _with_both(ours: Partner, theirs: Partner) -> str:
    if (ours.before, ours.after) != (theirs.before, theirs.after):  # As where an article or an adjective agrees.
        return f"{ours.phrase} / {theirs.phrase}"
    return ours._replace(form=f"{ours.form}/{theirs.form}").phrase


def _readable_government(government: str) -> str:
    """Turn `за+acc` into *за + accusative*."""
    preposition, _, case = government.partition("+")
    return f"{preposition} + {_CASE_NAMES[case]}".lstrip() if case else preposition


def _advice(dictionary: "Dictionary", usages: tuple[Usage, Usage], confusion: Confusion | None) -> str | None:
    written = dict(usages[0].advice).get(usages[1].headword)
    return written or dictionary.company.table.rule_advice.get(confusion.rule if confusion else "")


def _as_paronym(dictionary: "Dictionary", word: str, of: str) -> Paronym | None:
    spellings, language = dictionary.spellings(word), dictionary.language
    paronyms = dictionary.lookup(normalize(of, language), any_grammar=True)
    return next((it for it in paronyms if normalize(it.word, language) in spellings), None)


def _pronunciations(dictionary: "Dictionary", word: str, pronounce: Pronounce | None) -> Sequence[str | None]:
    found: str | Sequence[str] | None = dictionary.pronunciation(word)
    if pronounce and not found and word in dictionary:
        found = pronounce(dictionary.stressed(word) or dictionary.spellings(word)[0])
    return [found] if isinstance(found, str) else found or [None]


def _sound_likeness(first: str | None, second: str | None) -> str | None:
    """Tell what the pronunciations that are shown have alike, so that the verdict never contradicts them."""
    if not first or not second:
        return None
    ours, theirs = first.replace(" ", ""), second.replace(" ", "")
    if ours == theirs:
        return "same"
    return "same but for stress" if ours.translate(_NO_STRESS) == theirs.translate(_NO_STRESS) else None


def _side(dictionary: "Dictionary", word: str, other: str) -> dict[str, Any]:
    answer = dictionary.answer(word, kinds=())
    # Beside одел, надел is a verb and not the noun.
    if paronym := _as_paronym(dictionary, word, of=other):
        glossed = dictionary.glossed_grammar(word, against=other)
        grammar = "; ".join(dict.fromkeys(filter(None, (*paronym.grammar.split("; "), *glossed))))
        answer |= {"grammar": grammar, "split": paronym.split and str(paronym.split)}
    stored = normalize(word, dictionary.language)
    return {
        "word": word,
        "known": answer["known"],
        "meaning": dictionary.meaning(word, against=other),
        "example": dictionary.example(word, against=other),
        "grammar": answer["grammar"],
        "pronunciation": None,
        "stressed": dictionary.stressed(word),
        "split": answer["split"],
        "frequency": dictionary.frequency(word),
        "offensive": dictionary.is_offensive(word),
        "differences": differences(normalize(other, dictionary.language)[:200], stored[:200]),
    }
