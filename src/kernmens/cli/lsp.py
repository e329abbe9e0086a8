"""`kernmens lsp`."""

import signal

import click

from kernmens.extras import require_installed


@click.command()
@click.option("--stdio", is_flag=True, hidden=True)  # some clients always pass it
def lsp(stdio: bool) -> None:
    """Run the language server on standard input and output. It needs the extra `lsp`."""
    require_installed("pygls", "lsp")
    from kernmens.lsp.server import serve

    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # the server writes no file, and would wait for its input to end
    raise SystemExit(serve())
