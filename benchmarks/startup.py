"""The time and memory of a whole `paronyms lookup` process, beside one that only imports its two libraries."""

import os
import sys
from pathlib import Path
from statistics import median

from common import PARONYMS, arguments, measure_process, print_table


def main() -> None:
    options = arguments(__doc__).parse_args()
    os.environ["PARONYMS_PATH"] = str(Path(options.dictionaries).resolve())
    commands = {
        "import click, marisa_trie": [sys.executable, "-c", "import click, marisa_trie"],
        "paronyms lookup бездомными": [PARONYMS, "lookup", "бездомными"],
    }
    # The two alternate, so that both meet the same load.
    rounds = [[measure_process(command) for command in commands.values()] for _ in range(40)]
    assert not any(run.status for runs in rounds for run in runs)
    seconds = [median(run.seconds for run in runs) for runs in zip(*rounds, strict=True)]
    rows = [
        (f"`{name}`", f"{time * 1000:.0f}", f"{time / seconds[0]:.2f}", f"{run.megabytes:.0f}")
        for name, time, run in zip(commands, seconds, rounds[-1], strict=True)
    ]
    print_table(("process", "median, ms", "ratio", "resident, MB"), rows)


if __name__ == "__main__":
    main()
