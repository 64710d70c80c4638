"""Spreading a large check over processes or machines, with the findings of one process. Start at `spread.py`."""
