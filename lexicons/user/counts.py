"""Numbers as spreadsheets of different countries write them: 1234.5, 1,234.5, 1.234,5 and 1 234,5."""

import re
from collections.abc import Callable, Collection

_SPACERS = re.compile(r"[ '’\xa0\u202f\u2009]")
_NUMBER = re.compile(
    r"\+?(\d{1,30}|\d{1,3}([., '’\xa0\u202f\u2009])\d{3}(\2\d{3}){0,9}|(?=[.,]\d))"  # The whole part.
    r"((?!\2)[.,]\d{0,30})?([eE][-+]?\d\d?)?",
    re.ASCII,
)
_THOUSANDS_OR_DECIMAL = re.compile(r"\+?[1-9]\d{0,2}[.,]\d{3}")


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def read_numbers(texts: Collection[str], notify: Callable[[str], None]) -> dict[str, float]:
    """The value of each number of a column. The plain cases among them settle what 1,234 and 1.234 mean."""
    doubtful = {text for text in texts if _THOUSANDS_OR_DECIMAL.fullmatch(text)}
    decimal, grouping = set(), set()
    for text in texts:
        if text not in doubtful:
            decimal.add(point := _decimal_mark(text))
            grouping.update({".", ","} & set(text) - {point})
    unsettled = sorted(text for text in doubtful if text[-4] not in decimal | grouping)
    if unsettled and not decimal & {".", ","}:
        notify(f"The frequency {unsettled[0]} is read as the whole number {_value(unsettled[0], ''):.0f}.")
    return {
        text: _value(text, _decimal_mark(text) if text not in doubtful or text[-4] in decimal else "") for text in texts
    }


def _decimal_mark(text: str) -> str:
    marks = [sign for sign in text if sign in ".,"]
    return marks[-1] if marks and marks.count(marks[-1]) == 1 else ""


def _value(text: str, point: str) -> float:
    for mark in {".", ","} - {point}:
        text = text.replace(mark, "")
    return float(_SPACERS.sub("", text).replace(",", "."))
