"""Measure the packs: their size, and their reader in Node on the two-sided sentences and the treebanks."""

import argparse
import gzip
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from errors import Error
from texts import count_words, documents
from two_sided import read_uses

from paronyms.exports.job import Job, Options
from paronyms.exports.targets import export
from paronyms.lookup import Dictionary, normalize

_SCRIPT = """
import { readFileSync } from "node:fs";
import { load } from "./paronyms.mjs";
const seconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const [texts, start] = [JSON.parse(readFileSync(0, "utf8")), seconds()];
const pack = load(JSON.parse(readFileSync(process.argv[1], "utf8")));
const loaded = seconds();
const findings = texts.map(pack.check);
console.log(JSON.stringify({ findings, loading: loaded - start, checking: seconds() - loaded }));
"""


def check(pack: Path, texts: list[str]) -> dict[str, Any]:
    command = ["node", "--input-type=module", "-e", _SCRIPT, pack.name]
    return dict(json.loads(subprocess.check_output(command, input=json.dumps(texts).encode(), cwd=pack.parent)))


def outcomes(pack: Path, errors: list[Error]) -> tuple[float, float]:
    """Give the shares of the marked words that are flagged, and that the first suggestion puts right."""
    flagged = corrected = 0
    found = check(pack, [it[0] for it in errors])["findings"]
    for (text, offset, right, wrong), findings in zip(errors, found, strict=True):
        meant = normalize(text[:offset] + right + text[offset + len(wrong) :])
        here = [it for it in findings if it["start"] < offset + len(wrong) and it["end"] > offset]
        flagged += bool(here)
        corrected += any(
            normalize(text[: it["start"]] + it["suggestions"][0] + text[it["end"] :]) == meant for it in here
        )
    return flagged / len(errors), corrected / len(errors)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--languages", nargs="+", default=["en", "es", "ru"])
    parser.add_argument("--part", choices=["fitting", "aside"], default="aside")
    options = parser.parse_args()
    for code in options.languages:
        with tempfile.TemporaryDirectory() as folder:
            job = Job(Dictionary.open(f"build/{code}.paronyms"), Options(), lambda _: None)
            pack = export(job, "pack", Path(folder, "pack.json"))
            uses, data = read_uses(code, options.part), pack.read_bytes()
            clean = [line for run in documents(options, job.dictionary, "treebank", options.part) for line in run]
            result, words = check(pack, clean), sum(map(count_words, clean))
            print(
                f"{code}: {len(data) / 1e6:.1f} MB, {len(gzip.compress(data)) / 1e6:.2f} gzipped;",
                f"of {len(uses)} uses, {outcomes(pack, [it.swapped for it in uses])[1]:.1%} swapped ones corrected",
                f"and {outcomes(pack, [it.as_written for it in uses])[0]:.1%} correct ones flagged;",
                f"{sum(map(len, result['findings'])) / words:.3%} of {words:,} treebank words flagged;",
                f"loads in {result['loading']:.2f} s, checks {words / result['checking']:,.0f} words a second",
            )


if __name__ == "__main__":
    main()
