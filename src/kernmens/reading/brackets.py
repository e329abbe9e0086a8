"""Links the two ends of beams and ligatures."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable

from kernmens.model.symbols import Bracket
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.pairing import End, Pairing
from kernmens.syntax.tokens import BEAMS, LIGATURES

_NEARBY = 16  # open brackets that are searched for one of the same voice
_LONGEST_BEAM = 2  # barlines that a beam may cross

_Stacks = defaultdict[Hashable, list[End]]


def _pop(stack: list[End], cell: Cell) -> End | None:
    """The latest open bracket of the cell's own voice, or else of its staff."""
    strand = cell[4].strand
    for index in range(-1, -min(len(stack), _NEARBY) - 1, -1):
        if stack[index].cell[4].strand == strand:
            return stack.pop(index)
    return stack.pop() if stack else None


def _finish(pairing: Pairing, stacks: _Stacks) -> Pairing:
    pairing.unclosed += [end for stack in stacks.values() for end in stack]
    pairing.unclosed.sort(key=lambda end: end.cell[:2])
    return pairing


def pair_ligatures(grid: Grid) -> Pairing:
    pairing = Pairing()
    stacks: _Stacks = defaultdict(list)
    for cell in grid.flagged(LIGATURES):
        for member, symbol in enumerate(cell[3].symbols):
            for bracket in sorted(symbol.marks.ligatures, key=_is_end):
                stack, end = stacks[cell[4].spine, bracket.kind], End(cell, member, bracket.kind, bracket.character)
                if bracket.opens:
                    stack.append(end)
                elif start := _pop(stack, cell):
                    pairing.pairs.append((start, end))
                else:
                    pairing.unopened.append(end)
    return _finish(pairing, stacks)


def _is_end(bracket: Bracket) -> bool:
    return not bracket.opens


def pair_beams(grid: Grid) -> Pairing:
    """Each `L` with its `J`. Grace notes are beamed among themselves."""
    pairing = Pairing()
    stacks: _Stacks = defaultdict(list)
    staves = [0, *(track.staff for track in grid.tracks)]
    bars = [bar.line for bar in grid.bars]
    for cell in grid.flagged(BEAMS):
        token = cell[3]
        stack = stacks[staves[cell[4].spine], not token.ticks]
        for member, symbol in enumerate(token.symbols):
            for bracket in symbol.marks.beams:
                end = End(cell, member, bracket.kind, bracket.character)
                if bracket.opens:
                    stack.append(end)
                    continue
                start = _pop(stack, cell)
                if start and bisect_left(bars, cell[0]) - bisect_left(bars, start.cell[0]) <= _LONGEST_BEAM:
                    pairing.pairs.append((start, end))
                else:
                    pairing.unopened.append(end)
                    pairing.unclosed += [start] if start else []
    return _finish(pairing, stacks)


def outermost(pairs: list[tuple[End, End]]) -> list[tuple[End, End]]:
    """The pairs that no other pair of their voice covers: whole beamed groups, without their inner beams."""
    groups: list[tuple[End, End]] = []
    reached: dict[Hashable, int] = {}
    for start, end in sorted(pairs, key=lambda pair: (pair[0].line, -pair[1].line)):
        voice = start.cell[4].strand, not start.cell[3].ticks
        if end.line > reached.get(voice, -1):
            reached[voice] = end.line
            groups.append((start, end))
    return groups
