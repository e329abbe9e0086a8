"""What the commands share."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

import click

from kernmens.cli import output
from kernmens.diagnostics import Diagnostic, Severity
from kernmens.diagnostics.render import printable
from kernmens.extras import MissingExtraError, WrongRuntimeError
from kernmens.loading.document import Source
from kernmens.loading.files import MUSICXML
from kernmens.loading.options import Choices, Options
from kernmens.project.config import ConfigError
from kernmens.writing.gate import OverwriteError

if TYPE_CHECKING:
    from kernmens.model.score import Score

F = TypeVar("F", bound=Callable[..., Any])

STDIN, STDIN_NAME = "-", "<stdin>"
CONTEXT = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE
_ENDING_SIGNALS = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]
_STYLES: dict[str, dict[str, Any]] = {
    "error": {"fg": "red", "bold": True},
    "warning": {"fg": "yellow", "bold": True},
    "info": {"fg": "cyan", "bold": True},
    "frame": {"fg": "blue", "bold": True},
    "strong": {"bold": True},
}


class Failure(click.ClickException):
    """The command could not do its work, as opposed to finding a fault in a score."""

    exit_code = 2

    def __init__(self, message: str) -> None:
        super().__init__(output.harmless(message))  # it may quote a file, or the name of one


@contextmanager
def _ending_tidily() -> Iterator[None]:
    """Let SIGTERM and SIGHUP unwind the stack as Ctrl-C does, so that no half-written file or child process is left."""

    def end(number: int, frame: object) -> None:
        raise SystemExit(128 + number)

    with ExitStack() as stack:
        for number in _ENDING_SIGNALS if threading.current_thread() is threading.main_thread() else ():
            if signal.getsignal(number) is signal.SIG_DFL:  # `nohup` stays in force
                stack.callback(signal.signal, number, signal.signal(number, end))
        yield


class Command(click.Command):
    """A program that ends with a message, and never with a traceback."""

    def invoke(self, ctx: click.Context) -> Any:
        output.prepare_streams()
        try:
            with _ending_tidily():
                return super().invoke(ctx)
        except (MissingExtraError, WrongRuntimeError, ConfigError, OverwriteError) as error:
            raise Failure(str(error)) from None
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            raise SystemExit(_INTERRUPTED) from None
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush would fail too
            raise SystemExit(_PIPE_CLOSED) from None
        except OSError as error:
            raise Failure(f"{error.filename or 'the output'}: {error.strerror or error}") from None


from_option = click.option(
    "--from", "language", type=click.Choice(["humdrum", MUSICXML]), help="By default, as each file is named."
)


def make_options(choices: Choices) -> Options:
    try:
        return Options(**choices)
    except ValueError as error:
        raise click.UsageError(printable(str(error))) from None


def name_of(path: str) -> str:
    return STDIN_NAME if path == STDIN else path


def source_of(path: str) -> Source:
    return sys.stdin.buffer if path == STDIN else path


def unread(score: "Score", *, sounding: bool = False) -> list[Diagnostic]:
    """Warnings of the spines that hold notes and are not read as music, and of pitches that would sound wrong."""
    from kernmens.loading.errors import diagnose
    from kernmens.loading.omissions import unread_spines, unsung_pitches
    from kernmens.reading.building.builder import reading_of

    grid = reading_of(score).grid
    return diagnose(score, [*unread_spines(grid), *(unsung_pitches(grid) if sounding else ())], Severity.WARNING)


def warn(diagnostics: Iterable[Diagnostic], name: str) -> None:
    for diagnostic in diagnostics:
        click.echo(printable(f"{name}:{diagnostic}"), err=True)


def unreadable(path: str, error: OSError) -> str:
    return f"cannot read {printable(path)}: {error.strerror or error}"


def paint(text: str, role: str) -> str:
    return click.style(text, **_STYLES[role])


def wants_color(choice: str = "auto") -> bool:
    if choice != "auto":
        return choice == "always"
    return not os.environ.get("NO_COLOR") and (bool(os.environ.get("FORCE_COLOR")) or sys.stdout.isatty())
