"""Runs a command's work on many files, with a progress bar on a terminal."""

import sys
from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor
from contextlib import closing

import click

from kernmens.cli.errors import Failure
from kernmens.cli.inputs import STDIN, STDIN_NAME
from kernmens.loading.progress import is_long, with_bar
from kernmens.loading.workers import T, Task, core_count, run_in_workers

jobs_option = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), help="Processes to use. By default, up to one for each core."
)


def results(
    tasks: list[Task[T]], jobs: int | None, label: str, prints: Callable[[T], object], *, is_slow: bool = False
) -> Generator[T, None, None]:
    """Yield the results in the order of the tasks. Close the iterator to stop the work.

    `prints` tells whether the caller will print something for a result, so that the bar must make way. Work that
    `is_slow` gets all cores and a bar, however small its files are.
    """
    jobs = jobs or (core_count() if is_slow else None)
    with closing(run_in_workers([task for task in tasks if task.path != STDIN], jobs)) as done:
        in_order = (work(sys.stdin.buffer, STDIN_NAME) if path == STDIN else next(done) for path, work in tasks)
        try:
            yield from with_bar(in_order, len(tasks), label, prints, wanted=is_slow or is_long([t.path for t in tasks]))
        except BrokenExecutor:
            raise Failure("a worker process was killed, perhaps for want of memory; try --jobs 1") from None
