"""Spreads work on many files over all cores, when that repays it."""

import os
import sys
from collections.abc import Generator, Sequence

from kernmens.loading.many_files import T, Task, run_tasks, weight

# Each worker starts with empty caches, which costs about as much as checking this many bytes.
_BYTES_FOR_A_WORKER = 750_000


def worker_count(paths: list[str]) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    most, size = min(cores, len(paths)), 0
    for path in paths if most > 1 else ():
        size += weight(path)
        if size >= most * _BYTES_FOR_A_WORKER:
            break
    return max(1, min(most, size // _BYTES_FOR_A_WORKER))


def spread(tasks: Sequence[Task[T]], jobs: int | None) -> Generator[T, None, None]:
    """Yield the results in the order of the tasks. Close the iterator to stop the workers."""
    jobs = min(jobs or worker_count([task.path for task in tasks]), len(tasks))
    if jobs < 2 or getattr(sys, "frozen", False):  # a frozen program can start no Python
        yield from run_tasks(tasks, None)
        return
    from kernmens.loading.pool import WorkerPool

    with WorkerPool(jobs) as pool:
        yield from run_tasks(tasks, pool)
