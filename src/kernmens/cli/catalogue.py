"""`kernmens catalogue`."""

from typing import Any

import click

from kernmens.cli import inputs, workers
from kernmens.cli.corpus import Corpus, from_option
from kernmens.cli.output import tell
from kernmens.cli.settings import reading_options
from kernmens.cli.table_output import TableOutput, table_options
from kernmens.tables.scores import catalogue_row, with_all_columns


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@table_options
@from_option
@inputs.links_option
@workers.jobs_option
@reading_options
def catalogue(output: str, style: str | None, apostrophe: bool, force: bool, **flags: Any) -> None:
    """Write a row for each score, with its parts, keys, meters, size and reference records, as CSV or JSON Lines.

    A score with errors is listed too. A file that cannot be read makes the exit status 2.
    """
    corpus = Corpus(recover=True, **flags)
    out = TableOutput(corpus, "catalogue", output, style, apostrophe, force)
    rows = with_all_columns(corpus.ask(catalogue_row, "Reading", prints=lambda row: False))
    if out.format.as_csv:
        rows = [
            {key: "; ".join(value) if isinstance(value, list) else value for key, value in row.items()} for row in rows
        ]
    if rows:
        with out.open() as write:
            write(out.format.header(rows[0]) + out.format.rows(rows))
    else:
        tell("No score was read, so nothing is written.")
    inputs.tell_passed_over(corpus.passed_over)
    raise SystemExit(corpus.status)
