"""Runs the checks of `kernmens check`: on all cores when that repays it, with a progress bar on a terminal."""

import os
import signal
import sys
from collections.abc import Generator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import click

from kernmens.api.batch import STOP_SIGNALS, FileResult, check_file, check_files
from kernmens.api.options import Options
from kernmens.cli import common

if TYPE_CHECKING:
    from multiprocessing.synchronize import Event

# Each worker starts with empty caches, which costs about as much as checking this many bytes.
_BYTES_FOR_A_WORKER = 750_000
_FILES_FOR_A_BAR = 20
_MOST_WORKERS = 61  # Windows allows no more


def worker_count(paths: list[str]) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    most, size = min(cores, len(paths)), 0
    for path in paths if most > 1 else ():
        try:
            size += Path(path).stat().st_size + 1000  # opening a file is work too
        except OSError:
            continue
        if size >= most * _BYTES_FOR_A_WORKER:
            break
    return max(1, min(most, size // _BYTES_FOR_A_WORKER))


def _start_worker(stop: "Event") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process stops the workers
    os.environ.setdefault("OMP_NUM_THREADS", "1")  # each worker has a core, and NumPy would take them all
    STOP_SIGNALS.append(stop.is_set)


def _pool(jobs: int, stack: ExitStack) -> Executor:
    """Workers are asked to stop, and never killed: one that dies while it sends a result would hang the pool."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    stop = multiprocessing.Event()
    pool = ProcessPoolExecutor(min(jobs, _MOST_WORKERS), initializer=_start_worker, initargs=(stop,))
    stack.callback(pool.shutdown, cancel_futures=True)
    stack.callback(stop.set)
    return pool


def results(paths: list[str], options: Options, jobs: int | None) -> Generator[FileResult, None, None]:
    """In the order of the paths. Close the iterator to stop the workers."""
    files = [path for path in paths if path != common.STDIN]
    jobs = min(jobs or worker_count(files), len(files))
    with ExitStack() as stack:
        checked = check_files(files, options, _pool(jobs, stack) if jobs > 1 else None)
        hidden = len(paths) < _FILES_FOR_A_BAR or not sys.stderr.isatty()
        bar = click.progressbar(paths, label="Checking", show_pos=True, file=sys.stderr, hidden=hidden, width=0)
        for path in stack.enter_context(bar):
            try:
                result = (
                    check_file(sys.stdin.buffer, options, common.STDIN_NAME) if path == common.STDIN else next(checked)
                )
            except BrokenExecutor:
                raise common.Failure("a worker process was killed, perhaps for want of memory; try --jobs 1") from None
            if not hidden and (result.diagnostics or result.error):
                click.echo("\r\x1b[K", nl=False, err=True)  # the bar makes way, and is drawn again below
            yield result
