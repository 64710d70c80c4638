"""Real words that people confuse: look them up with `Dictionary`, and find them in text with `Detector`."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .detector import Detector, Finding
    from .lookup import Dictionary, Paronym, ParonymsError
    from .screening import Screen

__all__ = ["Detector", "Dictionary", "Finding", "Paronym", "ParonymsError", "Screen"]
_HOMES = {"Detector": ".detector", "Finding": ".detector", "Screen": ".screening"}


def __getattr__(name: str) -> object:
    """Import each name when it is first used, so that a lookup never pays for the detector."""
    if name == "__version__":
        return import_module("importlib.metadata").version(__name__)
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES.get(name, ".lookup"), __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
