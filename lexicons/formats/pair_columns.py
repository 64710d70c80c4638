"""The header of a list of pairs: which columns hold words, glosses, examples, partners and notes."""

import re
import unicodedata
from collections.abc import Sequence

WORD, GLOSS, EXAMPLE, PARTNERS, NOTE = "word", "gloss", "example", "partners", "note"

_NAMES = {
    PARTNERS: "partners collocation collocations collocates colocaciones combinaciones сочетания словосочетания "
    "сочетаемость коллокации kollokationen collocazioni collocaties colocações kolokacje сполучення",
    GLOSS: "meaning meanings gloss glosses definition sense significado significados definición definicion sentido "
    "glosa acepción значение значения толкование определение смысл bedeutung sens signification définition "
    "significato definizione betekenis definitie definição znaczenie definicja значення тлумачення",
    EXAMPLE: "example examples sentence ejemplo ejemplos пример примеры beispiel exemple esempio voorbeeld exemplo "
    "przykład приклад",
    NOTE: "note notes comment comments remark remarks count frequency rank level type category nota "
    "notas comentario comentarios observaciones fuente примечание примечания комментарий заметка заметки источник "
    "notiz anmerkung bemerkung kommentar hinweis remarque commentaire commento opmerking observação comentário uwaga "
    "uwagi komentarz примітка коментар",
    WORD: "word words form term paronym paronyms pair confused confusable confusion mistaken similar first second "
    "other wrong right correct incorrect error mistake typo misspelling correction suggestion replacement intended "
    "written original target palabra palabras término forma parónimo parónimos parónima paronimo confunde confundir "
    "confundida "
    "confundido confusión primera segunda correcto correcta incorrecto incorrecta corrección слово слова термин "
    "пароним паронимы пара путают путается первое второе ошибка правильно неправильно верно неверно исправление "
    "wort wörter verwechselt verwechslung falsch richtig mot mots paronyme confondu faux erreur parola confusa "
    "sbagliato corretto errore woord paroniem verward fout goed palavra parônimo parónimo errado correto certo erro "
    "słowo wyraz paronim mylone błąd poprawnie паронім плутають помилка",
}
_ROLE_OF = {name: role for role, names in reversed(_NAMES.items()) for name in names.split()}
_LAST_RESORTS = {"no", "nr", "id", "source"}
"""Notes, unless more follows: *No confundir con*, *source word*."""
_BARE_HEADERS = ({"a", "b"}, {"from", "to"}, {"left", "right"}, {"bad", "good"})
_NUMBERED = re.compile(r"(?<=[^\W\d_])[ _]?[\d_]+|[ _][ab]$|(?<=^word)[ab]$")
_LONGEST_NAME = 5


def pair_roles(cells: Sequence[str]) -> list[str] | None:
    """Find the role of each column, or None if the row is no header. *form, farm* and *right, write* are pairs."""
    roles = [_role(cell) for cell in cells]
    if {cell.lower() for cell in cells[:2]} in _BARE_HEADERS:
        roles[:2] = WORD, WORD
    named = [role for role in roles if role]
    if len(named) < 2 or (roles.count(WORD) < 2 and len(cells) < 3):
        return None
    for place, role in enumerate(roles):  # A header may well call the two words something else.
        if not role and cells[place] and roles.count(WORD) < 2:
            roles[place] = WORD
    return [role or NOTE for role in roles] if roles.count(WORD) >= 2 else None


def _role(cell: str) -> str:
    """*Meaning of the first word* is a gloss, and *Often confused with* a word."""
    words = re.findall(r"[^\W\d_]+", _NUMBERED.sub(" ", unicodedata.normalize("NFC", cell).lower()))
    roles = {_ROLE_OF.get(word) for word in words} if len(words) <= _LONGEST_NAME else set()
    found = next((role for role in _NAMES if role in roles), "")
    return found or (NOTE if not _LAST_RESORTS.isdisjoint(words[:1]) else "")
