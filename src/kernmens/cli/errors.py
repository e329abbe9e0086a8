"""The errors that end a command with exit status 2."""

from collections.abc import Iterator
from contextlib import contextmanager

import click

from kernmens.cli import output
from kernmens.diagnostics.render import printable


class Failure(click.ClickException):
    """The command could not do its work, as opposed to finding a fault in a score."""

    exit_code = 2

    def __init__(self, message: str) -> None:
        super().__init__(output.harmless(message))  # it may quote a file, or the name of one


@contextmanager
def usage_errors() -> Iterator[None]:
    """Report a ValueError as wrong usage."""
    try:
        yield
    except ValueError as error:
        raise click.UsageError(printable(str(error))) from None


@contextmanager
def read_errors(path: str) -> Iterator[None]:
    """Report an OSError as a failure to read this path."""
    try:
        yield
    except OSError as error:
        raise Failure(cannot_read(path, error)) from None


def cannot_read(path: str, error: OSError) -> str:
    return f"cannot read {printable(path)}: {error.strerror or error}"
