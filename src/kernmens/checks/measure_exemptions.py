"""The ways in which correct music does not fill a measure exactly. Part of the family `measures`."""

from bisect import bisect_left

from kernmens.model.interpretations import Meter
from kernmens.model.rhythm import QUARTER
from kernmens.model.tokens import UNTIMED
from kernmens.reading.grid import LINE, Bar, Cell, Grid
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.measures import MeasureSpan, is_break, meter_ticks
from kernmens.syntax.tandems import TANDEMS

BREVE = 8 * QUARTER
_HIDDEN_METER = "*yyM"  # how some editions note a measure of another length, where the source has no sign


class Excuses:
    def __init__(self, grid: Grid, measures: list[MeasureSpan], odd: list[int]) -> None:
        self._grid, self._measures = grid, measures
        self._jumps = jumps(grid)
        self._meters = {sign.onset for sign in grid.tandems if sign.tandem.kind == "METER"}
        self._hidden = [sign for sign in grid.tandems if sign.tandem.text.startswith(_HIDDEN_METER)]
        self._pickups = {measures[index].length for index in odd if self._opens_section(index)}

    def cover(self, index: int) -> bool:
        grid, measure = self._grid, self._measures[index]
        cells = grid.cells[measure.cells.start : measure.cells.stop]
        if not measure.length or grid.has_recovered_line(measure.first_line, measure.last_line):
            return True
        if measure.length < measure.meter_length and any(_is_unmeasured(grid, cell) for cell in cells):
            return True  # it has unmeasured notes too
        if measure.closing is None and not cells:  # a note that sounds past the last barline
            return True
        if any(meter_ticks(meter) == measure.length for meter in {cell.subspine.meter for cell in cells}):
            return True  # spines may differ in meter
        if hidden := bisect_left(self._hidden, cells[0].line if cells else 0, key=LINE):
            meter = TANDEMS["*M" + self._hidden[hidden - 1].tandem.text.removeprefix(_HIDDEN_METER)].meaning
            if isinstance(meter, Meter) and meter_ticks(meter) == measure.length:
                return True
        last = index + 1 == len(self._measures)
        if measure.length > measure.meter_length:  # a final long lasts as long as it takes
            longs = [
                cell for cell in cells if cell.token.ticks >= BREVE and cell.onset + cell.token.ticks >= measure.end
            ]
            return bool(longs) and (last or is_break(measure.closing) or any(";" in cell.token.text for cell in longs))
        if last or self._opens_section(index) or self._is_split(index):
            return True
        if measure.closing and measure.closing.barline.ends_repeat:
            return measure.meter_length - measure.length in self._pickups
        following = self._measures[index + 1]
        return self._opens_section(index + 1) or (following.meter != measure.meter and not is_plain(measure.closing))

    def _opens_section(self, index: int) -> bool:
        measure = self._measures[index]
        if not index or is_break(measure.opening) or measure.start in self._jumps:
            return True
        before = self._measures[index - 1]  # a pickup in a new meter leaves the measure before it short
        pickup = before.length < before.meter_length and measure.length < measure.meter_length
        return measure.meter != before.meter and (pickup or not is_plain(measure.opening))

    def _is_split(self, index: int) -> bool:
        """Whether it makes a whole measure with its neighbours."""
        measures, full = self._measures, self._measures[index].meter_length
        first = last = index
        while first > max(0, index - 3) and self._divides(measures[first]):
            first -= 1
        while last + 1 < min(len(measures), index + 4) and self._divides(measures[last + 1]):
            last += 1
        return any(b.end - a.start == full for a in measures[first : index + 1] for b in measures[index : last + 1])

    def _divides(self, measure: MeasureSpan) -> bool:
        """Whether its opening barline may stand in the middle of a measure."""
        restarts = measure.start in self._meters and measure.length != measure.meter_length
        return not is_plain(measure.opening) or measure.start in self._jumps or restarts


def _is_unmeasured(grid: Grid, cell: Cell) -> bool:
    return bool(cell.token.flags & UNTIMED) and not cell.token.ticks and grid.track(cell.subspine.spine).timed


def is_plain(bar: Bar | None) -> bool:
    """An ordinary, numbered barline."""
    return (
        bar is not None
        and bar.barline.number is not None
        and not (bar.barline.style or bar.barline.final or bar.barline.variant)
    )
