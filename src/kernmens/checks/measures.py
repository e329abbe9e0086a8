"""The lengths of measures."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from kernmens.checks import barlines
from kernmens.checks.edges import softened, starts_cut
from kernmens.model.rhythm import QUARTER, Notation, Ticks, describe
from kernmens.reading.grid import Bar, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.measures import Stretch, is_break, meter_ticks

_BREVE = 8 * QUARTER
_CADENZA_LINES = 10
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
    excuses = _Excuses(grid, measures, odd)
    wrong = [index for index in odd if not excuses.cover(index)]

    def alike(entry: tuple[int, int]) -> tuple[int, Ticks, Ticks]:
        return entry[1] - entry[0], measures[entry[1]].length, measures[entry[1]].full

    # Measures in a row that are wrong alike are one fault: the meter.
    for _, run in groupby(enumerate(wrong), alike):
        indices = [index for _, index in run]
        _report(grid, measures[indices[0]], measures[indices[-1]], spine)


class _Excuses:
    """The ways in which correct music does not fill a measure exactly."""

    def __init__(self, grid: Grid, measures: list[Stretch], odd: list[int]) -> None:
        self._grid, self._measures = grid, measures
        self._jumps = jumps(grid)
        self._meters = {sign.time for sign in grid.signs if sign.tandem.kind == "METER"}
        self._pickups = {measures[index].length for index in odd if self._opens_section(index)}

    def cover(self, index: int) -> bool:
        grid, measure = self._grid, self._measures[index]
        cells = grid.cells[measure.cells.start : measure.cells.stop]
        if not measure.length or grid.damaged(measure.first_line, measure.last_line):
            return True
        if any(meter_ticks(meter) == measure.length for meter in {cell[4].meter for cell in cells}):
            return True  # spines may differ in meter
        last = index + 1 == len(self._measures)
        if measure.length > measure.full:  # a final long lasts as long as it takes
            longs = [cell for cell in cells if cell[3].ticks >= _BREVE and cell[2] + cell[3].ticks >= measure.end]
            return bool(longs) and (last or is_break(measure.closing) or any(";" in cell[3].text for cell in longs))
        if last or self._opens_section(index) or self._is_split(index):
            return True
        if measure.closing and measure.closing.barline.ends_repeat:
            return measure.full - measure.length in self._pickups
        following = self._measures[index + 1]
        return self._opens_section(index + 1) or (following.meter != measure.meter and not _is_plain(measure.closing))

    def _opens_section(self, index: int) -> bool:
        measure = self._measures[index]
        if not index or is_break(measure.opening) or measure.start in self._jumps:
            return True
        before = self._measures[index - 1]  # a pickup in a new meter leaves the measure before it short
        pickup = before.length < before.full and measure.length < measure.full
        return measure.meter != before.meter and (pickup or not _is_plain(measure.opening))

    def _is_split(self, index: int) -> bool:
        """Whether it makes a whole measure with its neighbours."""
        measures, full = self._measures, self._measures[index].full
        first = last = index
        while first > max(0, index - 3) and self._divides(measures[first]):
            first -= 1
        while last + 1 < min(len(measures), index + 4) and self._divides(measures[last + 1]):
            last += 1
        return any(b.end - a.start == full for a in measures[first : index + 1] for b in measures[index : last + 1])

    def _divides(self, measure: Stretch) -> bool:
        """Whether its opening barline may stand in the middle of a measure."""
        restarts = measure.start in self._meters and measure.length != measure.full
        return not _is_plain(measure.opening) or measure.start in self._jumps or restarts


def _is_plain(bar: Bar | None) -> bool:
    """An ordinary, numbered barline."""
    return (
        bar is not None
        and bar.barline.number is not None
        and not (bar.barline.style or bar.barline.final or bar.barline.variant)
    )


def _empty_measures(grid: Grid, measures: list[Stretch]) -> None:
    """Two plain barlines with nothing between them, not even a note that sounds on."""
    for bar, following in pairwise(grid.bars):
        if bar.cells == following.cells and _is_plain(bar) and _is_plain(following) and 0 < bar.cells < len(grid.cells):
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


def _is_cadenza(grid: Grid, measure: Stretch) -> bool:
    """A run of many notes, with a fermata, in small notes, or parted by barlines that only break the line."""
    cells = grid.cells[measure.cells.start : measure.cells.stop]
    if len({cell[0] for cell in cells}) < _CADENZA_LINES:
        return False
    if any(bar and bar.barline.invisible and bar.barline.number is None for bar in (measure.opening, measure.closing)):
        return True
    lines = grid.records.lines[measure.first_line : measure.last_line]
    small = any(line.startswith("*") and ("*cue" in line or "*Xcue" in line) for line in lines)
    return measure.length > measure.full and (small or any(";" in cell[3].text for cell in cells))


def _report(grid: Grid, first: Stretch, last: Stretch, spine: int | None) -> None:
    code = "measure-too-long" if first.length > first.full else "measure-too-short"
    subject, help = f"measure {first.number} holds", None
    if last is not first:
        subject, help = f"measures {first.number} to {last.number} each hold", "a change of meter may be missing here"
    elif _is_cadenza(grid, first):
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
