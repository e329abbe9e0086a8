"""The lengths of measures."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kernmens.checks import barlines, irregular_measures
from kernmens.checks.common import cells_in
from kernmens.checks.excerpts import softened, starts_cut
from kernmens.checks.measure_exemptions import Exemptions, is_plain
from kernmens.diagnostics import Related, Span, plural, quote
from kernmens.model.rhythm import Notation, describe
from kernmens.reading.grid import Grid, TandemRecord
from kernmens.reading.reading import Reading
from kernmens.reading.structure.measures import MeasureSpan, meter_ticks
from kernmens.reading.structure.polymeter import is_polymetric, starts_measure

_MOST_POLYMETRIC_SPINES = 64


def check(reading: Reading) -> None:
    grid = reading.grid
    barlines.check(reading)
    # Mensural music has no measures; its barlines only part the lines of the source.
    has_timed_kern = any(track.notation is Notation.KERN and track.timed for track in grid.tracks)
    if not grid.bars or not (grid.has_timing_spines or has_timed_kern):
        return
    if not is_polymetric(grid):
        _lengths(grid, reading.measures, None)
        _empty_measures(grid, reading.measures)
        return
    for track in grid.tracks[:_MOST_POLYMETRIC_SPINES]:
        if track.notation is Notation.KERN:
            _lengths(grid, list(_measures_of_spine(grid, reading.measures, track.number)), track.number)


def _measures_of_spine(grid: Grid, measures: list[MeasureSpan], spine: int) -> Iterator[MeasureSpan]:
    """Join the score's measures into those of one spine, which lacks some of the barlines."""
    joined = None
    for measure in measures:
        if joined is None:
            meters = (cell.subspine.meter for cell in cells_in(grid, measure) if cell.subspine.spine == spine)
            meter = next(meters, None)
            joined = replace(measure, meter=meter, meter_length=meter_ticks(meter))
        joined = replace(joined, closing=measure.closing, last_line=measure.last_line, end=measure.end)
        if measure.closing is None or starts_measure(measure.closing, spine):
            yield joined
            joined = None


def _lengths(grid: Grid, measures: list[MeasureSpan], spine: int | None) -> None:
    odd = [index for index, measure in enumerate(measures) if measure.end - measure.start != measure.meter_length != 0]
    if not odd:
        return
    exemptions = Exemptions(grid, measures, odd)
    wrong = [index for index in odd if not exemptions.apply_to(index)]
    if sparse := irregular_measures.sparsely_barred(grid, measures, wrong):
        _report_sparse(grid, measures, sparse, spine)
        wrong = sorted({*wrong} - {*sparse})

    runs: list[list[int]] = []  # measures in a row that are wrong alike are one fault: the meter
    for index in wrong:
        measure, before = measures[index], measures[index - 1]
        alike = measure.length == before.length and measure.meter_length == before.meter_length
        if alike and runs and runs[-1][-1] == index - 1:
            runs[-1].append(index)
        else:
            runs.append([index])
    reported = -1
    for run, following in pairwise([*runs, []]):
        index, first = run[0], measures[run[0]]
        if index == reported:
            continue
        if following == [index + 1] and measures[index + 1].end - first.start == 2 * first.meter_length:
            reported = index + 1
            _report_moved(grid, measures, index, spine)
        else:
            _report(grid, measures, run, spine)


def _empty_measures(grid: Grid, measures: list[MeasureSpan]) -> None:
    """Report two plain barlines with nothing between them, not even a note that sounds on."""
    for bar, following in pairwise(grid.bars):
        if bar.cells_before != following.cells_before or not 0 < bar.cells_before < len(grid.cells):
            continue
        meter, number = grid.cells[bar.cells_before].subspine.meter, bar.barline.number or 0
        if not (meter and is_plain(bar) and is_plain(following) and following.barline.number == number + 1):
            continue
        index = bisect_left(measures, bar.line, key=lambda measure: measure.first_line)
        sounds = index < len(measures) and measures[index].first_line == bar.line
        if not sounds and not grid.has_recovered_line(bar.line, following.line):
            message = f"measure {number} holds nothing, but {meter} asks for {describe(meter_ticks(meter))}"
            grid.records.report.add("measure-too-short", message, grid.records.span(bar.line, 0))


