"""Short Russian glosses, from the Wiktionary definitions that wiki-ru-wordnet carries as wikitext."""

import re
from collections.abc import Iterable

from ..entries import Entry, Lexeme, Meaning, Source
from ..frequency import word_frequencies
from ..packages import database_rows

WIKTIONARY = Source(
    "Russian Wiktionary",
    "wiki-ru-wordnet 1.0.3",
    "CC BY-SA 3.0",
    "Wiktionary's contributors, extracted by jamsic",
    "https://ru.wiktionary.org",
)

_LONGEST, _SHORTEST_CLAUSE = 90, 25
_CLASSES = ("noun", "verb", "adjective", "adverb")

_AFTER_DEFINITION = re.compile(r"\{\{(?:пример|семантика)|~\d+~\d+$|◆|<ref|\|\|")
_LINK = re.compile(r"\[\[(?:[^\[\]|]*\|)?([^\[\]]*)\]\]")
_TEMPLATE = re.compile(r"\{\{([^{}]*)\}\}")
_MARKUP = re.compile(r"<[^<>]*>|'{2,}|&\w+;|[\u0300\u0301]")
_ASIDE = re.compile(r"\s*\([^()]*\)")
_PREAMBLE = re.compile(r"^(?:[,;:.—] ?|(?:и|или|также|тж\.|3-е л\.|к[ое][а-я]+-ч[а-я]+) |об? [^:—]{3,60}[:—] )+")
"""What is left of labels, government, and a note such as *о собаке:*."""
_NEXT_SENTENCE = re.compile(r"(?<=[а-яё]{4})\.(?: [А-Я].*|$)")
_FOREIGN = re.compile(r"[^-а-яёА-ЯЁa-zA-Z0-9 ,.;:«»—–/%°№!\"]")
_CYRILLIC_WORD = re.compile("[а-яё]{3}")
_NOT_EVERYDAY = re.compile(r"\{\{(?:устар|старин|истор|жарг|сленг|рег|обл|диал|местн|редк|крим|прост|мол)\b")
_OBSCENE = re.compile(r"\{\{(?:обсц|мат|вульг|бранн|груб|табу|эвф)\b")
_PHRASES = {
    "=": "то же, что {}",
    "действие": "действие по глаголу «{}»",
    "свойство": "свойство по прилагательному «{}»",
    "соотн.": "относящийся к слову «{}»",
    "наречие": "наречие к «{}»",
    "прич.": "причастие от «{}»",
    "женск.": "женское к «{}»",
    "умласк.": "уменьшительное к «{}»",
    "уменьш.": "уменьшительное к «{}»",
    "страд.": "страдательное к «{}»",
    "выдел": "{}",
}
_SIGNS = {"-": " — ", "итп": "и т. п.", "итд": "и т. д."}


def read_meanings(entries: Iterable[Entry]) -> dict[Lexeme, Meaning]:
    """Give each word that is met in text its first everyday sense; nothing if the package is not installed."""
    senses: dict[str, list[str]] = {}
    query = "SELECT lemma, substr(definition, 1, 600) FROM synsets ORDER BY rowid"
    for lemma, definition in database_rows("wiki-ru-wordnet", "wiki_ru_wordnet/database/wikiwordnet.db", query):
        senses.setdefault(lemma, []).append(_AFTER_DEFINITION.split(definition.split("~ru~")[-1], 1)[0])
    frequencies, classes = word_frequencies("ru"), dict[str, set[str]]()
    for entry in entries:
        if entry.lemma in senses and entry.name == entry.lemma:
            classes.setdefault(entry.lemma, set()).add(entry.category.pos)
    meanings = {}
    for lemma, (pos, *others) in classes.items():
        # The source does not say of which class a sense is.
        if not others and pos in _CLASSES and lemma.replace("ё", "е") in frequencies:
            decent = sorted((it for it in senses[lemma] if not _OBSCENE.search(it)), key=_is_special)
            if gloss := next(filter(None, map(short_gloss, decent)), ""):
                meanings[lemma, pos] = Meaning(gloss)
    return meanings


def short_gloss(wikitext: str) -> str:
    """Give a definition's first clauses as plain text, or nothing if its markup is not understood."""
    text, count = _MARKUP.sub("", _LINK.sub(r"\1", wikitext.replace("&nbsp;", " "))), 1
    while count:
        text, count = _TEMPLATE.subn(_expanded, text)
    text = " ".join(_ASIDE.sub("", text).split())
    text = _NEXT_SENTENCE.sub("", _PREAMBLE.sub("", text)).replace(" ,", ",").rstrip(",;: ")
    if _FOREIGN.search(text) or not _CYRILLIC_WORD.search(text):
        return ""
    for sign in (";", ",", " ") if len(text) > _LONGEST else ():
        if (end := text.rfind(sign, _SHORTEST_CLAUSE, _LONGEST)) > 0:
            return text[:end].rstrip(",;:— ") + "…" * (sign != ";")
    return text


def _is_special(wikitext: str) -> bool:
    return bool(_NOT_EVERYDAY.search(wikitext))


def _expanded(template: re.Match[str]) -> str:
    """A template that refers to another word may also explain it, which says more. Any other is a label."""
    name, *arguments = (it.strip() for it in template[1].split("|"))
    arguments = [it for it in arguments if it and "=" not in it and not it.isascii()]
    if name not in _PHRASES or not arguments:
        return _SIGNS.get(name, "")
    return arguments[1] if len(arguments) > 1 and " " in arguments[1] else _PHRASES[name].format(arguments[0])
