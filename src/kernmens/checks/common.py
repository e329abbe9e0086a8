"""Ways to report a finding, and questions about the grid, that several families of checks share."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Protocol

from kernmens.diagnostics import Fix, Related, Span, quote
from kernmens.reading.grid import LINE, Cell, Grid
from kernmens.reading.spanners.pairing import End
from kernmens.reading.structure.measures import MeasureSpan


class Field(Protocol):
    """Anything that fills one field of a spine, such as a `TandemRecord` or a `TextCell`."""

    @property
    def line(self) -> int: ...
    @property
    def field(self) -> int: ...
    @property
    def spine(self) -> int: ...


def guessed_fix(span: Span, text: str) -> Fix:
    """Return a fix that writes this text. It is a guess, so it is not safe."""
    return Fix(f"write {quote(text)}", span, text, safe=False)


def warn_at_field(
    grid: Grid, code: str, message: str, at: Field, other: Field | None = None, label: str = "", *, meant: str = ""
) -> None:
    """Report a whole field, with `other` as a related place, and with a fix that writes `meant` there."""
    records = grid.records
    if not records.report.has_enough(code):
        span = records.span(at.line, at.field)
        related = (Related(records.span(other.line, other.field), label),) if other else ()
        fix = guessed_fix(span, meant) if meant else None
        records.report.add(code, message, span, related=related, fix=fix, spine=at.spine)


def warn_at_cell(
    grid: Grid, code: str, message: str, cell: Cell, member: int | None = None, character: str = ""
) -> None:
    """Report a cell, one note of it, or the first such character in that note."""
    grid.records.report.add(code, message, grid.span(cell, member, character), spine=cell.subspine.spine)


def warn(
    grid: Grid, code: str, message: str, end: End, other: End | None = None, label: str = "", fix: Fix | None = None
) -> None:
    """Report one end of a spanner, with the other as a related place."""
    report = grid.records.report
    if not report.has_enough(code):
        related = (Related(span_of(grid, other), label),) if other else ()
        report.add(code, message, span_of(grid, end), related=related, fix=fix, spine=end.cell.subspine.spine)


def span_of(grid: Grid, end: End) -> Span:
    return grid.span(end.cell, end.member, end.character)


def respell(grid: Grid, end: End, old: str, new: str) -> Fix | None:
    """Return a fix that puts `new` in the place of the note's last `old`, if it has one."""
    before, found, after = end.subtoken.text.rpartition(old)
    return guessed_fix(grid.span(end.cell, end.member), before + new + after) if found else None


def barlines_before(grid: Grid, line: int) -> int:
    return bisect_left(grid.bars, line, key=LINE)


def cells_in(grid: Grid, measure: MeasureSpan) -> list[Cell]:
    return grid.cells[measure.cells.start : measure.cells.stop]


class StropheCrossings:
    """A slur or beam that runs into or out of alternatives has one end outside, and one in each of them."""

    def __init__(self, grid: Grid, pairs: Iterable[tuple[Cell, Cell]]) -> None:
        self._grid, self._pairs = grid, pairs

    def _key(self, cell: Cell, opens: bool) -> tuple[int, bool, int]:
        return cell.subspine.spine, opens, barlines_before(self._grid, cell.line)

    @cached_property
    def _strophes(self) -> defaultdict[tuple[int, bool, int], set[str | None]]:
        strophes = defaultdict(set)
        for start, end in self._pairs:
            if (start.subspine.strophe is None) != (end.subspine.strophe is None):
                inner = start if start.subspine.strophe else end
                strophes[self._key(inner, inner is start)].add(inner.subspine.strophe)
        return strophes

    def explain(self, cell: Cell, *, opens: bool) -> bool:
        """Tell whether another strophe has such an end in this measure, whose partner this loose end shares."""
        strophe = cell.subspine.strophe
        return strophe is not None and bool(self._strophes[self._key(cell, opens)] - {strophe})


def near_error(grid: Grid, line: int, *, before: int = 0, after: int = 0) -> bool:
    """Tell whether an error lies within so many measures of a line. The missing end may have been lost with it."""
    if not grid.recovered_lines:
        return False
    index = barlines_before(grid, line)
    first = grid.bars[index - 1 - before].line if index > before else 0
    last = grid.bars[index + after].line if index + after < len(grid.bars) else grid.stop
    return grid.has_recovered_line(first, last)
