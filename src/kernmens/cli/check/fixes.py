"""`kernmens check --fix` and `--diff`."""

import difflib
import sys
from collections.abc import Iterator
from typing import NamedTuple

from kernmens.cli import inputs, output, targets
from kernmens.diagnostics.render import printable
from kernmens.loading.document import Document
from kernmens.loading.file_kinds import Kind
from kernmens.loading.many_files import FileResult, file_result
from kernmens.loading.options import Options
from kernmens.project import fixing
from kernmens.writing.gate import Gate, Result, Target


class FixedFile(NamedTuple):
    result: FileResult  # the findings that are left
    edits: int = 0
    unwritable: bool = False


def fix_file(path: str, options: Options, *, write: bool) -> FixedFile:
    """Fix a file, or print the diff of that. Standard input is fixed onto standard output."""
    name = inputs.name_of(path)
    try:
        before = Document.from_source(inputs.source_of(path), options)
    except OSError as error:
        return FixedFile(FileResult(name, error=error))
    after, count = fixing.fix(before)
    if not write:
        output.write_data(b"".join(_diff(name, before, after)) if count else b"")
    elif path == inputs.STDIN and after.data is not None:
        output.write_data((after.text or "").encode() if sys.stdout.isatty() else after.data)
    elif count and after.data is not None:
        target = Target(path, Kind.HUMDRUM, (path,))
        if not targets.try_to_deliver(Gate([target]), target, Result([after.data], loss=None)):
            return FixedFile(file_result(name, before), unwritable=True)
    return FixedFile(file_result(name, after), count)


def _diff(name: str, before: Document, after: Document) -> Iterator[bytes]:
    """Yield a unified diff in the file's own bytes, so that `patch` can apply it. A terminal gets UTF-8."""

    def lines(document: Document) -> list[bytes]:
        as_utf8 = b"\0" in (document.data or b"") or sys.stdout.isatty()
        return ((document.text or "").encode() if as_utf8 else document.data or b"").splitlines(keepends=True)

    label = printable(name).encode()
    for row in difflib.diff_bytes(difflib.unified_diff, lines(before), lines(after), label, label):
        yield row if row.endswith((b"\n", b"\r")) else row + b"\n\\ No newline at end of file\n"
