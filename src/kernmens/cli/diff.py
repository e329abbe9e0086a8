"""`kernmens diff`."""

import json
from collections.abc import Iterator
from itertools import groupby, zip_longest
from typing import Any, NamedTuple

import click

import kernmens
from kernmens import DifferenceKind, InvalidScoreError, Measure, Note, Score
from kernmens.cli.errors import Failure, read_errors
from kernmens.cli.inputs import source_of
from kernmens.cli.output import warn
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import listing, plural, quote
from kernmens.diagnostics.render import printable
from kernmens.loading.contents import place_in_source
from kernmens.loading.corpus import scores_of
from kernmens.loading.omissions import misreading_warnings, omission_warnings
from kernmens.loading.options import Choices

_MOST_LISTED = 4  # notes that are added or removed in a row in one measure; more are counted


class _Row(NamedTuple):
    """A difference, as `--format json` gives it. `old` and `new` are its places in the two files."""

    kind: DifferenceKind
    description: str
    score: int
    old: dict[str, Any] | None
    new: dict[str, Any] | None


@click.command()
@click.argument("old")
@click.argument("new")
@click.option("--only", metavar="KINDS", help="Such as pitch,duration,added,removed.")
@click.option("--ignore", metavar="KINDS", help="Such as slur,dynamic.")
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text", help="How to print.")
@click.option("--recover", is_flag=True, help="Compare files with errors too.")
@reading_options
def diff(
    old: str, new: str, only: str | None, ignore: str | None, style: str, recover: bool, settings: Settings
) -> None:
    """Compare two files by their music, however it is typed. Several scores in a file are compared in order.

    The exit status is 0 if they agree, 1 if they differ, and 2 if one cannot be read.
    """
    kinds = (_kinds(only) or set(DifferenceKind)) - _kinds(ignore)
    sides = [_load(path, recover, settings.reading(path)) for path in (old, new)]
    rows = [
        _Row(found.kind, found.description, number, _place(found.old, before), _place(found.new, after))
        for number, (before, after) in enumerate(zip_longest(*sides, fillvalue=kernmens.loads("", recover=True)), 1)
        for found in kernmens.diff(before, after)
        if found.kind in kinds
    ]
    if style == "json":
        click.echo(json.dumps([row._asdict() for row in rows], indent=2, default=float))
    elif rows:
        click.echo("\n".join([*map(printable, _lines(rows)), plural(len(rows), "difference")]))
    raise SystemExit(1 if rows else 0)


def _kinds(names: str | None) -> set[str]:
    given = set((names or "").replace(",", " ").split())
    if unknown := given.difference(DifferenceKind):
        raise click.UsageError(f"{quote(min(unknown))} is no kind; they are {listing(DifferenceKind, 99)}")
    return given


def _load(path: str, recover: bool, choices: Choices) -> list[Score]:
    """Return the scores of a file. An empty one is no error: git gives one for a file that is added or deleted."""
    try:
        with read_errors(path):
            scores = scores_of(source_of(path), path, recover, choices)
    except InvalidScoreError as error:
        if error.diagnostics[0].code != "empty-file":
            raise Failure(f"{error}\n\n--recover compares it anyway.") from None
        return []
    for score in scores:
        if not score.spines and score.diagnostics[-1].code != "empty-file":
            raise Failure(printable(f"{path} has no music to compare: {score.diagnostics[-1].message}"))
        warn([*misreading_warnings(score), *omission_warnings(score)], path)
    return scores


def _place(item: Note | Measure | None, score: Score) -> dict[str, Any] | None:
    if item is None:
        return None
    span = place_in_source(score, item.span)
    place = {"line": span.line, "column": span.column}
    if isinstance(item, Measure):
        return place | {"measure": item.number}
    part = {"part": item.part, "part_name": score.parts[item.part - 1].name}
    note = {"text": item.text, "pitch": item.pitch.name, "duration": item.duration}
    return place | {"measure": item.measure.number, "beat": item.beat} | part | note


def _lines(rows: list[_Row]) -> Iterator[str]:
    def kind_and_measures(row: _Row) -> object:
        return row.score, row.kind, row.old and row.old["measure"], row.new and row.new["measure"]

    for _, group in groupby(rows, kind_and_measures):
        run = list(group)
        is_counted = run[0].kind in ("added", "removed") and len(run) > _MOST_LISTED
        for kind, description, _, old, new in run[:1] if is_counted else run:
            place = old or new or {}
            where = f"measure {place['measure']}" + (" of the new" if old is None else "")
            if old and new and old["measure"] != new["measure"]:
                where += f" (now {new['measure']})"
            if "part" in place and not is_counted:
                where += f", beat {float(place['beat']):.3g}, part {place['part']}"
                where += f" ({place['part_name']})" if place["part_name"] else ""
            lines = (f"{sign}{side['line']}:{side['column']}" for sign, side in (("-", old), ("+", new)) if side)
            yield f"{where}: {kind}: {plural(len(run), 'note') if is_counted else description} [{' '.join(lines)}]"
