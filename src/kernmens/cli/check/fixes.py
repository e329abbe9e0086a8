"""`kernmens check --fix` and `--diff`."""

from typing import NamedTuple

from kernmens.cli import inputs
from kernmens.cli.in_place import Version, print_diff, write_back
from kernmens.loading.document import Document
from kernmens.loading.many_files import FileResult, file_result
from kernmens.loading.options import Options
from kernmens.project import fixing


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
        print_diff(name, Version.of(before), Version.of(after))
    elif (count or path == inputs.STDIN) and not write_back(path, Version.of(after)):
        return FixedFile(file_result(name, before), unwritable=True)
    return FixedFile(file_result(name, after), count)
