"""Guesses at the duration, or the rest, that brings a voice back in step with the others.

Reading reports such a fault at the line where it shows. Only the lines after that tell by how much the voice is out, so
the fix is added here, after the walk.
"""

from bisect import bisect_left
from collections import Counter
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from kernmens.diagnostics import Fix, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.length_spelling import note_value
from kernmens.model.rhythm import QUARTER, Notation, Ticks, to_quarters
from kernmens.model.tokens import BROKEN, UNTIMED, Subtoken
from kernmens.reading.grid import LINE, Cell, Grid, by_subspine
from kernmens.reading.reading import Reading
from kernmens.syntax.note_text import with_duration, with_members

_CODES = ("note-overlap", "voice-gap", "missing-duration", "field-count")
_MOST_NOTES = 64  # between two lines on which a voice is in step


class _Passage(NamedTuple):
    """The notes of a voice between two times at which the other voices confirm it."""

    before: list[Cell]  # the line of the finding
    later: list[Cell]
    lacking: Ticks  # below 0 if they are too long


def add_to_report(reading: Reading) -> None:
    grid = reading.grid
    report = grid.records.report
    if not grid.recovered_lines or not any(map(report.has, _CODES)):
        return
    voices = _Voices(grid)
    for index, entry in enumerate(report.entries):
        if entry.code in _CODES and grid.start < entry.span.line <= grid.last_line and (fix := voices.fix_of(entry)):
            report.entries[index] = entry._replace(fix=fix)


