"""The entry point: finds the subcommand, and turns failures into short messages and exit codes."""

import errno
import io
import os
import signal
import sys
from contextlib import suppress
from importlib import import_module

import click

from ..checking.crashes import Crash, crashes_caught
from ..lookup.errors import ParonymsError

COMMANDS = (
    "build",
    "lookup",
    "compare",
    "screen",
    "stats",
    "verify",
    "export",
    "check",
    "model",
    "train",
    "serve",
    "lsp",
)
_IS_WINDOWS = sys.platform == "win32"


class _ClosedPipeError(Exception):
    """Carries a closed pipe past click, whose exit 1 for it would here mean findings."""


class _LazyGroup(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise _ClosedPipeError from None
        except EOFError:  # Click would take it for Ctrl-C.
            with crashes_caught():
                raise

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not args[0].startswith("-") and not ctx.resilient_parsing:
            raise click.UsageError(f"There is no command {args[0][:60]!r}. {_hint(args)}", ctx)
        return super().resolve_command(ctx, args)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f".{cmd_name}", __package__).command if cmd_name in COMMANDS else None


def _hint(args: list[str]) -> str:
    """What someone who named no command may have meant."""
    import shlex
    from difflib import get_close_matches

    from ..files.bytestream import printable

    if close := get_close_matches(args[0].lower(), COMMANDS, 1, cutoff=0.8):
        return f"Did you mean `paronyms {close[0]}`?"
    typed = printable(shlex.join(args)[:200])
    if os.path.exists(args[0]) and not args[0].isalpha():
        return f"To check it: paronyms check {typed}"
    return f"To look it up: paronyms lookup {typed}"


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(package_name="paronyms")
def paronyms() -> None:
    """Real words that people confuse: look them up, ship them to other checkers, and find them in text."""


def main() -> None:
    _replace_closed_streams()
    _write_any_text()
    _unwind_on_a_kill()
    try:
        with crashes_caught(click.ClickException, click.Abort, _ClosedPipeError, OSError):
            arguments = _expanded(sys.argv[1:]) if _IS_WINDOWS else sys.argv[1:]
            status = paronyms.main(arguments, prog_name="paronyms", standalone_mode=False)
            sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        status = 2
    except (click.Abort, KeyboardInterrupt):
        status = 130
    except (ParonymsError, Crash) as error:
        status = _fail(str(error))
    except (OSError, _ClosedPipeError) as error:
        status = 0
        if isinstance(error, OSError) and not _is_closed_pipe(error):
            status = _fail(f"{error.filename or 'Input or output failed'}: {error.strerror or error}.")
        _discard_output()
    sys.exit(status)


def _expanded(arguments: list[str]) -> list[str]:
    """Do what other systems' shells do with `~`, variables and globs. The globs of --exclude are not for that."""
    from glob import glob

    result = []
    for before, argument in zip(["", *arguments], arguments, strict=False):
        if before == "--exclude" or argument.startswith("--exclude="):
            result.append(argument)
        else:
            text = os.path.expandvars(os.path.expanduser(argument))
            result += sorted(glob(text, recursive=True)) or [text]
    return result


def _is_closed_pipe(error: OSError) -> bool:
    """Windows tells of one as an invalid argument."""
    return isinstance(error, BrokenPipeError) or (_IS_WINDOWS and error.errno == errno.EINVAL and not error.filename)


def _unwind_on_a_kill() -> None:
    """That lets a half-written file be removed. Under nohup, the closing of the terminal stays ignored."""
    for name in ("SIGTERM", "SIGHUP"):
        if (stop := getattr(signal, name, None)) and signal.getsignal(stop) != signal.SIG_IGN:
            signal.signal(stop, lambda number, frame: sys.exit(128 + number))


def _fail(message: str) -> int:
    from ..files.bytestream import printable

    with suppress(OSError):  # With nowhere to say it, the status must still tell.
        click.echo("\n".join(map(printable, f"Error: {message}".split("\n"))), err=True)
    return 2


def _replace_closed_streams() -> None:
    """Python gives None for a stream that was closed before it started."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115


def _write_any_text() -> None:
    """Files and pipes get UTF-8 whatever the locale; a terminal gets escapes for what it cannot show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def _discard_output() -> None:
    """Python flushes standard output as it exits, and would fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
