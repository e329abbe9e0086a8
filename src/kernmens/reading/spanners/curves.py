"""Links the two ends of slurs and phrases.

Nearly every curve is closed in its own voice within a measure or two. Around the marks that are not, any start could
go with any end. There the pairing is chosen that leaves the fewest marks loose and has the likeliest pairs.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from functools import cached_property
from math import log2

from kernmens.model.rhythm import QUARTER
from kernmens.model.signifiers import Editorial, SpannerKind
from kernmens.reading.grid import LINE, Cell, Grid
from kernmens.reading.spanners.assignment import cheapest
from kernmens.reading.spanners.pairing import End, Pairing
from kernmens.syntax.token import CURVES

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
_Mark = tuple[End, bool, int]  # whether it opens, and the number of barlines before it
_Pairs = list[tuple[_Mark, _Mark]]


def pair_curves(grid: Grid, linking: frozenset[str]) -> Pairing:
    pairs: _Pairs = []
    tangles = []
    for (staff, _, _), marks in _marks(grid, linking).items():
        plain, left = _match_plainly(marks, own_voice=isinstance(staff, int))
        if left:
            near = {bar + step for _, _, bar in left for step in range(-_SHORT, _SHORT + 1)}
            plain = [(start, end) for start, end in plain if start[2] not in near and end[2] not in near]
            tangles.append(_Tangle(marks, plain, left))
        pairs += plain
    pairing, voices = Pairing(), _Voices(grid)
    solved = [tangle.solve(voices, careless=False) for tangle in tangles]
    if any(not opens for _, loose in solved for _, opens, _ in loose):
        solved = [tangle.solve(voices, careless=True) for tangle in tangles]
    for found, loose in solved:
        pairs += found
        pairing.unclosed += [end for end, opens, _ in loose if opens]
        pairing.unopened += [end for end, opens, _ in loose if not opens]
    pairing.pairs = [(start[0], end[0]) for start, end in pairs]
    return pairing


def _marks(grid: Grid, linking: frozenset[str]) -> dict[_Key, list[_Mark]]:
    """The marks that can pair with each other. On one note ends come first: it can end a slur and start the next."""
    found: defaultdict[_Key, list[_Mark]] = defaultdict(list)
    staves = [0, *(track.staff for track in grid.tracks)]
    bars = [bar.line for bar in grid.bars]
    for cell in grid.flagged(CURVES):
        staff, bar = staves[cell[4].spine], bisect_left(bars, cell[0])
        for opening in (False, True):
            for member, symbol in enumerate(cell[3].symbols):
                for kind, opens, character, elision, link, above in symbol.marks.curves:
                    if opens is opening:
                        linked = link and "".join(filter(linking.__contains__, link))
                        mark = End(cell, member, kind, character, above), opens, bar
                        found[linked or staff, kind, elision].append(mark)
    return found


def _match_plainly(marks: list[_Mark], *, own_voice: bool) -> tuple[_Pairs, list[_Mark]]:
    """Each end with the latest start of its voice, if that is near; and the marks that are left."""
    stacks: defaultdict[int, list[_Mark]] = defaultdict(list)
    pairs: _Pairs = []
    left: list[_Mark] = []
    for mark in marks:
        end, opens, bar = mark
        stack = stacks[end.cell[4].strand if own_voice else 0]
        if opens and not stack and left and left[-1][0].cell is end.cell:  # with nothing open, a curve on one note
            pairs.append((mark, left.pop()))
        elif opens:
            stack.append(mark)
        elif stack and bar - stack[-1][2] <= _SHORT:
            pairs.append((stack.pop(), mark))
        else:
            left.append(mark)
    return pairs, left + [mark for stack in stacks.values() for mark in stack]


class _Voices:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid

    @cached_property
    def _cells(self) -> defaultdict[int, list[Cell]]:
        """By strand."""
        cells = defaultdict(list)
        for cell in self._grid.cells:
            cells[cell[4].strand].append(cell)
        return cells

    def moves(self, end: End, first: int, last: int) -> bool:
        """Whether the voice of an end has a printed note or rest on these lines."""
        cells = self._cells[end.cell[4].strand]
        index = bisect_left(cells, first, key=LINE)
        own = (cell[3].symbols[:1] for cell in cells[index : index + _NEARBY] if cell[0] <= last)
        return any(Editorial.INVISIBLE not in symbol.marks.editorial for symbols in own for symbol in symbols)

    def goes_on(self, end: End, line: int) -> bool:
        return any(column.strand == end.cell[4].strand for column in self._grid.columns_at(line))

    def sounds(self, end: End, first: int, last: int) -> bool:
        """The same, or one that it holds on from before them."""
        cells = self._cells[end.cell[4].strand]
        return self.moves(end, cells[max(0, bisect_right(cells, first, key=LINE) - 1)][0], last)


class _Tangle:
    """The marks of one staff that are near a loose one."""

    def __init__(self, marks: list[_Mark], settled: _Pairs, left: list[_Mark]) -> None:
        done, loose = {id(mark) for pair in settled for mark in pair}, set(map(id, left))
        self._starts = [mark for mark in marks if mark[1] and id(mark) not in done]
        self._ends = [mark for mark in marks if not mark[1] and id(mark) not in done]
        self._open = [index for index, mark in enumerate(self._starts) if id(mark) in loose]
        self._slurs: defaultdict[int, list[int]] = defaultdict(list)  # by strand, the lines on which they start
        self._all = sorted({start.line for start, opens, _ in marks if opens and start.kind is SpannerKind.SLUR})
        for start, opens, _ in marks:
            own = self._slurs[start.cell[4].strand]
            if opens and start.kind is SpannerKind.SLUR and start.cell[3].ticks and own[-1:] != [start.line]:
                own.append(start.line)  # the slur of a grace note often lies under another, so it does not count

    def solve(self, voices: _Voices, *, careless: bool) -> tuple[_Pairs, list[_Mark]]:
        starts, ends, options = self._starts, self._ends, []
        for end in ends:
            stop = bisect_right(starts, end[0].line, key=lambda mark: mark[0].line)
            last = bisect_left(self._open, stop)
            weighed = {*range(max(0, stop - _NEARBY), stop), *self._open[max(0, last - _NEARBY) : last]}
            costs = {index: self._cost(starts[index], end, voices, careless) for index in weighed}
            options.append({index: cost for index, cost in costs.items() if cost < _TWO_LOOSE})
        taken = cheapest(options, _TWO_LOOSE)
        closed = set(taken.values())
        loose = [m for index, m in enumerate(starts) if index not in taken]
        return [(starts[s], ends[e]) for s, e in taken.items()], loose + [
            m for i, m in enumerate(ends) if i not in closed
        ]

    def _cost(self, first: _Mark, last: _Mark, voices: _Voices, careless: bool) -> float:
        (start, _, opened), (end, _, closed) = first, last
        if start.cell is end.cell:
            return _ONE_NOTE
        if start.line == end.line or closed - opened > _FAR:
            return _TWO_LOOSE
        cost: float = log2(1 + (end.onset - start.onset) / QUARTER) + (end.line - start.line) ** 0.5 / 1000
        sprawl = _SPRAWL * max(0, closed - opened - _SHORT) * _between(self._all, start, end)
        cost += sprawl + abs(start.member - end.member) / 10_000
        if start.cell[4].strand != end.cell[4].strand:
            both = voices.moves(start, start.line + 1, end.line) and voices.sounds(end, start.line, end.line - 1)
            both = both and voices.goes_on(start, end.line)
            cost += (_OTHER_VOICE if both else _HANDED_OVER) + 2 * sprawl
        if start.symbol.text.count(start.character) > 1:
            return cost  # it starts with an inner curve, so the nesting is meant
        covered = min(_MOST_COVERED, _between(self._slurs[start.cell[4].strand], start, end))
        doubtful = careless and closed > opened
        shares_end = end.symbol.text.count(end.character) > 1
        weight = 1 if not doubtful else _CARELESS / 2 if shares_end else _CARELESS + 1
        return cost + max(covered * _COVERED * weight, bool(covered) * _NESTED + covered * _COVERED)


def _between(lines: list[int], start: End, end: End) -> int:
    return bisect_left(lines, end.line) - bisect_right(lines, start.line)
