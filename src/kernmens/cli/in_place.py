"""What `check --fix` and `format` do with an edited file: write it back through the gate, or show the change."""

import difflib
import sys
from typing import NamedTuple

from kernmens.cli import inputs, output, targets
from kernmens.diagnostics.render import printable
from kernmens.loading.document import Document
from kernmens.loading.file_kinds import Kind
from kernmens.writing.gate import Gate, Result, Target


class Version(NamedTuple):
    """A file before or after an edit."""

    data: bytes
    text: str

    @classmethod
    def of(cls, document: Document) -> "Version":
        return cls(document.data or b"", document.text or "")


def write_back(path: str, edited: Version) -> bool:
    """Replace a file by its own edit, and return whether that worked. Standard input goes to standard output."""
    if path == inputs.STDIN:
        output.write_data(edited.text.encode() if sys.stdout.isatty() else edited.data)
        return True
    target = Target(path, Kind.HUMDRUM, (path,))
    return targets.try_to_deliver(Gate([target]), target, Result([edited.data], loss=None))


def print_diff(name: str, before: Version, after: Version) -> None:
    """Print a unified diff in the file's own bytes, so that `patch` can apply it. A terminal gets UTF-8."""

    def lines(data: bytes, text: str) -> list[bytes]:
        return (text.encode() if b"\0" in data or sys.stdout.isatty() else data).splitlines(keepends=True)

    label = printable(name).encode()
    rows = difflib.diff_bytes(difflib.unified_diff, lines(*before), lines(*after), label, label)
    unended = b"\n\\ No newline at end of file\n"
    output.write_data(b"".join(row if row.endswith((b"\n", b"\r")) else row + unended for row in rows))
