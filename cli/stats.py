"""`paronyms stats`."""

import json
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

import click

from .options import dictionary_options, open_dictionary
from .table import format_table


@click.command(short_help="Count a dictionary's classes and pairs.")
@dictionary_options
@click.option("--format", "layout", type=click.Choice(["table", "json"]), default="table", show_default=True)
def command(language: str | None, dictionary_path: str | None, layout: str) -> None:
    """Show a dictionary's classes, pairs, sources and gain over blind search."""
    from ..compiler.statistics import statistics

    figures = statistics(open_dictionary(language, dictionary_path).path)
    click.echo(json.dumps(figures, ensure_ascii=False) if layout == "json" else "\n".join(_report(figures)))


def _report(figures: dict[str, Any]) -> Iterator[str]:
    yield f"{figures['language']}: {figures['forms']:,} word forms, {figures['bytes'] / 1e6:.1f} MB"
    yield "\nParonyms of the same class, one letter apart:"
    rows = [
        (
            row["class"],
            f"{row['entries']:,}",
            f"{row['with_paronyms']:,}",
            f"{row['with_paronyms'] / max(row['entries'], 1):.1%}",
            f"{row['mean_group']:.2f}",
        )
        for row in (*figures["classes"], {"class": "total", **figures["total"]})
    ]
    yield format_table([("class", "source entries", "with paronyms", "share", "mean group"), *rows], right=(1, 2, 3, 4))
    if gain := figures["gain"]:
        yield f"\nGain over blind search: {gain['total']:.0f} = G1 {gain['g1']:.0f} x G2 {gain['g2']:.2f}"
        word = f"{gain['alphabet']} letters, mean length {gain['mean_length']}"
        yield f"  G1: {gain['blind_tries']:,} tries ({word}) / mean group"
        yield "  G2: ln(source entries) / ln(entries with paronyms)"
    pairs = [
        (kind, str(distance), f"{count:,}", f"{within:,}")
        for kind, counts in figures["pairs"].items()
        for (distance, count), within in zip(counts.items(), accumulate(counts.values()), strict=True)
    ]
    if pairs:
        yield "\nPairs that keep the grammar:"
        yield format_table([("kind", "distance", "pairs", "within it"), *pairs], right=(1, 2, 3))
    if figures["sources"]:
        yield "\nSources:"
    for source in figures["sources"]:
        yield "  " + ", ".join(filter(None, (source["name"], source["version"], source["licence"])))
    if figures["options"]:
        yield "\nOptions: " + json.dumps(figures["options"], ensure_ascii=False)
