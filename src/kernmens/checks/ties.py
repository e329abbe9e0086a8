"""Ties."""

from collections import defaultdict
from functools import partial

from kernmens.checks.common import layout, near_damage, warn
from kernmens.checks.excerpts import ends_cut, softened, starts_cut
from kernmens.diagnostics import quote
from kernmens.model.rhythm import Ticks, describe
from kernmens.reading.grid import Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End


def check(reading: Reading) -> None:
    grid, ties = reading.grid, reading.ties
    # A wrong pitch in the middle of a chain leaves that note loose at both ends, and its neighbours tied over it.
    loose = {(end.cell.position, end.member) for end in ties.unclosed}
    middles = {
        (e.cell.subspine.spine, e.onset, e.release): e for e in ties.unopened if (e.cell.position, e.member) in loose
    }
    blamed = set()
    for start, end in ties.detached:
        if middle := middles.get((start.cell.subspine.spine, start.release, end.onset)):
            blamed.add((middle.cell.position, middle.member))
            _other_pitch(reading, start, middle)
        elif not near_damage(reading, end.line, 1, 0) and not end.subtoken.marks.rest:
            gap = end.onset - start.release
            fault = f"passes over {describe(gap)}" if gap > 0 else "ends while its first note still sounds"
            warn(grid, "tie-over-note", f"the tie to {quote(end.subtoken.text)} {fault}", end, start, "it starts here")
    unopened = [
        end
        for end in ties.unopened
        if (end.cell.position, end.member) not in blamed and not near_damage(reading, end.line, 1, 0)
    ]
    arrivals: defaultdict[tuple[int, Ticks], list[End]] = defaultdict(list)
    for end in unopened:
        arrivals[grid.track(end.cell.subspine.spine).staff, end.onset].append(end)
    for start in (start for start in ties.unclosed if (start.cell.position, start.member) not in blamed):
        if near_damage(reading, start.line, 0, 1) or _lets_ring(grid, start):
            continue
        candidates = arrivals.get((grid.track(start.cell.subspine.spine).staff, start.release), [])
        arrival = min(
            (end for end in candidates[:16] if end.line > start.line), key=partial(_distance, start), default=None
        )
        if arrival:
            candidates.remove(arrival)
        if start.subtoken.marks.rest or (arrival and arrival.subtoken.marks.rest):
            continue  # an invisible rest may hold a loose end, and a tie on any other is reported with the rest
        if arrival:
            _other_pitch(reading, start, arrival)
        else:
            message = f"the tie from {quote(start.subtoken.text)} leads to no note"
            cut = start.release > grid.cells[-1].onset and ends_cut(grid)
            warn(grid, *softened("unclosed-tie", message, cut), start)
    for end in (end for ends in arrivals.values() for end in ends if not end.subtoken.marks.rest):
        message = f"the tie to {quote(end.subtoken.text)} comes from no note"
        warn(grid, *softened("unopened-tie", message, not end.onset and starts_cut(grid)), end)
    _respellings(reading)


def _lets_ring(grid: Grid, start: End) -> bool:
    """`!LO:T:lv` marks a tie that leads to no note, and `lv=8` gives it a length."""
    return any(parameter.partition("=")[0] == "lv" for parameter in layout(grid, start.cell, "!LO:T:"))


def _other_pitch(reading: Reading, start: End, end: End) -> None:
    message = f"a tie joins equal pitches, but this one goes from {_name(start)} to {_name(end)}"
    warn(reading.grid, "tie-to-other-pitch", message, end, start, "it starts here")


def _distance(start: End, end: End) -> int:
    return abs(_midi(end) - _midi(start))


def _midi(end: End) -> int:
    return end.subtoken.pitch.midi if end.subtoken.pitch else 0


def _name(end: End) -> str:
    return "a rest" if end.subtoken.marks.rest or end.subtoken.pitch is None else end.subtoken.pitch.name


def _respellings(reading: Reading) -> None:
    for start, end in reading.ties.pairs:
        first, second = start.subtoken.pitch, end.subtoken.pitch
        if first is not second and _name(start) != _name(end):
            message = f"the tie joins two spellings of one pitch, {_name(start)} and {_name(end)}"
            warn(reading.grid, "enharmonic-tie", message, end, start, "it starts here")
