"""Checking many files."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from kernmens.api.document import Document, Options, Source
from kernmens.diagnostics import Diagnostic

EXTENSIONS = (".krn", ".kern", ".mns", ".mens", ".hmd", ".hum", ".skm")


@dataclass(frozen=True, slots=True)
class FileResult:
    """What was found in one file, or the `error` that kept it from being read."""

    path: str
    diagnostics: tuple[Diagnostic, ...] = ()
    error: OSError | None = None
    _lines: dict[int, str] = field(default_factory=dict, repr=False, compare=False)  # those that the spans are in


def check_file(source: Source, options: Options, name: str) -> FileResult:
    try:
        document = Document.from_source(source, options)
    except OSError as error:
        return FileResult(name, error=error)
    diagnostics = tuple(document.diagnostics())
    return FileResult(name, diagnostics, None, document.excerpts(diagnostics))


def find_files(paths: Iterable[str | os.PathLike[str]]) -> Iterator[str]:
    """Each path that is no folder, and the Humdrum files below each folder, in name order. Hidden ones are skipped."""
    for path in (os.fspath(path) for path in paths):
        if Path(path).is_dir():
            yield from _walk(path)
        else:
            yield path


def _walk(folder: str) -> Iterator[str]:
    try:
        with os.scandir(folder) as found:
            entries = sorted((entry for entry in found if not entry.name.startswith(".")), key=lambda entry: entry.name)
    except OSError:
        yield folder  # trying to read it gives the error its place among the results
        return
    for entry in entries:
        path = entry.name if folder == "." else entry.path
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(path)
        elif entry.name.lower().endswith(EXTENSIONS) and (entry.is_file() or not Path(path).exists()):
            yield path
