"""Checks many files, with a result for each."""

import errno
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from kernmens.diagnostics import Diagnostic
from kernmens.loading.collector import collector_paused
from kernmens.loading.document import Document, Source
from kernmens.loading.file_search import LINK, LINK_REASON, FileSearch
from kernmens.loading.files import excluder
from kernmens.loading.options import Choices, Options
from kernmens.loading.workers import Task, run_tasks
from kernmens.stored import stored

if TYPE_CHECKING:
    from concurrent.futures import Executor


@stored
@dataclass(frozen=True, slots=True, match_args=False)
class FileResult:
    """What was found in one file, or the `error` that kept it from being read."""

    __match_args__ = ("path", "diagnostics", "error")

    path: str
    diagnostics: tuple[Diagnostic, ...] = ()
    error: OSError | None = None
    _lines: dict[int, str] = field(default_factory=dict, repr=False, compare=False)  # the source lines to show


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


@collector_paused()
def check_file(
    options: Options, source: Source, name: str, read: Callable[[Source, Options], Document] = Document.from_source
) -> FileResult:
    try:
        return file_result(name, read(source, options))
    except OSError as error:
        return FileResult(name, error=error)


def file_result(name: str, document: Document) -> FileResult:
    diagnostics = tuple(document.diagnostics())
    return FileResult(name, diagnostics, None, document.excerpts(diagnostics))
