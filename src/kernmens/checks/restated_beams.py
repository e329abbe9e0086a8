"""Notes that state all their beams, where **kern asks for the change alone. Part of the family `beams`."""

from bisect import bisect_left

from kernmens.checks.common import respell, warn
from kernmens.diagnostics import plural, quote
from kernmens.reading.grid import LINE, Cell, by_subspine
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.brackets import beam_end, beams_of
from kernmens.reading.spanners.pairing import End

Loose = list[tuple[End, int]]  # each note with the number of its loose beams
_LONGEST_GROUP = 16  # notes


def report_restated(reading: Reading, starts: Loose, ends: Loose) -> tuple[Loose, Loose]:
    """Returns the loose ends that this does not explain.

    With notes between the loose end and the one that restates, a lost `L` or `J` looks the same. So those count only
    in a score that has the pattern beyond doubt.
    """
    if not starts and not ends:
        return starts, ends
    lines = sorted(end.line for end, _ in (*starts, *ends))
    measures = dict.fromkeys(measure.cells for measure in map(reading.measure_at, lines) if measure)
    voices = by_subspine(
        cell for own in measures for cell in reading.grid.cells[own.start : own.stop] if cell.token.ticks
    )
    suspects = []
    for end, count in (*starts, *ends):
        cells = voices[end.cell.subspine.id]
        index = bisect_left(cells, end.line, key=LINE)
        near = (
            cells[index + 1 : index + _LONGEST_GROUP]
            if end.character == "L"
            else cells[max(0, index - _LONGEST_GROUP) : index][::-1]
        )
        if found := _restating(reading, end, count, near):
            suspects.append((end, count, *found))
    if all(distance for *_, distance in suspects):
        return starts, ends
    for end, count, inner, _ in suspects:
        change = plural(len(inner.cell.token.beams) - count, "beam")
        verb = "start" if end.character == "L" else "end"
        message = f"{quote(inner.subtoken.text)} states all its beams, but should {verb} just {change}"
        fix = respell(reading.grid, inner, end.character * count, "")
        warn(reading.grid, "restated-beams", message, inner, end, "the end that this leaves loose", fix)
    explained = {id(end) for end, *_ in suspects}
    return [entry for entry in starts if id(entry[0]) not in explained], [e for e in ends if id(e[0]) not in explained]


def _restating(reading: Reading, end: End, count: int, near: list[Cell]) -> tuple[End, int] | None:
    """The next note of the group that has beams, if it states all that its value has; and the notes between."""
    measure = reading.measure_at(end.line)
    for distance, cell in enumerate(near):
        room = beams_of(cell.token)
        if not room or reading.measure_at(cell.line) is not measure:
            return None
        if cell.token.beams:
            restates = cell.token.beams == (end.character == "L",) * room and room > count
            return (beam_end(cell, end.character), distance) if restates else None
    return None
