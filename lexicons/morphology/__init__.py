"""Splitting words into morphs: one engine, driven by each language's inventory. Start at `segmenter`."""

from .inventory import Inventory
from .segmenter import Word, segment

__all__ = ["Inventory", "Word", "segment"]
