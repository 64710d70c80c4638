"""Partners in a user's list of pairs: cells such as `noun: bike, car`, as in a language's own usage files."""

import re

from ..partners import ANY_RELATION, CELLS, WrittenUsage
from ..user.intake import BadRow

_CELL = re.compile(rf"\|\s*(?=(?:{'|'.join(CELLS)})\s*:)", re.IGNORECASE)


def split_usage(line: str) -> tuple[str, tuple[str, ...]]:
    """Part a row into what stands before its usage, and the cells of that."""
    head, *cells = _CELL.split(line)
    named = (cell.strip().rstrip("|").partition(":") for cell in cells)
    return head.strip(), tuple(f"{name.strip().lower()}: {' '.join(items.split())}" for name, _, items in named)


def partners_cell(text: str) -> str:
    """Read a spreadsheet's cell of partners, with commas, semicolons or line ends between them."""
    items = [" ".join(item.split()) for item in re.split(r"[,;|\n]", text) if item.strip()]
    return f"{ANY_RELATION}: {', '.join(items)}" if items else ""


def check_usage(word: str, cells: tuple[str, ...]) -> None:
    try:
        if cells:
            WrittenUsage().add_row(word, cells)
    except ValueError as fault:
        raise BadRow(fault) from None
