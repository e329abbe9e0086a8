"""Scores whose staves have different meters at once, and so barlines of their own."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from kernmens.model.interpretations import Meter
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Bar, Grid
from kernmens.reading.structure.measures import meter_ticks
from kernmens.syntax.barlines import BARLINES


class Downbeat(NamedTuple):
    line: int  # from which on it counts
    time: Ticks


def _is_drawn(field: str) -> bool:
    """Tell whether a barline counts. An invisible one with no number only stands beside another staff's."""
    return field[0] == "=" and ((barline := BARLINES[field].barline).style != "-" or barline.number is not None)


def starts_measure(bar: Bar, spine: int) -> bool:
    return bar.fields is None or any(n == spine and _is_drawn(f) for n, f in zip(bar.spines, bar.fields, strict=True))


def is_polymetric(grid: Grid) -> bool:
    """Tell whether spines have meters of their own, and barlines to match."""
    if sum(not all(map(_is_drawn, bar.fields)) for bar in grid.bars if bar.fields) < 2:
        return False
    lengths: defaultdict[int, set[Ticks]] = defaultdict(set)  # by line
    for record in grid.tandems:
        if isinstance(record.tandem.meaning, Meter):
            lengths[record.line].add(meter_ticks(record.tandem.meaning))
    return any(len(found) > 1 for found in lengths.values())


def downbeats_by_spine(grid: Grid) -> dict[int, list[Downbeat]]:
    if not is_polymetric(grid):
        return {}
    meters = {cell.subspine.spine: cell.subspine.meter for cell in reversed(grid.cells)}  # the first of each spine
    return {spine: list(_downbeats(grid, spine, meter_ticks(meter))) for spine, meter in meters.items()}


def _downbeats(grid: Grid, spine: int, first_measure: Ticks) -> Iterator[Downbeat]:
    bars = [bar for bar in grid.bars if starts_measure(bar, spine)]
    first_end = next((bar.onset for bar in bars if bar.onset), first_measure)
    yield Downbeat(0, min(0, first_end - first_measure))  # a short first measure is a pickup
    yield from (Downbeat(bar.line, bar.onset) for bar in bars if bar.onset)
