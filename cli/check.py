"""`paronyms check`."""

from typing import Any

import click
from click.core import ParameterSource

from ..checking.settings import FORMATS, Settings, SettingsFinder
from ..detector.methods.registry import METHODS
from ..documents import TYPES, find_type
from .checking.console import Console
from .checking.outputs import Annotations, JsonLines, Output, Text
from .checking.run import Run
from .options import dictionary_options

_DEFAULTS = Settings()


def _parameters(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> tuple[object, ...]:
    for value in values:
        if "=" not in value:
            raise click.BadParameter(f"write {value!r} as NAME=VALUE.")
    return tuple(tuple(value.split("=", 1)) for value in values)


def _type(context: click.Context, option: click.Parameter, value: str | None) -> str | None:
    return None if value is None else find_type(value)


@click.command("check")
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@dictionary_options
@click.option("--detect/--no-detect", default=True, help="Tell each paragraph's language.  [default: detect]")
@click.option("--fast/--no-fast", default=False, help="Check without the context model: much quicker, and finds less.")
@click.option("--sure/--no-sure", default=False, help="Report only the sure findings, as CI wants.")
@click.option(
    "--sensitivity",
    type=float,
    default=_DEFAULTS.sensitivity,
    show_default=True,
    help="From 0, for the surest findings only, to 1.",
)
@click.option("--ignore", multiple=True, metavar="WORDS", help="Words never to report, between commas.")
@click.option("--ignore-file", "ignore_files", multiple=True, metavar="FILE", help="The same, from a file.")
@click.option("--exclude", multiple=True, metavar="GLOB", help="Files and folders to leave out, as in .gitignore.")
@click.option("--skip-unknown", is_flag=True, help="Skip named files that a folder's check would skip for their type.")
@click.option("--list-skipped", is_flag=True, help="Name each skipped file and folder, with the reason.")
@click.option("--type", callback=_type, metavar="TYPE", help=f"One of {', '.join(TYPES)}.  [default: by the name]")
@click.option("--markdown/--no-markdown", default=None, help="Read every file as Markdown, or none.")
@click.option("--encoding", metavar="NAME", help="The files' encoding, where it is not recognised.")
@click.option("--format", "layout", type=click.Choice(FORMATS), default=_DEFAULTS.layout, show_default=True)
@click.option("--explain/--no-explain", default=False, help="Show the evidence for each finding.")
@click.option(
    "--annotate", metavar="OUT", help="Copy a .docx or .odt, or a folder's, with comments and tracked changes."
)
@click.option("--diff", is_flag=True, help="Print a patch with the first suggestions. No file is changed.")
@click.option("--fix", is_flag=True, help="Show each finding, ask, and correct the file.")
@click.option("-y", "--yes", is_flag=True, help="With --fix, take the first suggestions without asking.")
@click.option("-j", "--jobs", type=click.IntRange(1), metavar="N", help="At most N processes.  [default: the cores]")
@click.option("--cluster", metavar="ADDRESS", help="Send the work to a Dask scheduler, such as tcp://HOST:8786.")
@click.option("--cache/--no-cache", default=True, help="Remember what the model has read.  [default: cache]")
@click.option("--evidence", "evidence_path", metavar="FILE", help="What `paronyms train` wrote.")
@click.option("--method", type=click.Choice(METHODS), default=_DEFAULTS.method, show_default=True)
@click.option("--model", metavar="MODEL", help="Another context model: a name on the hub, a folder or a GGUF file.")
@click.option("--index", metavar="FILE", help="A search index from `train --index`, for sci, cohesion and chains.")
@click.option("--wordnet", metavar="NAME", help="A wordnet in `wn`, for chains.")
@click.option(
    "--param", "parameters", multiple=True, callback=_parameters, metavar="NAME=VALUE", help="A method's constant."
)
@click.pass_context
def command(
    context: click.Context,
    /,
    paths: tuple[str, ...],
    skip_unknown: bool,
    list_skipped: bool,
    annotate: str | None,
    diff: bool,
    fix: bool,
    yes: bool,
    cluster: str | None,
    **options: Any,
) -> int:
    """Find paronyms that were written in place of the intended word.

    A PATH is a file or a folder. With none, read standard input. Each paragraph is checked in its own language, or
    with -l only those in that one. Settings come from the nearest paronyms.toml, or [tool.paronyms] in pyproject.toml.

    Exit with 1 if there are findings, and with 2 if a file could not be checked or its language has no dictionary.
    """
    paths = paths or ("-",)
    given = {name: it for name, it in options.items() if context.get_parameter_source(name) != ParameterSource.DEFAULT}
    _refuse_conflicts(paths, given, annotate, diff, fix, yes)
    finder, console = SettingsFinder(**given), Console()
    # What concerns the whole run comes from the settings of the first path.
    settings = finder.within(paths[0])
    output = _output(settings, console, diff, fix, yes)
    if annotate:
        from .checking.annotate import Annotator, Copies

        output = Annotator(output, Copies(paths, annotate, settings.type))
    return Run(paths, finder, skip_unknown, output, console, list_skipped).check(settings.jobs, cluster)


def _refuse_conflicts(
    paths: tuple[str, ...], given: dict[str, Any], annotate: str | None, diff: bool, fix: bool, yes: bool
) -> None:
    for_programs = given.get("layout", "text") != "text"
    conflicts = {
        "Give -l or -d, not both: a dictionary file knows its language.": (
            given.get("language") and "dictionary_path" in given
        ),
        "Give --type or --markdown, not both.": "type" in given and "markdown" in given,
        "--diff prints nothing but a patch. Leave out --format, --explain and --fix.": (
            diff and (for_programs or given.get("explain") or fix)
        ),
        "--fix shows its findings as text. Leave out --format.": fix and for_programs,
        "--fix cannot rewrite standard input. Name a file or a folder, or use --diff.": fix and "-" in paths,
        "--annotate puts the corrections in a copy. Leave out --fix and --diff.": annotate is not None
        and (fix or diff),
        "--annotate needs a .docx, an .odt or a folder, and a place for the copy: check FILE --annotate OUT.": (
            annotate is not None and ("-" in paths or annotate in ("", "-"))
        ),
        "--yes answers the questions of --fix. Give both.": yes and not fix,
    }
    if conflict := next(filter(conflicts.get, conflicts), None):
        raise click.UsageError(conflict)


def _output(settings: Settings, console: Console, diff: bool, fix: bool, yes: bool) -> Output:
    """Import only what is asked for: start-up is most of a small check."""
    if fix:
        from .checking.fix import Fixer

        return Fixer(console, settings.explain, asks=not yes)
    if diff:
        from .checking.patch import Patch

        return Patch(console, explain=False)
    if settings.layout == "sarif":
        from .checking.sarif import Sarif

        return Sarif(console, settings.explain)
    if settings.layout == "html":
        from .checking.html_report import HtmlReport

        return HtmlReport(console, settings.explain)
    if settings.layout == "csv":
        from .checking.spreadsheet import Spreadsheet

        return Spreadsheet(console, settings.explain)
    return {"text": Text, "json": JsonLines, "github": Annotations}[settings.layout](console, settings.explain)
