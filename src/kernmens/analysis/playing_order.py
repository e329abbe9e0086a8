"""Compares the orders in which two scores are played."""

from bisect import bisect_right
from collections.abc import Sequence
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
    """A position is told by the measures that both scores have, so a measure that one lacks does not move it."""

    measure: int  # an index
    offset: Fraction


class Jump(NamedTuple):
    origin: Position
    target: Position


class Divergence(NamedTuple):
    measure: int  # the index of the shared measure after which the orders differ
    description: str


def _jumps(score: Score, shared: Sequence[Measure]) -> list[Jump]:
    def position(time: Ticks) -> Position:
        quarters = to_quarters(time)
        index = bisect_right(shared, quarters, key=lambda measure: measure.onset + measure.duration)
        return Position(index, max(Fraction(0), quarters - shared[index].onset) if index < len(shared) else Fraction(0))

    grid = reading_of(score).grid
    try:
        played = [(start.time, stop.time) for start, stop in expand_sections(grid, None) if start.time < stop.time]
    except RefusalError:
        return []
    edges = [(0, 0), *played, (grid.end, 0)]
    jumps = (Jump(position(stop), position(start)) for (_, stop), (start, _) in pairwise(edges))
    return [jump for jump in jumps if jump.origin != jump.target]


def first_divergence(old: Score, new: Score, shared: Sequence[tuple[Measure, Measure]]) -> Divergence | None:
    """Find where the scores are first played in another order. `shared` holds their paired measures."""
    measures, new_measures = zip(*shared, strict=True)
    for old_jump, new_jump in zip_longest(_jumps(old, measures), _jumps(new, new_measures)):
        if old_jump != new_jump:
            origin = min(jump.origin for jump in (old_jump, new_jump) if jump)
            before, now = (jump.target if jump and jump.origin == origin else origin for jump in (old_jump, new_jump))
            words = f"the order of playing goes on to {_name(now, measures)}, and not to {_name(before, measures)}"
            return Divergence(origin.measure if origin.offset else max(0, origin.measure - 1), words)
    return None


def _name(position: Position, measures: Sequence[Measure]) -> str:
    if position.measure == len(measures):
        return "the end"
    name = f"measure {measures[position.measure].number}"
    return f"{name}, after {describe(to_ticks(position.offset))}" if position.offset else name
