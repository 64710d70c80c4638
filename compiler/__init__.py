"""Compile lexicons into dictionary files."""

from .defaults import build_languages
from .pipeline import compile_dictionary

__all__ = ["build_languages", "compile_dictionary"]
