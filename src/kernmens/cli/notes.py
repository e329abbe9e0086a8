"""`kernmens notes`."""

import csv
import io
import json
from collections.abc import Iterable
from contextlib import nullcontext
from fractions import Fraction
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

import click

from kernmens.cli import inputs, targets, workers
from kernmens.cli.corpus import Corpus, from_option
from kernmens.cli.errors import usage_errors
from kernmens.cli.output import tell, warn, write_data
from kernmens.cli.settings import reading_options
from kernmens.diagnostics import Diagnostic
from kernmens.loading.file_kinds import Kind
from kernmens.loading.omissions import omission_warnings
from kernmens.model.score import Score
from kernmens.tables.rows import OPTIONAL_COLUMNS, Table

_OTHER_TABLES = (".json", ".tsv", ".xls", ".xlsx", ".ods", ".parquet")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


class _ScoreRows(NamedTuple):
    path: str
    data: bytes  # as CSV or JSON Lines
    warnings: list[Diagnostic]


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--output", "-o", metavar="FILE", default="-", help="A file or a folder. By default, standard output.")
@click.option("--format", "style", type=click.Choice(["csv", "jsonl"]), help="By default, as FILE is named, or csv.")
@click.option("--merge-ties", is_flag=True, help="Give tied notes as one.")
@click.option("--rests", is_flag=True, help="Give rests too.")
@click.option("--columns", metavar="LIST", default="", help=f"Add {', '.join(OPTIONAL_COLUMNS)}.")
@click.option("--labels", metavar="LIST", default="", help="Add what is in force in these spines, such as harm.")
@click.option("--references", metavar="LIST", default="", help="Add these reference records, such as COM,OTL.")
@click.option("--apostrophe/--no-apostrophe", default=True, help="CSV: guard texts such as -ly against spreadsheets.")
@click.option("--recover", is_flag=True, help="Read files with errors too.")
@from_option
@targets.force_option
@inputs.links_option
@workers.jobs_option
@reading_options
def notes(output: str, style: str | None, apostrophe: bool, force: bool, **flags: Any) -> None:
    """Write a row for each note of Humdrum files, as CSV or JSON Lines.

    A file with errors is skipped, and makes the exit status 1. One that cannot be read makes it 2.
    """
    with usage_errors():
        table = Table(**{name: flags.pop(name) for name in ("merge_ties", "rests", "columns", "labels", "references")})
    corpus = Corpus(**flags)
    if not style and output.lower().endswith(_OTHER_TABLES):
        raise click.UsageError("the table is CSV or JSON Lines; name it .csv or .jsonl, or give --format")
    as_csv = (style or ("jsonl" if output.lower().endswith((".jsonl", ".ndjson")) else "csv")) == "csv"
    target = targets.target_of(output, Kind.TABLE, corpus.files, "notes.csv" if as_csv else "notes.jsonl")
    gate, to_file = targets.gate_for([target], force=force, follow_links=corpus.follow_links), output != targets.STDOUT
    rows_of = partial(_rows, table, as_csv, apostrophe)
    answers = corpus.ask(rows_of, "Reading", prints=lambda rows: rows.warnings or not to_file)
    first = list(islice(answers, 1))
    if first or not to_file:  # a run that reads no score leaves the old table
        with gate.open(target) if to_file else nullcontext() as file:
            write = file.write if file else write_data
            if as_csv:
                write(_csv([["path", "score", *table.columns]], apostrophe))
            for rows in chain(first, answers):
                warn(rows.warnings, rows.path)
                write(rows.data)
    else:
        tell("No score was read, so nothing is written.")
    inputs.tell_passed_over(corpus.passed_over)
    raise SystemExit(corpus.status)


def _rows(table: Table, as_csv: bool, apostrophe: bool, score: Score, path: str, number: int) -> _ScoreRows:
    rows = table.rows(score, {"path": path, "score": number})
    if as_csv:
        data = _csv((row.values() for row in rows), apostrophe)
    else:
        data = "".join(json.dumps(row, default=float) + "\n" for row in rows).encode()
    return _ScoreRows(path, data, omission_warnings(score))


def _csv(rows: Iterable[Iterable[Any]], apostrophe: bool) -> bytes:
    """Write rows as CSV. A spreadsheet takes `-ly` or `=a` for a formula, unless an apostrophe marks it as a text."""
    text, guarded = io.StringIO(), _FORMULA_STARTS if apostrophe else ()
    csv.writer(text).writerows(
        [
            value.numerator / value.denominator
            if (kind := type(value)) is Fraction
            else ("'" + value if kind is str and value.startswith(guarded) else value)
            for value in row
        ]
        for row in rows
    )
    return text.getvalue().encode("utf-8", "replace")
