"""The command line: a thin shell over the API."""

import io
import sys

import click

from kernmens import __version__
from kernmens.cli.check import check
from kernmens.cli.tree import tree


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="kernmens")
def main() -> None:
    """Read and check Humdrum **kern and **mens scores."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console that cannot show a lyric is no reason to stop
            stream.reconfigure(errors="backslashreplace")


main.add_command(check)
main.add_command(tree)
