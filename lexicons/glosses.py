"""A language's own `glosses.txt`, which outranks the meanings of its sources."""

from importlib import resources

from ..lookup.errors import ParonymsError
from .confusions import CLASSES, piped_rows
from .entries import Lexeme, Meaning


def read_glosses(package: str) -> dict[Lexeme, Meaning]:
    file, glosses = resources.files(package) / "glosses.txt", {}
    for place, cells in piped_rows(file) if file.is_file() else ():
        if cells and (len(cells) != 3 or cells[1] not in CLASSES):
            raise ParonymsError(f"{place}: expected `word | class | gloss`, with a class among {', '.join(CLASSES)}.")
        if cells:
            glosses[cells[0], cells[1]] = Meaning(cells[2])
    return glosses