class _Voices:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid

    @cached_property
    def _cells(self) -> dict[int, list[Cell]]:
        return by_subspine(self._grid.cells)

    @cached_property
    def _shared_lines(self) -> set[int]:
        """The lines whose time is confirmed: several voices start a note there, or a barline stands before."""
        grid = self._grid
        starts = Counter(cell.line for cell in grid.cells if cell.token.ticks)
        after_bars = {grid.cells[bar.cells_before].line for bar in grid.bars if bar.cells_before < len(grid.cells)}
        return {line for line, count in starts.items() if count > 1} | after_bars

    def fix_of(self, entry: Entry) -> Fix | None:
        grid, line = self._grid, entry.span.line - 1
        is_short = entry.code == "field-count"
        field = grid.padded.get(line) if is_short else grid.records.field_at(line, entry.span.column)
        columns = grid.columns_at(line)
        if field is None or field >= len(columns) or grid.track(columns[field].spine).notation is not Notation.KERN:
            return None
        if grid.records.lines[line][0] in "*!=" or not (passage := self._passage(columns[field].subspine_id, line)):
            return None
        if is_short:
            return self._tab_for_space(line, field, passage) or (entry.fix and _with_rest(entry.fix, passage.lacking))
        if entry.code == "missing-duration":
            return self._retimed(passage.later[0], passage.lacking) if passage.later else None
        return self._likeliest(passage) or self._rest_for_null(entry, field, passage.lacking)

    def _passage(self, subspine_id: int, line: int) -> _Passage | None:
        cells = self._cells[subspine_id]
        index = bisect_left(cells, line, key=LINE)
        earlier = range(index - 1, max(-1, index - _MOST_NOTES), -1)
        first = next((i for i in earlier if cells[i].line in self._shared_lines), 0 if index < _MOST_NOTES else None)
        timed = (i for i in range(index, min(len(cells), index + _MOST_NOTES)) if not cells[i].token.flags & UNTIMED)
        stop = next((i for i in timed if cells[i].line in self._shared_lines), len(cells))
        if first is None or not cells or stop > index + _MOST_NOTES:
            return None
        start = cells[first].onset if index else self._onset_of(line)
        end = cells[stop].onset if stop < len(cells) else self._end_of(subspine_id, cells[-1].line)
        return _Passage(
            cells[first:index], cells[index:stop], end - start - sum(c.token.ticks for c in cells[first:stop])
        )

    def _onset_of(self, line: int) -> Ticks:
        cells = self._grid.cells
        return cells[min(bisect_left(cells, line, key=LINE), len(cells) - 1)].onset

    def _end_of(self, subspine_id: int, line: int) -> Ticks:
        """Return the time at which a voice is joined to another, or at which the others end."""
        grid = self._grid
        later = grid.layouts[bisect_left(grid.layouts, line, key=lambda layout: layout[0]) :]
        gone = next((at for at, columns in later if all(column.subspine_id != subspine_id for column in columns)), None)
        if gone is not None and gone <= grid.cells[-1].line:
            return self._onset_of(gone)
        others = [cells[-1] for key, cells in self._cells.items() if key != subspine_id and cells]
        return max((cell.onset + cell.token.ticks for cell in others), default=grid.end)

    def _tab_for_space(self, line: int, field: int, passage: _Passage) -> Fix | None:
        """Take the lost note from a chord beside it, if it has the length and is nearer to this voice than to that."""
        for step, member in ((-1, -1), (1, 0)):
            cell = self._grid.cell_at(line, field + step)
            if cell is None or len(cell.token.subtokens) < 2 or cell.token.subtokens[member].ticks != passage.lacking:
                continue
            earlier = self._cells[cell.subspine.id]
            before = earlier[max(0, (at := bisect_left(earlier, line, key=LINE)) - 1) : at]
            note = cell.token.subtokens[member]
            if _distance(note, passage.before) < _distance(note, before):
                space = cell.token.offsets[-1 if member else 1] - 1
                return Fix("use a tab", self._grid.records.span(line, cell.field, space, space + 1), "\t", safe=False)
        return None

    def _likeliest(self, passage: _Passage) -> Fix | None:
        """Change one note: one that is under a beam and too long for it, or else one that becomes like its fellows."""
        usual = Counter(cell.token.ticks for cell in (*passage.before, *passage.later))

        def likelihood(cell: Cell) -> tuple[bool, bool, int, int]:
            old, new = cell.token.ticks, cell.token.ticks + passage.lacking
            fits_beam = bool(cell.token.beams) and new < QUARTER <= old
            return (
                fits_beam,
                2 * new in (old, 3 * old, 4 * old) or 3 * new == 2 * old,
                usual[new] - usual[old],
                cell.line,
            )

        timed = sorted((cell for cell in passage.before if cell.token.ticks), key=likelihood, reverse=True)
        return next(filter(None, (self._retimed(cell, passage.lacking) for cell in timed)), None)

    def _retimed(self, cell: Cell, change: Ticks) -> Fix | None:
        ticks = cell.token.ticks + change
        if not change or cell.token.flags & BROKEN or not (written := _duration(ticks)):
            return None
        if cell.token.beams and ticks >= QUARTER > cell.token.ticks > 0:
            return None
        reader = self._grid.track(cell.subspine.spine).reader.notes
        text = with_members(
            cell.token,
            lambda note: (
                with_duration(reader.lexemes(note.text), written) if note.ticks == cell.token.ticks else note.text
            ),
        )
        return Fix(f"write {quote(text)} on line {cell.line + 1}", self._grid.span(cell), text, safe=False)

    def _rest_for_null(self, entry: Entry, field: int, lacking: Ticks) -> Fix | None:
        is_null = self._grid.cell_at(entry.span.line - 1, field) is None
        return _with_rest(Fix("write `.`", entry.span, ".", safe=False), lacking) if is_null else None


def _distance(note: Subtoken, cells: list[Cell]) -> float:
    """Return the semitones from a note to the nearest one of the last of these cells."""
    pitches = [other.pitch for cell in cells[-1:] for other in cell.token.subtokens if other.pitch]
    return min((abs(pitch.midi - note.pitch.midi) for pitch in pitches if note.pitch), default=inf)


def _with_rest(fix: Fix, ticks: Ticks) -> Fix | None:
    """Turn a fix that writes a null token into one that writes a rest of this length."""
    if not (written := _duration(ticks)):
        return None
    rest = f"{written}r"
    return replace(
        fix, description=fix.description.replace("`.`", quote(rest)), replacement=fix.replacement.replace(".", rest, 1)
    )


def _duration(ticks: Ticks) -> str | None:
    """Return a length as **kern writes it, if one note can have it."""
    value = note_value(to_quarters(ticks)) if ticks > 0 else None
    return value.kern if value and value.base.numerator.bit_count() == 1 and value.dots < 3 else None
