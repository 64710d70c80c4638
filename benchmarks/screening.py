"""How well `paronyms screen` finds confused drug names among medical words, and how fast.

drug_pairs.tsv is model-recalled. Its `tuning` half chose the measures and their weights; the other was kept aside.
"""

import argparse
import random
import statistics
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from common import PARONYMS, measure_process, print_table, read_rows
from rapidfuzz.distance import Indel, Jaro, JaroWinkler, Levenshtein
from rapidfuzz.process import cdist

from paronyms import Dictionary, Screen
from paronyms.compiler import Entry, Lexicon, compile_dictionary
from paronyms.screening.estimates import MARGIN, Sketches
from paronyms.screening.measures import Scorer
from paronyms.screening.sounds import sounds_of

MEDICAL_WORDS = Path("/usr/share/hunspell/en_med_glut.dic")
SEEDS, HIDDEN_AMONG = range(5), 5000
Pair = tuple[str, str]
Ranker = Callable[[str], list[str]]


def drug_pairs(half: str, generic: bool = False) -> list[Pair]:
    """A brand has a capital in the file."""
    rows = read_rows(Path(__file__).with_name("drug_pairs.tsv"))
    return [(a.lower(), b.lower()) for its, a, b in rows if its == half and (not generic or (a + b).islower())]


def medical_words() -> list[str]:
    words = (line.partition("/")[0].lower() for line in MEDICAL_WORDS.read_text("utf-8").splitlines())
    return sorted({word for word in words if word.isalpha()})


def haystack(pairs: Sequence[Pair], seed: int, size: int = HIDDEN_AMONG) -> list[str]:
    return sorted({*random.Random(seed).sample(medical_words(), size), *(name for pair in pairs for name in pair)})


def compiled(names: Sequence[str], folder: str) -> Dictionary:
    compile_dictionary(Lexicon("en", list(map(Entry.single, names))), path := Path(folder, "en.paronyms"))
    return Dictionary.open(path)


def by_screen(names: list[str], folder: str) -> Ranker:
    screen = Screen(compiled(names, folder))
    return lambda name: [match.word for match in screen.matches(name, 10)]


def by_rapidfuzz(names: list[str], folder: str) -> Ranker:
    def rank(name: str) -> list[str]:
        measures = Levenshtein, Indel, Jaro, JaroWinkler
        total = np.sum([cdist([name], names, scorer=it.normalized_similarity)[0] for it in measures], axis=0)
        return [names[it] for it in np.argsort(-total, kind="stable")[1:11]]

    return rank


def recall(pairs: Sequence[Pair], method: Callable[[list[str], str], Ranker], folder: str) -> list[str]:
    """Each name of a pair is asked in turn. A name's other partners count against it."""
    found = []
    for seed in SEEDS:
        rank = method(haystack(pairs, seed), folder)
        found += [(partner, rank(name)) for pair in pairs for name, partner in (pair, pair[::-1])]
    return [f"{statistics.mean(partner in best[:count] for partner, best in found):.0%}" for count in (10, 3)]


def accuracy(halves: Sequence[str], folder: str) -> None:
    rows = [
        (half, title, len(pairs), *recall(pairs, by_screen, folder), *recall(pairs, by_rapidfuzz, folder))
        for half in halves
        for title, pairs in (("generic names", drug_pairs(half, generic=True)), ("all", drug_pairs(half)))
    ]
    print_table(("half", "pairs", "count", "first 10", "first 3", "rapidfuzz: first 10", "first 3"), rows)


