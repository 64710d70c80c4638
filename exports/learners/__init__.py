"""Exercises for learners: gaps to fill, on a printable page or in an Anki deck."""
