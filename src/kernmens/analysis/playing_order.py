"""Compares the orders in which two scores are played."""

from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise, zip_longest
from typing import NamedTuple

from kernmens.diagnostics.report import RefusalError
from kernmens.model.measure import Measure
from kernmens.model.rhythm import Ticks, describe, to_quarters, to_ticks
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.structure.expansion import expand_sections


class Position(NamedTuple):
    """A time by the measures that both scores have, so that a measure which one of them lacks does not move it."""

    measure: int  # an index
    offset: Fraction


class Jump(NamedTuple):
    origin: Position
    target: Position


def _jumps(score: Score, shared: Sequence[Measure]) -> list[Jump]:
    def position(time: Ticks) -> Position:
        index = bisect_right(
            shared, quarters := to_quarters(time), key=lambda measure: measure.onset + measure.duration
        )
        return Position(index, max(Fraction(0), quarters - shared[index].onset) if index < len(shared) else Fraction(0))

    with suppress(RefusalError):
        played = [
            (start.time, stop.time)
            for start, stop in expand_sections(reading_of(score).grid, None)
            if start.time < stop.time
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
            words = f"the order of playing goes on to {_name(now, sides[0])}, and not to {_name(before, sides[0])}"
            return origin.measure if origin.offset else max(0, origin.measure - 1), words
    return None


def _name(position: Position, measures: Sequence[Measure]) -> str:
    if position.measure == len(measures):
        return "the end"
    return f"measure {measures[position.measure].number}" + f", after {describe(to_ticks(position.offset))}" * bool(
        position.offset
    )
