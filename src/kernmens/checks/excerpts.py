"""The edges of an excerpt, where music that reaches beyond it is cut off."""

from kernmens.checks.common import barlines_before, warn
from kernmens.diagnostics import Fix
from kernmens.reading.grid import Grid
from kernmens.reading.spanners.pairing import End

CUT_EDGE = "cut-edge"
_UNNUMBERED = 100  # barlines that are searched for the first number


def starts_cut(grid: Grid) -> bool:
    """Tell whether the score's first measure has a number above 1."""
    for index, bar in enumerate(grid.bars[:_UNNUMBERED]):
        if bar.barline.number is not None:
            measures_before = index + 1 if grid.bars[0].onset else index
            return bar.barline.number - measures_before > 1
    return False


def ends_cut(grid: Grid) -> bool:
    return starts_cut(grid) and not (grid.bars[-1].barline.final and grid.bars[-1].cells_before == len(grid.cells))


def at_cut(grid: Grid, line: int, *, opens: bool, barlines: int) -> bool:
    """Tell whether a loose end lies within so many barlines of a cut, beyond which its partner may be."""
    if not grid.cells or not (ends_cut(grid) if opens else starts_cut(grid)):
        return False
    edge = grid.cells[-1 if opens else 0].line
    return abs(barlines_before(grid, line) - barlines_before(grid, edge)) <= barlines


def softened(code: str, message: str, cut: bool) -> tuple[str, str]:
    """Return the code and the message to report: at a cut, a fault is only an info."""
    return (CUT_EDGE, f"{message}, as may be where an excerpt is cut") if cut else (code, message)


def warn_loose(grid: Grid, code: str, message: str, end: End, *, barlines: int, fix: Fix | None = None) -> None:
    """Report an end with no partner. `code` says which end it is."""
    cut = at_cut(grid, end.line, opens=code.startswith("unclosed"), barlines=barlines)
    warn(grid, *softened(code, message, cut), end, fix=None if cut else fix)
