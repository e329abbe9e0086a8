"""Notes that state all their beams, where **kern asks for the change alone. Part of the family `beams`."""

from bisect import bisect_left

from kernmens.checks.common import cells_in, respell, warn
from kernmens.diagnostics import plural, quote
from kernmens.reading.grid import LINE, Cell, by_subspine
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beam_end, beams_of
from kernmens.reading.spanners.pairing import End

_LONGEST_GROUP = 16  # notes


def report_restated(reading: Reading, loose: list[tuple[End, int]]) -> set[int]:
    """Take the loose ends, each with its number of loose beams. Return the identities of those that are explained.

    With notes between the loose end and the one that restates, a lost `L` or `J` looks the same. So those count only
    in a score that has the pattern beyond doubt.
    """
    grid = reading.grid
    lines = sorted(end.line for end, _ in loose)
    measures = {measure.cells: measure for measure in map(reading.measure_at, lines) if measure}
    voices = by_subspine(cell for measure in measures.values() for cell in cells_in(grid, measure) if cell.token.ticks)
    suspects, beyond_doubt = [], False
    for end, count in loose:
        cells = voices[end.cell.subspine.id]
        index = bisect_left(cells, end.line, key=LINE)
        if end.character == "L":
            group = cells[index + 1 : index + _LONGEST_GROUP]
        else:
            group = cells[max(0, index - _LONGEST_GROUP) : index][::-1]
        if inner := _restating(reading, end, count, group):
            suspects.append((end, count, inner))
            beyond_doubt |= inner.cell is group[0]
    if not beyond_doubt:
        return set()
    for end, count, inner in suspects:
        change = plural(len(inner.cell.token.beams) - count, "beam")
        verb = "start" if end.character == "L" else "end"
        message = f"{quote(inner.subtoken.text)} states all its beams, but should {verb} just {change}"
        fix = respell(grid, inner, end.character * count, "")
        warn(grid, "restated-beams", message, inner, end, "the end that this leaves loose", fix)
    return {id(end) for end, _, _ in suspects}


def _restating(reading: Reading, end: End, count: int, group: list[Cell]) -> End | None:
    """Return the next note of the group that has beams, if it states all that its value has."""
    measure = reading.measure_at(end.line)
    for cell in group:
        allowed = beams_of(cell.token)
        if not allowed or reading.measure_at(cell.line) is not measure:
            return None
        if cell.token.beams:
            restates = cell.token.beams == (end.character == "L",) * allowed and allowed > count
            return beam_end(cell, end.character) if restates else None
    return None
