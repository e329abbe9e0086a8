"""The base class of the programs, which turns signals and exceptions into messages and exit statuses."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from kernmens.cli import output
from kernmens.cli.errors import Failure
from kernmens.extras import MissingExtraError, WrongRuntimeError
from kernmens.loading.house_rules import RulesError
from kernmens.project.config import ConfigError
from kernmens.writing.gate import OverwriteError

CONTEXT = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE
_ENDING_SIGNALS = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]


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
        except (MissingExtraError, WrongRuntimeError, ConfigError, RulesError, OverwriteError) as error:
            raise Failure(str(error)) from None
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            raise SystemExit(_INTERRUPTED) from None
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush would fail too
            raise SystemExit(_PIPE_CLOSED) from None
        except OSError as error:
            raise Failure(f"{error.filename or 'the output'}: {error.strerror or error}") from None
