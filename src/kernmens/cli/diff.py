"""`kernmens diff`."""

import json
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Any

import click

from kernmens.cli import common
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import listing, plural, quote
from kernmens.diagnostics.render import printable

if TYPE_CHECKING:
    from kernmens.analysis.comparing import Difference
    from kernmens.loading.options import Choices
    from kernmens.model.events import Note
    from kernmens.model.measure import Measure
    from kernmens.model.score import Score

_MOST_LISTED = 4  # notes that are added or removed in a row in one measure; more are counted


@click.command(short_help="Say what differs in the music of two files.")
@click.argument("old")
@click.argument("new")
@click.option("--only", metavar="KINDS", help="Such as pitch,duration,added,removed.")
@click.option("--ignore", metavar="KINDS", help="Such as slur,dynamic.")
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text", help="How to print.")
@click.option("--recover", is_flag=True, help="Compare files with errors too.")
@reading_options
def diff(
    old: str,
    new: str,
    only: str | None,
    ignore: str | None,
    style: str,
    recover: bool,
    settings: Settings,
) -> None:
    """Compare two files by their music, however it is typed. Several scores in a file are compared in order.

    The exit status is 0 if they agree, 1 if they differ, and 2 if one cannot be read.
    """
    import kernmens

    kinds = (_kinds(only) or set(kernmens.DifferenceKind)) - _kinds(ignore)
    sides = [_load(path, recover, settings.reading(path)) for path in (old, new)]
    empty = kernmens.loads("", recover=True)
    rows: list[dict[str, Any]] = []
    count = 0
    for number in range(max(map(len, sides))):
        scores = [side[number] if number < len(side) else empty for side in sides]
        found = [own for own in kernmens.diff(*scores) if own.kind in kinds]
        count += len(found)
        if style == "text":
            click.echo("".join(printable(line) + "\n" for line in _lines(found, scores)), nl=False)
        else:
            rows += [
                {"kind": own.kind, "description": own.description, "score": number + 1}
                | {"old": _place(own.old, scores[0]), "new": _place(own.new, scores[1])}
                for own in found
            ]
    if style == "json":
        click.echo(json.dumps(rows, indent=2, default=float))
    elif count:
        click.echo(plural(count, "difference"))
    raise SystemExit(int(bool(count)))


def _kinds(names: str | None) -> set[str]:
    from kernmens.analysis.comparing import DifferenceKind

    given = set((names or "").replace(",", " ").split())
    if unknown := given.difference(DifferenceKind):
        raise click.UsageError(f"{quote(min(unknown))} is no kind; they are {listing(DifferenceKind, 99)}")
    return given


def _load(path: str, recover: bool, choices: "Choices") -> list["Score"]:
    """An empty file has no music: git gives one for a file that is added or deleted."""
    import kernmens
    from kernmens.loading.corpus import scores_of
    from kernmens.loading.omissions import doubts_about

    try:
        scores = scores_of(common.source_of(path), path, recover, choices)
    except OSError as error:
        raise common.Failure(common.unreadable(path, error)) from None
    except kernmens.InvalidScoreError as error:
        if error.diagnostics[0].code != "empty-file":
            raise common.Failure(f"{error}\n\n--recover compares it anyway.") from None
        return []
    for score in scores:
        if not score.spines and score.diagnostics[-1].code != "empty-file":
            raise common.Failure(printable(f"{path} has no music to compare: {score.diagnostics[-1].message}"))
        common.warn([*doubts_about(score), *common.unread(score)], path)
    return scores


def _place(item: "Note | Measure | None", score: "Score") -> dict[str, Any] | None:
    from kernmens.loading.contents import place_in_source
    from kernmens.model.measure import Measure

    if item is None:
        return None
    span = place_in_source(score, item.span)
    place = {"line": span.line, "column": span.column}
    if isinstance(item, Measure):
        return place | {"measure": item.number}
    part = {"part": item.part, "part_name": score.parts[item.part - 1].name}
    own = {"text": item.text, "pitch": item.pitch.name, "duration": item.duration}
    return place | {"measure": item.measure.number, "beat": item.beat} | part | own


def _lines(found: list["Difference"], scores: list["Score"]) -> Iterator[str]:
    rows = [(own, _place(own.old, scores[0]), _place(own.new, scores[1])) for own in found]
    for (kind, *_), group in groupby(rows, lambda row: (row[0].kind, *(own and own["measure"] for own in row[1:]))):
        run = list(group)
        counted = kind in ("added", "removed") and len(run) > _MOST_LISTED
        for difference, old, new in run[:1] if counted else run:
            own = old or new or {}
            where = f"measure {own['measure']}" + (" of the new" if old is None else "")
            where += f" (now {new['measure']})" if old and new and old["measure"] != new["measure"] else ""
            if "part" in own and not counted:
                where += f", beat {float(own['beat']):.3g}, part {own['part']}" + (
                    f" ({own['part_name']})" if own["part_name"] else ""
                )
            lines = " ".join(
                f"{sign}{place['line']}:{place['column']}" for sign, place in (("-", old), ("+", new)) if place
            )
            yield f"{where}: {kind}: {plural(len(run), 'note') if counted else difference.description} [{lines}]"
