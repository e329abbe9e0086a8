"""Pairs the two ends of beams and ligatures."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from kernmens.model.rhythm import QUARTER, NoteValue
from kernmens.model.signifiers import SpannerKind
from kernmens.model.tokens import LIGATURES, Token
from kernmens.reading.grid import Cell, Grid
from kernmens.reading.spanners.pairing import End, Pairing
from kernmens.syntax.token_flags import CLOSES, CLOSES_TWO, OPENS, OPENS_TWO

_NEARBY = 16  # open brackets that are searched for one of the same voice
_LONGEST_BEAM = 2  # barlines that a beam may cross


def _latest_of_voice(stack: list[Cell], cell: Cell) -> int:
    """Return the index of the latest open bracket of the cell's own voice, or else of the latest of all."""
    subspine_id = cell.subspine.id
    for index in range(-1, -min(len(stack), _NEARBY) - 1, -1):
        if stack[index].subspine.id == subspine_id:
            return index
    return -1


def pair_ligatures(grid: Grid) -> Pairing:
    pairing = Pairing()
    stacks: defaultdict[Hashable, list[End]] = defaultdict(list)
    for cell in grid.flagged(LIGATURES):
        for member, subtoken in enumerate(cell.token.subtokens):
            for bracket in sorted(subtoken.marks.ligatures, key=lambda bracket: not bracket.opens):
                stack, end = (
                    stacks[cell.subspine.spine, bracket.kind],
                    End(cell, member, bracket.kind, bracket.character),
                )
                if bracket.opens:
                    stack.append(end)
                elif stack:
                    pairing.pairs.append(
                        (stack.pop(_latest_of_voice([start.cell for start in stack[-_NEARBY:]], cell)), end)
                    )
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
    # By the line and field of a start: the later note that opens more beams than it can have with this one.
    overtaken: dict[tuple[int, int], Cell] = field(default_factory=dict)

    def ends(self) -> list[tuple[End, End]]:
        return [(beam_end(start, "L"), beam_end(end, "J")) for start, end in self.pairs]


def beam_end(cell: Cell, character: str) -> End:
    members = enumerate(cell.token.subtokens)
    member = next(index for index, subtoken in members if any(b.character == character for b in subtoken.marks.beams))
    return End(cell, member, SpannerKind.BEAM, character)


