"""Follows the melodies of a score: each voice by its top notes, with ties joined, through its splits and joins."""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from kernmens.diagnostics.report import RefusalError
from kernmens.model.cells import Address
from kernmens.model.interpretations import ClefSign
from kernmens.model.pitch import Pitch, height_of
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import Cell, Column, Grid
from kernmens.reading.reading import Reading
from kernmens.reading.structure.expansion import Point, expand_sections


@dataclass(slots=True, eq=False)
class MelodyNote:
    cell: Cell
    member: int  # its index in the chord
    pitch: Pitch | None  # None for percussion
    height: int  # in diatonic steps
    end: Ticks
    before: list["MelodyNote"]  # what leads to it: after a join, the last of each voice
    skipped: Ticks = 0  # the time of all the endings that the melody has jumped over on its way here


_LastNotes = dict[int, list[MelodyNote]]  # by subspine
_MOST_GRACES = 200  # in a row
_MOST_BEFORE = 4  # so that the notes of silent voices do not pile up at joins


def melody_notes(reading: Reading) -> list[MelodyNote]:
    """Return the notes of all melodies in the order of the file. Grace notes are passed over."""
    return [note for cell, note in _melody_cells(reading) if cell is note.cell]


class Neighbours:
    """The notes before and after each cell in its melody."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._notes = {cell.position: note for cell, note in _melody_cells(reading)}
        self._after: dict[MelodyNote, list[MelodyNote]] = {}
        for note in dict.fromkeys(self._notes.values()):
            for earlier in note.before:
                self._after.setdefault(earlier, []).append(note)

    def starts_at(self, cell: Cell, member: int | None) -> bool:
        note = self._notes.get(cell.position)
        return note is not None and note.cell is cell and note.member == member

    def next(self, cell: Cell) -> MelodyNote | None:
        """Return the note that follows. Where a voice splits, that is the one that stays in its column."""
        if (note := self._notes.get(cell.position)) is None:
            return self._main_note(cell)
        return min(
            self._after.get(note, ()), key=lambda later: later.cell.subspine.id != cell.subspine.id, default=None
        )

    def previous(self, cell: Cell) -> MelodyNote | None:
        """Return the note before. Where voices join, that is the one that ends last, and else the left one."""
        note = self._notes.get(cell.position) or self._main_note(cell)
        return note.before[0] if note and note.before else None

    def _main_note(self, grace: Cell) -> MelodyNote | None:
        later = self._reading.spanned_cells.beside(grace, 1, _MOST_GRACES)
        return next(filter(None, (self._notes.get(cell.position) for cell in later)), None)


def _melody_cells(reading: Reading) -> Iterator[tuple[Cell, MelodyNote]]:
    """Yield each cell that has a note of a melody. Where a tie goes on, that is the note which started it."""
    grid, chains = reading.grid, reading.tie_chains
    last: _LastNotes = {}
    tied: dict[Address, MelodyNote] = {}
    endings = _Endings(grid)
    path_changes = deque(line for line, _ in grid.layouts[1:])
    columns = pairwise(layout for _, layout in grid.layouts)
    for cell in grid.cells:
        last = endings.follow(cell.line, last)
        while path_changes and path_changes[0] <= cell.line:
            path_changes.popleft()
            _follow_paths(last, *next(columns))
        subtokens, clef = cell.token.subtokens, cell.subspine.clef
        pitches = [s.pitch if not (s.marks.rest or s.marks.grace) else None for s in subtokens]
        if (pitch := max(filter(None, pitches), default=None)) is None:
            continue
        member = pitches.index(pitch)
        subtoken, end = subtokens[member], None
        if subtoken.marks.tie:
            address = cell.line, cell.field, cell.token.offsets[member]
            start = chains.preceding.get(address)
            if start and (held := tied.get(start.address)):
                tied[address] = held
                if start.release == cell.onset:
                    last[cell.subspine.id] = [held]
                yield cell, held
                continue
            end = chains.release(address)
        drum = subtoken.marks.unpitched or (clef is not None and clef.sign is ClefSign.PERCUSSION)
        before, end = last.get(cell.subspine.id, []), end or cell.onset + subtoken.ticks
        note = MelodyNote(cell, member, None if drum else pitch, height_of(pitch), end, before, endings.skipped)
        last[cell.subspine.id] = [note]
        if subtoken.marks.tie:
            tied[address] = note
        yield cell, note


class _Endings:
    """A second ending, or a coda, goes on from the place that is played before it, and not from the line above it."""

    def __init__(self, grid: Grid) -> None:
        self._origins = dict(_jumps_ahead(grid))
        self._upcoming = sorted({*self._origins, *self._origins.values()}, reverse=True)
        self._left: dict[Point, tuple[_LastNotes, Ticks]] = {}
        self.skipped: Ticks = 0

    def follow(self, line: int, last: _LastNotes) -> _LastNotes:
        """Return the last notes of each voice as they are when this line is played."""
        while self._upcoming and self._upcoming[-1].line <= line:
            point = self._upcoming.pop()
            if origin := self._origins.get(point):
                before, skipped = self._left[origin]
                last, self.skipped = dict(before), skipped + point.time - origin.time
            self._left[point] = dict(last), self.skipped
        return last


def _jumps_ahead(grid: Grid) -> Iterator[tuple[Point, Point]]:
    """Yield each place that only a jump from above leads to, with the place that the jump leaves."""
    with suppress(RefusalError):
        segments = expand_sections(grid, None)
        played = set(segments)
        for (_, origin), (target, _) in dict.fromkeys(pairwise(segments)):
            if origin < target and not any(start < target < stop for start, stop in played):
                yield target, origin


def _follow_paths(last: _LastNotes, old: tuple[Column, ...], new: tuple[Column, ...]) -> None:
    """Hand the last notes on to a subspine that splits off, and from one that joins its left neighbour."""
    for columns, others, splits in ((new, old, True), (old, new, False)):
        staying, left = {column.subspine_id for column in others}, None
        for column in columns:
            if column.subspine_id in staying:
                left = column
            elif left and left.spine == column.spine:
                source, target = (left, column) if splits else (column, left)
                both = dict.fromkeys([*last.get(target.subspine_id, ()), *last.get(source.subspine_id, ())])
                last[target.subspine_id] = sorted(both, key=lambda note: -note.end)[:_MOST_BEFORE]
