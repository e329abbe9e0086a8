"""`kernmens notes`."""

from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

import click

from kernmens.cli import inputs, workers
from kernmens.cli.corpus import Corpus, from_option
from kernmens.cli.errors import usage_errors
from kernmens.cli.output import tell, warn
from kernmens.cli.settings import reading_options
from kernmens.cli.table_output import TableFormat, TableOutput, table_options
from kernmens.diagnostics import Diagnostic
from kernmens.loading.omissions import omission_warnings
from kernmens.model.score import Score
from kernmens.tables.columns import OPTIONAL_COLUMNS
from kernmens.tables.rows import Table


class _ScoreRows(NamedTuple):
    path: str
    data: bytes  # as CSV or JSON Lines
    warnings: list[Diagnostic]


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@table_options
@click.option("--merge-ties", is_flag=True, help="Give tied notes as one.")
@click.option("--rests", is_flag=True, help="Give rests too.")
@click.option("--columns", metavar="LIST", default="", help=f"Add {', '.join(OPTIONAL_COLUMNS)}.")
@click.option("--labels", metavar="LIST", default="", help="Add what is in force in these spines, such as harm.")
@click.option("--references", metavar="LIST", default="", help="Add these reference records, such as COM,OTL.")
@click.option("--recover", is_flag=True, help="Read files with errors too.")
@from_option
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
    out = TableOutput(corpus, "notes", output, style, apostrophe, force)
    answers = corpus.ask(partial(_rows, table, out.format), "Reading", lambda rows: rows.warnings or not out.to_file)
    first = list(islice(answers, 1))
    if first or not out.to_file:  # a run that reads no score leaves the old table
        with out.open() as write:
            write(out.format.header(["path", "score", *table.columns]))
            for rows in chain(first, answers):
                warn(rows.warnings, rows.path)
                write(rows.data)
    else:
        tell("No score was read, so nothing is written.")
    inputs.tell_passed_over(corpus.passed_over)
    raise SystemExit(corpus.status)


def _rows(table: Table, style: TableFormat, score: Score, path: str, number: int) -> _ScoreRows:
    return _ScoreRows(path, style.rows(table.rows(score, {"path": path, "score": number})), omission_warnings(score))
