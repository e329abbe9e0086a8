"""Runs a command's work on many files, with a progress bar on a terminal."""

import sys
from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor
from contextlib import closing

import click

from kernmens.cli.errors import Failure
from kernmens.cli.inputs import STDIN, STDIN_NAME
from kernmens.loading.workers import T, Task, run_in_workers

_FILES_FOR_A_BAR = 20

jobs_option = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), help="Processes to use. By default, as many as repay it."
)


def results(
    tasks: list[Task[T]], jobs: int | None, label: str, prints: Callable[[T], object]
) -> Generator[T, None, None]:
    """Yield the results in the order of the tasks. Close the iterator to stop the work.

    `prints` tells whether the caller will print something for a result, so that the bar must make way.
    """
    hidden = len(tasks) < _FILES_FOR_A_BAR or not sys.stderr.isatty()
    bar = click.progressbar(tasks, label=label, show_pos=True, file=sys.stderr, hidden=hidden, width=0)
    with closing(run_in_workers([task for task in tasks if task.path != STDIN], jobs)) as done, bar:
        for path, work in bar:
            try:
                result = work(sys.stdin.buffer, STDIN_NAME) if path == STDIN else next(done)
            except BrokenExecutor:
                raise Failure("a worker process was killed, perhaps for want of memory; try --jobs 1") from None
            if not hidden and prints(result):
                click.echo("\r\x1b[K", nl=False, err=True)  # the bar is drawn again below
            yield result
