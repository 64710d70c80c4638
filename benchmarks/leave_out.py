"""What each source of evidence adds to the default check: the figures with that source silenced, and no new fit."""

import argparse
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any
from unittest.mock import patch

import accuracy
import numpy as np
from common import print_table

from paronyms.detector import Detector
from paronyms.detector.decision import assembly
from paronyms.detector.evidence.counts import Floats
from paronyms.detector.sources.base import Source
from paronyms.detector.sources.document import Vocabulary
from paronyms.detector.sources.partners import Partners
from paronyms.detector.sources.rules import Rules
from paronyms.detector.sources.trigrams import Trigrams
from paronyms.detector.text.pieces import Edit
from paronyms.lookup import Dictionary

SOURCES: dict[str, type[Source]] = {"partners": Partners, "rules": Rules, "trigrams": Trigrams, "document": Vocabulary}


def remembered(read: Callable[..., Floats]) -> Callable[..., Floats]:
    """The model is asked much the same whichever source is silent, so each edit is read once."""
    rows: dict[tuple[str, Edit], Floats] = {}

    def read_once(model: Any, language: str, name: str, edits: Sequence[Edit]) -> Floats:
        if new := [edit for edit in edits if (name, edit) not in rows]:
            rows.update(zip(((name, edit) for edit in new), read(model, language, name, new), strict=True))
        return np.array([rows[name, edit] for edit in edits])

    return read_once


@contextmanager
def silenced(source: type[Source]) -> Iterator[None]:
    width = len(source.clues) + len(source.hints)
    with patch.object(source, "read", lambda self, options: np.zeros((len(options), width))):
        yield


def main() -> None:
    options = accuracy.parser_of(__doc__).parse_args()
    brief = argparse.Namespace(**vars(options) | {"errors": 0, "genres": ["treebank"]})
    with patch.object(assembly, "read_with", remembered(assembly.read_with)):
        for code in options.languages:
            dictionary = Dictionary.open(options.dictionaries / f"{code}.paronyms")
            check = accuracy.checker_of(Detector(dictionary, cache=False))
            columns = {}
            for name, source in (("all", None), *SOURCES.items()):
                if source is not Trigrams or code == "en":
                    with silenced(source) if source else nullcontext():
                        columns[f"no {name}" if source else code] = accuracy.measure(
                            brief if source else options, dictionary, check
                        )
            print_table(["", *columns], ([row, *(it.get(row, "") for it in columns.values())] for row in columns[code]))


if __name__ == "__main__":
    main()
