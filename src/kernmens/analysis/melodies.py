"""The melodic lines of a score: each voice by its top notes, with ties joined, through its splits and joins."""

from dataclasses import dataclass

from kernmens.model.interpretations import ClefSign
from kernmens.model.pitch import Pitch, height_of
from kernmens.model.rhythm import Ticks
from kernmens.model.signifiers import Tie
from kernmens.reading.grid import Cell, Column, Grid


@dataclass(slots=True, eq=False)
class Tone:
    cell: Cell
    member: int
    pitch: Pitch | None  # none for percussion
    height: int
    end: Ticks
    before: list["Tone"]  # what leads to it: after a join, the last of each voice


def tones(grid: Grid) -> list[Tone]:
    """In the order of the file. Grace notes are passed over."""
    found: list[Tone] = []
    last: dict[int, list[Tone]] = {}  # by strand
    upcoming = 1
    for cell in grid.cells:
        line, _, onset, token, context = cell
        while upcoming < len(grid.layouts) and grid.layouts[upcoming][0] <= line:
            _follow_paths(last, grid.layouts[upcoming - 1][1], grid.layouts[upcoming][1])
            upcoming += 1
        notes = [(s.pitch, -i) for i, s in enumerate(token.symbols) if s.pitch and not (s.marks.rest or s.marks.grace)]
        if not notes:
            continue
        pitch, member = max(notes)
        symbol, before = token.symbols[-member], last.get(context.strand, [])
        tied = before if symbol.marks.tie in (Tie.MIDDLE, Tie.END) else ()
        if held := [own for own in tied if own.end == onset and own.pitch and own.pitch.midi == pitch.midi]:
            held[0].end, last[context.strand] = onset + symbol.ticks, held[:1]
            continue
        drum = symbol.marks.unpitched or (context.clef is not None and context.clef.sign is ClefSign.PERCUSSION)
        found.append(Tone(cell, -member, None if drum else pitch, height_of(pitch), onset + symbol.ticks, before))
        last[context.strand] = found[-1:]
    return found


def _follow_paths(last: dict[int, list[Tone]], old: tuple[Column, ...], new: tuple[Column, ...]) -> None:
    for columns, others, splits in ((new, old, True), (old, new, False)):
        staying, left = {column.strand for column in others}, None
        for column in columns:
            if column.strand in staying:
                left = column
            elif left and left.spine == column.spine:
                source, target = (left, column) if splits else (column, left)
                both = dict.fromkeys([*last.get(target.strand, ()), *last.get(source.strand, ())])
                last[target.strand] = sorted(both, key=lambda tone: -tone.end)[:4]  # a silent voice must not pile up
