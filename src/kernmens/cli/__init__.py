"""The command line: a thin shell over the API."""

import importlib
from typing import Any

import click

from kernmens import __version__
from kernmens.cli.command import CONTEXT, Command
from kernmens.loading.collector import collect_less_often

# Each command is the function of its name in the module of its name.
_SHORT_HELP = {
    "catalogue": "Write a table of scores.",
    "check": "Report the faults of scores.",
    "convert": "Convert or transform scores.",
    "diff": "Say what differs in the music of two files or folders.",
    "explain": "Explain a diagnostic code.",
    "format": "Tidy scores in place.",
    "lsp": "Serve an editor.",
    "notes": "Write a table of notes.",
    "omr": "Make data for a recogniser, and check and score its output.",
    "search": "Find a melody in scores.",
    "tree": "Show the parse tree of each token.",
}
_PLACEHOLDERS = [click.Command(name, short_help=text) for name, text in _SHORT_HELP.items()]


class _LazyGroup(Command, click.Group):
    """A group that lists placeholders, and imports only the command that is run, so that it starts quickly."""

    def resolve_command(self, ctx: click.Context, args: list[str]) -> tuple[str | None, Any, list[str]]:
        name, _, rest = super().resolve_command(ctx, args)
        return name, name and getattr(importlib.import_module(f"kernmens.cli.{name}"), name), rest


@click.group(cls=_LazyGroup, commands=_PLACEHOLDERS, context_settings=CONTEXT)
@click.version_option(__version__, prog_name="kernmens")
def main() -> None:
    """Read and check Humdrum **kern and **mens scores."""
    collect_less_often()
