"""Measures that editions make irregular on purpose. Part of the family `measures`."""

from itertools import groupby

from kernmens.checks.common import cells_in
from kernmens.checks.measure_exemptions import BREVE
from kernmens.model.signifiers import Editorial
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.structure.measures import MeasureSpan, is_break

_CADENZA_LINES = 10
_PHRASE_LINES = 6


def _attacks(grid: Grid, measure: MeasureSpan) -> int:
    return len({cell.line for cell in cells_in(grid, measure)})


def sparsely_barred(grid: Grid, measures: list[MeasureSpan], wrong: list[int]) -> list[int]:
    """Return the wrong measures that lie in a meter whose barlines stand only at phrase ends, or every other time."""
    found: list[int] = []
    wrong_indices = set(wrong)
    for full, run in groupby(range(len(measures)), lambda index: measures[index].meter_length) if wrong else ():
        indices = list(run)
        wide = [measures[index] for index in indices if measures[index].length >= 2 * full > 0]
        if not wide or 2 * sum(m.length for m in wide) < measures[indices[-1]].end - measures[indices[0]].start:
            continue
        first = wide[0]
        if len(wide) == 1 and (first.length < 3 * full or _attacks(grid, first) < _PHRASE_LINES):
            continue
        if first.meter and first.meter.unit > 2 and all(measure.length == 2 * full for measure in wide):
            continue  # old sources bar their long beats in pairs; with short ones, the meter is more likely wrong
        found += [index for index in indices if index in wrong_indices]
    return found


def reason(grid: Grid, measures: list[MeasureSpan], index: int) -> str | None:
    """Say why an edition may mean this measure to be of another length than its meter."""
    measure, cells = measures[index], cells_in(grid, measures[index])
    following = measures[index + 1] if index + 1 < len(measures) else None
    if measure.length > measure.meter_length:
        closes = following is None or is_break(measure.closing)
        if closes and any(";" in cell.token.text for cell in cells):
            return "it closes a section with a fermata"
        if all(_is_rest(cell) for cell in cells) and (closes or measure.length % measure.meter_length == 0):
            return "it holds only rests"
        if any(cell.onset == measure.start + measure.meter_length and _is_padding(cell) for cell in cells):
            return "an invisible rest fills it out"
    elif following and following.meter != measure.meter:
        return "the meter changes after it"
    elif any(
        not m.meter_length or (m.length != m.meter_length and is_cadenza(grid, m))
        for m in measures[max(0, index - 1) : index + 2]
    ):
        return "it borders on a cadenza"
    if following and _is_final_long(grid, following, last=index + 2 == len(measures)):
        return "a final long follows"
    return None


def _is_rest(cell: Cell) -> bool:
    return all(subtoken.marks.rest for subtoken in cell.token.subtokens)


def _is_padding(cell: Cell) -> bool:
    return _is_rest(cell) and all(Editorial.INVISIBLE in subtoken.marks.editorial for subtoken in cell.token.subtokens)


def _is_final_long(grid: Grid, measure: MeasureSpan, *, last: bool) -> bool:
    """A final long opens its measure. It is marked `l`, or is a breve or more in the last measure of a section."""
    notes = [cell for cell in cells_in(grid, measure) if cell.onset == measure.start and not _is_rest(cell)]
    closes = last or is_break(measure.closing)
    return any("l" in cell.token.text or (closes and cell.token.ticks >= BREVE) for cell in notes)


def is_cadenza(grid: Grid, measure: MeasureSpan) -> bool:
    """A cadenza has many notes, and one more sign of freedom.

    It is far too long, has a fermata or small notes, or is parted by barlines that only break the line.
    """
    if _attacks(grid, measure) < _CADENZA_LINES:
        return False
    if any(bar and bar.barline.invisible and bar.barline.number is None for bar in (measure.opening, measure.closing)):
        return True
    if measure.length > 2 * measure.meter_length and measure.length % measure.meter_length:
        return True
    lines = grid.records.lines[measure.first_line : measure.last_line]
    small = any(line.startswith("*") and ("*cue" in line or "*Xcue" in line) for line in lines)
    has_fermata = any(";" in cell.token.text for cell in cells_in(grid, measure))
    return measure.length > measure.meter_length and (small or has_fermata)
