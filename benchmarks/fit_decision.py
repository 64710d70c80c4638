"""Fit the decision's weights, and write them into detector/decision/weights.txt.

It learns from correct text of three genres, from mistakes that it puts into that text, from real errors and from both
sides of the two-sided benchmark, always from the part that is not kept aside. It never sees errors/*_injected.tsv.
The languages are first fitted together, which gives the weights for any other language, and each is then drawn
towards those. The thresholds stay as the table has them: choose them from the report.
"""

import argparse
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from importlib import resources
from pathlib import Path
from typing import NamedTuple

import numpy as np
import texts
from common import arguments, open_dictionaries, print_table
from logit import Examples, fit
from numpy.typing import NDArray
from readings import KeptReading
from samples import COMMONER, RARER, SWAPPED, Sample, samples_of

from paronyms.detector import open_evidence
from paronyms.detector.candidates.places import KINDS, SLIP, Option
from paronyms.detector.decision.assembly import MODEL_STAGES, cheap_sources
from paronyms.detector.decision.sheet import Sheet
from paronyms.detector.decision.stages import most_hopeful
from paronyms.detector.decision.weights import ANY_LANGUAGE, FLOOR, WITH_CORPUS, Weights, read_table
from paronyms.detector.evidence.counts import Floats, Ids
from paronyms.detector.evidence.defaults import general_evidence
from paronyms.detector.sources.context import ODDS
from paronyms.detector.sources.corpus import TERM, Corpus
from paronyms.detector.sources.document import Vocabulary
from paronyms.detector.sources.partners import AT_HOME
from paronyms.lookup import Dictionary

Column = dict[str, float]

SHARES = {
    "slips": 0.009,
    "any slips": 0.001,
    "homophones": 0.0005,
    "paronyms": 0.0007,
    "marks": 0.001,
    "spaces": 0.0005,
    "common": 0.004,
    "pairs": 0.002,
    SWAPPED: 0.013,
    "natural": 0.002,
    "pupils": 0.002,
    "essays": 0.004,
    "gaps": 0.002,
    "common right": 0.02,
    "pairs right": 0.006,
    RARER: 0.02,
    COMMONER: 0.02,
}
"""What each sort of sample weighs, against all the correct text."""
_WORDS = 50_000
"""What the correct text of each language weighs."""
_RIDGE, _RIDGE_OF_KIND, _RIDGE_OF_LANGUAGE = 0.4, 1.5, 2.0
_SET_BY_HAND = {
    Vocabulary.hints[0]: -1.0,
    TERM: -0.4,
    "never right": 0.0,
    "mark added within a word's forms": -0.8,
    AT_HOME: 0.0,
}
"""Samples say nothing of these. Made errors go both ways, but people seldom put an accent on *hablo*."""
_LISTED = 0.6
"""How much likelier a pair that the user lists is than a slip of one letter."""
_READ_SHARES = {"fast": 0.06, "glance": 0.085, "compare": 0.016}
"""How many options for each correct word go on from a stage. The first is for a causal model."""
_MORE_READ = 1.4
"""A fit reads so many times as much, so that other weights find their readings too."""
_CHEAP_SCALE, _HOPELESS = 3.0, -4.5
_THRESHOLDS = (1.5, 1.0, 0.6, 0.3, 0.15, 0, -0.15, -0.3, -0.6, -1.2)


class Table(NamedTuple):
    """A row for each option."""

    samples: Sequence[Sample]
    options: list[Option]
    sheet: Sheet
    owners: Ids
    """The samples' numbers."""
    places: Ids
    meant: NDArray[np.bool_]

    def rows(self, chosen: Ids) -> "Table":
        options, sheet = [self.options[row] for row in chosen], self.sheet.rows(chosen)
        return Table(self.samples, options, sheet, self.owners[chosen], self.places[chosen], self.meant[chosen])


def describe(samples: Sequence[Sample], dictionary: Dictionary, is_wide: bool) -> Table:
    slips, sources = cheap_sources(dictionary, general_evidence(dictionary.language), is_wide)
    owned = [(number, option) for number, sample in enumerate(samples) for option in sample.options(slips)]
    options = [option for _, option in owned]
    sheet = Sheet.of(options).with_readings(sources, options)
    places = np.cumsum([option.number == 0 for option in options])
    meant = np.array([samples[number].is_meant(option.meant, slips) for number, option in owned])
    table = Table(samples, options, sheet, np.array([number for number, _ in owned]), places, meant)
    return table.rows(np.flatnonzero(~sheet.is_at_home))


def features(sheet: Sheet, left_out: Sequence[str], has_frequency: bool) -> dict[str, Floats]:
    """Without a model, the commoner word of a common confusion gets nothing for being so."""
    names = (it for it in (*sheet.hint_names, *sheet.clue_names) if it not in (*_SET_BY_HAND, "listed"))
    found = {name: sheet.column(name) for name in names if not name.startswith(tuple(left_out))}
    for name in ("any slip", *sheet.clue_names):
        if name in found and not name.startswith("corpus"):
            found |= {f"{name} @{kind}": found[name] * (sheet.kinds == number) for number, kind in enumerate(KINDS)}
    if not has_frequency:
        found = {
            name: it for name, it in found.items() if not name.startswith("frequency") or name.endswith(KINDS[SLIP])
        }
    return found


