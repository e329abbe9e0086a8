"""Writes data rows with some columns left out, so that what is left keeps its time."""

from fractions import Fraction
from itertools import pairwise
from math import lcm

from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.transform.unpaired_spanners import finish_paired
from kernmens.writing.draft import Draft
from kernmens.writing.sheet import Row, Sheet

_MOST_SHARES = 96  # lines into which the time under one note is parted


class FilteredDraft(Draft):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet)
        self._waiting: dict[int, str] = {}  # notes that stood beside a grace note that is gone, by subspine
        self._timed_lines: set[int] = set()  # the lines that still have a timed note

    def put_chosen(self, row: Row, chosen: list[int]) -> None:
        """Add the fields with these indices, of a row that holds no interpretations."""
        fields = self._notes(row, chosen) if row.is_data else [row.fields[index] for index in chosen]
        tracks = (self.sheet.grid.track(row.columns[index].spine) for index in chosen)
        if row.is_data and any(text != "." and track.timed for text, track in zip(fields, tracks, strict=True)):
            self._timed_lines.add(row.line)
        if row.is_data and self.sheet.grid.keeps_timebase:
            self.add(fields, row.line)
        else:
            self.put(fields, row.line)

    def _notes(self, row: Row, chosen: list[int]) -> list[str]:
        """Return the chosen fields. Notes that started early, beside a grace note that is gone, wait for their line."""
        fields = [self._waiting.pop(row.columns[index].subspine_id, row.fields[index]) for index in chosen]
        cells = self.sheet.grid.cells_on(row.line)
        graces = {cell.field for cell in cells if cell.token.subtokens and cell.token.subtokens[0].marks.grace}
        if graces and graces.isdisjoint(chosen):
            following = next((r for r in self.sheet.between(row.line + 1, row.line + 50) if r.is_data), None)
            if following and following.columns == row.columns and following.time == row.time:
                for at, index in enumerate(chosen):
                    if following.fields[index] == "." != fields[at]:
                        self._waiting[row.columns[index].subspine_id], fields[at] = fields[at], "."
        return fields

    def finish_filtered(self) -> Score:
        if self._timed_lines and not self.sheet.grid.keeps_timebase:
            self._add_null_lines()
        return finish_paired(self)

    def _add_null_lines(self) -> None:
        """Put null lines in the place of the notes that are gone, since lines with no note share their gap evenly."""
        source = {row.line: row for row in self.sheet.rows}
        nulls: dict[int, tuple[int, int]] = {}  # by the index of a row: how many go before it, and after
        untimed: dict[int, Ticks] = {}  # by index, the times of the rows with no note since `start`
        start: Row | None = None
        for index, origin in enumerate([*(row.origin for row in self.rows), None]):
            row = None if origin is None else source[origin]
            if row and row.is_data and row.line not in self._timed_lines:
                untimed[index] = row.time
            elif index == len(self.rows) or (row and (row.is_bar or row.is_data)):
                if untimed and start:
                    nulls |= _count_nulls(untimed, start, row.time if row else self.sheet.grid.end)
                start, untimed = row, {}
        self.insert_null_rows(nulls)


def _count_nulls(times: dict[int, Ticks], start: Row, stop: Ticks) -> dict[int, tuple[int, int]]:
    """Count the null lines before and after each of some rows that put it at its time, between `start` and `stop`."""
    shares = [Fraction(time - start.time, stop - start.time) for time in times.values()] if stop > start.time else []
    count = lcm(*(share.denominator for share in shares))
    places = [-1 if start.is_bar else 0, *(int(share * count) for share in shares), count]
    gaps = [later - earlier - 1 for earlier, later in pairwise(places)]
    if not shares or count > _MOST_SHARES or min(gaps) < 0:
        return {}
    last = max(times)
    return {index: (gap, gaps[-1] if index == last else 0) for index, gap in zip(times, gaps, strict=False)}
