"""The edges of an excerpt, where music that reaches beyond it is cut off."""

from bisect import bisect_left

from kernmens.checks.common import warn
from kernmens.diagnostics import Fix
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End

CUT_EDGE = "cut-edge"
_UNNUMBERED = 100  # barlines that are searched for the first number


def starts_cut(grid: Grid) -> bool:
    """Whether the score's first measure has a number above 1."""
    for index, bar in enumerate(grid.bars[:_UNNUMBERED]):
        if bar.barline.number is not None:
            return bar.barline.number - index - bool(grid.bars[0].onset) > 1
    return False


def ends_cut(grid: Grid) -> bool:
    return starts_cut(grid) and not (grid.bars[-1].barline.final and grid.bars[-1].cells_before == len(grid.cells))


def at_cut(grid: Grid, line: int, *, opens: bool, barlines: int) -> bool:
    """Whether no more barlines than these part a loose end from the cut that its other end lies beyond."""
    if not grid.cells or not (ends_cut(grid) if opens else starts_cut(grid)):
        return False
    edge = grid.cells[-1 if opens else 0].line
    here, there = (bisect_left(grid.bars, own, key=lambda bar: bar.line) for own in (line, edge))
    return abs(here - there) <= barlines


def softened(code: str, message: str, cut: bool) -> tuple[str, str]:
    return (CUT_EDGE, f"{message}, as may be where an excerpt is cut") if cut else (code, message)


def warn_loose(reading: Reading, code: str, message: str, end: End, *, barlines: int, fix: Fix | None = None) -> None:
    """Report an end with no partner. `code` says which end it is."""
    cut = at_cut(reading.grid, end.line, opens=code.startswith("unclosed"), barlines=barlines)
    warn(reading.grid, *softened(code, message, cut), end, fix=None if cut else fix)
