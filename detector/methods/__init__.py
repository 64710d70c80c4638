"""The ways of finding malapropisms. `base.py` has the interface and `registry.py` the list."""
