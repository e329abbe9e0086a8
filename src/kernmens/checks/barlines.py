"""Measure numbers and repeat signs. Part of the family `measures`."""

from bisect import bisect_left, bisect_right

from kernmens.checks import barline_agreement
from kernmens.checks.excerpts import ends_cut, softened
from kernmens.diagnostics import Related
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import Bar, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.expansion import is_through_composed
from kernmens.reading.structure.measures import MeasureSpan, is_break
from kernmens.reading.structure.polymeter import is_polymetric
from kernmens.syntax.barlines import BARLINES

_LONGEST_ENDING = 9  # measures


def check(reading: Reading) -> None:
    grid = reading.grid
    uneven = [bar for bar in grid.bars if bar.fields]
    if uneven and is_polymetric(grid):
        return
    if uneven:
        barline_agreement.check(grid, uneven)
    if any(track.notation is Notation.KERN for track in grid.tracks):
        _numbers(grid, reading.measures)
        if not is_through_composed(grid):
            _repeats(grid)


def _numbers(grid: Grid, measures: list[MeasureSpan]) -> None:
    """Between two numbers lie as many measures as they differ by. Unnumbered barlines may count or not."""
    numbered = [
        (index, measure.opening, measure.opening.barline.number)
        for index, measure in enumerate(measures)
        if measure.opening and measure.opening.barline.number is not None
    ]
    skip = False
    times = None
    first = {number: index for index, _, number in reversed(numbered)}  # the first measure that has each number
    highest, reached, in_refrain = 0, 0, False  # a refrain may be written out under the numbers that it is printed with
    seams = sorted({*jumps(grid), *(b.onset for b in grid.bars if is_break(b))}) if is_through_composed(grid) else []
    for position in range(1, len(numbered)):
        before, earlier, old = numbered[position - 1]
        index, bar, new = numbered[position]
        if skip or 0 < new - old <= index - before:
            skip = False
            continue
        times = jumps(grid) if times is None else times
        if _may_differ(grid, measures[before], measures[index], new - old, bar.onset in times):
            continue
        if bisect_left(seams, earlier.onset) < bisect_right(seams, bar.onset):  # written-out repeats keep their numbers
            continue
        following = numbered[position + 1 : position + 2]
        skip = bool(following) and 1 < following[0][2] - old <= following[0][0] - before  # only this one is wrong
        highest = max(highest, *(number for *_, number in numbered[reached:position]))
        reached = position
        is_refrain = (
            new != old and first[new] < index and _music(grid, measures[first[new]]) == _music(grid, measures[index])
        )
        if (is_refrain and not skip) or (in_refrain and new == highest + 1):
            in_refrain = is_refrain
            continue
        code = "repeated-measure-number" if new == old else "measure-number-jump"
        message = f"measure {old} is followed by {'another ' * (new == old)}measure {new}"
        related = (Related(grid.records.span(earlier.line, 0), "the number before"),)
        grid.records.report.add(code, message, grid.records.span(bar.line, 0), related=related)


def _music(grid: Grid, measure: MeasureSpan) -> list[object]:
    cells = grid.cells[measure.cells.start : measure.cells.stop]
    return [(cell.onset - measure.start, [(s.pitch, s.ticks) for s in cell.token.subtokens]) for cell in cells]


def _may_differ(grid: Grid, earlier: MeasureSpan, later: MeasureSpan, step: int, at_jump: bool) -> bool:
    bar = later.opening
    if bar is None or _numbers_differ(bar) or _numbers_differ(earlier.opening):
        return True
    elapsed = later.start - earlier.start
    if 0 < step <= _LONGEST_ENDING and at_jump and earlier.closing and ":" not in earlier.closing.barline.style:
        return True  # past a first ending, where repeats are written out
    if step > 0:  # several measures of rest as one, or barlines with no note between them
        return (
            elapsed == step * earlier.meter_length
            or grid.has_recovered_line(earlier.first_line, later.first_line)
            or _empty_bars(grid, earlier, later, step)
        )
    second_half = step == 0 and (later.offset > 0 or earlier.offset > 0)
    first, last = (bisect_left(grid.bars, m.first_line, key=lambda bar: bar.line) for m in (earlier, later))
    restart = step < 0 and any(
        map(is_break, grid.bars[first + 1 : last + 1])
    )  # a new movement, or a repeat written out
    return bool(bar.barline.variant) or second_half or restart or at_jump


def _numbers_differ(bar: Bar | None) -> bool:
    fields = bar.fields if bar else None
    return len({BARLINES[field].barline.number for field in fields or () if field[0] == "="} - {None}) > 1


def _empty_bars(grid: Grid, earlier: MeasureSpan, later: MeasureSpan, step: int) -> bool:
    lines = grid.records.lines[earlier.first_line : later.first_line]
    return sum(line.startswith("=") for line in lines) >= step


def _repeats(grid: Grid) -> None:
    """An end with no start repeats from the last end, or from the top. A start needs its end."""
    start = None
    for bar in (bar for bar in grid.bars if ":" in bar.barline.style):
        if bar.barline.ends_repeat:
            start = None
        if bar.barline.starts_repeat:
            if start and start.cells_before < bar.cells_before and not start.barline.ends_repeat:
                _unpaired(grid, start, (Related(grid.records.span(bar.line, 0), "the next one starts here"),))
            start = bar
    if start and start.cells_before < len(grid.cells) and not start.barline.ends_repeat:
        _unpaired(grid, start, ())


def _unpaired(grid: Grid, bar: Bar, related: tuple[Related, ...]) -> None:
    span = grid.records.span(bar.line, 0)
    code, message = softened(
        "unpaired-repeat", "the repeat that starts here has no end", not related and ends_cut(grid)
    )
    grid.records.report.add(code, message, span, related=related)