def examples(
    table: Table, names: Sequence[str], before: Column, left_out: Sequence[str], has_frequency: bool
) -> Examples:
    """Weigh the places. One with an error counts only if the right word is among its candidates."""
    samples = table.samples
    sizes, words = Counter(it.sort for it in samples), sum(_words_by_genre(samples).values())
    mass = np.array([_WORDS * (SHARES[it.sort] / sizes[it.sort] if it.error else 1 / words) for it in samples])
    is_correct = np.array([it.is_correct for it in samples])
    counts = (is_correct[table.owners] | np.isin(table.places, table.places[table.meant])) & ~table.sheet.is_never_right
    # What the last fit found hopeless adds nothing but time.
    counts &= table.meant | (table.sheet.scores(Weights(before))[0] > _HOPELESS)
    columns = features(table.sheet.rows(np.flatnonzero(counts)), left_out, has_frequency)
    rows = np.zeros((counts.sum(), len(names)), np.float32)
    for number, name in enumerate(names):
        rows[:, number] = columns.get(name, 0)
    return Examples(rows, table.places[counts], table.meant[counts], mass[table.owners[counts]])


def fit_stage(stage: str, tables: Mapping[str, Table], left_out: Sequence[str] = ()) -> dict[str, Column]:
    has_frequency = not stage.startswith("fast")
    names = list(
        dict.fromkeys(
            it for table in tables.values() for it in features(table.sheet.rows(slice(0)), left_out, has_frequency)
        )
    )
    last = {code: read_table().get(f"{code} {stage}", {}) for code in tables}
    parts = {code: examples(it, names, last[code], left_out, has_frequency) for code, it in tables.items()}
    apart = (it._replace(places=it.places * len(parts) + number) for number, it in enumerate(parts.values()))
    ridge = np.array([_RIDGE_OF_KIND if "@" in name else _RIDGE for name in names])
    before = read_table().get(f"{ANY_LANGUAGE} {stage}", {"any slip": -3.0})
    start = np.array([before.get(name, 0.0) for name in names])
    shared = fit(Examples(*map(np.concatenate, zip(*apart, strict=True))), np.zeros(len(names)), ridge, start)
    found = {code: fit(it, shared, ridge + _RIDGE_OF_LANGUAGE, shared) for code, it in parts.items()}
    columns = {}
    for code, weights in ({ANY_LANGUAGE: shared} | found).items():
        column = {name: round(it, 2) for name, it in zip(names, weights.tolist(), strict=True)}
        column = {name: it for name, it in column.items() if code == "en" or not name.startswith("trigrams")}
        column |= _SET_BY_HAND | {"listed": round(column["one letter"] + _LISTED, 2)}
        thresholds = {name: it for name, it in read_table().get(f"{code} {stage}", {}).items() if name[0] == "="}
        columns[code] = {name: it for name, it in column.items() if it} | thresholds
    return columns


def sifted(stage: str, table: Table, column: Column) -> tuple[Table, Table]:
    """Set the stage's floor. Give the rows that pass it, and those that a fit reads."""
    scores, words = table.sheet.scores(Weights(column))[0], sum(_words_by_genre(table.samples).values())
    of_text = np.sort(scores[np.array([it.error is None for it in table.samples])[table.owners]])[::-1]
    floors = [float(of_text[min(round(it * _READ_SHARES[stage] * words), len(of_text) - 1)]) for it in (1, _MORE_READ)]
    column[FLOOR] = round(floors[0], 2)
    passing, read = (table.rows(most_hopeful(table.options, scores, floor)) for floor in floors)
    return passing, read


def report(title: str, table: Table, column: Column, decides: bool = True) -> None:
    """Print what is flagged of each correct sort, and corrected of each wrong one, before a sentence is settled."""
    scores, is_favoured = table.sheet.scores(Weights(column))
    scores, samples = np.where(is_favoured | (not decides), scores, -np.inf), table.samples
    order = np.lexsort((-scores, table.places))
    best, words = order[np.diff(table.places[order], prepend=-1) != 0], _words_by_genre(samples)
    totals, rows = words + Counter(it.sort for it in samples if it.error), []
    for threshold in _THRESHOLDS if decides else (0, -np.inf):
        passing = best[scores[best] > threshold].tolist()
        found = Counter(it.sort for row in passing if (it := samples[table.owners[row]]).is_correct or table.meant[row])
        rows.append(
            [threshold, *(f"{100 * found[it] / total:.{2 if it in words else 1}f}" for it, total in totals.items())]
        )
    print_table([title, *totals], rows)


