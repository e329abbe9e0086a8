"""Runs a command's work on many files, with a progress bar on a terminal."""

import sys
from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor
from contextlib import closing

import click

from kernmens.api.batch import T, Work
from kernmens.api.workers import spread
from kernmens.cli import common

_FILES_FOR_A_BAR = 20

jobs_option = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), help="Processes to use. By default, as many as repay it."
)


def results(
    work: Work[T], paths: list[str], jobs: int | None, label: str, prints: Callable[[T], object]
) -> Generator[T, None, None]:
    """In the order of the paths. `prints` tells whether the bar must make way. Close the iterator to stop the work."""
    hidden = len(paths) < _FILES_FOR_A_BAR or not sys.stderr.isatty()
    bar = click.progressbar(paths, label=label, show_pos=True, file=sys.stderr, hidden=hidden, width=0)
    with closing(spread(work, [path for path in paths if path != common.STDIN], jobs)) as done, bar:
        for path in bar:
            try:
                result = work(sys.stdin.buffer, common.STDIN_NAME) if path == common.STDIN else next(done)
            except BrokenExecutor:
                raise common.Failure("a worker process was killed, perhaps for want of memory; try --jobs 1") from None
            if not hidden and prints(result):
                click.echo("\r\x1b[K", nl=False, err=True)  # the bar is drawn again below
            yield result
