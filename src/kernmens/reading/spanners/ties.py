"""Pairs each tie's start with its end."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Hashable

from kernmens.model.signifiers import SpannerKind, Tie
from kernmens.model.tokens import TIES
from kernmens.reading.grid import Grid
from kernmens.reading.spanners.pairing import End, Pairing, jumps

_NEARBY = 16  # open ties of one pitch that are weighed for one end


class Ties(Pairing):
    """`detached` holds those of the pairs whose notes do not meet, and are not marked as apart."""

    __slots__ = ("detached",)

    def __init__(self) -> None:
        super().__init__()
        self.detached: list[tuple[End, End]] = []


def pair_ties(grid: Grid, linking: frozenset[str]) -> Ties:
    ties, kind, opening, closing = Ties(), SpannerKind.TIE, Tie.START, Tie.END
    for cell in grid.flagged(TIES):
        for member, subtoken in enumerate(cell.token.subtokens):
            marks = subtoken.marks
            if marks.tie:
                if marks.tie is not opening:
                    ties.unopened.append(End(cell, member, kind, "]" if "]" in subtoken.text else "_", False))
                if marks.tie is not closing:
                    character = "[" if "[" in subtoken.text else "_"
                    ties.unclosed.append(End(cell, member, kind, character, marks.tie_above))
    if not ties.unclosed and not ties.unopened:
        return ties
    staves = [0, *(track.staff for track in grid.tracks)]

    def on_staff(end: End) -> Hashable:
        return staves[end.cell.subspine.spine], _sound(end)

    def is_linked(end: End) -> bool:
        return not linking.isdisjoint(end.subtoken.marks.custom)

    starts = list(ties.unclosed)
    _pair_adjacent(ties, on_staff)
    if ties.unopened:
        _pair_adjacent(ties, _sound, is_linked)
        _pair_apart(
            ties, on_staff, lambda start, end: start.subtoken.marks.tie_disjunct or end.subtoken.marks.tie_disjunct
        )
        _pair_apart(ties, _sound, lambda start, end: is_linked(start) and is_linked(end))
    if ties.unopened or ties.unclosed:
        _pair_unisons(ties, on_staff)
        _pair_over_jumps(grid, ties, starts, on_staff)
        bars = [bar.line for bar in grid.bars]
        paired = len(ties.pairs)
        _pair_apart(ties, on_staff, lambda start, end: bisect_left(bars, end.line) - bisect_left(bars, start.line) <= 1)
        ties.detached = ties.pairs[paired:]
    return ties


def _sound(end: End) -> int | None:
    """Return what tied notes must share. Enharmonic notes may be tied, and all rests are alike."""
    subtoken = end.cell.token.subtokens[end.member]
    return None if subtoken.marks.rest or subtoken.pitch is None else subtoken.pitch.midi


def _keep_unpaired(ties: Ties, paired: int) -> None:
    if len(ties.pairs) == paired:
        return
    used = {id(end) for pair in ties.pairs[paired:] for end in pair}
    ties.unclosed = [start for start in ties.unclosed if id(start) not in used]
    ties.unopened = [end for end in ties.unopened if id(end) not in used]


def _pair_adjacent(ties: Ties, key: Callable[[End], Hashable], either: Callable[[End], bool] | None = None) -> None:
    """Pair notes of which one starts as the other ends. A voice's own note is preferred."""
    paired = len(ties.pairs)
    waiting: defaultdict[Hashable, list[End]] = defaultdict(list)
    for start in reversed(ties.unclosed):
        waiting[key(start), start.release].append(start)
    for end in ties.unopened:
        line, onset, subspine = end.line, end.onset, end.cell.subspine
        if not (candidates := waiting.get((key(end), onset))):
            continue
        if len(candidates) == 1 and either is None and candidates[0].cell.line < line:  # as nearly always
            ties.pairs.append((candidates.pop(), end))
            continue
        best = None
        for index in range(len(candidates) - 1, max(len(candidates) - _NEARBY, 0) - 1, -1):
            start = candidates[index]
            if start.cell.line < line and (either is None or either(start) or either(end)):
                if start.cell.subspine.id == subspine.id:
                    best = index
                    break
                best = index if best is None else best
        if best is not None:
            ties.pairs.append((candidates.pop(best), end))
    if len(ties.pairs) - paired == len(ties.unclosed) == len(ties.unopened):
        ties.unclosed, ties.unopened = [], []
    else:
        _keep_unpaired(ties, paired)


def _pair_apart(ties: Ties, key: Callable[[End], Hashable], allowed: Callable[[End, End], bool]) -> None:
    """Pair each end with the latest open tie of its pitch."""
    paired = len(ties.pairs)
    waiting: defaultdict[Hashable, list[End]] = defaultdict(list)
    starts = ties.unclosed[::-1]
    for end in ties.unopened:
        while starts and starts[-1].line < end.line:
            start = starts.pop()
            waiting[key(start)].append(start)
        candidates = waiting[key(end)]
        if candidates and allowed(candidates[-1], end):
            ties.pairs.append((candidates.pop(), end))
    _keep_unpaired(ties, paired)


def _pair_unisons(ties: Ties, key: Callable[[End], Hashable]) -> None:
    """Let two voices in unison share one end of a tie."""
    times = {*(start.release for start in ties.unclosed), *(end.onset for end in ties.unopened)}
    starts = {(key(start), release): start for start, _ in ties.pairs if (release := start.release) in times}
    ends = {(key(end), end.cell.onset): end for _, end in ties.pairs if end.cell.onset in times}
    paired = len(ties.pairs)
    for start in ties.unclosed:
        if (end := ends.get((key(start), start.release))) and start.line < end.line:
            ties.pairs.append((start, end))
    for end in ties.unopened:
        if (first := starts.get((key(end), end.onset))) and first.line < end.line:
            ties.pairs.append((first, end))
    _keep_unpaired(ties, paired)


def _pair_over_jumps(grid: Grid, ties: Ties, starts: list[End], key: Callable[[End], Hashable]) -> None:
    """Let a tie lead into each ending of a repeat, or from the end of a repeat back to its start."""
    times = jumps(grid)
    leaving: defaultdict[Hashable, list[End]] = defaultdict(list)
    for start in starts:
        if start.release in times:
            leaving[key(start)].append(start)
    paired = len(ties.pairs)
    for end in ties.unopened:
        candidates = leaving[key(end)] if end.onset in times else None
        if candidates:
            earlier = bisect_left(candidates, end.line, key=lambda start: start.line)
            ties.pairs.append((candidates[max(0, earlier - 1)], end))
    _keep_unpaired(ties, paired)
    arriving = {key(end): end for _, end in reversed(ties.pairs) if end.onset in times}
    paired = len(ties.pairs)
    for start in ties.unclosed:
        arrival = arriving.get(key(start))
        if start.release in times and arrival and arrival.line <= start.line:
            ties.pairs.append((start, arrival))
    _keep_unpaired(ties, paired)
