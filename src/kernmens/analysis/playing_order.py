"""Compares the orders in which two scores are played."""

from bisect import bisect_left
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise, zip_longest
from typing import NamedTuple

from kernmens.diagnostics.report import RefusalError
from kernmens.model.measure import Measure
from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.structure.playlist import playlist


class Jump(NamedTuple):
    """Each end is the number of shared measures before it, so a measure that one score lacks moves neither."""

    origin: int
    target: int


def _jumps(score: Score, shared: Sequence[Measure]) -> list[Jump]:
    def position(time: Ticks) -> int:
        return bisect_left(shared, to_quarters(time), key=lambda measure: measure.onset)

    with suppress(RefusalError):
        played = [
            (start.time, stop.time) for start, stop in playlist(reading_of(score).grid, None) if start.time < stop.time
        ]
        edges = [(0, 0), *played, (reading_of(score).grid.end, 0)]
        jumps = (Jump(position(stop), position(start)) for (_, stop), (start, _) in pairwise(edges))
        return [jump for jump in jumps if jump.origin != jump.target]
    return []


def first_divergence(old: Score, new: Score, shared: Sequence[tuple[Measure, Measure]]) -> tuple[int, str] | None:
    """Return the index of the shared measures after which the scores are first played differently, and how."""
    sides = [[pair[side] for pair in shared] for side in (0, 1)]
    for ours, theirs in zip_longest(_jumps(old, sides[0]), _jumps(new, sides[1])):
        if ours != theirs:
            origin = min(jump.origin for jump in (ours, theirs) if jump)
            before, now = (jump.target if jump and jump.origin == origin else origin for jump in (ours, theirs))
            names = [
                f"measure {sides[0][index].number}" if index < len(shared) else "the end" for index in (now, before)
            ]
            return max(0, origin - 1), f"the order of playing goes on to {names[0]}, and not to {names[1]}"
    return None