def shortlists(folder: str) -> None:
    """Count what the estimate loses, against scoring everything."""
    names = haystack([], 0, 20_000)
    screen, scorer, everyone = Screen(compiled(names, folder)), Scorer(names, sounds_of(names, "en")), np.arange(20_000)
    paired = {frozenset((it.word, it.match.word)) for it in screen.pairs(None, 70)}
    listed, stored = [], []
    for number in random.Random(0).sample(range(len(names)), 300):
        scores = scorer.scores(np.full(len(names), number), everyone).score
        scores[number] = 0
        found = {match.word for match in screen.matches(names[number], 10)}
        listed += [names[it] in found for it in np.argsort(-scores, kind="stable")[:10]]
        stored += [frozenset((names[number], names[it])) in paired for it in np.flatnonzero(scores >= 69.5)]
    shares = [f"{statistics.mean(it):.1%}" for it in (listed, stored)]
    print_table(("of the true first 10, found", "of the pairs from 70 up, found"), [shares])


def speed(folder: str, words: Sequence[str]) -> None:
    screen = Screen(compiled(words, folder))
    screen.matches("first")
    seconds = []
    for name, _ in drug_pairs("aside"):
        start = time.process_time()
        screen.matches(name)
        seconds.append(time.process_time() - start)
    rows = [(f"a name against {len(words):,}, median", f"{statistics.median(seconds):.3f}", "")]
    for title, size, asked in (("the command", 0, "Zantac"), ("--all", 20_000, "--all"), ("--all", 0, "--all")):
        path = compiled(haystack([], 0, size) if size else words, folder).path
        run = measure_process([PARONYMS, "screen", "-d", path, asked])
        rows.append((f"{title}, {size or len(words):,}", f"{run.cpu_seconds:.1f}", f"{run.megabytes:.0f}"))
    print_table(("job", "CPU seconds", "MB"), rows)


def fit() -> None:
    """Print the weights under which the partners are likeliest, and those of the estimate."""
    pairs = drug_pairs("tuning")
    names = haystack(pairs, len(SEEDS), 2 * HIDDEN_AMONG)
    asked = [(names.index(name), names.index(other)) for pair in pairs for name, other in (pair, pair[::-1])]
    for sounds in (sounds_of(names, "en"), None):
        scorer, sketches = Scorer(names, sounds), Sketches(names, sounds)
        measured, sketched, scores = [], [], []
        for name, partner in asked:
            own = {name, *(other for it, other in asked if it == name)}
            ranked = np.argsort(-scorer.scores(np.full(len(names), name), np.arange(len(names))).score)
            rivals = np.array([partner, *[it for it in ranked[:400] if it not in own][:300]])
            measures = scorer.measures(np.full(len(rivals), name), rivals)
            rough = dict(sketches.measures(slice(name, name + 1), sketches, slice(None), 1))
            measured.append(np.column_stack(list(measures.values())))
            sketched += list(np.column_stack([it[0, rivals[:20]] for it in rough.values()]))
            scores += list(scorer.scores(np.full(20, name), rivals[:20]).score)
        table, weights = np.array(measured), np.ones(len(measures))
        for _ in range(3000):
            chances = np.exp(table @ weights)
            expected = np.einsum("qr,qrm->m", chances / chances.sum(axis=1, keepdims=True), table) / len(table)
            weights = (weights + table[:, 0].mean(axis=0) - expected - 0.002 * weights).clip(0)
        print("score:", dict(zip(measures, np.rint(100 * weights / weights.sum()).tolist(), strict=True)))
        fitted = np.linalg.lstsq(np.array(sketched), np.array(scores))[0]
        passed = np.mean(np.array(scores) - np.array(sketched) @ fitted > MARGIN)
        print("estimate:", dict(zip(rough, np.rint(fitted).tolist(), strict=True)), f"{passed:.2%} past the margin")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", help="not used: the words are those of Debian's hunspell-en-med")
    parser.add_argument("--fit", action="store_true", help="fit the weights to the tuning half, and measure on it")
    with TemporaryDirectory() as folder:
        if parser.parse_args().fit:
            fit()
            accuracy(["tuning"], folder)
            return
        accuracy(["aside", "tuning"], folder)
        shortlists(folder)
        medical = medical_words()
        everyday = sorted(set(Dictionary.load("en").names()).difference(medical))
        speed(folder, [*medical, *random.Random(0).sample(everyday, 100_000 - len(medical))])


if __name__ == "__main__":
    main()