def beams_of(token: Token) -> int | None:
    """Return how many beams its shortest value has. None where engravers differ, as in quintuplets and duplets."""
    bases = [subtoken.value.base for subtoken in token.subtokens if isinstance(subtoken.value, NoteValue)]
    if not bases:
        return None
    quarters, parts = min(bases).as_integer_ratio()
    if quarters.bit_count() != 1 or (parts if parts % 3 else parts // 3).bit_count() > 1:
        return None
    return max(0, (parts // quarters).bit_length() - 1)


def _is_beamed_once(token: Token) -> bool:
    """Tell whether one note of a token has its beams. Some editions repeat `L` and `J` on each note of a chord."""
    return len([subtoken for subtoken in token.subtokens if subtoken.marks.beams]) == 1


def _make_room(beams: Beams, stack: list[Cell], cell: Cell) -> None:
    """Leave an older beam open, where a note opens more beams than it can have.

    That one may still be closed, but not after a further such note: a loose `J` there is a fault of its own.
    """
    token, subspine_id = cell.token, cell.subspine.id
    room = beams_of(token) if _is_beamed_once(token) else None
    if not room or len(stack) + sum(token.beams) <= room:
        return
    while stack and stack[-1].subspine.id == subspine_id and stack[-1].position in beams.overtaken:
        beams.unclosed.append(stack.pop())
    same_voice = [
        start for start in stack[-_NEARBY:] if start.subspine.id == subspine_id and _is_beamed_once(start.token)
    ]
    for start in same_voice[: max(0, len(same_voice) + sum(token.beams) - room)]:
        beams.overtaken.setdefault(start.position, cell)


def _drop_inner(beams: Beams, stack: list[Cell], cell: Cell) -> None:
    """End the group at a note that closes all the beams of its value. What shorter notes opened stays open."""
    token = cell.token
    if any(token.beams) or beams_of(token) != len(token.beams) or not _is_beamed_once(token):
        return
    outer = stack[0].token
    if any(start.subspine.id != cell.subspine.id for start in stack[:_NEARBY]) or outer.beams != (True,) * len(
        token.beams
    ):
        return
    while len(stack) > len(token.beams) and stack[-1].token.ticks < token.ticks and stack[-1].token.beams == (True,):
        beams.unclosed.append(stack.pop())


def _take_back(beams: Beams, cell: Cell, barline: int) -> Cell:
    """Return the note whose `J` is loose: this one, unless another voice has just closed this voice's beam."""
    subspine_id = cell.subspine.id
    for index in range(-1, -min(len(beams.pairs), _NEARBY) - 1, -1):
        start, end = beams.pairs[index]
        if start.subspine.id == subspine_id:
            if (
                end.subspine.id == subspine_id
                or start.line < barline
                or bool(start.token.ticks) != bool(cell.token.ticks)
            ):
                break
            beams.pairs[index] = start, cell
            return end
    return cell


def pair_beams(grid: Grid) -> Beams:
    """Pair each `L` with its `J`. Grace notes are beamed among themselves."""
    beams = Beams()
    staves: defaultdict[int, tuple[list[Cell], list[Cell]]] = defaultdict(lambda: ([], []))
    stacks = [staves[0], *(staves[track.staff] for track in grid.tracks)]
    bars = [*[-1] * (_LONGEST_BEAM + 1), *[bar.line for bar in grid.bars], len(grid.records.lines)]
    upcoming, pairs, overtaken = _LONGEST_BEAM + 1, beams.pairs, beams.overtaken
    limit, earliest = bars[upcoming], -1  # the next barline, and the last that is out of a beam's reach
    for cell in grid.marked:
        if not (signs := cell.token.beams):
            continue
        if limit < cell.line:
            upcoming = bisect_left(bars, cell.line, upcoming)
            limit, earliest = bars[upcoming], bars[upcoming - _LONGEST_BEAM - 1]
        ticks = cell.token.ticks
        stack = stacks[cell.subspine.spine][0 if ticks else 1]
        if signs is OPENS and not stack:  # these four are nearly all
            stack.append(cell)
            continue
        if signs is CLOSES and len(stack) == 1 and not overtaken and stack[0].line > earliest:
            pairs.append((stack.pop(), cell))
            continue
        if signs is OPENS_TWO and not stack:
            stack += cell, cell
            continue
        if (
            signs is CLOSES_TWO
            and len(stack) == 2
            and stack[0] is stack[1]
            and not overtaken
            and stack[0].line > earliest
        ):
            pairs += [(stack[0], cell)] * 2
            stack.clear()
            continue
        if stack:
            depth = len(stack)
            if signs[0]:
                if ticks * 2 ** min(9, depth + len(signs)) > QUARTER:
                    _make_room(beams, stack, cell)
            elif depth > len(signs) and ticks * 2 ** min(9, depth) > QUARTER:
                _drop_inner(beams, stack, cell)
        for opens in signs:
            if opens:
                stack.append(cell)
            elif not stack:
                beams.unopened.append(_take_back(beams, cell, bars[upcoming - 1]))
            else:
                start = stack.pop() if stack[-1].subspine is cell.subspine else stack.pop(_latest_of_voice(stack, cell))
                if start.line > (bars[upcoming - 1] if overtaken and start.position in overtaken else earliest):
                    pairs.append((start, cell))
                else:
                    beams.unclosed.append(start)
                    beams.unopened.append(cell)
    beams.unclosed += [cell for pair in staves.values() for stack in pair for cell in stack]
    beams.unclosed.sort(key=lambda cell: cell.position)
    beams.unopened.sort(key=lambda cell: cell.position)
    return beams


def outermost(pairs: list[tuple[End, End]]) -> list[tuple[End, End]]:
    """Return the pairs that no other pair of their voice covers: whole beamed groups, without their inner beams."""
    groups: list[tuple[End, End]] = []
    reached: dict[Hashable, int] = {}
    for start, end in sorted(pairs, key=lambda pair: (pair[0].line, -pair[1].line)):
        voice = start.cell.subspine.id, not start.cell.token.ticks
        if end.line > reached.get(voice, -1):
            reached[voice] = end.line
            groups.append((start, end))
    return groups
