"""Slurs and phrases."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, islice

from kernmens.checks.common import StropheCrossings, barlines_before, near_error, respell, warn
from kernmens.checks.excerpts import warn_loose
from kernmens.checks.spanner_fixes import curve_fix
from kernmens.diagnostics import quote
from kernmens.model.rhythm import Ticks
from kernmens.model.signifiers import SpannerKind
from kernmens.reading.grid import LINE, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End, Pairing, jumps

_Key = tuple[int, SpannerKind]  # a staff, and a slur or a phrase

_REACH = 4  # measures within which an error may have swallowed the other end
_CUT_REACH = 2  # barlines within which the other end may lie beyond the edge of an excerpt
_MANY_SLURS = 40
_OTHER_KIND = {"(": "{", "{": "(", ")": "}", "}": ")"}
_UNCLOSED = {SpannerKind.SLUR: "unclosed-slur", SpannerKind.PHRASE: "unclosed-phrase"}
_UNOPENED = {SpannerKind.SLUR: "unopened-slur", SpannerKind.PHRASE: "unopened-phrase"}


def check(reading: Reading) -> None:
    curves, grid = reading.curves, reading.grid
    _overlong_slur(reading)
    if not curves.unclosed and not curves.unopened:
        return
    repeats = _RepeatCrossings(reading)
    strophes = StropheCrossings(grid, ((start.cell, end.cell) for start, end in curves.pairs))
    mismatched = _report_mismatched(grid, curves)
    for start in curves.unclosed:
        if id(start) in mismatched or strophes.explain(start.cell, opens=True):
            continue
        if not near_error(grid, start.line, after=_REACH) and not repeats.may_end(start):
            message = f"the {start.kind} that starts on {quote(start.subtoken.text)} never ends"
            warn_loose(grid, _UNCLOSED[start.kind], message, start, barlines=_CUT_REACH, fix=curve_fix(reading, start))
    for end in curves.unopened:
        if id(end) in mismatched or strophes.explain(end.cell, opens=False):
            continue
        if not near_error(grid, end.line, before=_REACH) and not repeats.may_start(end):
            message = f"the {end.kind} that ends on {quote(end.subtoken.text)} never started"
            if any(curve.opens and curve.kind is end.kind for curve in end.subtoken.marks.curves):
                message = f"{quote(end.subtoken.text)} starts a {end.kind}, and also ends one that never started"
            warn_loose(grid, _UNOPENED[end.kind], message, end, barlines=_CUT_REACH, fix=curve_fix(reading, end))


def _report_mismatched(grid: Grid, curves: Pairing) -> set[int]:
    """Report each loose start whose spine next has a loose end of the other kind. Return the identities of both."""
    reported: set[int] = set()
    starts = set(map(id, curves.unclosed))
    counts = Counter[SpannerKind]()  # of the sound curves; they are counted when they are first needed
    waiting: dict[int, End] = {}  # by spine, a loose start with no loose end or start after it
    for end in sorted([*curves.unclosed, *curves.unopened], key=LINE):
        start = waiting.pop(end.cell.subspine.spine, None)
        if id(end) in starts:
            waiting[end.cell.subspine.spine] = end
        elif start and start.kind is not end.kind and _are_near(grid, start, end):
            reported |= {id(start), id(end)}
            counts = counts or Counter(first.kind for first, _ in curves.pairs)
            wrong, other = (start, end) if counts[end.kind] > counts[start.kind] else (end, start)
            fix = respell(grid, wrong, wrong.character, _OTHER_KIND[wrong.character])
            message = f"the {start.kind} that starts on {quote(start.subtoken.text)} is ended by `{end.character}`"
            warn(grid, "mismatched-brackets", message, wrong, other, "its other end", fix)
    return reported


def _are_near(grid: Grid, start: End, end: End) -> bool:
    barlines = barlines_before(grid, end.line) - barlines_before(grid, start.line)
    return barlines <= 2 * _REACH and not grid.has_recovered_line(start.line, end.line)


def _overlong_slur(reading: Reading) -> None:
    """A lost end and a later stray one look like a long slur over short ones.

    That is taken as meant, except in a score of many slurs where no other lies over as many as two.
    """
    grid, slur = reading.grid, SpannerKind.SLUR
    slurs: defaultdict[int, list[tuple[End, End]]] = defaultdict(list)  # by subspine
    for pair in reading.curves.pairs:
        if pair[0].kind is slur and (cell := pair[0].cell).token.ticks:
            slurs[cell.subspine.id].append(pair)
    if sum(map(len, slurs.values())) < _MANY_SLURS:
        return
    long = list(islice(chain.from_iterable(map(_covering, slurs.values())), 2))
    if len(long) != 1:
        return
    start, end, covered = long[0]
    nests = start.subtoken.text.count("(") > 1 or end.subtoken.text.count(")") > 1 or "&(" in start.subtoken.text
    crosses = reading.measure_at(start.line) is not reading.measure_at(end.line)
    if covered > 2 and crosses and not nests and not grid.has_recovered_line(start.line, end.line):
        message = f"the slur that starts on {quote(start.subtoken.text)} has no end until after {covered} other slurs"
        warn(grid, "unclosed-slur", message, start, end, "this end may have lost a start of its own")


def _covering(slurs: list[tuple[End, End]]) -> Iterator[tuple[End, End, int]]:
    """Yield each of one voice's slurs that lies over several others, with the number of these."""
    lines = sorted({start.cell.line for start, _ in slurs})
    second = dict(zip(lines, lines[2:], strict=False))  # where the next but one starts
    for start, end in slurs:
        if second.get(start.cell.line, end.cell.line) < end.cell.line:
            yield start, end, bisect_left(lines, end.line) - bisect_right(lines, start.line)


