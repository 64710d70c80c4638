"""Aligned columns for people to read."""

from collections.abc import Container, Sequence

import click


def format_table(rows: Sequence[Sequence[str]], right: Container[int] = (), indent: str = "") -> str:
    """The first row is the header. Columns that are empty below it are left out; those in `right` align right."""
    kept = [column for column in range(len(rows[0])) if any(row[column] for row in rows[1:])]
    widths = {column: max(len(click.unstyle(row[column])) for row in rows) for column in kept}

    def line(row: Sequence[str]) -> str:
        cells = []
        for column in kept:
            padding = " " * (widths[column] - len(click.unstyle(row[column])))
            cells.append(padding + row[column] if column in right else row[column] + padding)
        return (indent + "  ".join(cells)).rstrip()

    return "\n".join([click.style(line(rows[0]), dim=True), *map(line, rows[1:])])
