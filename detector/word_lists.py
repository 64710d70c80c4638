"""The word lists that a language may keep for the detector."""

from ..lexicons.word_lists import rows_for

__all__ = ["rows_for"]
