"""A causal language model in a GGUF file, run by llama-cpp-python, which the extra `model` installs."""

import math
import os
import threading
from typing import Any

import numpy as np

from ...lookup.errors import ParonymsError

_CONTEXT = 384


class GgufModel:
    """What a text shares with the one before it is not read again. Threads take turns."""

    def __init__(self, path: str) -> None:
        try:
            import llama_cpp
        except ImportError:
            raise ParonymsError(
                "--model needs llama-cpp-python. It is the extra paronyms[model]. In a checkout: pip install '.[model]'"
            ) from None
        if not os.path.isfile(path):
            raise ParonymsError(f"There is no language model at {path}. Name a GGUF file.")
        setting = os.environ.get("OMP_NUM_THREADS", "")
        threads = int(setting) if setting.isdecimal() else None
        try:
            self._llama: Any = llama_cpp.Llama(
                path, n_ctx=_CONTEXT, n_threads=threads, n_threads_batch=threads, logits_all=True, verbose=False
            )
        except (ValueError, RuntimeError):
            raise ParonymsError(
                f"llama.cpp cannot load {path}. Name a complete GGUF file of a model that writes text."
            ) from None
        # A recurrent model has one state for all that it has read, and cannot step back.
        self._rewinds = not any(getattr(self._llama, name, False) for name in ("_is_recurrent", "_is_hybrid"))
        self._start: list[int] = self._llama.tokenize(b"\n")
        self._tokens: list[int] = []
        self._totals: list[float] = []
        self._lock = threading.Lock()

    def log_probability(self, text: str) -> float:
        """The common logarithm of the chance that a paragraph begins so."""
        with self._lock:
            llama = self._llama
            tokens = (self._start + llama.tokenize(text.encode(errors="replace"), add_bos=False))[:_CONTEXT]
            shared = llama.longest_token_prefix(self._tokens, tokens) if self._rewinds else 0
            if not shared:
                llama.reset()
            llama.n_tokens = min(shared, llama.n_tokens)
            # Nothing is predicted from the last token, so it is not fed.
            if unread := tokens[llama.n_tokens : -1]:
                llama.eval(unread)
            totals = self._totals[:shared] or [0.0]
            for place in range(len(totals), len(tokens)):
                logits = llama.scores[place - 1] - llama.scores[place - 1].max()
                totals.append(totals[-1] + float(logits[tokens[place]] - np.log(np.exp(logits).sum())) / math.log(10))
            self._tokens, self._totals = tokens, totals
            return totals[-1]
