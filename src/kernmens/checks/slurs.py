"""Slurs and phrases."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain, islice

from kernmens.checks.common import SharedEnds, near_damage, respell, warn
from kernmens.checks.excerpts import warn_loose
from kernmens.diagnostics import quote
from kernmens.model.rhythm import Ticks
from kernmens.model.signifiers import SpannerKind
from kernmens.reading.reading import Reading
from kernmens.reading.spanners.pairing import End, jumps

_REACH = 4  # measures within which an error may have swallowed the other end
_CUT_REACH = 2  # barlines within which the other end may lie beyond the edge of an excerpt
_MANY_SLURS = 40
_OTHER_KIND = {"(": "{", "{": "(", ")": "}", "}": ")"}
_CODES = {
    SpannerKind.SLUR: ("unclosed-slur", "unopened-slur"),
    SpannerKind.PHRASE: ("unclosed-phrase", "unopened-phrase"),
}


def check(reading: Reading) -> None:
    curves, grid = reading.curves, reading.grid
    _overreaching(reading)
    if not curves.unclosed and not curves.unopened:
        return
    over_jumps = _Jumps(reading)
    shared = SharedEnds(grid, ((start.cell, end.cell) for start, end in curves.pairs))
    unclosed, unopened = _report_mismatched(reading, curves.unclosed, curves.unopened)
    for start in (start for start in unclosed if not shared.cover(start.cell, opens=True)):
        if not near_damage(reading, start.line, 0, _REACH) and not over_jumps.may_end(start):
            message = f"the {start.kind} that starts on {quote(start.subtoken.text)} never ends"
            warn_loose(reading, _CODES[start.kind][0], message, start, barlines=_CUT_REACH)
    for end in (end for end in unopened if not shared.cover(end.cell, opens=False)):
        if not near_damage(reading, end.line, _REACH, 0) and not over_jumps.may_start(end):
            message = f"the {end.kind} that ends on {quote(end.subtoken.text)} never started"
            fix = None
            if any(curve.opens and curve.kind is end.kind for curve in end.subtoken.marks.curves):
                message = f"{quote(end.subtoken.text)} starts a {end.kind}, and also ends one that never started"
                fix = respell(grid, end, end.character, "")
            warn_loose(reading, _CODES[end.kind][1], message, end, barlines=_CUT_REACH, fix=fix)


def _report_mismatched(reading: Reading, starts: list[End], ends: list[End]) -> tuple[list[End], list[End]]:
    """Report each loose start whose voice next has a loose end of the other kind, and return the others."""
    grid, explained = reading.grid, set[int]()
    usual = Counter(start.kind for start, _ in reading.curves.pairs)
    loose = sorted([*((end, True) for end in starts), *((end, False) for end in ends)], key=lambda mark: mark[0].line)
    last: dict[int, End] = {}  # by spine, a loose start with no loose mark after it
    for mark, opens in loose:
        spine = mark.cell.subspine.spine
        start = last.pop(spine, None)
        if opens:
            last[spine] = mark
        elif start and start.kind is not mark.kind and _are_near(reading, start, mark):
            explained |= {id(start), id(mark)}
            wrong, other = (start, mark) if usual[mark.kind] > usual[start.kind] else (mark, start)
            fix = respell(grid, wrong, wrong.character, _OTHER_KIND[wrong.character])
            message = f"the {start.kind} that starts on {quote(start.subtoken.text)} is ended by `{mark.character}`"
            warn(grid, "mismatched-brackets", message, wrong, other, "its other end", fix)
    return [end for end in starts if id(end) not in explained], [end for end in ends if id(end) not in explained]


def _are_near(reading: Reading, start: End, end: End) -> bool:
    first, last = (bisect_left(reading.grid.bars, mark.line, key=lambda bar: bar.line) for mark in (start, end))
    return last - first <= 2 * _REACH and not reading.grid.has_recovered_line(start.line, end.line)


def _overreaching(reading: Reading) -> None:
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
    """Those of one voice's slurs that lie over several others, with the number of these."""
    lines = sorted({start.cell.line for start, _ in slurs})
    second = dict(zip(lines, lines[2:], strict=False))  # where the next but one starts
    for start, end in slurs:
        if second.get(start.cell.line, end.cell.line) < end.cell.line:
            yield start, end, bisect_left(lines, end.line) - bisect_right(lines, start.line)


class _Jumps:
    """A curve may run into both endings of a repeat, or out of a repeat and back to its start.

    It then has one end more than it has starts, or the reverse, close to a repeat sign or section label.
    """

    def __init__(self, reading: Reading) -> None:
        self._grid = reading.grid
        self._bars = [bar.onset for bar in self._grid.bars]
        self._times = sorted(jumps(self._grid))
        curves = reading.curves
        pairs = curves.pairs if self._times else []
        crossing = [(start, end) for start, end in pairs if self._next(start) != self._next(end)]
        self._crossed = {(self._key(end), self._next(end) - 1) for _, end in crossing}
        # By staff, the first jump that a curve arrives from, and the last that a loose one leaves by.
        arriving = [end for end in (*curves.unopened, *(end for _, end in crossing)) if self._after_jump(end)]
        self._first_arrival = {self._key(end): self._next(end) - 1 for end in sorted(arriving, key=self._next)[::-1]}
        self._last_exit = {
            self._key(start): self._next(start)
            for start in sorted(curves.unclosed, key=self._next)
            if self._before_jump(start)
        }

    def _key(self, end: End) -> tuple[int, SpannerKind]:
        return self._grid.track(end.cell.subspine.spine).staff, end.kind

    def _next(self, end: End) -> int:
        """The index of the first jump after it."""
        return bisect_right(self._times, end.cell.onset)

    def _close(self, first: Ticks, last: Ticks) -> bool:
        """Whether no barline lies between."""
        return bisect_left(self._bars, last) <= bisect_right(self._bars, first)

    def _before_jump(self, start: End) -> bool:
        index = self._next(start)
        return index < len(self._times) and self._close(start.onset, self._times[index])

    def _after_jump(self, end: End) -> bool:
        index = self._next(end)
        return index > 0 and self._close(self._times[index - 1], end.onset)

    def may_end(self, start: End) -> bool:
        return self._before_jump(start) and self._first_arrival.get(self._key(start), len(self._times)) < self._next(
            start
        )

    def may_start(self, end: End) -> bool:
        key, jump = self._key(end), self._next(end) - 1
        return self._after_jump(end) and ((key, jump - 1) in self._crossed or self._last_exit.get(key, -1) > jump)
