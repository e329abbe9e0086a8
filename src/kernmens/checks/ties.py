"""Ties."""

from collections import defaultdict

from kernmens.checks.common import near_error, warn
from kernmens.checks.excerpts import ends_cut, softened, starts_cut
from kernmens.checks.spanner_fixes import tie_fix, tied_pitch_fix
from kernmens.diagnostics import quote
from kernmens.model.cells import Address
from kernmens.model.rhythm import Ticks, describe
from kernmens.reading.grid import Grid
from kernmens.reading.markings.layout import parameters_above
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End
from kernmens.reading.spanners.ties import Ties


def check(reading: Reading) -> None:
    grid, ties = reading.grid, reading.ties
    reported = _detached(grid, ties)
    unclosed = [start for start in ties.unclosed if start.address not in reported]
    unopened = [end for end in ties.unopened if end.address not in reported]
    _loose_ends(grid, unclosed, unopened)
    for start, end in ties.pairs:
        if start.subtoken.pitch is not end.subtoken.pitch and _name(start) != _name(end):
            message = f"the tie joins two spellings of one pitch, {_name(start)} and {_name(end)}"
            warn(grid, "enharmonic-tie", message, end, start, "it starts here")


def _detached(grid: Grid, ties: Ties) -> set[Address]:
    """Report the ties between notes that are not adjacent. Return the notes between them that have a wrong pitch.

    A wrong pitch in the middle of a chain leaves that note loose at both ends, and its neighbours tied over it.
    """
    unclosed = {start.address for start in ties.unclosed}
    middles = {(e.cell.subspine.spine, e.onset, e.release): e for e in ties.unopened if e.address in unclosed}
    reported = set()
    for start, end in ties.detached:
        if middle := middles.get((start.cell.subspine.spine, start.release, end.onset)):
            reported.add(middle.address)
            _other_pitch(grid, start, middle, chained=False)
        elif not near_error(grid, end.line, before=1) and not end.subtoken.marks.rest:
            gap = end.onset - start.release
            fault = f"passes over {describe(gap)}" if gap > 0 else "ends while its first note still sounds"
            warn(grid, "tie-over-note", f"the tie to {quote(end.subtoken.text)} {fault}", end, start, "it starts here")
    return reported


def _loose_ends(grid: Grid, unclosed: list[End], unopened: list[End]) -> None:
    """A loose start that meets a loose end on its staff is one fault: a tie to another pitch."""
    arrivals: defaultdict[tuple[int, Ticks], list[End]] = defaultdict(list)  # by staff and onset
    alone = {end.address for end in unclosed} & {end.address for end in unopened}
    for end in unopened:
        if not near_error(grid, end.line, before=1):
            arrivals[grid.track(end.cell.subspine.spine).staff, end.onset].append(end)
    for start in unclosed:
        if near_error(grid, start.line, after=1) or _lets_ring(grid, start):
            continue
        candidates = arrivals.get((grid.track(start.cell.subspine.spine).staff, start.release), [])
        later = [end for end in candidates[:16] if end.line > start.line]
        if arrival := min(later, key=lambda end: abs(_midi(end) - _midi(start)), default=None):
            candidates.remove(arrival)
        if start.subtoken.marks.rest or (arrival and arrival.subtoken.marks.rest):
            continue  # an invisible rest may hold a loose end, and a tie on any other is reported with the rest
        if arrival:
            _other_pitch(grid, start, arrival, chained="_" in arrival.subtoken.text)
        else:
            message = f"the tie from {quote(start.subtoken.text)} leads to no note"
            cut = start.release > grid.cells[-1].onset and ends_cut(grid)
            fix = None if cut else tie_fix(grid, start, leads_on=True, alone=start.address in alone)
            warn(grid, *softened("unclosed-tie", message, cut), start, fix=fix)
    for end in (end for ends in arrivals.values() for end in ends if not end.subtoken.marks.rest):
        message = f"the tie to {quote(end.subtoken.text)} comes from no note"
        cut = not end.onset and starts_cut(grid)
        fix = None if cut else tie_fix(grid, end, leads_on=False, alone=end.address in alone)
        warn(grid, *softened("unopened-tie", message, cut), end, fix=fix)


def _lets_ring(grid: Grid, start: End) -> bool:
    """`!LO:T:lv` marks a tie that leads to no note, and `lv=8` gives it a length."""
    return any("lv" in given for given in parameters_above(grid, *start.cell.position, "T"))


def _other_pitch(grid: Grid, start: End, end: End, *, chained: bool) -> None:
    message = f"a tie joins equal pitches, but this one goes from {_name(start)} to {_name(end)}"
    warn(
        grid,
        "tie-to-other-pitch",
        message,
        end,
        start,
        "it starts here",
        tied_pitch_fix(grid, start, end, chained=chained),
    )


def _midi(end: End) -> int:
    return end.subtoken.pitch.midi if end.subtoken.pitch else 0


def _name(end: End) -> str:
    return "a rest" if end.subtoken.marks.rest or end.subtoken.pitch is None else end.subtoken.pitch.name
