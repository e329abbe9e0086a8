"""`kernmens lsp`."""

import signal
from pathlib import Path

import click

from kernmens.cli.settings import rule_options
from kernmens.extras import require_installed


@click.command()
@click.option("--stdio", is_flag=True, hidden=True)  # some clients always pass it
@rule_options
def lsp(stdio: bool, rules: tuple[Path, ...], allow_plugins: bool) -> None:
    """Run the language server on standard input and output. It needs the extra `lsp`."""
    require_installed("pygls", "lsp")
    from kernmens.lsp.server import serve

    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # the server writes no file, and would wait for its input to end
    raise SystemExit(serve(rules, allow_plugins))
