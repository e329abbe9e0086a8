"""ScoreLookup the two ends of slurs and phrases.

Nearly every curve is closed in its own voice within a measure or two. Around the marks that are not, any start could
go with any end. There the pairing is chosen that leaves the fewest marks loose and has the likeliest pairs.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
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
_Mark = tuple[End, bool, int]  # whether it opens, and the number of barlines before it
_Pairs = list[tuple[_Mark, _Mark]]


def pair_curves(grid: Grid, linking: frozenset[str]) -> Pairing:
    pairs: _Pairs = []
    pairing, voices, tangles = Pairing(), _Voices(grid), []
    for (staff, _, _), marks in _marks(grid, linking).items():
        plain, left = _match_plainly(marks, own_voice=isinstance(staff, int))
        if left:
            near = {bar + step for _, _, bar in left for step in range(-_SHORT, _SHORT + 1)}
            plain = [(start, end) for start, end in plain if start[2] not in near and end[2] not in near]
            tangles.append(_Tangle(marks, plain, left, voices))
        pairs += plain
    for found, loose in _solved(tangles):
        pairs += found
        pairing.unclosed += [end for end, opens, _ in loose if opens]
        pairing.unopened += [end for end, opens, _ in loose if not opens]
    pairing.pairs = [(start[0], end[0]) for start, end in pairs]
    return pairing


def _solved(tangles: list["_Tangle"]) -> list[tuple[_Pairs, list[_Mark]]]:
    """As in a careful score, unless that leaves an end loose."""
    if not any(tangle.lacks_starts for tangle in tangles):
        solved = []
        for tangle in tangles:
            solved.append(tangle.solve(careless=False))
            if not all(opens for _, opens, _ in solved[-1][1]):
                break
        else:
            return solved
    return [tangle.solve(careless=True) for tangle in tangles]


def _marks(grid: Grid, linking: frozenset[str]) -> dict[_Key, list[_Mark]]:
    """The marks that can pair with each other. On one note ends come first: it can end a slur and start the next."""
    found: defaultdict[_Key, list[_Mark]] = defaultdict(list)
    staves = [0, *(track.staff for track in grid.tracks)]
    bars, bar = [*[bar.line for bar in grid.bars], len(grid.records.lines)], 0
    for cell in grid.flagged(CURVES):
        while bars[bar] < cell.line:
            bar += 1
        staff, subtokens = staves[cell.subspine.spine], cell.token.subtokens
        if len(subtokens) == 1 == len(curves := subtokens[0].marks.curves) and not curves[0].link:  # as nearly all are
            kind, opens, character, elision, _, above = curves[0]
            found[staff, kind, elision].append((End(cell, 0, kind, character, above), opens, bar))
            continue
        starts = []
        for member, subtoken in enumerate(subtokens):
            for kind, opens, character, elision, link, above in subtoken.marks.curves:
                linked = link and "".join(filter(linking.__contains__, link))
                own = found[linked or staff, kind, elision]
                mark = End(cell, member, kind, character, above), opens, bar
                if opens:
                    starts.append((own, mark))
                else:
                    own.append(mark)
        for own, mark in starts:
            own.append(mark)
    return found


def _match_plainly(marks: list[_Mark], *, own_voice: bool) -> tuple[_Pairs, list[_Mark]]:
    """Each end with the latest start of its voice, if that is near; and the marks that are left."""
    stacks: defaultdict[int, list[_Mark]] = defaultdict(list)
    pairs: _Pairs = []
    left: list[_Mark] = []
    for mark in marks:
        end, opens, bar = mark
        stack = stacks[end.cell.subspine.id if own_voice else 0]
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
        self._printed: dict[tuple[int, int], int] = {}

    @cached_property
    def _cells(self) -> defaultdict[int, list[Cell]]:
        return by_subspine(self._grid.cells)

    def next_printed(self, subspine_id: int, first: int) -> int:
        """The line of a voice's first printed note or rest from this one on, if that is near."""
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
        """Whether the voice of each goes on printed beside the other's, between the two."""
        own, other = start.subspine.id, end.subspine.id
        if self.next_printed(own, start.line + 1) > end.line:
            return False
        cells = self._cells[other]
        held = cells[max(0, bisect_right(cells, start.line, key=LINE) - 1)].line
        return self.next_printed(other, held) < end.line and own in [
            c.subspine_id for c in self._grid.columns_at(end.line)
        ]


class _Tangle:
    """The marks of one staff that are near a loose one."""

    def __init__(self, marks: list[_Mark], settled: _Pairs, left: list[_Mark], voices: _Voices) -> None:
        done, loose = {id(mark) for pair in settled for mark in pair}, set(map(id, left))
        self._starts = [mark for mark in marks if mark[1] and id(mark) not in done]
        self._ends = [mark for mark in marks if not mark[1] and id(mark) not in done]
        self._voices = voices
        self._slurs: defaultdict[int, list[int]] = defaultdict(list)  # by subspine, the lines on which they start
        slurs = [start.cell for start, opens, _ in marks if opens] if marks[0][0].kind is SpannerKind.SLUR else []
        self._all = sorted({cell.line for cell in slurs})
        for cell in slurs:
            own = self._slurs[cell.subspine.id]
            if cell.token.ticks and not (own and own[-1] == cell.line):
                own.append(cell.line)  # the slur of a grace note often lies under another, so it does not count
        lines = [start.cell.line for start, _, _ in self._starts]
        left_open = [index for index, mark in enumerate(self._starts) if id(mark) in loose]
        onsets = [float(start.cell.onset / QUARTER) for start, _, _ in self._starts]
        self._least = []  # for each end, by start: what its length alone costs
        self._costs: dict[tuple[int, int], tuple[float, float]] = {}
        self.lacks_starts = False  # at some line it has had more ends than starts
        for earlier, (end, _, _) in enumerate(self._ends):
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
        """In a careful score, and in a careless one."""
        (opening, _, opened), (closing, _, closed) = first, last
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
            nests = (
                opening.subtoken.text.count(opening.character) > 1
            )  # it starts with an inner curve, so that is meant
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
