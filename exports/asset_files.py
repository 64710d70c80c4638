"""The fixed texts that go into exports, or beside them."""

from importlib import resources


def asset(name: str) -> str:
    return (resources.files(__package__) / "assets" / name).read_text(encoding="utf-8")
