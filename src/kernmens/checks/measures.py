"""The lengths of measures."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from kernmens.checks import barlines
from kernmens.checks.edges import softened, starts_cut
from kernmens.checks.excuses import Excuses, is_plain
from kernmens.checks.liberties import is_cadenza
from kernmens.model.rhythm import Notation, Ticks, describe
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.reading.structure.measures import Stretch, meter_ticks

_MOST_POLYMETRIC_SPINES = 64


def check(reading: Reading) -> None:
    grid = reading.grid
    barlines.check(reading)
    # Mensural music has no measures; its barlines only part the lines of the source.
    if not grid.bars or not (grid.paced or any(t.notation is Notation.KERN and t.timed for t in grid.tracks)):
        return
    if not barlines.is_polymetric(grid):
        _lengths(grid, reading.measures, None)
        _empty_measures(grid, reading.measures)
        return
    for track in grid.tracks[:_MOST_POLYMETRIC_SPINES]:
        if track.notation is Notation.KERN:
            _lengths(grid, list(_own_measures(grid, reading.measures, track.number)), track.number)


def _own_measures(grid: Grid, measures: list[Stretch], spine: int) -> Iterator[Stretch]:
    """The measures of a spine that has barlines of its own."""
    own = None
    for measure in measures:
        meter = next(
            (c[4].meter for c in grid.cells[measure.cells.start : measure.cells.stop] if c[4].spine == spine), None
        )
        if own is None:
            own = replace(measure, meter=meter, full=meter_ticks(meter))
        own = replace(own, closing=measure.closing, last_line=measure.last_line, end=measure.end)
        bar = measure.closing
        if (
            bar is None
            or bar.fields is None
            or any(n == spine and f[0] == "=" for n, f in zip(bar.spines, bar.fields, strict=True))
        ):
            yield own
            own = None


def _lengths(grid: Grid, measures: list[Stretch], spine: int | None) -> None:
    odd = [index for index, measure in enumerate(measures) if measure.end - measure.start != measure.full != 0]
    if not odd:
        return
    excuses = Excuses(grid, measures, odd)
    wrong = [index for index in odd if not excuses.cover(index)]

    def alike(entry: tuple[int, int]) -> tuple[int, Ticks, Ticks]:
        return entry[1] - entry[0], measures[entry[1]].length, measures[entry[1]].full

    # Measures in a row that are wrong alike are one fault: the meter.
    for _, run in groupby(enumerate(wrong), alike):
        indices = [index for _, index in run]
        _report(grid, measures[indices[0]], measures[indices[-1]], spine)


def _empty_measures(grid: Grid, measures: list[Stretch]) -> None:
    """Two plain barlines with nothing between them, not even a note that sounds on."""
    for bar, following in pairwise(grid.bars):
        if bar.cells == following.cells and is_plain(bar) and is_plain(following) and 0 < bar.cells < len(grid.cells):
            index = bisect_left(measures, bar.line, key=lambda measure: measure.first_line)
            meter, number = grid.cells[bar.cells][4].meter, bar.barline.number or 0
            sounds = index < len(measures) and measures[index].first_line == bar.line
            if (
                meter
                and not sounds
                and following.barline.number == number + 1
                and not grid.damaged(bar.line, following.line)
            ):
                message = f"measure {number} holds nothing, but {meter} asks for {describe(meter_ticks(meter))}"
                grid.records.report.add("measure-too-short", message, grid.records.span(bar.line, 0))


def _report(grid: Grid, first: Stretch, last: Stretch, spine: int | None) -> None:
    code = "measure-too-long" if first.length > first.full else "measure-too-short"
    subject, help = f"measure {first.number} holds", None
    if last is not first:
        subject, help = f"measures {first.number} to {last.number} each hold", "a change of meter may be missing here"
    elif is_cadenza(grid, first):
        code = "unmeasured-passage"
    message = f"{subject} {describe(first.length)}, but {first.meter} asks for {_number(first.full)}"
    span = grid.records.span(first.first_line, 0)
    if first.opening is None and first.cells:
        span = grid.span(grid.cells[first.cells[0]])
    if code == "measure-too-short" and last.closing and last.closing.barline.ends_repeat and first is last:
        code, message = softened(code, message, starts_cut(grid))
    grid.records.report.add(code, message, span, help=help, spine=spine)


def _number(ticks: Ticks) -> str:
    return describe(ticks).partition(" quarter")[0].removesuffix(" of a")
