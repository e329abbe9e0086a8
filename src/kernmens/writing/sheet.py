"""A score as a table of rows and columns, like a spreadsheet. A transformation reads one, and writes a `Draft`."""

from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from kernmens.model.cells import Position
from kernmens.model.rhythm import Notation, Ticks
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.grid import Cell, Column, Grid
from kernmens.reading.walking.headers import is_header
from kernmens.syntax.token_reader import TokenReader, token_reader
from kernmens.writing.rows import UNTYPED, ColumnKey


class Row(NamedTuple):
    """One line of a score. A global comment has one field and no columns."""

    line: int
    fields: list[str]
    columns: tuple[Column, ...]
    time: Ticks

    @property
    def is_bar(self) -> bool:
        return bool(self.columns) and self.fields[0].startswith("=")

    @property
    def is_data(self) -> bool:
        return self.fields[0][0] not in "*!" and not all(field[0] == "=" for field in self.fields)

    @property
    def is_interpretation(self) -> bool:
        return self.fields[0][0] == "*"


def column_keys(columns: Iterable[Column]) -> list[ColumnKey]:
    return [ColumnKey(column.spine, column.subspine_id) for column in columns]


def reader_of(grid: Grid, cell: Cell) -> TokenReader:
    """Return the reader for another token in the place of this cell."""
    track = grid.track(cell.subspine.spine)
    return token_reader(cell.subspine.levels if track.notation is Notation.MENS else None, track.dialect)


class Sheet:
    """`rows` lie between the header and the last terminator. `before` and `after` are the comments outside."""

    def __init__(self, score: Score) -> None:
        self.score = score
        self.reading = reading_of(score)
        self.grid = grid = self.reading.grid
        if not grid.tracks:
            raise ValueError("the score has no spines")
        lines, top = grid.records.lines, grid.tracks[0].line
        _, self.header = grid.layouts[0]  # the columns that the score starts with
        self.before = [line for line in lines[grid.start : top] if line.startswith("!!")]
        self.after = [line for line in lines[grid.last_line + 1 : grid.stop] if line.startswith("!!")]
        times = {record.line: record.onset for record in grid.tandems}
        times |= {cell.line: cell.onset for cells in (grid.texts, grid.cells) for cell in cells}
        times |= {comment.line: comment.onset for comment in grid.comments}
        times |= {bar.line: bar.onset for bar in grid.bars} | grid.untimed_line_onsets
        last = grid.last_line - 1 if set(lines[grid.last_line].split("\t")) == {"*-"} else grid.last_line
        time = grid.end
        self.rows: list[Row] = []
        columns: tuple[Column, ...] = ()
        changes = {line - 1 for line, _ in grid.layouts} | {last}
        for line in range(last, top + is_header(lines[top]) - 1, -1):  # a line with no time takes that of the next
            if line in times and times[line] < time:
                time = times[line]
            if line in changes:
                columns = grid.columns_at(line)
            if lines[line].startswith("!!"):
                self.rows.append(Row(line, [lines[line]], (), time))
            elif lines[line]:
                self.rows.append(Row(line, lines[line].split("\t"), columns, time))
        self.rows.reverse()

    @cached_property
    def cells(self) -> dict[Position, Cell]:
        return {cell.position: cell for cell in self.grid.cells}

    def between(self, start: int, stop: int) -> list[Row]:
        first, last = (bisect_right(self.rows, line - 1, key=lambda row: row.line) for line in (start, stop))
        return self.rows[first:last]

    def reader(self, cell: Cell) -> TokenReader:
        return reader_of(self.grid, cell)

    def types(self, columns: Iterable[Column]) -> list[str]:
        return [self.grid.track(column.spine).type or UNTYPED for column in columns]
