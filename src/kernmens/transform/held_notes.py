"""Cuts to fit the notes and the labels that hold across an edge of a segment."""

from bisect import bisect_left
from collections import defaultdict

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import RefusalError
from kernmens.model.length_spelling import mensural_figure, note_value
from kernmens.model.rhythm import Levels, MensuralValue, Notation, Ticks, describe, to_quarters
from kernmens.model.tokens import UNTIMED, Subtoken
from kernmens.reading.grid import LINE, Cell, Column, TextCell, by_subspine
from kernmens.reading.structure.expansion import Segment
from kernmens.syntax.durations import TIMING_TYPES, stated
from kernmens.syntax.markings import CHORD_SYMBOL, READERS
from kernmens.syntax.note_text import with_duration, with_members
from kernmens.writing.sheet import Row, Sheet

_LABELS = TIMING_TYPES.union(
    kind for kind, reader in READERS.items() if reader is CHORD_SYMBOL
)  # the spines whose tokens hold until the next


class NoteCutter:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._grid = sheet, sheet.grid
        self._notes = by_subspine(self._grid.cells)
        self._last_timed = next((cell.line for cell in reversed(self._grid.cells) if cell.token.ticks), self._grid.stop)
        self._labels: defaultdict[int, list[TextCell]] = defaultdict(list)
        for text in self._grid.texts:
            if self._grid.track(text.spine).type in _LABELS:
                self._labels[self._grid.columns_at(text.line)[text.field].subspine_id].append(text)

    def held_notes(self, segment: Segment) -> dict[int, str]:
        """Return, by subspine, what is left of each note that sounds into the segment."""
        held = {}
        for column in self._grid.columns_at(segment.start.line):
            cells = self._notes[column.subspine_id]
            index = bisect_left(cells, segment.start.line, key=LINE)
            cell = cells[index - 1] if index else None
            release = cell.onset + cell.token.ticks if cell else 0
            end = min(max(release, column.end), segment.stop.time)
            if end > segment.start.time and self._grid.track(column.spine).timed:
                held[column.subspine_id] = self._remainder(column, cell if release >= end else None, segment, end)
            elif cell and min(release, end) > segment.start.time:
                held[column.subspine_id] = cell.token.text
        return held

    def held_labels(self, segment: Segment) -> dict[int, str]:
        """Return, by subspine, what is left of each harmony. One that states no duration holds until the next."""
        held = {}
        for column in self._grid.columns_at(segment.start.line):
            texts = self._labels[column.subspine_id]
            index = bisect_left(texts, segment.start.line, key=LINE)
            if index and (index == len(texts) or texts[index].onset > segment.start.time):
                last = texts[index - 1]
                if left := self._label(last.spine, last.text, last.onset, segment):
                    held[column.subspine_id] = left
        return held

    def _label(self, spine: int, text: str, onset: Ticks, segment: Segment) -> str | None:
        ticks, content = stated(self._grid.track(spine).type, text)
        if not ticks:
            return text if ticks is None else None
        left = min(onset + ticks, segment.stop.time) - max(onset, segment.start.time)
        return text if left == ticks else note_value(to_quarters(left)).kern + content if left > 0 else None

    def _remainder(self, column: Column, cell: Cell | None, segment: Segment, end: Ticks) -> str:
        if cell is None:  # the right half of a split, while the note of the left goes on
            mensural = self._grid.track(column.spine).notation is Notation.MENS
            length = to_quarters(end - segment.start.time)
            return f"{(mensural_figure(length, Levels()) if mensural else None) or note_value(length).kern}ryy"
        left = [(s, min(cell.onset + s.ticks, segment.stop.time) - segment.start.time) for s in cell.token.subtokens]
        return " ".join(self._retimed(cell, subtoken, ticks) for subtoken, ticks in left if ticks > 0)

    def shortened(self, row: Row, index: int, segment: Segment) -> str:
        """Return a field, cut off at the end of the segment."""
        cell, text, stop = self._sheet.cells.get((row.line, index)), row.fields[index], segment.stop.time
        if stop == self._grid.end:
            return text
        if cell is None:
            return self._label(row.columns[index].spine, text, row.time, segment) or text
        room = stop - cell.onset
        if room <= 0 or all(subtoken.ticks <= room or not subtoken.value for subtoken in cell.token.subtokens):
            return text
        return with_members(cell.token, lambda s: self._retimed(cell, s, min(s.ticks, room)) if s.ticks else s.text)

    def without_closing_rests(self, row: Row, fields: list[str]) -> list[str]:
        """Remove rests of no length: one may close the score, but cannot stand where the music goes on."""
        if row.line <= self._last_timed:
            return fields
        untimed = (cell for cell in self._grid.cells_on(row.line) if cell.token.flags & UNTIMED)
        rests = {cell.field for cell in untimed if all(subtoken.marks.rest for subtoken in cell.token.subtokens)}
        return ["." if index in rests else text for index, text in enumerate(fields)]

    def _retimed(self, cell: Cell, subtoken: Subtoken, ticks: Ticks) -> str:
        written: str | None = note_value(to_quarters(ticks)).kern
        if isinstance(subtoken.value, MensuralValue):
            written = mensural_figure(to_quarters(ticks), cell.subspine.levels)
        lexemes = self._sheet.reader(cell).notes.lexemes(subtoken.text)
        if written is None:
            message = f"cutting {quote(subtoken.text)} here leaves {describe(ticks)}, which no figure has"
            raise RefusalError("no-mensural-value", message, self._grid.span(cell))
        return with_duration(lexemes, written) if lexemes else subtoken.text
