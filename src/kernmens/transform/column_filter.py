"""Writes data rows with some columns left out, so that what is left keeps its time."""

from fractions import Fraction
from itertools import pairwise
from math import lcm

from kernmens.model.rhythm import Ticks
from kernmens.model.score import Score
from kernmens.transform.unpaired_spanners import without_loose_ends
from kernmens.writing.draft import Draft
from kernmens.writing.sheet import Row, Sheet

_MOST_SHARES = 96  # lines into which the time under one note is parted


class Narrowing:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self.draft = sheet, Draft(sheet)
        self._waiting: dict[int, str] = {}  # notes that stood beside a grace note that is gone, by subspine
        self._noted: set[int] = set()  # the lines that still have a timed note

    def put(self, row: Row, chosen: list[int]) -> None:
        """Add these fields of a row that holds no interpretations."""
        fields = self._notes(row, chosen) if row.is_data else [row.fields[index] for index in chosen]
        tracks = (self._sheet.grid.track(row.columns[index].spine) for index in chosen)
        if row.is_data and any(text != "." and track.timed for text, track in zip(fields, tracks, strict=True)):
            self._noted.add(row.line)
        if row.is_data and self._sheet.grid.keeps_timebase:
            self.draft.rows.append((fields, row.line))
        else:
            self.draft.put(fields, row.line)

    def _notes(self, row: Row, chosen: list[int]) -> list[str]:
        """Beside a grace note, a voice may start before the others of its time. Without it, they must share a line."""
        sheet, waiting = self._sheet, self._waiting
        fields = [waiting.pop(row.columns[index].subspine_id, row.fields[index]) for index in chosen]
        cells = (sheet.cells.get((row.line, index)) for index in range(len(row.fields)))
        graces = [cell.field for cell in cells if cell and cell.token.subtokens and cell.token.subtokens[0].marks.grace]
        if graces and set(graces).isdisjoint(chosen):
            following = next((later for later in sheet.between(row.line + 1, row.line + 50) if later.is_data), row)
            if following.columns == row.columns and following.time == row.time and following is not row:
                free = [following.fields[index] == "." for index in chosen]
                waiting |= {
                    row.columns[i].subspine_id: text
                    for i, text, ok in zip(chosen, fields, free, strict=True)
                    if ok and text != "."
                }
                return ["." if ok else text for text, ok in zip(fields, free, strict=True)]
        return fields

    def finish(self) -> Score:
        if self._noted and not self._sheet.grid.keeps_timebase:
            self._space()
        return without_loose_ends(self.draft)

    def _space(self) -> None:
        """Lines with no note share their gap evenly, so null lines must take the place of the notes that are gone."""
        source = {row.line: row for row in self._sheet.rows}
        rows, nulls = self.draft.rows, dict[int, tuple[int, int]]()  # by index: how many go before it, and after
        run: list[tuple[int, Ticks]] = []
        start: Row | None = None
        for index, (_, origin) in enumerate([*rows, ([], None)]):
            row = None if origin is None else source[origin]
            if row and row.is_data and row.line not in self._noted:
                run.append((index, row.time))
            elif index == len(rows) or (row and (row.is_bar or row.is_data)):
                if run and start:
                    nulls |= _padding(run, start, row.time if row else self._sheet.grid.end)
                start, run = row, []
        spaced: list[tuple[list[str], int | None]] = []
        for index, entry in enumerate(rows):
            before, after = ([(["."] * len(entry[0]), None) for _ in range(n)] for n in nulls.get(index, (0, 0)))
            spaced += [*before, entry, *after]
        rows[:] = spaced


def _padding(run: list[tuple[int, Ticks]], start: Row, stop: Ticks) -> dict[int, tuple[int, int]]:
    shares = [Fraction(time - start.time, stop - start.time) for _, time in run] if stop > start.time else []
    count = lcm(*(share.denominator for share in shares))
    places = [-1 if start.is_bar else 0, *(int(share * count) for share in shares), count]
    gaps = [later - earlier - 1 for earlier, later in pairwise(places)]
    if not shares or count > _MOST_SHARES or min(gaps) < 0:
        return {}
    return {index: (gap, gaps[-1] * (index == run[-1][0])) for (index, _), gap in zip(run, gaps, strict=False)}