def write_table(stage: str, columns: Mapping[str, Column]) -> None:
    table = dict(sorted((read_table() | {f"{code} {stage}": it for code, it in columns.items()}).items()))
    names = sorted({name for column in table.values() for name in column})
    rows = [
        ["name", *table],
        *([name, *(f"{it[name]:g}" if name in it else "" for it in table.values())] for name in names),
    ]
    path = Path(str(resources.files("paronyms.detector.decision") / "weights.txt"))
    path.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")
    read_table.cache_clear()


def _words_by_genre(samples: Iterable[Sample]) -> Counter[str]:
    words: Counter[str] = Counter()
    for sample in samples:
        if sample.error is None:
            words[sample.sort] += sum(token.word[:1].isalpha() for token in sample.sentence.tokens)
    return words


def _with_corpus(options: argparse.Namespace, dictionary: Dictionary, table: Table) -> Table:
    """The evidence file has read the corpus, so its sentences and the errors made in them would flatter it."""
    seen = {
        it for lines in texts.up_to(80_000, texts.documents(options, dictionary, "corpus", "fitting")) for it in lines
    }
    starts, ends = {it[:30] for it in seen}, {it[-30:] for it in seen}
    is_new = [
        it.sort != "corpus" and not (it.error and (it.error.text[:30] in starts or it.error.text[-30:] in ends))
        for it in table.samples
    ]
    table = table.rows(np.flatnonzero(np.array(is_new)[table.owners]))
    table = table._replace(
        samples=[it for it, new in zip(table.samples, is_new, strict=True) if new],
        owners=np.cumsum(is_new)[table.owners] - 1,
    )
    corpus = Corpus(open_evidence(options.evidence / f"{dictionary.language}.evidence"), dictionary)
    return table._replace(sheet=table.sheet.with_readings([corpus], table.options))


def _fit_last(
    options: argparse.Namespace, stage: str, tables: Mapping[str, Table], left_out: Sequence[str] = ()
) -> dict[str, Column]:
    """Fit a stage that decides, with an evidence file too if there are any."""
    columns = fit_stage(stage, tables, left_out)
    for code, table in tables.items():
        report(f"{code} {stage}", table, columns[code])
    if options.evidence:
        trained = {code: _with_corpus(options, it, tables[code]) for code, it in open_dictionaries(options).items()}
        with_corpus = fit_stage(stage + WITH_CORPUS, trained, left_out)
        for code, table in trained.items():
            report(f"{code} {stage}{WITH_CORPUS}", table, with_corpus[code])
        write_table(stage + WITH_CORPUS, with_corpus)
    return columns


def fit_fast(options: argparse.Namespace) -> None:
    dictionaries = open_dictionaries(options).items()
    tables = {code: describe(samples_of(options, it, _CHEAP_SCALE), it, is_wide=False) for code, it in dictionaries}
    columns = _fit_last(options, "fast", tables)
    for code, table in tables.items():
        sifted("fast", table, columns[code])
    write_table("fast", _with_common_floor(columns))


def fit_with_model(options: argparse.Namespace) -> None:
    dictionaries = open_dictionaries(options)
    tables = {code: describe(samples_of(options, it, 1), it, is_wide=True) for code, it in dictionaries.items()}
    for stage, source in MODEL_STAGES.items():
        for code, table in tables.items():
            reading = source(dictionaries[code], KeptReading(options.readings, code, stage))
            tables[code] = table._replace(sheet=table.sheet.with_readings([reading], table.options))
        if stage not in _READ_SHARES:
            write_table(stage, _fit_last(options, stage, tables))
            break
        if ODDS in source.clues:
            # No GGUF model is the standard one, so the masked model's odds stand in for its.
            left_out = ("glance", *(it for it in (*source.clues, *source.hints) if "odds" not in it), f"{ODDS} up")
            write_table("causal", fit_stage("causal", tables, left_out))
        columns = fit_stage(stage, tables)
        for code, table in tables.items():
            passing, tables[code] = sifted(stage, table, columns[code])
            report(f"{code} {stage}", passing, columns[code], decides=False)
        write_table(stage, _with_common_floor(columns))


def _with_common_floor(columns: dict[str, Column]) -> dict[str, Column]:
    columns[ANY_LANGUAGE][FLOOR] = max(it[FLOOR] for code, it in columns.items() if code != ANY_LANGUAGE)
    return columns


def main() -> None:
    parser = arguments(__doc__)
    texts.add_arguments(parser)
    parser.add_argument(
        "--readings", type=Path, default=Path("build/readings"), help="where to keep the model's readings"
    )
    parser.add_argument(
        "--evidence", type=Path, help="a folder with LANG.evidence, to fit the weights for such files too"
    )
    parser.add_argument("--only", choices=["fast", "model"])
    options = parser.parse_args()
    if options.only != "model":
        fit_fast(options)
    if options.only != "fast":
        fit_with_model(options)


if __name__ == "__main__":
    main()
