"""A paronym as the cells of a table, for `export` and `lookup` alike."""

from ..lookup import Paronym

# A spreadsheet strips an opening quotation mark, and would run what follows it.
_FORMULA_STARTS = tuple('=+-@"')


def tsv_row(word: str, paronym: Paronym) -> str:
    cells = as_text(word), as_text(paronym.word), kinds_cell(paronym), as_text(paronym.grammar)
    return "\t".join((*cells, f"{paronym.frequency:.2f}"))


def kinds_cell(paronym: Paronym) -> str:
    return ",".join([f"{kind}={distance}" for kind, distance in paronym.kinds.items()])


def as_text(cell: str) -> str:
    """A cell that no spreadsheet runs as a formula. Taking one apostrophe off such a cell restores it."""
    return "'" + cell if cell.lstrip("'").startswith(_FORMULA_STARTS) else cell
