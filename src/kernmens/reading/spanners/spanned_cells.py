"""The notes that a beam or a slur passes over, through the splits and joins of its spine."""

from bisect import bisect_left

from kernmens.reading.grid import LINE, Cell, Grid, by_subspine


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
        """Return the cells from start to end. They pass to the end's voice where that splits off, or is joined."""
        top, bottom, first, last = start.line, end.line, start.subspine, end.subspine
        split, join = self._lines[last.id].start, self._lines[first.id].stop
        change = split if split > top and first.spine == last.spine else min(join, bottom)
        return [*self._within(first.id, top, change), *self._within(last.id, change, bottom), end]

    def beside(self, cell: Cell, step: int, most: int) -> list[Cell]:
        """Return the next cells of a cell's voice, the nearest first: later ones if `step` is 1, and earlier if -1."""
        cells = self._cells[cell.subspine.id]
        index = bisect_left(cells, cell.line, key=LINE)
        return cells[index + 1 : index + 1 + most] if step > 0 else cells[max(0, index - most) : index][::-1]

    def _within(self, subspine_id: int, top: int, bottom: int) -> list[Cell]:
        cells = self._cells[subspine_id]
        return cells[bisect_left(cells, top, key=LINE) : bisect_left(cells, bottom, key=LINE)]
