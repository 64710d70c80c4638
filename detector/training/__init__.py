"""From a corpus to an evidence file. `train.py` reads from top to bottom."""
