"""Working through many files, and checking them."""

import errno
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar, Unpack

from kernmens.diagnostics import Diagnostic
from kernmens.loading.document import Document, Source
from kernmens.loading.file_search import LINK, LINK_REASON, FileSearch
from kernmens.loading.files import excluder
from kernmens.loading.options import Choices, Options
from kernmens.stored import stored

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")

_LARGEST_BATCH = 32  # files in one batch; the first batches are smaller, so that a few files still spread out
_HEAVIEST_BATCH = 100_000  # bytes, from which on a batch takes no further file
_IN_FLIGHT = 256  # batches


class Task(NamedTuple, Generic[T]):
    """A file, and what is done with it. The `work` takes the file and its name, and must pickle."""

    path: str
    work: Callable[[Source, str], T]


@stored
@dataclass(frozen=True, slots=True, match_args=False)
class FileResult:
    """What was found in one file, or the `error` that kept it from being read."""

    __match_args__ = ("path", "diagnostics", "error")

    path: str
    diagnostics: tuple[Diagnostic, ...] = ()
    error: OSError | None = None
    _lines: dict[int, str] = field(default_factory=dict, repr=False, compare=False)  # those around the spans


def validate_paths(
    paths: Iterable[str | os.PathLike[str]] | str | os.PathLike[str],
    *,
    exclude: Iterable[str] = (),
    executor: "Executor | None" = None,
    **options: Unpack[Choices],
) -> Iterator[FileResult]:
    """Check files and folders, and give a result for each file, in order, as it becomes ready.

    `exclude` holds glob patterns, from the current folder. With an `executor` the files are checked on that, a bounded
    number at a time. The options are those of `load`.
    """
    is_excluded = excluder([exclude] if isinstance(exclude, str) else exclude, Path())
    search = FileSearch([paths] if isinstance(paths, str | os.PathLike) else paths, is_excluded=is_excluded)
    works: dict[str | None, Callable[[Source, str], FileResult]]
    works = {None: partial(check_file, Options(**options)), LINK: _refuse_link}
    return run_tasks((Task(path, works[reason]) for path, reason in search.with_reasons() if reason in works), executor)


def _refuse_link(source: Source, name: str) -> FileResult:
    return FileResult(name, error=PermissionError(errno.EACCES, LINK_REASON, name))


def run_tasks(tasks: Iterable[Task[T]], executor: "Executor | None") -> Iterator[T]:
    if executor is None:
        yield from (work(path, path) for path, work in tasks)
        return
    pending: deque[Future[list[T]]] = deque()
    here = Path.cwd()
    try:
        for batch in _batches(tasks):
            pending.append(executor.submit(_run_batch, batch, here))
            while pending and (len(pending) >= _IN_FLIGHT or pending[0].done()):
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def weight(path: str) -> int:
    """The work that a file takes, in bytes. Opening it is work too."""
    try:
        return Path(path).stat().st_size + 1000
    except (OSError, ValueError):
        return 1000


def _batches(tasks: Iterable[Task[T]]) -> Iterator[list[Task[T]]]:
    """Large files go alone, or the other workers would wait for the one with the last of them."""
    batch: list[Task[T]] = []
    size = count = 0
    for task in tasks:
        batch.append(task)
        size += weight(task.path)
        if size >= _HEAVIEST_BATCH or len(batch) > min(count // 8, _LARGEST_BATCH - 1):
            yield batch
            batch, size, count = [], 0, count + 1
    if batch:
        yield batch


def _run_batch(tasks: list[Task[T]], folder: Path) -> list[T]:
    """A worker may have another current folder than its caller."""
    return [work(folder / path, path) for path, work in tasks]


def check_file(
    options: Options, source: Source, name: str, read: Callable[[Source, Options], Document] = Document.from_source
) -> FileResult:
    try:
        document = read(source, options)
    except OSError as error:
        return FileResult(name, error=error)
    diagnostics = tuple(document.diagnostics())
    return FileResult(name, diagnostics, None, document.excerpts(diagnostics))
