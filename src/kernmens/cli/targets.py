"""Where a command's results go: through the gate to files, or to standard output."""

import os
from collections.abc import Iterable
from pathlib import Path

import click

from kernmens.cli.errors import Failure
from kernmens.cli.inputs import STDIN
from kernmens.cli.output import tell, write_data
from kernmens.cli.settings import Settings
from kernmens.loading.file_kinds import Kind
from kernmens.writing.gate import Gate, OverwriteError, Result, Target, page_path

STDOUT = "-"

force_option = click.option("--force", is_flag=True, help="Replace scores and other files that are in the way.")


def is_folder(output: str) -> bool:
    return output != STDOUT and (output.endswith(("/", os.sep)) or Path(output).is_dir())


def stem_of(source: str) -> str:
    return "stdin" if source == STDIN else Path(source).stem


def target_of(output: str, kind: Kind, sources: Iterable[str], name_in_folder: str | Path) -> Target:
    """Return the file that OUT names, or the file of that name in it if OUT is a folder."""
    files = tuple(path for path in sources if path != STDIN)
    if not is_folder(output):
        return Target(output, kind, files)
    if Path(output).is_file():
        raise Failure(f"{output.rstrip('/')} is a file, where a folder is needed")
    return Target(str(Path(output, name_in_folder)), kind, files, output)


def gate_for(targets: Iterable[Target], *, force: bool, follow_links: bool = False) -> Gate:
    return Gate((target for target in targets if target.path != STDOUT), force=force, follow_links=follow_links)


def deliver(gate: Gate, target: Target, result: Result) -> None:
    """Write a result, and say where its further pages are."""
    pages = len(result.pages)
    if target.path == STDOUT:
        if pages > 1:
            raise Failure(f"the score has {pages} pages; name a file, or choose fewer --measures")
        write_data(result.pages[0], binary=result.pages[0].startswith((b"MThd", b"PK")))
        return
    gate.write(target, result)
    if pages > 1:
        second = Path(page_path(target.path, 2)).name
        tell(f"Wrote {pages} pages: {target.path}, then {second} and on")
    if target.kind is Kind.SVG and Path(stale := page_path(target.path, pages + 1)).exists():
        tell(f"{stale} is no page of this score, and is left as it was")


def try_to_deliver(gate: Gate, target: Target, result: Result) -> bool:
    """Write one result of many. A file that cannot be written is named, and does not stop the others."""
    try:
        deliver(gate, target, result)
        return True
    except OverwriteError as error:
        tell(f"Error: {error}")
    except OSError as error:
        if target.path == STDOUT:
            raise
        path = error.filename or target.path
        tell(f"Error: cannot write {path}, which is left as it was: {error.strerror or error}")
    return False


def encoding_at(path: str, settings: Settings) -> str:
    """Return the encoding in which the configuration will read a new score there. Standard output is always UTF-8."""
    return (None if path == STDOUT else settings.configs.of(path).choices.get("encoding")) or "utf-8"
