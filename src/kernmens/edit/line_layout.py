"""Lays lines out anew, where changed durations move tokens against those beside them.

A token moves by all that the durations before it in its voice have changed. Syllables, signs and comments move with
their voice. Nothing moves past a barline or a spine path.
"""

from collections import defaultdict
from itertools import groupby, pairwise
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.edit.saved_score import Patch, Saved
from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import Token
from kernmens.reading.cursors import PATHS
from kernmens.syntax.words import LYRICS
from kernmens.writing.sheet import Row, Sheet

Fields = dict[tuple[int, int], str]  # by line and field


class _Key(NamedTuple):
    """Fields with one key make one line."""

    time: Ticks
    line: int  # of a line that takes no time; the others come after all those


def retimed(saved: Saved, fields: Fields, tokens: dict[tuple[int, int], Token]) -> tuple[list[Patch], Fields]:
    """The patches for lines that change their order, and those of the new fields that are on other lines."""
    layout, patches, left = _Layout(saved, fields, tokens), [], dict(fields)
    for fixed, group in groupby(layout.sheet.rows, _is_fixed):
        rows = list(group)
        if fixed:
            for row in rows:
                layout.pass_paths(row)
        elif (lines := layout.arrange(rows)) is not None:
            last = rows[-1].line
            span = Span(rows[0].line + 1, 1, last + 1, len(saved.grid.records.saved[last]) + 1)
            patches.append((span, saved.line_end.join(lines)))
            for place in ((row.line, index) for row in rows for index in range(len(row.fields))):
                left.pop(place, None)
    return patches, left


def _is_fixed(row: Row) -> bool:
    return row.is_bar or (row.is_interpretation and any(own in PATHS or own[:2] == "**" for own in row.fields))


class _Layout:
    def __init__(self, saved: Saved, fields: Fields, tokens: dict[tuple[int, int], Token]) -> None:
        self.sheet, self._hosts = Sheet(saved.score), saved.contents.part_map.hosts
        self._fields, self._tokens = fields, tokens
        self._shifts: defaultdict[int, Ticks] = defaultdict(int)  # by subspine

    def pass_paths(self, row: Row) -> None:
        columns = self.sheet.grid.columns_at(row.line + 1)
        known = {column.subspine_id for column in row.columns}
        for left, column in pairwise(columns):
            if column.subspine_id not in known:
                self._shifts[column.subspine_id] = self._shifts[left.subspine_id]

    def _shift(self, row: Row, index: int) -> Ticks:
        """That of the field's voice, or of the one that it accompanies."""
        if not row.columns:
            return min((self._shifts[own.subspine_id] for own in self.sheet.grid.columns_at(row.line)), default=0)
        host = self._hosts.get(row.columns[index].spine)
        own = [i for i, column in enumerate(row.columns) if column.spine == host.number] if host else [index]
        beside = [i for i in own if (row.line, i) in self.sheet.cells]
        if host and not beside and self.sheet.grid.track(row.columns[index].spine).type not in LYRICS:
            beside = [i for i in range(len(row.columns)) if (row.line, i) in self.sheet.cells]
        return self._shifts[row.columns[(beside or own or [index])[0]].subspine_id]

    def arrange(self, rows: list[Row]) -> list[str] | None:
        """The new lines, or None if each token stays on its own."""
        placed: defaultdict[_Key, dict[int, tuple[Row, str]]] = defaultdict(dict)
        moves = set()
        for row in rows:
            cells = {i: cell for i in range(len(row.fields)) if (cell := self.sheet.cells.get((row.line, i)))}
            timed = {i for i, cell in cells.items() if self._tokens.get(cell.position, cell.token).ticks}
            for index, text in enumerate(row.fields):
                if text not in (".", "*", "!"):
                    shift = self._shift(row, index)
                    lasts = index in timed if index in cells else row.is_data and (bool(timed) or not cells)
                    key = _Key(row.time + shift, 1 << 60 if lasts else row.line)
                    while index in placed[key]:
                        key = key._replace(line=key.line + 1)
                    placed[key][index] = row, self._fields.get((row.line, index), text)
                    moves.add((row.line, key))
            for index, cell in cells.items():
                self._shifts[row.columns[index].subspine_id] += (
                    self._tokens.get(cell.position, cell.token).ticks - cell.token.ticks
                )
        order = sorted(moves)
        if len(placed) == len(dict(order)) == len(order) and [key for _, key in order] == sorted(placed):
            return None
        return [self._line(placed[key]) for key in sorted(placed)]

    def _line(self, fields: dict[int, tuple[Row, str]]) -> str:
        """It keeps the tabs of the line that its first token comes from."""
        row, records = fields[min(fields)][0], self.sheet.grid.records
        null = row.fields[0][0] if row.fields[0][0] in "*!" else "."
        line = records.saved[row.line]
        for index in reversed(range(len(row.columns))):
            span = records.span(row.line, index)
            line = line[: span.column - 1] + fields.get(index, (row, null))[1] + line[span.end_column - 1 :]
        return line
