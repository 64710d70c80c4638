"""Rules with context for other checkers. `mixups.py` decides what is flagged, and each target only writes it down."""
