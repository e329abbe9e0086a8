"""Divides a score into measures, and numbers them."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import lru_cache

from kernmens.model.interpretations import Meter
from kernmens.model.rhythm import Ticks, to_ticks
from kernmens.reading.grid import LINE, Bar, Cell, Grid

_LONGEST_OVERHANG = 8  # barlines that all voices may sound across in a row
_SIGNS_SEARCHED = 200


@dataclass(slots=True)
class MeasureSpan:
    """A measure, in ticks and line indices."""

    opening: Bar | None
    closing: Bar | None
    first_line: int
    last_line: int
    cells: range
    start: Ticks
    end: Ticks
    meter: Meter | None
    meter_length: Ticks  # what the meter asks for, or 0
    number: int = 0
    offset: Ticks = 0

    @property
    def length(self) -> Ticks:
        return self.end - self.start

    @property
    def stated_number(self) -> int | None:
        """The number on its barline."""
        return self.opening.barline.number if self.opening else None


@lru_cache(maxsize=256)
def meter_ticks(meter: Meter | None) -> Ticks:
    return to_ticks(meter.duration) if meter else 0


def find_measures(grid: Grid) -> list[MeasureSpan]:
    if not grid.tracks:
        return []
    spans = _between_bars(grid)
    for index, span in enumerate(spans):
        if span.end - span.start > span.meter_length > 0:
            _settle_overhang(grid, spans[index : index + _LONGEST_OVERHANG])
    measures = [span for span in spans if span.end > span.start or _stands_alone(grid, span)]
    _number(measures)
    return measures


def _between_bars(grid: Grid) -> list[MeasureSpan]:
    cells, spans = grid.cells, []
    opening: Bar | None = None
    line, cell = grid.tracks[0].line, 0
    time: Ticks = 0
    meter: Meter | None = None
    full: Ticks = 0
    for closing in (*grid.bars, None):
        if closing:
            last_line, last_cell, end = closing.line, closing.cells_before, closing.onset
        else:
            last_line, last_cell, end = grid.last_line, len(cells), grid.end
        if end < time:
            end = time
        if cell < last_cell and (found := _opening_meter(cells, cell, last_cell)) is not meter:
            meter = found or next(filter(None, (later.subspine.meter for later in cells[cell:last_cell])), None)
            full = meter_ticks(meter)
        elif cell == last_cell and grid.has_timing_spines and end > time:
            meter = _stated_meter(grid, last_line, end) or meter
            full = meter_ticks(meter)
        spans.append(MeasureSpan(opening, closing, line, last_line, range(cell, last_cell), time, end, meter, full))
        opening, line, cell, time = closing, last_line, last_cell, end
    return spans


def _opening_meter(cells: list[Cell], start: int, stop: int) -> Meter | None:
    """Return the meter of the first note that takes time. Grace notes may stand before a measure's own meter."""
    for index in range(start, stop):
        if cells[index].token.ticks:
            return cells[index].subspine.meter
    return cells[start].subspine.meter


def _stated_meter(grid: Grid, stop: int, end: Ticks) -> Meter | None:
    """Return the meter of a measure with no note: the one that is stated last before it ends."""
    index = bisect_left(grid.tandems, stop, key=LINE)
    records = reversed(grid.tandems[max(0, index - _SIGNS_SEARCHED) : index])
    return next((s.tandem.meaning for s in records if isinstance(s.tandem.meaning, Meter) and s.onset < end), None)


def _stands_alone(grid: Grid, span: MeasureSpan) -> bool:
    """Tell whether a span that takes no time is a measure even so, because its notes have no durations."""
    return bool(span.cells) and (not grid.end or span.opening is not None)


def _settle_overhang(grid: Grid, spans: list[MeasureSpan]) -> None:
    """Place the barlines that every voice sounds across. Only the meter tells when they come."""
    first = spans[0]
    for count, span in enumerate(spans, 1):
        due = first.start + count * first.meter_length
        if span.closing is None and not span.cells:  # what follows the last barline is no measure
            return
        if count > 1 and (
            span.meter_length != first.meter_length or is_break(span.opening)
        ):  # a final long stays in its section
            return
        if span.end == due:
            for index in range(1, count):
                spans[index - 1].end = spans[index].start = first.start + index * first.meter_length
            return
        if span.end < due or (span.cells and grid.cells[span.cells[-1]].onset >= due):
            return


def _number(measures: list[MeasureSpan]) -> None:
    previous = None
    upcoming: list[int | None] = []
    for index, measure in enumerate(measures):
        stated = measure.stated_number
        short = 0 < measure.end - measure.start < measure.meter_length
        if previous and stated is not None and not short:
            measure.number = stated
        elif previous is None:
            measure.offset = measure.meter_length - measure.length if short and len(measures) > 1 else 0
            measure.number = _first_number(measures, bool(measure.offset)) if stated is None else stated
        else:
            filled = previous.offset + previous.length
            completes = (
                short
                and previous.meter_length == measure.meter_length
                and filled + measure.length == measure.meter_length
            )
            continues = (
                short
                and stated is None
                and previous.meter_length == measure.meter_length
                and filled + measure.length < measure.meter_length
            )
            if completes or continues:
                measure.offset = filled
            elif short and index + 1 < len(measures) and starts_section(measure):
                measure.offset = measure.meter_length - measure.length
            same = completes or continues or measure.offset
            upcoming = upcoming or _upcoming_numbers(measures)
            counts = not same and previous.number + 1 != upcoming[index]
            measure.number = stated if stated is not None else previous.number + counts
        previous = measure


def _upcoming_numbers(measures: list[MeasureSpan]) -> list[int | None]:
    """Return the next stated number after each measure. An unnumbered one must not take it."""
    found: list[int | None] = [None] * len(measures)
    for index in range(len(measures) - 1, 0, -1):
        stated = measures[index].stated_number
        found[index - 1] = found[index] if stated is None else stated
    return found


def _first_number(measures: list[MeasureSpan], pickup: bool) -> int:
    following = measures[1].opening if len(measures) > 1 else None
    if following and following.barline.number is not None:
        return max(0, following.barline.number - 1)
    return 0 if pickup else 1


def is_break(bar: Bar | None) -> bool:
    """Tell whether a section may end at this barline: it is double, final or a repeat sign, or there is none."""
    return bar is None or bar.barline.final or len(bar.barline.style.strip("-")) > 1


def starts_section(measure: MeasureSpan) -> bool:
    return is_break(measure.opening) and not is_break(measure.closing)
