"""Writes a table as CSV or JSON Lines."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, NamedTuple

import click

from kernmens.cli import targets
from kernmens.cli.corpus import Corpus
from kernmens.cli.output import write_data
from kernmens.cli.settings import Callback, add_options
from kernmens.loading.file_kinds import Kind

_OTHER_TABLES = (".json", ".tsv", ".xls", ".xlsx", ".ods", ".parquet")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")
_OPTIONS = (
    click.option(
        "--output", "-o", metavar="FILE", default="-", help="A file or a folder. By default, standard output."
    ),
    click.option(
        "--format", "style", type=click.Choice(["csv", "jsonl"]), help="By default, as FILE is named, or csv."
    ),
    click.option(
        "--apostrophe/--no-apostrophe", default=True, help="CSV: guard texts such as -ly against spreadsheets."
    ),
    targets.force_option,
)


def table_options(command: Callback) -> Callback:
    return add_options(command, _OPTIONS)


class TableFormat(NamedTuple):
    as_csv: bool
    apostrophe: bool

    def header(self, columns: Iterable[str]) -> bytes:
        return self._csv([columns]) if self.as_csv else b""

    def rows(self, rows: Iterable[Mapping[str, Any]]) -> bytes:
        if self.as_csv:
            return self._csv(row.values() for row in rows)
        return "".join(json.dumps(row, default=float) + "\n" for row in rows).encode()

    def _csv(self, rows: Iterable[Iterable[Any]]) -> bytes:
        """A spreadsheet takes `-ly` or `=a` for a formula, unless an apostrophe marks it as a text."""
        text, guarded = io.StringIO(), _FORMULA_STARTS if self.apostrophe else ()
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


class TableOutput:
    """Where a command's table goes. The target is checked at once, before any score is read."""

    def __init__(
        self, corpus: Corpus, name: str, output: str, style: str | None, apostrophe: bool, force: bool
    ) -> None:
        """`name` is that of the file in an output folder, without its suffix."""
        if not style and output.lower().endswith(_OTHER_TABLES):
            raise click.UsageError("the table is CSV or JSON Lines; name it .csv or .jsonl, or give --format")
        style = style or ("jsonl" if output.lower().endswith((".jsonl", ".ndjson")) else "csv")
        self.format, self.to_file = TableFormat(style == "csv", apostrophe), output != targets.STDOUT
        self._target = targets.target_of(output, Kind.TABLE, corpus.files, f"{name}.{style}")
        self._gate = targets.gate_for([self._target], force=force, follow_links=corpus.follow_links)

    @contextmanager
    def open(self) -> Iterator[Callable[[bytes], object]]:
        if not self.to_file:
            yield write_data
            return
        with self._gate.open(self._target) as file:
            yield file.write
