"""How fast `paronyms check` is with the context model, as a whole command with a cache of its own."""

import os
import tempfile
from pathlib import Path

from common import PARONYMS, arguments, measure_process, print_table

from paronyms.detector.model.store import models_folder

_EVERY = 7
"""Takes sentences from all over the treebank."""


def sample(path: Path, words: int) -> str:
    lines = path.read_text(encoding="utf-8").splitlines()
    mixed = iter(line for start in range(_EVERY) for line in lines[start::_EVERY])
    chosen: list[str] = []
    while words > 0:
        chosen.append(next(mixed))
        words -= len(chosen[-1].split())
    return "\n\n".join(chosen)


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--words", type=int, default=5000)
    options = parser.parse_args()
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PARONYMS_MODELS"] = str(models_folder())
        os.environ["XDG_CACHE_HOME"], short, long = folder, Path(folder, "short.txt"), Path(folder, "long.txt")
        for code in ("en", "es", "ru"):
            for path, size in ((short, 10), (long, options.words)):
                path.write_text(sample(options.data / "clean" / f"{code}.txt", size), encoding="utf-8")
            check = [PARONYMS, "check", "-d", str(options.dictionaries / f"{code}.paronyms")]
            commands = (["--no-cache", short], [long], [long])
            cold, whole, again = runs = [measure_process([*check, *map(str, it)]) for it in commands]
            if any(run.status > 1 for run in runs):
                parser.error(f"`paronyms check` fails in {code}")
            words = len(long.read_text(encoding="utf-8").split())
            start = f"{cold.seconds:.1f} s ({cold.cpu_seconds:.1f})"
            speeds = (f"{words / run.seconds:,.0f} ({words / run.cpu_seconds:,.0f})" for run in (whole, again))
            rows.append([code, start, *speeds, f"{max(run.megabytes for run in runs):,.0f} MB"])
    print("In brackets, by CPU time.")
    print_table(["language", "one sentence", "words a second", "the same text again", "memory"], rows)


if __name__ == "__main__":
    main()
