"""Fermatas that the voices do not hold together. Part of the family `notes`."""

from bisect import bisect_left, bisect_right

from kernmens.diagnostics import Related, quote
from kernmens.model.rhythm import QUARTER, Ticks, to_ticks
from kernmens.model.tokens import FERMATA
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.reading import Reading

_MOST_TOGETHER = 64  # fermatas of one moment that are looked at


def check(reading: Reading) -> None:
    grid = reading.grid
    held = [cell for cell in grid.flagged(FERMATA) if cell.token.ticks] if len(grid.tracks) > 2 else []
    groups: list[list[Cell]] = []  # of fermatas that sound together
    end: Ticks = 0
    for cell in held:
        if not groups or cell.onset >= end:
            groups.append([])
        groups[-1].append(cell)
        end = max(end, cell.onset + cell.token.ticks)
    for index, (cell, *company) in enumerate(groups):
        if company:
            continue
        for other in (*groups[max(0, index - 1) : index], *groups[index + 1 : index + 2]):
            if _belongs_to(reading, cell, other[:_MOST_TOGETHER]):
                side = "before" if cell.onset < other[0].onset else "after"
                message = f"the fermata on {quote(cell.token.text)} comes just {side} those of the other voices"
                related = (Related(grid.span(other[0]), "they hold here"),)
                span = grid.span(cell, next(i for i, s in enumerate(cell.token.subtokens) if ";" in s.text), ";")
                grid.records.report.add("misplaced-fermata", message, span, related=related, spine=cell.subspine.spine)
                break


def _belongs_to(reading: Reading, cell: Cell, others: list[Cell]) -> bool:
    """Tell whether a lone fermata belongs with the others.

    It does if they are on two or more other staves, less than a beat away, while its voice has a note there.
    """
    grid = reading.grid
    staves = {grid.track(other.subspine.spine).staff for other in others}
    staff = grid.track(cell.subspine.spine).staff
    if len(staves) < 2 or staff in staves or grid.has_recovered_line(cell.line, cell.line):
        return False
    start, end = min(other.onset for other in others), max(other.onset + other.token.ticks for other in others)
    beat = to_ticks(cell.subspine.meter.beat) if cell.subspine.meter else QUARTER
    gap = max(start - cell.onset - cell.token.ticks, cell.onset - end)
    return gap < beat and _has_attack(grid, cell.subspine.spine, start, end)


def _has_attack(grid: Grid, spine: int, start: Ticks, end: Ticks) -> bool:
    first = bisect_left(grid.cells, start, key=lambda cell: cell.onset)
    stop = min(first + 16 * _MOST_TOGETHER, bisect_right(grid.cells, end, key=lambda cell: cell.onset))
    return any(cell.subspine.spine == spine and cell.onset < end for cell in grid.cells[first:stop])
