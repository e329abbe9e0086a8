"""Measures that editions make irregular on purpose. Part of the family `measures`."""

from kernmens.reading.grid import Grid
from kernmens.reading.structure.measures import Stretch

_CADENZA_LINES = 10


def is_cadenza(grid: Grid, measure: Stretch) -> bool:
    """A run of many notes, with a fermata, in small notes, or parted by barlines that only break the line."""
    cells = grid.cells[measure.cells.start : measure.cells.stop]
    if len({cell[0] for cell in cells}) < _CADENZA_LINES:
        return False
    if any(bar and bar.barline.invisible and bar.barline.number is None for bar in (measure.opening, measure.closing)):
        return True
    lines = grid.records.lines[measure.first_line : measure.last_line]
    small = any(line.startswith("*") and ("*cue" in line or "*Xcue" in line) for line in lines)
    return measure.length > measure.full and (small or any(";" in cell[3].text for cell in cells))
