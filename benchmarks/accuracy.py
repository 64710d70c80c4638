"""How much the default method corrects, and how often it cries wolf, on text that was kept out of its fitting.

An error counts as corrected if the first suggestion makes the sentence right. Beside each rate stands the share of
the same sentences, put right, in which that word is flagged. False alarms on running text are a share of its words.
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import texts
from common import arguments, print_table
from errors import Correction, Error, as_one_text, read_errors
from harper_checker import check_with_harper
from two_sided import read_uses, undone

from paronyms.detector import Detector, open_evidence
from paronyms.lookup import Dictionary
from paronyms.lookup.spelling import normalize

Checker = Callable[[str], list[Correction]]

SORTS = ("injected", "natural", "pupils", "essays", "gaps")
_WORDS_PER_ERROR = 100
"""Of the text in which the sure findings are judged."""


def checkers(options: argparse.Namespace, dictionary: Dictionary) -> Iterator[tuple[str, Checker]]:
    evidence = open_evidence(options.evidence / f"{dictionary.language}.evidence") if options.evidence else None
    for name in options.checkers:
        if name != "harper":
            detector = Detector(dictionary, evidence, fast=name == "fast", sensitivity=options.sensitivity)
            if name == "model" and not detector.uses_model:
                raise SystemExit("The context model is not installed. Run `make`.")
            yield name, checker_of(detector)
        elif dictionary.language == "en":
            yield name, check_with_harper


def checker_of(detector: Detector) -> Checker:
    return lambda text: [Correction(it.start, it.end, it.suggestions[0], it.sure) for it in detector.check(text)]


class Outcome(NamedTuple):
    """The findings at the marked words of some sentences."""

    sentences: int
    right: list[Correction]
    wrong: list[Correction]

    def share(self, findings: Sequence[Correction]) -> str:
        return f"{len(findings) / self.sentences:.1%}"


def outcome(check: Checker, errors: Sequence[Error], show: bool) -> Outcome:
    """Check the sentences as one document. Where the marked word is right, any finding at it is wrong."""
    text, placed = as_one_text(errors)
    found, result = check(text), Outcome(len(errors), [], [])
    for error in placed:
        start, end = error.offset, error.offset + len(error.wrong)
        here = [it for it in found if it.start < end and start < it.end]
        right = [it for it in here if _makes_right(text, it, error)]
        (result.right if right else result.wrong).extend((right or here)[:1])
        if show and not right and (here or error.right != error.wrong):
            print("missed:", _quoted(text, start, end, error.right), *(it.text for it in here))
    return result


def _makes_right(text: str, correction: Correction, error: Error) -> bool:
    error_end = error.offset + len(error.wrong)
    start, end = min(correction.start, error.offset), max(correction.end, error_end)
    ours = text[start : correction.start] + correction.text + text[correction.end : end]
    right = text[start : error.offset] + error.right + text[error_end:end]
    return normalize(ours).replace("ё", "е") == normalize(right).replace("ё", "е")


def false_alarms(check: Checker, documents: Sequence[list[str]], show: bool) -> tuple[list[Correction], int]:
    """Give the findings in correct text, and count its words."""
    alarms, words = list[Correction](), 0
    for text in map("\n\n".join, documents):
        found = check(text)
        alarms, words = alarms + found, words + texts.count_words(text)
        for it in found if show else ():
            print("alarm:", _quoted(text, *it[:3]))
    return alarms, words


def measure(options: argparse.Namespace, dictionary: Dictionary, check: Checker) -> dict[str, str]:
    code, part, show = dictionary.language, options.part, options.show
    uses = read_uses(code, part)
    outcomes = [outcome(check, [it.swapped for it in uses], show)]
    rarer, commoner = (
        outcome(check, [it.as_written for it in uses if it.is_rarer is side], show) for side in (True, False)
    )
    figures = {
        "two-sided: corrected": f"{outcomes[0].share(outcomes[0].right)} of {len(uses)}",
        "two-sided: correct uses flagged": f"{len(rarer.wrong + commoner.wrong) / len(uses):.1%}",
        "two-sided: of the rarer word": rarer.share(rarer.wrong),
    }
    for sort in SORTS:
        if (path := options.data / "errors" / f"{code}_{sort}.tsv").exists() and options.errors:
            errors = texts.part_of(read_errors(path), part)[: options.errors]
            spoilt, mended = (outcome(check, it, show) for it in (errors, list(map(undone, errors))))
            figures[sort] = f"{spoilt.share(spoilt.right)} ({mended.share(mended.wrong)}) of {len(errors)}"
            outcomes.append(spoilt)
    for genre in options.genres:
        documents = list(texts.up_to(options.words, texts.documents(options, dictionary, genre, part)))
        alarms, words = false_alarms(check, documents, show)
        figures[f"false alarms: {genre}"] = f"{len(alarms) / words:.2%} of {words:,}" if words else "no text"
        if genre == "treebank":
            figures |= _of_sure(outcomes, sum(it.sure for it in alarms) / words)
    return figures


def _of_sure(outcomes: Sequence[Outcome], alarms_per_word: float) -> dict[str, str]:
    """Judge the sure findings as if all the errors were mixed into the treebank."""
    right, wrong = ([it for one in outcomes for it in getattr(one, name)] for name in ("right", "wrong"))
    sure = sum(it.sure for it in right)
    alarms = alarms_per_word * _WORDS_PER_ERROR * sum(it.sentences for it in outcomes)
    shares = sure / max(sure + sum(it.sure for it in wrong) + alarms, 1), sure / max(len(right), 1)
    return dict(zip(("sure: right", "sure: share of the corrections"), map("{:.1%}".format, shares), strict=True))


def _quoted(text: str, start: int, end: int, right: str) -> str:
    before, after = text[max(start - 50, 0) : start].rpartition("\n")[2], text[end : end + 35].partition("\n")[0]
    return f"{before}[{text[start:end]} -> {right}]{after}"


def parser_of(description: str | None) -> argparse.ArgumentParser:
    parser = arguments(description)
    texts.add_arguments(parser)
    parser.add_argument("--words", type=int, default=20_000, help="the most correct text of each genre")
    parser.add_argument("--errors", type=int, default=250, help="the most of each public set")
    parser.add_argument("--genres", nargs="+", choices=texts.GENRES, default=texts.GENRES)
    parser.add_argument("--part", choices=["aside", "fitting"], default="aside")
    parser.add_argument("--show", action="store_true", help="print each false alarm and each error that is missed")
    return parser


def main() -> None:
    parser = parser_of(__doc__)
    names = ["model", "fast", "harper"]
    parser.add_argument("--checkers", nargs="+", choices=names, default=names)
    parser.add_argument("--evidence", type=Path, help="a folder with LANG.evidence")
    parser.add_argument("--sensitivity", type=float, default=0.5)
    options = parser.parse_args()
    columns: dict[str, dict[str, str]] = {}
    for code in options.languages:
        dictionary = Dictionary.open(options.dictionaries / f"{code}.paronyms")
        columns |= {f"{code} {name}": measure(options, dictionary, it) for name, it in checkers(options, dictionary)}
    rows = dict.fromkeys(name for column in columns.values() for name in column)
    print_table(["", *columns], ([name, *(it.get(name, "") for it in columns.values())] for name in rows))


if __name__ == "__main__":
    main()