class _RepeatCrossings:
    """A curve may run into both endings of a repeat, or out of a repeat and back to its start.

    It then has one end more than it has starts, or the reverse, close to a repeat sign or section label.
    """

    def __init__(self, reading: Reading) -> None:
        self._grid, self._curves = reading.grid, reading.curves
        self._barlines = [bar.onset for bar in self._grid.bars]
        self._jumps = sorted(jumps(self._grid))

    def may_end(self, start: End) -> bool:
        """Tell whether a loose start may have its end after an earlier jump."""
        if not self._is_before_jump(start):
            return False
        return self._first_arrivals.get(self._key(start), len(self._jumps)) < self._next_jump(start)

    def may_start(self, end: End) -> bool:
        """Tell whether a loose end may share the start of the first ending's curve, or start before a later jump."""
        if not self._is_after_jump(end):
            return False
        key, jump = self._key(end), self._next_jump(end) - 1
        return (key, jump - 1) in self._crossed_jumps or self._last_exits.get(key, -1) > jump

    @cached_property
    def _crossing_ends(self) -> list[End]:
        return [end for start, end in self._curves.pairs if self._next_jump(start) != self._next_jump(end)]

    @cached_property
    def _crossed_jumps(self) -> set[tuple[_Key, int]]:
        return {(self._key(end), self._next_jump(end) - 1) for end in self._crossing_ends}

    @cached_property
    def _first_arrivals(self) -> dict[_Key, int]:
        """Map each staff and kind to the first jump that a curve arrives from."""
        ends = filter(self._is_after_jump, [*self._curves.unopened, *self._crossing_ends])
        return {self._key(end): self._next_jump(end) - 1 for end in sorted(ends, key=self._next_jump, reverse=True)}

    @cached_property
    def _last_exits(self) -> dict[_Key, int]:
        """Map each staff and kind to the last jump that a loose curve leaves by."""
        starts = filter(self._is_before_jump, self._curves.unclosed)
        return {self._key(start): self._next_jump(start) for start in sorted(starts, key=self._next_jump)}

    def _key(self, end: End) -> _Key:
        return self._grid.track(end.cell.subspine.spine).staff, end.kind

    def _next_jump(self, end: End) -> int:
        return bisect_right(self._jumps, end.cell.onset)

    def _in_one_measure(self, first: Ticks, last: Ticks) -> bool:
        return bisect_left(self._barlines, last) <= bisect_right(self._barlines, first)

    def _is_before_jump(self, start: End) -> bool:
        index = self._next_jump(start)
        return index < len(self._jumps) and self._in_one_measure(start.onset, self._jumps[index])

    def _is_after_jump(self, end: End) -> bool:
        index = self._next_jump(end)
        return index > 0 and self._in_one_measure(self._jumps[index - 1], end.onset)
