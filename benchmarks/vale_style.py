"""What the exported Vale style corrects, what it flags in correct text, and how fast. It needs `vale`."""

import json
import re
import subprocess
from collections.abc import Iterable, Sequence
from itertools import chain, cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from common import arguments, measure_process, print_table
from errors import Error
from texts import add_arguments, count_words, documents, up_to
from two_sided import read_uses

from paronyms.exports.job import Job, Options
from paronyms.exports.targets import export
from paronyms.lookup import Dictionary

_TIMED_WORDS = 20_000
_SUGGESTION = re.compile(r"[“«](.+?)[”»]")
Alert = dict[str, Any]


def vale_command(folder: Path, paragraphs: Iterable[str]) -> list[str]:
    (folder / ".vale.ini").write_text("StylesPath = .\n[*.txt]\nBasedOnStyles = Paronyms\n", encoding="utf-8")
    (folder / "text.txt").write_text("\n\n".join(paragraphs) + "\n", encoding="utf-8")
    return ["vale", "--no-global", f"--config={folder / '.vale.ini'}", "--output=JSON", str(folder / "text.txt")]


def alerts_in(folder: Path, paragraphs: Iterable[str]) -> list[Alert]:
    output = subprocess.run(vale_command(folder, paragraphs), capture_output=True, check=True).stdout
    return list(chain.from_iterable(json.loads(output).values()))


def alerts_at(folder: Path, errors: Sequence[Error]) -> list[tuple[Error, Alert]]:
    """Give the alerts that Vale places at the marked words."""
    found = []
    for alert in alerts_in(folder, (it.text for it in errors)):
        error = errors[(alert["Line"] - 1) // 2]
        if error.offset <= alert["Span"][0] - 1 < error.offset + len(error.wrong):
            found.append((error, alert))
    return found


def corrects(error: Error, alert: Alert) -> bool:
    meant, start = _SUGGESTION.findall(alert["Message"])[0], alert["Span"][0] - 1
    wanted = error.text[: error.offset] + error.right + error.text[error.offset + len(error.wrong) :]
    written = next(it for it in _SUGGESTION.findall(alert["Message"])[1:] if error.text.startswith(it, start))
    return _plain(error.text[:start] + meant + error.text[start + len(written) :]) == _plain(wanted)


def _plain(text: str) -> str:
    return text.lower().replace("ё", "е")


def share(part: int, whole: int, digits: int = 1) -> str:
    return f"{part / whole:.{digits}%} ({part} of {whole:,})"


def main() -> None:
    parser = arguments(__doc__)
    add_arguments(parser)
    parser.add_argument("--part", choices=("fitting", "aside"), default="aside")
    options, rows = parser.parse_args(), []
    for code in options.languages:
        dictionary, uses = Dictionary.open(options.dictionaries / f"{code}.paronyms"), read_uses(code, options.part)
        treebank = list(documents(options, dictionary, "treebank", options.part))
        with TemporaryDirectory() as name:
            folder = Path(name)
            style = export(Job(dictionary, Options(), lambda message: None), "vale-style", folder / "Paronyms")
            corrected = sum(corrects(*it) for it in alerts_at(folder, [it.swapped for it in uses]))
            flagged = len(alerts_at(folder, [it.as_written for it in uses]))
            alarms = len(alerts_in(folder, chain(*treebank)))
            run = measure_process(vale_command(folder, chain(*up_to(_TIMED_WORDS, cycle(treebank)))))
            size = sum(it.stat().st_size for it in style.iterdir())
        shares = share(corrected, len(uses)), share(flagged, len(uses))
        words = sum(map(count_words, chain(*treebank)))
        rows.append([code, *shares, share(alarms, words, 2), f"{run.cpu_seconds:.1f}", f"{size / 1e6:.1f}"])
    heads = "swapped uses corrected", "correct uses flagged", "treebank words flagged", "CPU s for 20,000 words", "MB"
    print_table(("language", *heads), rows)


if __name__ == "__main__":
    main()
