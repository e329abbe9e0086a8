"""Spreads work on many files over all cores, when that repays it."""

import os
import signal
import sys
from collections.abc import Generator
from contextlib import ExitStack
from typing import TYPE_CHECKING

from kernmens.api.batch import STOP_SIGNALS, T, Work, map_files, weight

if TYPE_CHECKING:
    from concurrent.futures import Executor
    from multiprocessing.synchronize import Event

# Each worker starts with empty caches, which costs about as much as checking this many bytes.
_BYTES_FOR_A_WORKER = 750_000
_MOST_WORKERS = 61  # Windows allows no more


def worker_count(paths: list[str]) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    most, size = min(cores, len(paths)), 0
    for path in paths if most > 1 else ():
        size += weight(path)
        if size >= most * _BYTES_FOR_A_WORKER:
            break
    return max(1, min(most, size // _BYTES_FOR_A_WORKER))


def _start_worker(stop: "Event") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process stops the workers
    os.environ.setdefault("OMP_NUM_THREADS", "1")  # each worker has a core, and NumPy would take them all
    STOP_SIGNALS.append(stop.is_set)


def _pool(jobs: int, stack: ExitStack) -> "Executor | None":
    """Workers are asked to stop, and never killed: one that dies while it sends a result would hang the pool."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    from kernmens.api.spawning import Context

    if multiprocessing.current_process().daemon or getattr(sys, "frozen", False):  # it can start no Python
        return None
    context = Context()
    stop = context.Event()
    pool = ProcessPoolExecutor(min(jobs, _MOST_WORKERS), context, initializer=_start_worker, initargs=(stop,))
    stack.callback(pool.shutdown, cancel_futures=True)
    stack.callback(stop.set)
    return pool


def spread(work: Work[T], paths: list[str], jobs: int | None) -> Generator[T, None, None]:
    """The results in the order of the paths. Close the iterator to stop the workers."""
    jobs = min(jobs or worker_count(paths), len(paths))
    with ExitStack() as stack:
        yield from map_files(work, paths, _pool(jobs, stack) if jobs > 1 else None)
