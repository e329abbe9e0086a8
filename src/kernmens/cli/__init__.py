"""The command line: a thin shell over the API."""

import signal

import click

from kernmens import __version__
from kernmens.cli.check import check
from kernmens.cli.common import CONTEXT, Command
from kernmens.cli.convert import convert
from kernmens.cli.diff import diff
from kernmens.cli.explain import explain
from kernmens.cli.notes import notes
from kernmens.cli.omr import omr
from kernmens.cli.search import search
from kernmens.cli.tree import tree
from kernmens.extras import require_installed


class _Commands(Command, click.Group):
    pass


@click.group(cls=_Commands, context_settings=CONTEXT)
@click.version_option(__version__, prog_name="kernmens")
def main() -> None:
    """Read and check Humdrum **kern and **mens scores."""


@main.command(short_help="Serve an editor.")
@click.option("--stdio", is_flag=True, hidden=True)  # some clients always pass it
def lsp(stdio: bool) -> None:
    """Run the language server on standard input and output. It needs the extra `lsp`."""
    require_installed("pygls", "lsp")
    from kernmens.lsp.server import serve

    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # the server writes no file, and would wait for its input to end
    raise SystemExit(serve())


for _command in (check, convert, diff, explain, notes, omr, search, tree):
    main.add_command(_command)
