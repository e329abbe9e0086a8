"""Lays lines out anew, where changed durations move tokens against those beside them.

A token moves by all that the durations before it in its voice have changed. Syllables, signs and comments move with
their voice. Nothing moves past a barline or a spine path.
"""

from collections import defaultdict
from itertools import groupby, pairwise
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.model.cells import Position
from kernmens.model.rhythm import Ticks
from kernmens.model.tokens import Token
from kernmens.syntax.words import LYRICS
from kernmens.writing.patching import Patch, refill_line
from kernmens.writing.rows import NULL_TOKENS, changes_spines, null_token, padded
from kernmens.writing.saved_score import SavedScore
from kernmens.writing.sheet import Row, Sheet

Fields = dict[Position, str]
_TIMED = 1 << 60  # sorts after the number of any line


class _Key(NamedTuple):
    """Fields with one key make one line."""

    time: Ticks
    line: int  # its old line, if it takes no time; else _TIMED


def retimed(saved: SavedScore, fields: Fields, tokens: dict[Position, Token]) -> tuple[list[Patch], Fields]:
    """Return patches for the lines that change their order, and those of the new fields that are on other lines."""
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
    return row.is_bar or (row.is_interpretation and any(map(changes_spines, row.fields)))


class _Layout:
    def __init__(self, saved: SavedScore, fields: Fields, tokens: dict[Position, Token]) -> None:
        self.sheet, self._hosts = Sheet(saved.score), saved.builder.part_map.hosts
        self._fields, self._tokens = fields, tokens
        self._shifts: defaultdict[int, Ticks] = defaultdict(int)  # by subspine

    def pass_paths(self, row: Row) -> None:
        """Give each column that starts below this row the shift of the one on its left."""
        columns = self.sheet.grid.columns_at(row.line + 1)
        known = {column.subspine_id for column in row.columns}
        for left, column in pairwise(columns):
            if column.subspine_id not in known:
                self._shifts[column.subspine_id] = self._shifts[left.subspine_id]

    def _shift(self, row: Row, index: int) -> Ticks:
        """Return how far a field moves: as far as its voice, or the one that it accompanies."""
        if not row.columns:
            return min((self._shifts[column.subspine_id] for column in self.sheet.grid.columns_at(row.line)), default=0)
        host = self._hosts.get(row.columns[index].spine)
        voices = [i for i, column in enumerate(row.columns) if column.spine == host.number] if host else [index]
        notes = [i for i in voices if (row.line, i) in self.sheet.cells]
        if host and not notes and self.sheet.grid.track(row.columns[index].spine).type not in LYRICS:
            notes = [i for i in range(len(row.columns)) if (row.line, i) in self.sheet.cells]
        return self._shifts[row.columns[(notes or voices or [index])[0]].subspine_id]

    def arrange(self, rows: list[Row]) -> list[str] | None:
        """Return the new lines, or None if each token stays on its line."""
        placed: defaultdict[_Key, dict[int, tuple[Row, str]]] = defaultdict(dict)
        moves = set()
        for row in rows:
            cells = self.sheet.grid.cells_on(row.line)
            ticks = {cell.field: self._tokens.get(cell.position, cell.token).ticks for cell in cells}
            for index, text in enumerate(row.fields):
                if text not in NULL_TOKENS:
                    lasts = ticks.get(index, row.is_data and (any(ticks.values()) or not cells))
                    key = _Key(row.time + self._shift(row, index), _TIMED if lasts else row.line)
                    while index in placed[key]:
                        key = key._replace(line=key.line + 1)
                    placed[key][index] = row, self._fields.get((row.line, index), text)
                    moves.add((row.line, key))
            for cell in cells:
                self._shifts[row.columns[cell.field].subspine_id] += ticks[cell.field] - cell.token.ticks
        order = sorted(moves)
        if len(placed) == len(dict(order)) == len(order) and [key for _, key in order] == sorted(placed):
            return None
        return [self._line(placed[key]) for key in sorted(placed)]

    def _line(self, fields: dict[int, tuple[Row, str]]) -> str:
        """Write a line. It keeps the tabs of the line that its first token comes from."""
        row, _ = fields[min(fields)]
        texts = {index: text for index, (_, text) in fields.items()}
        filled = padded(texts, len(row.columns), null_token(row.fields[0]))
        return refill_line(self.sheet.grid.records, row.line, filled)
