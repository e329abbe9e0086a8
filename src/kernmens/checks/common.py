"""What several families need."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property

from kernmens.diagnostics import Fix, Related, Span, quote
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End

_COMMENT_LINES = 12  # that are searched above a note for its layout parameters


def place(grid: Grid, end: End) -> Span:
    return grid.span(end.cell, end.member, end.character)


def warn(
    grid: Grid, code: str, message: str, end: End, other: End | None = None, label: str = "", fix: Fix | None = None
) -> None:
    """Report at one end of a spanner, with the other as a related place."""
    report = grid.records.report
    if not report.has_enough(code):
        related = (Related(place(grid, other), label),) if other else ()
        report.add(code, message, place(grid, end), related=related, fix=fix, spine=end.cell.subspine.spine)


def respell(grid: Grid, end: End, old: str, new: str) -> Fix | None:
    """A guess that a note should have `new` in the place of its last `old`."""
    before, found, after = end.subtoken.text.rpartition(old)
    text = before + new + after
    return Fix(f"write {quote(text)}", grid.span(end.cell, end.member), text, safe=False) if found else None


class SharedEnds:
    """A slur or beam that runs into or out of alternatives has one end outside, and one in each of them."""

    def __init__(self, grid: Grid, pairs: Iterable[tuple[Cell, Cell]]) -> None:
        self._grid, self._pairs = grid, pairs

    def _place(self, cell: Cell, opens: bool) -> tuple[int, bool, int]:
        return cell.subspine.spine, opens, bisect_left(self._grid.bars, cell.line, key=lambda bar: bar.line)

    @cached_property
    def _crossings(self) -> dict[tuple[int, bool, int], set[str | None]]:
        found: dict[tuple[int, bool, int], set[str | None]] = {}
        for start, end in self._pairs:
            if (start.subspine.strophe is None) != (end.subspine.strophe is None):
                inner = start if start.subspine.strophe else end
                found.setdefault(self._place(inner, inner is start), set()).add(inner.subspine.strophe)
        return found

    def cover(self, cell: Cell, *, opens: bool) -> bool:
        """Whether another strophe has such an end in this measure."""
        own = cell.subspine.strophe
        return own is not None and bool(self._crossings.get(self._place(cell, opens), set()) - {own})


def near_damage(reading: Reading, line: int, before: int, after: int) -> bool:
    """Whether an error lies within so many measures of a line. The missing end may have been lost with it."""
    grid = reading.grid
    if not grid.recovered_lines:
        return False
    index = bisect_left(grid.bars, line, key=lambda bar: bar.line)
    first = grid.bars[index - 1 - before].line if index > before else 0
    last = grid.bars[index + after].line if index + after < len(grid.bars) else grid.stop
    return grid.has_recovered_line(first, last)


def layout(grid: Grid, cell: Cell, prefix: str) -> list[str]:
    """The parameters of the layout comments above a cell that start so, such as `!LO:T:`."""
    lines, found = grid.records.lines, []
    width = lines[cell.line].count("\t")
    for index in range(cell.line - 1, max(cell.line - _COMMENT_LINES, 0), -1):
        line = lines[index]
        if line[:1] not in "!*" or (not line.startswith("!!") and line.count("\t") != width):
            break
        if prefix in line and not line.startswith("!!") and (field := line.split("\t")[cell.field]).startswith(prefix):
            found += field[len(prefix) :].split(":")
    return found
