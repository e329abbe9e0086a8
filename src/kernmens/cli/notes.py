"""`kernmens notes`."""

import csv
import io
import json
from collections.abc import Iterable
from contextlib import nullcontext
from fractions import Fraction
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

import click

from kernmens.cli import common, inputs, targets, workers
from kernmens.cli.output import write_data
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import Diagnostic
from kernmens.diagnostics.render import printable
from kernmens.loading.file_kinds import Kind

if TYPE_CHECKING:
    from kernmens.model.score import Score
    from kernmens.tables.rows import Table

_OTHER_TABLES = (".json", ".tsv", ".xls", ".xlsx", ".ods", ".parquet")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


@click.command(short_help="Write a table of notes.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--output", "-o", metavar="FILE", default="-", help="A file or a folder. By default, standard output.")
@click.option("--format", "style", type=click.Choice(["csv", "jsonl"]), help="By default, as FILE is named, or csv.")
@click.option("--merge-ties", is_flag=True, help="Give tied notes as one.")
@click.option("--rests", is_flag=True, help="Give rests too.")
@click.option(
    "--columns",
    metavar="LIST",
    default="",
    help="Add key, meter, degree, beat_strength, written_pitch, dynamic, strophe.",
)
@click.option("--labels", metavar="LIST", default="", help="Add what is in force in these spines, such as harm.")
@click.option("--references", metavar="LIST", default="", help="Add these reference records, such as COM,OTL.")
@click.option("--apostrophe/--no-apostrophe", default=True, help="CSV: guard texts such as -ly against spreadsheets.")
@click.option("--recover", is_flag=True, help="Read files with errors too.")
@common.from_option
@targets.force_option
@inputs.links_option
@workers.jobs_option
@reading_options
def notes(
    paths: tuple[str, ...],
    output: str,
    style: str | None,
    apostrophe: bool,
    recover: bool,
    force: bool,
    jobs: int | None,
    follow_links: bool,
    language: str | None,
    settings: Settings,
    **given: Any,
) -> None:
    """Write a row for each note of Humdrum files, as CSV or JSON Lines.

    A file with errors is skipped, and makes the exit status 1. One that cannot be read makes it 2.
    """
    from kernmens.tables.rows import Table

    try:
        table = Table(**given)
    except ValueError as error:
        raise click.UsageError(printable(str(error))) from None
    corpus = workers.Corpus(paths, jobs, "Reading", language, follow_links, settings)
    if not style and output.lower().endswith(_OTHER_TABLES):
        raise click.UsageError("the table is CSV or JSON Lines; name it .csv or .jsonl, or give --format")
    as_csv = (style or ("jsonl" if output.lower().endswith((".jsonl", ".ndjson")) else "csv")) == "csv"
    target = targets.target_of(output, Kind.TABLE, corpus.files, "notes.csv" if as_csv else "notes.jsonl")
    gate, to_file = targets.gate_for([target], force=force, follow_links=follow_links), output != targets.STDOUT
    answers = corpus.ask(partial(_rows, table, as_csv, apostrophe), recover, lambda answer: answer[2] or not to_file)
    first = list(islice(answers, 1))
    if first or not to_file:  # a run that reads no score leaves the old table
        with gate.open(target) if to_file else nullcontext() as file:
            write = file.write if file else write_data
            if as_csv:
                write(_csv([["path", "score", *table.columns]], apostrophe))
            for rows, path, warnings in chain(first, answers):
                common.warn(warnings, path)
                write(rows)
    else:
        click.echo("No score was read, so nothing is written.", err=True)
    inputs.tell_passed_over(corpus.passed_over)
    raise SystemExit(corpus.status)


def _rows(
    table: "Table", as_csv: bool, apostrophe: bool, score: "Score", path: str, number: int
) -> tuple[bytes, str, list[Diagnostic]]:
    rows = table.of_file(score, path, number)
    return _csv((row.values() for row in rows), apostrophe) if as_csv else _json_lines(rows), path, common.unread(score)


def _csv(rows: Iterable[Iterable[Any]], apostrophe: bool) -> bytes:
    """A spreadsheet takes `-ly` or `=a` for a formula, and an apostrophe before it for the mark of a text."""
    text, starts = io.StringIO(), _FORMULA_STARTS if apostrophe else ()
    csv.writer(text).writerows(
        [
            own.numerator / own.denominator
            if (kind := type(own)) is Fraction
            else "'" + own
            if kind is str and own.startswith(starts)
            else own
            for own in row
        ]
        for row in rows
    )
    return text.getvalue().encode("utf-8", "replace")


def _json_lines(rows: Iterable[object]) -> bytes:
    return "".join(json.dumps(row, default=float) + "\n" for row in rows).encode()
