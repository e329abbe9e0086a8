"""Links the two ends of beams and ligatures."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from kernmens.model.signifiers import SpannerKind
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.spanners.pairing import End, Pairing
from kernmens.syntax.token import BEAMS, LIGATURES

_NEARBY = 16  # open brackets that are searched for one of the same voice
_LONGEST_BEAM = 2  # barlines that a beam may cross


def _own(stack: list[Cell], cell: Cell) -> int:
    """The index of the latest open bracket of the cell's own voice, or else of the latest of all."""
    strand = cell[4].strand
    for index in range(-1, -min(len(stack), _NEARBY) - 1, -1):
        if stack[index][4].strand == strand:
            return index
    return -1


def pair_ligatures(grid: Grid) -> Pairing:
    pairing = Pairing()
    stacks: defaultdict[Hashable, list[End]] = defaultdict(list)
    for cell in grid.flagged(LIGATURES):
        for member, symbol in enumerate(cell[3].symbols):
            for bracket in sorted(symbol.marks.ligatures, key=lambda bracket: not bracket.opens):
                stack, end = stacks[cell[4].spine, bracket.kind], End(cell, member, bracket.kind, bracket.character)
                if bracket.opens:
                    stack.append(end)
                elif stack:
                    pairing.pairs.append((stack.pop(_own([start.cell for start in stack[-_NEARBY:]], cell)), end))
                else:
                    pairing.unopened.append(end)
    pairing.unclosed = [end for stack in stacks.values() for end in stack]
    return pairing


@dataclass(slots=True)
class Beams:
    """One entry for each `L` and `J`. They are so many that they are kept as bare cells."""

    pairs: list[tuple[Cell, Cell]] = field(default_factory=list)
    unclosed: list[Cell] = field(default_factory=list)
    unopened: list[Cell] = field(default_factory=list)

    def ends(self) -> list[tuple[End, End]]:
        return [(beam_end(start, "L"), beam_end(end, "J")) for start, end in self.pairs]


def beam_end(cell: Cell, character: str) -> End:
    members = enumerate(cell[3].symbols)
    member = next(index for index, symbol in members if any(b.character == character for b in symbol.marks.beams))
    return End(cell, member, SpannerKind.BEAM, character)


def pair_beams(grid: Grid) -> Beams:
    """Each `L` with its `J`. Grace notes are beamed among themselves."""
    beams = Beams()
    staves: defaultdict[int, tuple[list[Cell], list[Cell]]] = defaultdict(lambda: ([], []))
    stacks = [staves[0], *(staves[track.staff] for track in grid.tracks)]
    bars = [*[-1] * (_LONGEST_BEAM + 1), *(bar.line for bar in grid.bars), len(grid.records.lines)]
    upcoming = _LONGEST_BEAM + 1
    for cell in grid.flagged(BEAMS):
        line, _, _, token, context = cell
        while bars[upcoming] < line:
            upcoming += 1
        stack = stacks[context.spine][not token.ticks]
        for opens in token.beams:
            if opens:
                stack.append(cell)
            elif not stack:
                beams.unopened.append(cell)
            else:
                start = stack.pop() if stack[-1][4] is context else stack.pop(_own(stack, cell))
                if start[0] > bars[upcoming - _LONGEST_BEAM - 1]:
                    beams.pairs.append((start, cell))
                else:
                    beams.unclosed.append(start)
                    beams.unopened.append(cell)
    beams.unclosed += [cell for pair in staves.values() for stack in pair for cell in stack]
    beams.unclosed.sort(key=lambda cell: cell[:2])
    return beams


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
