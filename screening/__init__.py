"""Rank names by how alike they look and sound, at any distance. Start at `screen.py`."""

from .comparison import compare
from .screen import Match, Screen, SimilarPair

__all__ = ["Match", "Screen", "SimilarPair", "compare"]
