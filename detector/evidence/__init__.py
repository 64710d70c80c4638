"""What is known about which words go together. `base.py` has the interface."""
