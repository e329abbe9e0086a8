"""Pairs the two ends of slurs and phrases.

Nearly every curve is closed in its own voice within a measure or two. Around the marks that are not, any start could
go with any end. There the pairing is chosen that leaves the fewest marks loose and has the likeliest pairs.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from math import log2

from kernmens.model.rhythm import QUARTER
from kernmens.model.signifiers import Editorial, SpannerKind
from kernmens.model.tokens import CURVES
from kernmens.reading.grid import LINE, Cell, Grid, by_subspine
from kernmens.reading.spanners.assignment import cheapest
from kernmens.reading.spanners.pairing import End, Pairing

_SHORT = 2  # barlines that nearly every curve stays within
_FAR = 64  # and that none crosses
_NEARBY = 6  # starts that are weighed for an end: so many of the latest, and of the latest that were left open

# What speaks against a pair. A curve costs 1 for each doubling of its length.
_TWO_LOOSE = 20.0
_ONE_NOTE = 6.0
_OTHER_VOICE = 4.0
_HANDED_OVER = 1.2  # to another voice, where one of the two does not sound, or the first is joined to another
_COVERED = 0.6  # for each slur of its voice that a slur covers, up to `_MOST_COVERED`
_MOST_COVERED = 8
_NESTED = 6.0  # for covering any: few editions draw one slur over another
_SPRAWL = 0.05  # for each barline that it crosses, times each slur of its staff that it covers
_CARELESS = 12  # times `_COVERED` across a barline, in a score that has surplus ends

_Key = tuple[int | str, SpannerKind, int]  # the staff, or the signifiers that link staves; and the elision


@dataclass(slots=True, eq=False)
class _Mark:
    """One `(`, `)`, `{` or `}`."""

    end: End
    opens: bool
    bar: int  # the number of barlines before it


_Pairs = list[tuple[_Mark, _Mark]]


def pair_curves(grid: Grid, linking: frozenset[str]) -> Pairing:
    pairs: _Pairs = []
    pairing, voices, unsettled = Pairing(), _Voices(grid), []
    for (staff, _, _), marks in _marks(grid, linking).items():
        plain, left = _match_plainly(marks, by_voice=isinstance(staff, int))
        if left:
            near = {mark.bar + step for mark in left for step in range(-_SHORT, _SHORT + 1)}
            plain = [(start, end) for start, end in plain if start.bar not in near and end.bar not in near]
            unsettled.append(_UnsettledMarks(marks, plain, left, voices))
        pairs += plain
    for found, loose in _solved(unsettled):
        pairs += found
        pairing.unclosed += [mark.end for mark in loose if mark.opens]
        pairing.unopened += [mark.end for mark in loose if not mark.opens]
    pairing.pairs = [(first.end, last.end) for first, last in pairs]
    return pairing


def _solved(unsettled: list["_UnsettledMarks"]) -> list[tuple[_Pairs, list[_Mark]]]:
    """Pair the marks as in a careful score, unless that leaves an end loose."""
    if not any(group.lacks_starts for group in unsettled):
        solved = []
        for group in unsettled:
            pairs, loose = group.solve(careless=False)
            solved.append((pairs, loose))
            if not all(mark.opens for mark in loose):
                break
        else:
            return solved
    return [group.solve(careless=True) for group in unsettled]


def _marks(grid: Grid, linking: frozenset[str]) -> dict[_Key, list[_Mark]]:
    """Group the marks that can pair. On one note ends come first, since it can end a slur and start the next."""
    found: defaultdict[_Key, list[_Mark]] = defaultdict(list)
    staves = [0, *(track.staff for track in grid.tracks)]
    bars, bar = [*[bar.line for bar in grid.bars], len(grid.records.lines)], 0
    for cell in grid.flagged(CURVES):
        while bars[bar] < cell.line:
            bar += 1
        staff, subtokens = staves[cell.subspine.spine], cell.token.subtokens
        if len(subtokens) == 1 == len(curves := subtokens[0].marks.curves) and not curves[0].link:  # as nearly all are
            kind, opens, character, elision, _, above = curves[0]
            found[staff, kind, elision].append(_Mark(End(cell, 0, kind, character, above), opens, bar))
            continue
        starts = []
        for member, subtoken in enumerate(subtokens):
            for kind, opens, character, elision, link, above in subtoken.marks.curves:
                linked = link and "".join(filter(linking.__contains__, link))
                group = found[linked or staff, kind, elision]
                mark = _Mark(End(cell, member, kind, character, above), opens, bar)
                if opens:
                    starts.append((group, mark))
                else:
                    group.append(mark)
        for group, mark in starts:
            group.append(mark)
    return found


def _match_plainly(marks: list[_Mark], *, by_voice: bool) -> tuple[_Pairs, list[_Mark]]:
    """Pair each end with the latest start of its voice, if that is near. Return the other marks too."""
    stacks: defaultdict[int, list[_Mark]] = defaultdict(list)
    pairs: _Pairs = []
    left: list[_Mark] = []
    for mark in marks:
        cell, opens = mark.end.cell, mark.opens
        stack = stacks[cell.subspine.id if by_voice else 0]
        if opens and not stack and left and left[-1].end.cell is cell:  # with nothing open, a curve on one note
            pairs.append((mark, left.pop()))
        elif opens:
            stack.append(mark)
        elif stack and mark.bar - stack[-1].bar <= _SHORT:
            pairs.append((stack.pop(), mark))
        else:
            left.append(mark)
    return pairs, left + [mark for stack in stacks.values() for mark in stack]


class _Voices:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._printed: dict[tuple[int, int], int] = {}

    @cached_property
    def _cells(self) -> defaultdict[int, list[Cell]]:
        return by_subspine(self._grid.cells)

    def next_printed(self, subspine_id: int, first: int) -> int:
        """Return the line of a voice's first printed note or rest from this one on, if that is near."""
        if (subspine_id, first) not in self._printed:
            cells = self._cells[subspine_id]
            index, found = bisect_left(cells, first, key=LINE), self._grid.stop
            for cell in cells[index : index + _NEARBY]:
                if cell.token.subtokens and Editorial.INVISIBLE not in cell.token.subtokens[0].marks.editorial:
                    found = cell.line
                    break
            self._printed[subspine_id, first] = found
        return self._printed[subspine_id, first]

    def both_sound(self, start: Cell, end: Cell) -> bool:
        """Tell whether the voice of each goes on printed beside the other's, between the two."""
        first, second = start.subspine.id, end.subspine.id
        if self.next_printed(first, start.line + 1) > end.line:
            return False
        cells = self._cells[second]
        held = cells[max(0, bisect_right(cells, start.line, key=LINE) - 1)].line
        return self.next_printed(second, held) < end.line and first in [
            c.subspine_id for c in self._grid.columns_at(end.line)
        ]


