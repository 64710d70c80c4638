"""The noisy channel. `method.py` has the idea."""

from .method import Channel, Parameters

METHOD = Channel

__all__ = ["METHOD", "Parameters"]
