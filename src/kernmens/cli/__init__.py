"""The command line: a thin shell over the API."""

import io
import os
import sys
from typing import Any

import click

from kernmens import __version__
from kernmens.cli.check import check
from kernmens.cli.common import Failure
from kernmens.cli.convert import convert
from kernmens.cli.explain import explain
from kernmens.cli.notes import notes
from kernmens.cli.omr import omr
from kernmens.cli.tree import tree
from kernmens.extras import MissingExtraError, WrongRuntimeError, require_installed

_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (MissingExtraError, WrongRuntimeError) as error:
            raise Failure(str(error)) from None
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            raise SystemExit(_INTERRUPTED) from None
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush would fail too
            raise SystemExit(_PIPE_CLOSED) from None
        except OSError as error:
            raise Failure(f"{error.filename or 'the output'}: {error.strerror or error}") from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="kernmens")
def main() -> None:
    """Read and check Humdrum **kern and **mens scores."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console that cannot show a lyric is no reason to stop
            stream.reconfigure(errors="backslashreplace")


@main.command(short_help="Serve an editor.")
@click.option("--stdio", is_flag=True, hidden=True)  # some clients always pass it
def lsp(stdio: bool) -> None:
    """Run the language server on standard input and output. It needs the extra `lsp`."""
    require_installed("pygls", "lsp")
    from kernmens.lsp.server import serve

    serve()


for _command in (check, convert, explain, notes, omr, tree):
    main.add_command(_command)