class _UnsettledMarks:
    """The marks of one staff that are near a loose one."""

    def __init__(self, marks: list[_Mark], settled: _Pairs, left: list[_Mark], voices: _Voices) -> None:
        done, loose = {mark for pair in settled for mark in pair}, set(left)
        self._starts = [mark for mark in marks if mark.opens and mark not in done]
        self._ends = [mark for mark in marks if not mark.opens and mark not in done]
        self._voices = voices
        self._slurs: defaultdict[int, list[int]] = defaultdict(list)  # by subspine, the lines on which they start
        slurs = [mark.end.cell for mark in marks if mark.opens] if marks[0].end.kind is SpannerKind.SLUR else []
        self._all = sorted({cell.line for cell in slurs})
        for cell in slurs:
            starting = self._slurs[cell.subspine.id]
            if cell.token.ticks and not (starting and starting[-1] == cell.line):
                starting.append(cell.line)  # the slur of a grace note often lies under another, so it does not count
        lines = [mark.end.cell.line for mark in self._starts]
        left_open = [index for index, mark in enumerate(self._starts) if mark in loose]
        onsets = [float(mark.end.cell.onset / QUARTER) for mark in self._starts]
        self._least = []  # for each end, by start: what its length alone costs
        self._costs: dict[tuple[int, int], tuple[float, float]] = {}
        self.lacks_starts = False  # at some line it has had more ends than starts
        for earlier, end in enumerate(mark.end for mark in self._ends):
            stop = bisect_right(lines, end.cell.line)
            last = bisect_left(left_open, stop)
            weighed = [*left_open[max(0, last - _NEARBY) : last], *range(max(0, stop - _NEARBY), stop)]
            onset = float(end.cell.onset / QUARTER)
            self._least.append({index: log2(1 + abs(onset - onsets[index])) for index in weighed})
            if stop <= earlier:
                self.lacks_starts = True

    def solve(self, *, careless: bool) -> tuple[_Pairs, list[_Mark]]:
        starts, ends, known = self._starts, self._ends, self._costs

        def cost_of(end: int, start: int) -> float:
            if not (costs := known.get((start, end))):
                costs = known[start, end] = self._cost(starts[start], ends[end])
            return costs[careless]

        taken = cheapest(self._least, cost_of, _TWO_LOOSE)
        closed = set(taken.values())
        loose = [mark for index, mark in enumerate(starts) if index not in taken]
        loose += [mark for index, mark in enumerate(ends) if index not in closed]
        return [(starts[start], ends[end]) for start, end in taken.items()], loose

    def _cost(self, first: _Mark, last: _Mark) -> tuple[float, float]:
        """Return what speaks against a pair: in a careful score, and in a careless one."""
        opening, opened, closing, closed = first.end, first.bar, last.end, last.bar
        start, member, end, end_member = opening.cell, opening.member, closing.cell, closing.member
        top, bottom, subspine_id = start.line, end.line, start.subspine.id
        if start is end:
            return _ONE_NOTE, _ONE_NOTE
        if top == bottom or closed - opened > _FAR:
            return _TWO_LOOSE, _TWO_LOOSE
        cost: float = log2(1 + (end.onset - start.onset) / QUARTER) + (bottom - top) ** 0.5 / 1000
        crossed = closed - opened - _SHORT
        sprawl = _SPRAWL * crossed * _between(self._all, top, bottom) if crossed > 0 else 0
        cost += sprawl + abs(member - end_member) / 10_000
        if (covered := _between(self._slurs[subspine_id], top, bottom)) > 0:
            nests = opening.subtoken.text.count(opening.character) > 1  # an inner curve starts with it
            covered = 0 if nests else min(_MOST_COVERED, covered)
        careful = careless = _NESTED + covered * _COVERED if covered else 0
        if cost + careful >= _TWO_LOOSE:
            return _TWO_LOOSE, _TWO_LOOSE
        if subspine_id != end.subspine.id:
            cost += (_OTHER_VOICE if self._voices.both_sound(start, end) else _HANDED_OVER) + 2 * sprawl
        if covered and closed > opened:
            shares_end = closing.subtoken.text.count(closing.character) > 1
            careless = max(careful, covered * _COVERED * (_CARELESS / 2 if shares_end else _CARELESS + 1))
        return cost + careful, cost + careless


def _between(lines: list[int], top: int, bottom: int) -> int:
    return bisect_left(lines, bottom) - bisect_right(lines, top)
