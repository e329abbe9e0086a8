"""Prints: in UTF-8 whatever the code page, and to a terminal with no control character of a file."""

import io
import os
import re
import sys
from collections.abc import Iterable
from typing import Any

import click

from kernmens.diagnostics import Diagnostic
from kernmens.diagnostics.render import printable

_BETWEEN_BLANKS = re.compile(r"(\t|\r?\n)")
_STYLES: dict[str, dict[str, Any]] = {
    "error": {"fg": "red", "bold": True},
    "warning": {"fg": "yellow", "bold": True},
    "info": {"fg": "cyan", "bold": True},
    "frame": {"fg": "blue", "bold": True},
    "strong": {"bold": True},
}


def prepare_streams() -> None:
    """Switch pipes and files to UTF-8. A terminal keeps its encoding, and shows a lyric that it lacks as escapes."""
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


def tell(message: str) -> None:
    """Print a line to standard error. It may quote a file, or the name of one."""
    click.echo(printable(message), err=True)


def warn(diagnostics: Iterable[Diagnostic], name: str) -> None:
    for diagnostic in diagnostics:
        tell(f"{name}:{diagnostic}")


def paint(text: str, role: str) -> str:
    return click.style(text, **_STYLES[role])


def wants_color(choice: str) -> bool:
    if choice != "auto":
        return choice == "always"
    return not os.environ.get("NO_COLOR") and (bool(os.environ.get("FORCE_COLOR")) or sys.stdout.isatty())
