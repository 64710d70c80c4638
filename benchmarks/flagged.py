"""How much correct text the default codespell export flags, counted by codespell itself."""

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from common import arguments, open_dictionaries, print_table

from paronyms.exports.job import Job, Options
from paronyms.exports.targets import export
from paronyms.lookup import Dictionary


def measure(dictionary: Dictionary, text: Path) -> list[str]:
    with TemporaryDirectory() as folder:
        rules = export(Job(dictionary, Options(), notify=lambda message: None), "codespell", Path(folder, "rules.txt"))
        size = len(rules.read_bytes().splitlines())
        command = [sys.executable, "-m", "codespell_lib", "-D", str(rules), str(text)]
        result = subprocess.run(command, capture_output=True, check=False)
    if result.returncode not in (0, 65):  # 65 means findings.
        sys.exit(result.stderr.decode())
    flagged = result.stdout.count(b"==>")
    words = len(re.findall(r"[^\W\d_]+(?:['’-][^\W\d_]+)*", text.read_text(encoding="utf-8")))
    return [dictionary.language, f"{size:,}", f"{flagged} of {words:,}", f"{flagged / words:.2%}"]


def main() -> None:
    options = arguments(__doc__).parse_args()
    rows = [measure(it, options.data / f"clean/{code}.txt") for code, it in open_dictionaries(options).items()]
    print_table(("language", "words in the export", "correct words flagged", "share"), rows)


if __name__ == "__main__":
    main()
