"""Runs a task on each of many files, in batches, and over all cores when that repays it."""

import os
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from kernmens.loading.document import Source

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")

_BYTES_FOR_A_WORKER = 750_000  # a worker starts with empty caches, which costs about as much as checking this many
_BYTES_FOR_OPENING = 1000  # opening a file is work too
_MOST_FILES_IN_BATCH = 32  # the first batches are smaller, so that a few files still spread out
_BYTES_THAT_FILL_A_BATCH = 100_000
_MOST_PENDING_BATCHES = 256


class Task(NamedTuple, Generic[T]):
    """A file, and what is done with it. The `work` takes the file and its name, and must pickle."""

    path: str
    work: Callable[[Source, str], T]


def run_in_workers(tasks: Sequence[Task[T]], jobs: int | None) -> Generator[T, None, None]:
    """Yield the results in the order of the tasks. Close the iterator to stop the workers."""
    jobs = min(jobs or worker_count([task.path for task in tasks]), len(tasks))
    if jobs < 2 or getattr(sys, "frozen", False):  # a frozen program can start no Python
        yield from run_tasks(tasks, None)
        return
    from kernmens.loading.pool import WorkerPool

    with WorkerPool(jobs) as pool:
        yield from run_tasks(tasks, pool)


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_count(paths: list[str]) -> int:
    most, size = min(core_count(), len(paths)), 0
    for path in paths if most > 1 else ():
        size += cost_of(path)
        if size >= most * _BYTES_FOR_A_WORKER:
            break
    return max(1, min(most, size // _BYTES_FOR_A_WORKER))


def run_tasks(tasks: Iterable[Task[T]], executor: "Executor | None") -> Generator[T, None, None]:
    """Yield the results in the order of the tasks. With no executor, they are run in this process."""
    if executor is None:
        yield from (work(path, path) for path, work in tasks)
        return
    pending: deque[Future[list[T]]] = deque()
    here = Path.cwd()
    try:
        for batch in _batches(tasks):
            pending.append(executor.submit(_run_batch, batch, here))
            while pending and (len(pending) >= _MOST_PENDING_BATCHES or pending[0].done()):
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def cost_of(path: str) -> int:
    """Return the work that a file takes, in bytes."""
    try:
        return Path(path).stat().st_size + _BYTES_FOR_OPENING
    except (OSError, ValueError):
        return _BYTES_FOR_OPENING


def _batches(tasks: Iterable[Task[T]]) -> Iterator[list[Task[T]]]:
    """Group the tasks. Large files go alone, or the other workers would wait for the one with the last of them."""
    batch: list[Task[T]] = []
    size = count = 0
    for task in tasks:
        batch.append(task)
        size += cost_of(task.path)
        if size >= _BYTES_THAT_FILL_A_BATCH or len(batch) > min(count // 8, _MOST_FILES_IN_BATCH - 1):
            yield batch
            batch, size, count = [], 0, count + 1
    if batch:
        yield batch


def _run_batch(tasks: list[Task[T]], folder: Path) -> list[T]:
    """Run tasks whose paths count from `folder`: a worker may have another current folder than its caller."""
    return [work(folder / path, path) for path, work in tasks]
