"""What a learner reads around the items, in the language being learnt."""

from typing import NamedTuple

from ...lookup.spelling import primary_code


class Wording(NamedTuple):
    title: str
    task: str
    name: str
    date: str
    key: str


_WORDINGS = {
    "en": Wording("Easily confused words", "Fill each gap with one of the words in brackets.", "Name", "Date", "Key"),
    "es": Wording(
        "Parónimos", "Completa cada hueco con una de las palabras entre paréntesis.", "Nombre", "Fecha", "Soluciones"
    ),
    "ru": Wording("Паронимы", "Заполните каждый пропуск одним из слов в скобках.", "Имя", "Дата", "Ответы"),
}


def wording(language: str) -> Wording:
    return _WORDINGS.get(primary_code(language), _WORDINGS["en"])
