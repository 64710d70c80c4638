"""The context model's readings are dear, so a fit keeps them in a folder and reads only what is new."""

import pickle
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import groupby
from pathlib import Path

import numpy as np
from tqdm import tqdm

from paronyms.detector.decision.assembly import read_with
from paronyms.detector.evidence.counts import Floats
from paronyms.detector.lots import in_lots
from paronyms.detector.model.store import StoredModel
from paronyms.detector.text.pieces import Edit

_PIECES_PER_LOT, _THREADS = 300, 2


class KeptReading:
    def __init__(self, folder: Path, language: str, name: str) -> None:
        model = StoredModel.of_language(language)
        self._path, self._is_even = folder / f"{model.id}-{language}-{name}.pickle", name != "glance"
        self._read = partial(read_with, model, language, name)

    def __call__(self, edits: Sequence[Edit]) -> Floats:
        rows: dict[Edit, bytes] = pickle.loads(self._path.read_bytes()) if self._path.exists() else {}
        new: dict[Edit, None] = {}
        for edit in edits:
            if edit not in rows and not (self._is_even and edit.end == edit.start + 1 and _undone(edit) in new):
                new[edit] = None
        texts = (list(same) for _, same in groupby(new, lambda it: it.pieces))
        lots = [
            [it for text in lot for it in text]
            for lot in in_lots(((it, len(it[0].pieces)) for it in texts), _PIECES_PER_LOT)
        ]
        with ThreadPoolExecutor(_THREADS) as pool:
            results = tqdm(pool.map(self._read, lots), self._path.stem, len(lots), leave=False, disable=not lots)
            for lot, found in zip(lots, results, strict=True):
                rows |= zip(lot, (row.tobytes() for row in found), strict=True)
                if self._is_even:
                    swapped = found.reshape(len(lot), -1, 2)[:, :, ::-1]
                    rows |= zip(map(_undone, lot), (row.tobytes() for row in swapped), strict=True)
        if lots:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._path.write_bytes(pickle.dumps(rows))
        return np.frombuffer(b"".join(map(rows.__getitem__, edits)), np.float32).reshape(len(edits), -1).astype(float)


def _undone(edit: Edit) -> Edit:
    pieces, start, end, text = edit
    return Edit((*pieces[:start], text, *pieces[end:]), start, start + 1, "".join(pieces[start:end]))
