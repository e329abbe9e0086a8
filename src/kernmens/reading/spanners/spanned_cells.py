"""The notes that a beam or a slur passes over, through the splits and joins of its spine."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from kernmens.model.cells import Position
from kernmens.reading.grid import LINE, Cell, Grid, by_subspine


class _Stretch(NamedTuple):
    subspine_id: int
    top: int  # its first line
    stop: int  # the line after its last


class SpannedCells:
    """Follows each subspine from where it splits off to where it is joined."""

    def __init__(self, grid: Grid) -> None:
        self._cells = by_subspine(cell for cell in grid.cells if cell.token.subtokens)
        self._lines: dict[int, range] = {}  # by subspine, those that it is on
        for (line, columns), (stop, _) in zip(grid.layouts, [*grid.layouts[1:], (grid.stop, ())], strict=False):
            for column in columns:
                self._lines[column.subspine_id] = range(
                    self._lines.get(column.subspine_id, range(line, line)).start, stop
                )

    def between(self, start: Cell, end: Cell) -> list[Cell]:
        """Return the cells from start to end."""
        return [cell for stretch in self._stretches(start, end) for cell in self._within(*stretch)]

    def innermost(self, pairs: Sequence[tuple[Cell, Cell]]) -> dict[Position, int]:
        """Give each cell that lies between some starts and ends the index of the last such pair."""
        by_voice: defaultdict[int, list[tuple[int, int, int]]] = defaultdict(list)
        for index, pair in enumerate(pairs):
            for subspine_id, top, stop in self._stretches(*pair):
                by_voice[subspine_id].append((top, stop, index))
        found = {}
        for subspine_id, waiting in by_voice.items():
            waiting.sort(reverse=True)
            started: list[tuple[int, int]] = []  # a heap, with the last pair on top
            for cell in self._cells[subspine_id]:
                while waiting and waiting[-1][0] <= cell.line:
                    _, stop, index = waiting.pop()
                    heappush(started, (-index, stop))
                while started and started[0][1] <= cell.line:
                    heappop(started)
                if started:
                    found[cell.position] = -started[0][0]
        return found

    def _stretches(self, start: Cell, end: Cell) -> tuple[_Stretch, _Stretch]:
        """Return the way from start to end. It passes to the end's voice where that splits off, or is joined."""
        top, bottom, first, last = start.line, end.line, start.subspine, end.subspine
        split, join = self._lines[last.id].start, self._lines[first.id].stop
        change = split if split > top and first.spine == last.spine else min(join, bottom)
        return _Stretch(first.id, top, change), _Stretch(last.id, change, bottom + 1)

    def beside(self, cell: Cell, step: int, most: int) -> list[Cell]:
        """Return the next cells of a cell's voice, the nearest first: later ones if `step` is 1, and earlier if -1."""
        cells = self._cells[cell.subspine.id]
        index = bisect_left(cells, cell.line, key=LINE)
        return cells[index + 1 : index + 1 + most] if step > 0 else cells[max(0, index - most) : index][::-1]

    def _within(self, subspine_id: int, top: int, bottom: int) -> list[Cell]:
        cells = self._cells[subspine_id]
        return cells[bisect_left(cells, top, key=LINE) : bisect_left(cells, bottom, key=LINE)]
