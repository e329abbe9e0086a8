"""The figures under the notes of a bass."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kernmens.reading.grid import Grid
from kernmens.reading.structure.parts import hosts
from kernmens.syntax.markings import FIGURES, READERS

PLAIN, SHARP, FLAT, NATURAL = range(4)
_SIGNS = {**dict.fromkeys("#+/\\|", SHARP), "-": FLAT, "n": NATURAL}


def read_figures(
    grid: Grid, spine: NDArray[Any], event: NDArray[Any], height: NDArray[Any]
) -> tuple[NDArray[Any], ...]:
    """Return for each row the figures that come while it lasts, by steps and sign, and whether it is in such a bass."""
    figures = np.zeros((len(spine), 7, 4), dtype=bool)
    basses = {n: host.number for n, host in hosts(grid.tracks).items() if READERS.get(grid.track(n).type) is FIGURES}
    figured = np.isin(spine, list(basses.values()))
    rows = np.flatnonzero(figured)
    rows = rows[np.argsort(-height[rows])]
    lowest = {(int(spine[row]), grid.cells[event[row]].line): row for row in rows.tolist()}
    starts = sorted(lowest)
    for cell in (cell for cell in grid.texts if cell.spine in basses):
        index = bisect_right(starts, (basses[cell.spine], cell.line))
        if index and starts[index - 1][0] == basses[cell.spine]:
            for steps, sign in _figures_of(cell.text):
                figures[lowest[starts[index - 1]], steps, sign] = True
    return figures, figured


def _figures_of(text: str) -> Iterator[tuple[int, int]]:
    """Yield the steps and the sign of each figure. A double sign counts as one, and a slash as a sharp."""
    written = FIGURES.value(text)
    for figure in (figure for first in written.figures for figure in (first, *first.then)) if written else ():
        if figure.interval:
            yield (figure.interval - 1) % 7, _SIGNS.get((figure.accidental or figure.slash)[:1], PLAIN)
