"""Standard output: UTF-8 whatever the code page, and on a terminal with no control character of a file."""

import io
import re
import sys

import click

from kernmens.diagnostics.render import printable

_BETWEEN_BLANKS = re.compile(r"(\t|\r?\n)")


def prepare_streams() -> None:
    """A terminal keeps its own encoding. That it cannot show a lyric is no reason to stop."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def harmless(text: str) -> str:
    """Make every character visible that a terminal would obey or hide, but for tabs and line ends."""
    return "".join(piece if index % 2 else printable(piece) for index, piece in enumerate(_BETWEEN_BLANKS.split(text)))


def write_data(data: bytes, *, binary: bool = False) -> None:
    """Write the bytes of a result as they are, unless a terminal would show them."""
    if not sys.stdout.isatty():
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
    elif binary:
        raise click.UsageError("this format is no text, so it is not written to a terminal; name a file, or use a pipe")
    else:
        click.echo(harmless(data.decode("utf-8", "replace")), nl=False)
