"""The files of `build --corpus`."""

from collections.abc import Sequence

from ...files.textfile import read_lines
from ...lookup.errors import ParonymsError
from ..corpus import Corpus
from ..entries import Lexicon, Source
from .intake import InputFile, Intake
from .readers import UNSTATED_LICENCE

_WORDS_A_REPORT = 5_000_000


class CorpusFiles:
    """Reads its files at once, so that a fault in them shows before a large lexicon is read."""

    def __init__(self, paths: Sequence[str], intake: Intake) -> None:
        self._names = sorted(InputFile(path, intake).name for path in paths)
        self._corpus = Corpus() if paths else None
        if self._corpus:
            _read(self._corpus, paths, intake)

    def apply(self, lexicon: Lexicon) -> None:
        if self._corpus:
            lexicon.corpus = self._corpus
            lexicon.options["corpus"] = {"files": self._names, "words": self._corpus.word_count}
            lexicon.sources.append(Source(", ".join(self._names), "", UNSTATED_LICENCE))


def _read(corpus: Corpus, paths: Sequence[str], intake: Intake) -> None:
    reported = 0
    for path in paths:
        for count in corpus.add(read_lines(path, intake.encoding, intake.language)):
            if count // _WORDS_A_REPORT > reported:
                reported = count // _WORDS_A_REPORT
                intake.notify(f"Read {count:,} words of the corpus so far.")
    if not corpus.word_count:
        raise ParonymsError("The corpus has no words. Give --corpus files of plain running text.")
    intake.notify(f"The corpus has {corpus.word_count:,} words.")