def _name(measures: list[MeasureSpan], index: int) -> str:
    """In a score that numbers its measures, one with no number goes by its neighbour."""
    measure = measures[index]
    if measure.stated_number is None and index and (before := measures[index - 1].stated_number) is not None:
        return f"the measure after measure {before}"
    if measure.stated_number is None and index and measures[index - 1].number == measure.number:
        return f"an unnumbered measure after measure {measure.number}"
    return f"measure {measure.number}"


def _span(grid: Grid, measure: MeasureSpan) -> Span:
    if measure.opening is None and measure.cells:
        return grid.span(grid.cells[measure.cells[0]])
    return grid.records.span(measure.first_line, 0)


def _code(measure: MeasureSpan) -> str:
    return "measure-too-long" if measure.length > measure.meter_length else "measure-too-short"


def _against_meter(measure: MeasureSpan) -> str:
    quarters = describe(measure.meter_length).partition(" quarter")[0].removesuffix(" of a")
    return f"{describe(measure.length)}, but {measure.meter} asks for {quarters}"


def _report(grid: Grid, measures: list[MeasureSpan], run: list[int], spine: int | None) -> None:
    first, name, help = measures[run[0]], _name(measures, run[0]), None
    code, message = _code(first), f"{name} holds {_against_meter(first)}"
    if len(run) > 1 and (record := _wrong_meter(grid, measures, run, spine)):
        message = f"under {quote(record.tandem.text)} every measure holds {_against_meter(first)}"
        related = (Related(_span(grid, first), f"{name} is one of them"),)
        span = grid.records.span(record.line, record.field)
        grid.records.report.add(code, message, span, help="this meter is probably wrong", related=related, spine=spine)
        return
    if len(run) > 1:
        last, help = measures[run[-1]], "a change of meter may be missing here"
        counted = name.startswith("measure") and last.number - first.number == len(run) - 1
        subject = f"measures {first.number} to {last.number}" if counted else f"{name} and {len(run) - 1} more"
        message = f"{subject} each hold {_against_meter(first)}"
    elif irregular_measures.is_cadenza(grid, first):
        code = "unmeasured-passage"
    elif reason := irregular_measures.reason(grid, measures, run[0]):
        code, message = "irregular-measure", f"{message}; {reason}"
    elif code == "measure-too-short" and first.closing and first.closing.barline.ends_repeat:
        code, message = softened(code, message, starts_cut(grid))
    grid.records.report.add(code, message, _span(grid, first), help=help, spine=spine)


def _wrong_meter(grid: Grid, measures: list[MeasureSpan], run: list[int], spine: int | None) -> TandemRecord | None:
    """Return the meter sign of a run of wrong measures, if no measure from the sign up to the run agrees with it."""
    first = measures[run[0]]
    records = (
        record
        for record in grid.tandems
        if record.tandem.meaning == first.meter and record.onset <= first.start and spine in (None, record.spine)
    )
    record = max(records, key=lambda record: record.onset, default=None)
    earlier = [measure for measure in measures[max(0, run[0] - 3) : run[0]] if record and measure.start >= record.onset]
    neighbours = [*earlier, *measures[run[-1] + 1 : run[-1] + 2]]
    agrees = any(measure.meter == first.meter and measure.length == measure.meter_length for measure in neighbours)
    return None if agrees or len(earlier) > 2 else record


def _report_moved(grid: Grid, measures: list[MeasureSpan], index: int, spine: int | None) -> None:
    """Two measures that are right together are one fault: the barline between them."""
    first, second = measures[index : index + 2]
    message = f"{_name(measures, index)} holds {_against_meter(first)}, and the next one makes up for it"
    related = (Related(_span(grid, second), "this barline may be misplaced"),)
    help = "move the barline between them, or check the durations of both"
    grid.records.report.add(_code(first), message, _span(grid, first), help=help, related=related, spine=spine)


def _report_sparse(grid: Grid, measures: list[MeasureSpan], sparse: list[int], spine: int | None) -> None:
    first = measures[sparse[0]]
    message = (
        f"the barlines do not follow the meter in {plural(len(sparse), 'measure')}: "
        f"{_name(measures, sparse[0])} holds {_against_meter(first)}"
    )
    grid.records.report.add("sparse-barlines", message, _span(grid, first), spine=spine)
