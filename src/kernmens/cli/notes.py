"""`kernmens notes`."""

import csv
import io
import json
import sys
from collections.abc import Iterable
from contextlib import nullcontext
from typing import Unpack

import click

from kernmens import atomic
from kernmens.api.files import find_files, language_of
from kernmens.cli import common
from kernmens.diagnostics.render import printable

_OTHER_TABLES = (".json", ".tsv", ".xls", ".xlsx", ".ods", ".parquet")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


@click.command(short_help="Write a table of notes.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--output", "-o", metavar="FILE", default="-", help="Where to write. By default, standard output.")
@click.option("--format", "style", type=click.Choice(["csv", "jsonl"]), help="By default, as FILE is named, or csv.")
@click.option("--merge-ties", is_flag=True, help="Give tied notes as one.")
@click.option("--recover", is_flag=True, help="Read files with errors too.")
@common.reading_options
def notes(
    paths: tuple[str, ...],
    output: str,
    style: str | None,
    merge_ties: bool,
    recover: bool,
    **reading: Unpack[common.Reading],
) -> None:
    """Write a row for each note of Humdrum files, as CSV or JSON Lines.

    A file with errors is skipped, and makes the exit status 1. One that cannot be read makes it 2.
    """
    import kernmens

    choices = common.reading_choices(reading)
    files = common.distinct(find_files(paths))
    common.require_files(files)
    common.protect(files, output)
    if not style and output.lower().endswith(_OTHER_TABLES):
        raise click.UsageError("the table is CSV or JSON Lines; name it .csv or .jsonl, or give --format")
    as_csv = (style or ("jsonl" if output.lower().endswith((".jsonl", ".ndjson")) else "csv")) == "csv"
    status = 0
    with nullcontext(sys.stdout.buffer) if output == "-" else atomic.replacing(output) as file:
        if as_csv:
            file.write(_csv([["path", "score", *kernmens.tables.NoteRecord.__annotations__]]))
        for path in files:
            try:
                scores = kernmens.load_all(common.source_of(path), recover=recover, **choices)
            except kernmens.InvalidScoreError as error:
                first = next(diagnostic for diagnostic in error.diagnostics if diagnostic.severity == "error")
                hint = "`kernmens convert` makes **kern of it" if language_of(path) else "--recover reads it anyway"
                click.echo(printable(f"Skipped {path}:{first}; {hint}"), err=True)
                status = max(status, 1)
            except OSError as error:
                click.echo(f"Error: {common.unreadable(path, error)}", err=True)
                status = 2
            else:
                for number, score in enumerate(scores, 1):
                    common.warn_of_unread_spines(score, path)
                    rows = (
                        {"path": path, "score": number, **row}
                        for row in kernmens.tables.records(score, merge_ties=merge_ties)
                    )
                    file.write(_csv(row.values() for row in rows) if as_csv else _json_lines(rows))
        file.flush()
    raise SystemExit(status)


def _cell(value: object) -> object:
    """A spreadsheet takes `-ly` or `=a` for a formula, and an apostrophe before it for the mark of a text."""
    if isinstance(value, str):
        return "'" + value if value.startswith(_FORMULA_STARTS) else value
    return value if value is None or isinstance(value, int) else float(value)  # type: ignore[arg-type]


def _csv(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in rows)
    return text.getvalue().encode("utf-8", "replace")


def _json_lines(rows: Iterable[object]) -> bytes:
    return "".join(json.dumps(row, default=float) + "\n" for row in rows).encode()
