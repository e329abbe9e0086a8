"""The ways in which correct music does not fill a measure exactly. Part of the family `measures`."""

from bisect import bisect_left
from functools import cached_property

from kernmens.checks.common import cells_in
from kernmens.model.interpretations import Meter
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.tokens import UNTIMED
from kernmens.reading.grid import LINE, Bar, Cell, Grid, TandemRecord
from kernmens.reading.spanners.pairing import jumps
from kernmens.reading.structure.measures import MeasureSpan, is_break, meter_ticks
from kernmens.syntax.tandems import TANDEMS

BREVE = 8 * QUARTER
_HIDDEN_METER = "*yyM"  # how some editions note a measure of another length, where the source has no sign


class Exemptions:
    """`odd` holds the indices of the measures that differ in length from their meter."""

    def __init__(self, grid: Grid, measures: list[MeasureSpan], odd: list[int]) -> None:
        self._grid, self._measures, self._odd = grid, measures, odd

    def apply_to(self, index: int) -> bool:
        grid, measure = self._grid, self._measures[index]
        if not measure.length or grid.has_recovered_line(measure.first_line, measure.last_line):
            return True
        if measure.closing is None and not measure.cells:  # a note that sounds past the last barline
            return True
        cells = cells_in(grid, measure)
        if measure.length > measure.meter_length:
            exempt = self._ends_in_final_long(index, cells)
        else:
            exempt = self._may_be_short(index) or any(_is_unmeasured(grid, cell) for cell in cells)
        return exempt or self._fits_other_meter(measure, cells)

    @cached_property
    def _jumps(self) -> set[Ticks]:
        return jumps(self._grid)

    @cached_property
    def _meter_onsets(self) -> set[Ticks]:
        return {record.onset for record in self._grid.tandems if record.tandem.kind == "METER"}

    @cached_property
    def _hidden_meters(self) -> list[TandemRecord]:
        return [record for record in self._grid.tandems if record.tandem.text.startswith(_HIDDEN_METER)]

    @cached_property
    def _pickup_lengths(self) -> set[Ticks]:
        return {self._measures[index].length for index in self._odd if self._opens_section(index)}

    def _fits_other_meter(self, measure: MeasureSpan, cells: list[Cell]) -> bool:
        """Spines may differ in meter, and a hidden meter may stand for the printed one."""
        meters: set[object] = {cell.subspine.meter for cell in cells}
        if count := bisect_left(self._hidden_meters, cells[0].line if cells else 0, key=LINE):
            meters.add(TANDEMS["*M" + self._hidden_meters[count - 1].tandem.text.removeprefix(_HIDDEN_METER)].meaning)
        return any(isinstance(meter, Meter) and meter_ticks(meter) == measure.length for meter in meters)

    def _ends_in_final_long(self, index: int, cells: list[Cell]) -> bool:
        """A final long lasts as long as it takes."""
        measure = self._measures[index]
        longs = [cell for cell in cells if cell.token.ticks >= BREVE and cell.onset + cell.token.ticks >= measure.end]
        closes = index + 1 == len(self._measures) or is_break(measure.closing)
        return any(closes or ";" in cell.token.text for cell in longs)

    def _may_be_short(self, index: int) -> bool:
        """A pickup, the last measure of a section, and each part of a split measure may be short."""
        if index + 1 == len(self._measures) or self._opens_section(index) or self._is_split(index):
            return True
        measure, following = self._measures[index : index + 2]
        if measure.closing and measure.closing.barline.ends_repeat:
            return measure.meter_length - measure.length in self._pickup_lengths
        return self._opens_section(index + 1) or (following.meter != measure.meter and not is_plain(measure.closing))

    def _opens_section(self, index: int) -> bool:
        measure = self._measures[index]
        if not index or is_break(measure.opening) or measure.start in self._jumps:
            return True
        before = self._measures[index - 1]  # a pickup in a new meter leaves the measure before it short
        pickup = before.length < before.meter_length and measure.length < measure.meter_length
        return measure.meter != before.meter and (pickup or not is_plain(measure.opening))

    def _is_split(self, index: int) -> bool:
        """Tell whether a measure makes a whole measure with its neighbours."""
        measures, full = self._measures, self._measures[index].meter_length
        first = last = index
        while first > max(0, index - 3) and self._divides(measures[first]):
            first -= 1
        while last + 1 < min(len(measures), index + 4) and self._divides(measures[last + 1]):
            last += 1
        return any(b.end - a.start == full for a in measures[first : index + 1] for b in measures[index : last + 1])

    def _divides(self, measure: MeasureSpan) -> bool:
        """Tell whether the barline that opens this one may stand in the middle of a measure."""
        restarts = measure.start in self._meter_onsets and measure.length != measure.meter_length
        return not is_plain(measure.opening) or measure.start in self._jumps or restarts


def _is_unmeasured(grid: Grid, cell: Cell) -> bool:
    return bool(cell.token.flags & UNTIMED) and not cell.token.ticks and grid.track(cell.subspine.spine).timed


def is_plain(bar: Bar | None) -> bool:
    """Tell whether this is an ordinary, numbered barline."""
    if bar is None or bar.barline.number is None:
        return False
    return not (bar.barline.style or bar.barline.final or bar.barline.variant)
