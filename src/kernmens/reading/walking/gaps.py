"""Places the lines on which no timed note starts: they share the gap between the timed lines around them evenly."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from fractions import Fraction

from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import LINE, Cell, CommentLine, Grid, TandemRecord, TextCell
from kernmens.reading.reading import Reading


def share_gaps(reading: Reading) -> None:
    """Give each untimed line its time. A barline bounds a gap, and the line after it is at its time."""
    grid = reading.grid
    for before, run, after in _runs(grid) if grid.end else ():
        if before is None:
            continue
        start = _time(reading, before)
        stop = grid.untimed_line_onsets[run[-1]] if after is None else _time(reading, after)
        first = int(grid.records.lines[before][0] != "=")
        if start < stop or grid.untimed_line_onsets[run[0]] != start:
            for position, line in enumerate(run, first):
                step = max(0, stop - start) * position
                whole, left = divmod(step, len(run) + first)
                move(grid, before, line, start + (Fraction(step, len(run) + first) if left else whole))
                before = line


def _runs(grid: Grid) -> Iterator[tuple[int | None, list[int], int | None]]:
    """Yield each run of untimed lines, between the lines of data or barlines that have a time."""
    lines, top, pinned = grid.records.lines, grid.tracks[0].line, grid.pinned_lines

    def neighbour(line: int, step: int) -> int | None:
        for index in range(line + step, grid.last_line + 1 if step > 0 else top - 1, step):
            if lines[index][:1] not in "*!":
                return index
        return None

    run: list[int] = []
    for line in grid.untimed_line_onsets:
        if line not in pinned:
            run.append(line)
            after = neighbour(line, 1)
            if after not in grid.untimed_line_onsets or after in pinned:
                yield neighbour(run[0], -1), run, after
                run = []


def _time(reading: Reading, line: int) -> Ticks:
    grid = reading.grid
    if line in grid.untimed_line_onsets:
        return grid.untimed_line_onsets[line]
    index = bisect_left(grid.cells, line, key=LINE)
    if index < len(grid.cells) and grid.cells[index].line == line:
        return grid.cells[index].onset
    measure = reading.measure_at(line)  # where all voices sound across a barline, only the measure knows its time
    if measure and line in (measure.first_line, measure.last_line):
        return measure.start if line == measure.first_line else measure.end
    return grid.bars[bisect_left(grid.bars, line, key=lambda bar: bar.line)].onset


def move(grid: Grid, before: int, line: int, time: Ticks) -> None:
    """Give a line its time, and with it the interpretations and comments since the line `before`."""
    grid.untimed_line_onsets[line] = time
    for cells in (grid.texts, grid.cells):
        for index in _between(cells, before, line):
            cells[index].onset = time
    if line > before + 1:
        for index in _between(grid.tandems, before, line):
            grid.tandems[index] = grid.tandems[index]._replace(onset=time)
        for index in _between(grid.comments, before, line):
            grid.comments[index] = grid.comments[index]._replace(onset=time)


def _between(entries: Sequence[Cell | TextCell | TandemRecord | CommentLine], before: int, line: int) -> range:
    first = stop = bisect_left(entries, before + 1, key=LINE)
    while stop < len(entries) and entries[stop].line <= line:
        stop += 1
    return range(first, stop)
