"""Learn lexicons/en/letter_sounds.txt from nine tenths of the CMU dictionary, and measure it on the rest."""

import math
import textwrap
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from paronyms.lexicons.en.letter_sounds import EDGE, OFFSETS, REACH, SILENT, guess
from paronyms.lexicons.en.sounds import cmu_pronunciations

RULES = Path(__file__).parents[1] / "lexicons/en/letter_sounds.txt"
HEADER = """\
# Learnt from the CMU Pronouncing Dictionary (BSD-2-Clause) by benchmarks/fit_letter_sounds.py.
# A line has a sound, or - for none, and the windows whose middle letter has it. Of two middle letters it is the first.
"""
_LEAST_GAIN = 2
"""How many more letters a rule must get right than the narrower rule does."""
_UNSEEN_COST = 20.0
Costs = Mapping[tuple[str, str], float]


def aligned(word: str, sound: str, costs: Costs) -> list[str] | None:
    """Share out a word's phonemes among its letters in the cheapest way."""
    best: dict[int, tuple[float, list[str]]] = {0: (0, [])}
    for letter in word:
        reached: dict[int, tuple[float, list[str]]] = {}
        for start, (so_far, pieces) in best.items():
            for end in range(start, min(start + 2, len(sound)) + 1):
                # Rounding makes a tie a tie, so that of two like letters the same one is always silent.
                cost = round(so_far + costs.get((letter, sound[start:end]), _UNSEEN_COST), 3)
                if end not in reached or cost <= reached[end][0]:
                    reached[end] = cost, [*pieces, sound[start:end]]
        best = reached
    return best[len(sound)][1] if len(sound) in best else None


def as_costs(pairs: Iterable[tuple[str, str]]) -> Costs:
    counts, letters = Counter(pairs), Counter[str]()
    for (letter, _), count in counts.items():
        letters[letter] += count
    return {pair: round(math.log(letters[pair[0]] / count), 3) for pair, count in counts.items()}


def alignments(sounds: Mapping[str, str]) -> dict[str, list[str]]:
    """Start from the words that have a phoneme for each letter, and align a sample again and again."""
    even = (zip(word, sound, strict=True) for word, sound in sounds.items() if len(word) == len(sound))
    costs = as_costs(pair for pairs in even for pair in pairs)
    costs = {**costs, **{(letter, ""): 3.0 for letter, _ in costs}}
    for step in (16, 16, 16, 1):
        found = {word: it for word in list(sounds)[::step] if (it := aligned(word, sounds[word], costs))}
        costs = as_costs(pair for word, pieces in found.items() for pair in zip(word, pieces, strict=True))
    return found


def learn(words: Mapping[str, list[str]]) -> dict[str, str]:
    """Widen each window for as long as the letters in it disagree."""
    rules = {}

    def widen(cases: list[tuple[str, str]], width: int, inherited: str | None) -> None:
        groups = defaultdict(list)
        start = REACH - (width - 1) // 2
        for case in cases:
            groups[case[0][start : start + width]].append(case)
        for window, members in groups.items():
            votes = Counter(sound for _, sound in members)
            sound, count = votes.most_common(1)[0]
            if inherited is None or count - votes[inherited] >= _LEAST_GAIN:
                rules[window] = sound
            else:
                sound = inherited
            if len(members) - votes[sound] >= _LEAST_GAIN and width < len(OFFSETS):
                widen(members, width + 1, sound)

    padded = ((EDGE * REACH + word + EDGE * REACH, pieces) for word, pieces in words.items())
    widen([(word[at : at + len(OFFSETS)], it) for word, pieces in padded for at, it in enumerate(pieces)], 1, None)
    return rules


def write(rules: Mapping[str, str]) -> None:
    windows = defaultdict(list)
    for window, sound in sorted(rules.items(), key=lambda rule: (rule[1], len(rule[0]), rule[0])):
        windows[sound or SILENT].append(window)
    lines = (f"{sound} {line}\n" for sound, its in windows.items() for line in textwrap.wrap(" ".join(its), 116))
    RULES.write_text(HEADER + "".join(lines), encoding="utf-8")


def main() -> None:
    known = {word: sounds for word, sounds in cmu_pronunciations().items() if word.isascii() and word.isalpha()}
    aside = [word for word in known if zlib.crc32(word.encode()) % 10 == 0]
    rules = learn(alignments({word: known[word][0] for word in sorted(known.keys() - set(aside))}))
    write(rules)
    errors = [
        min(Levenshtein.distance(guessed, sound) for sound in known[word])
        for word, guessed in zip(aside, guess(aside), strict=True)
    ]
    phonemes = sum(len(known[word][0]) for word in aside)
    print(f"{len(rules):,} rules. Of {len(aside):,} words kept aside, {errors.count(0) / len(aside):.0%} are right,")
    print(f"and {1 - sum(errors) / phonemes:.0%} of their phonemes.")


if __name__ == "__main__":
    main()
