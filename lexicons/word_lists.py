"""The word lists that a language may keep for the checker and the exports."""

from importlib import resources

from ..lookup.spelling import primary_code
from .languages import find_language
from .packages import word_rows


def rows_for(language: str, name: str) -> list[list[str]]:
    """Give the rows of lexicons/LANG/NAME, or none if there is no such file."""
    package = f"{__package__}.{primary_code(language)}"
    return word_rows(package, name) if find_language(language) and (resources.files(package) / name).is_file() else []


def message_texts(language: str) -> dict[str, str]:
    """Give the wording of a finding. A language with no messages of its own gets the English ones."""
    rows = rows_for(language, "messages.txt") or rows_for("en", "messages.txt")
    return {name: " ".join(words) for name, *words in rows}
