"""`paronyms verify`."""

import click


@click.command()
@click.argument("file")
def command(file: str) -> None:
    """Proofread a dictionary file. Exits with 1 if it has faults."""
    from ..compiler.verification import find_faults

    faults = find_faults(file)
    for fault in faults:
        click.echo(fault)
    if faults:
        raise click.exceptions.Exit(1)
    click.echo(f"{file}: OK (checksum, repeats, inverse pairs, distances, order)")
