"""Gives each data line its time.

A line starts when the first of the sounding notes ends. Each voice whose note ends then must start
another there, and each other voice must have a null token. A line with a grace note takes no time.
One with no note at all is recorded as untimed, and `gaps` places it after the walk.
"""

from fractions import Fraction
from math import lcm

from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_GRID
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.tokens import DOUBTFUL, UNTIMED, Token
from kernmens.reading.cursors import DOUBTED, LOST, SURE, Layout, SubspineCursor
from kernmens.reading.grid import Bar, Cell, CommentLine, Grid, TextCell
from kernmens.reading.recovery import resync
from kernmens.syntax.barlines import BARLINES

_NEVER = 1 << 256


class TupletLimit:
    """Refuses tuplets whose common denominator would make exact times grow without bound."""

    def __init__(self, grid: Grid) -> None:
        self._grid, self._parts = grid, 1

    def admit(self, ticks: Ticks, line: int, field: int) -> None:
        if isinstance(ticks, Fraction):
            self._parts = lcm(self._parts, ticks.denominator)
            if self._parts * QUARTER > MAX_GRID:
                message = "the tuplets up to here divide a quarter note too finely to go on"
                raise RefusalError("limit-exceeded", message, self._grid.records.span(line, field))


class Timeline:
    def __init__(self, grid: Grid, layout: Layout) -> None:
        self.grid = grid
        self.layout = layout
        self.now: Ticks = 0  # when the next line starts
        self._steady = False  # every voice is timed and trusted
        self._tuplet_limit = TupletLimit(grid)

    def refresh(self) -> None:
        """Call after a change to the cursors."""
        ends = [cursor.end for _, cursor in self.layout.timed if cursor.trust == SURE]
        self._steady = len(ends) == len(self.layout.music)
        if self._steady and ends:
            soonest = min(ends)
            if self.grid.cells and soonest < self.grid.cells[-1].onset:
                self._steady = False  # recovery left a voice behind, and time must not go back to it
            else:
                self.now = soonest

    def distrust(self, line: int) -> None:
        """Believe no voice after a fault on this line, until it is seen in step again."""
        self.grid.recovered_lines.append(line)
        for _, cursor in self.layout.timed:
            cursor.trust = min(cursor.trust, DOUBTED)
        self._steady = False

    def run(self, lines: list[str], start: int) -> int:
        """Read regular data, barlines and comments from `start`, and return the index of the first other line.

        Nine in ten fields of a corpus pass through this loop, so it does only the common case.
        """
        if not self._steady or self.layout.hints.tokens:
            return start
        grid, layout, now = self.grid, self.layout, self.now
        width, timed, others, spines = layout.width, layout.timed, layout.others, layout.spines
        cells, texts, untimed = grid.cells, grid.texts, grid.untimed_line_onsets
        for index in range(start, len(lines)):
            line = lines[index]
            if not line or (first := line[0]) == "*":
                break
            if first == "!":
                if not line.count("\t") == line.count("\t!") == width - 1 or "!!" in line:
                    break
                grid.comments.append(CommentLine(index, now, spines))
                continue
            fields = line.split("\t")
            if len(fields) != width:
                break
            if first == "=":
                if fields.count(fields[0]) != width or (bar := BARLINES[fields[0]]).finding:
                    break
                grid.bars.append(Bar(index, now, bar.barline, len(cells), None, spines))
                continue
            soonest: Ticks = _NEVER
            ticks = None  # notes of one length share it, and then their end, so that `is` can spare the arithmetic
            for column, cursor in timed:
                if (text := fields[column]) == ".":
                    if cursor.end is not soonest and cursor.end < soonest:
                        soonest = cursor.end
                    continue
                token = cursor.tokens[text]
                if token.integer_ticks is not ticks:
                    ticks = token.integer_ticks
                    if (end := now + ticks) < soonest:
                        soonest = end
                if cursor.end is not now and cursor.end != now:
                    return self._undo(index, now)
                cursor.end = end
                cells.append(Cell(index, column, now, token, cursor.subspine))
            if soonest <= now:
                if soonest < now:  # the `integer_ticks` of an irregular token are negative
                    return self._undo(index, now)
                if not cells or cells[-1].line != index:
                    untimed[index] = now
                elif not self._has_grace(index):
                    return self._undo(index, now)
            for column, spine in others:
                if fields[column] != ".":
                    texts.append(TextCell(index, column, now, fields[column], spine))
            if timed:
                now = soonest
            else:
                untimed[index] = now
                grid.pinned_lines.add(index)
        else:
            index = len(lines)
        self.now = now
        return index

    def _has_grace(self, index: int) -> bool:
        """Tell whether the line just read holds a grace note."""
        for cell in reversed(self.grid.cells):
            if cell.line != index:
                break
            if not cell.token.integer_ticks:
                return True
        return False

    def _undo(self, index: int, now: Ticks) -> int:
        cells = self.grid.cells
        while cells and cells[-1].line == index:
            self.layout.cursors[cells.pop().field].end = now
        self.now = now
        return index

    def read(self, index: int, fields: list[str], *, lenient: bool = False) -> None:
        """Read any data line. On a `lenient` one, as beside a grace note, a voice may wait with its next note."""
        grid, layout = self.grid, self.layout
        inferred, unmeasured = layout.hints.tokens, layout.hints.unmeasured.get(index, ())
        tokens = [
            resync.Entry(column, cursor, inferred.get((index, column)) or cursor.tokens[fields[column]])
            for column, cursor in layout.music
            if fields[column] != "."
        ]
        # What cannot be read at all, in a voice that still sounds, was most likely meant as a null token.
        starting = [e for e in tokens if e.cursor.track.timed and (e.token.subtokens or e.cursor.end <= self.now)]
        if not any(token.text.strip(". ") for *_, token in starting):  # `. .` starts nothing
            starting = []
        onset = self.now
        free = {cursor for _, cursor in layout.timed if cursor.end <= onset and cursor.track.number in unmeasured}
        if free:
            starting = [entry for entry in starting if entry.cursor not in free or not entry.token.flags & UNTIMED]
        if starting:
            started = {column for column, _, _ in starting}
            holding = [
                (column, cursor) for column, cursor in layout.timed if column not in started and cursor not in free
            ]
            lenient = lenient or any(
                not token.ticks and not token.flags & (DOUBTFUL | UNTIMED) for *_, token in starting
            )
            line = resync.Line(index, starting, holding, lenient)
            if lenient and resync.is_early_grace(grid, line, onset):
                resync.report_early_grace(grid, line, onset)
                starting = []  # the notes take no time, and no voice moves on
        if starting:
            after_bar = bool(grid.bars) and grid.bars[-1].cells_before == len(grid.cells)
            onset, in_step = resync.find_onset(grid, line, self.now, after_bar)
            if not in_step:
                self.distrust(index)
            if after_bar:
                grid.bars[-1].onset = onset
            trust = SURE if after_bar or not holding else max(cursor.trust for _, cursor, _ in starting)
            for column, cursor, token in starting:
                self._start(cursor, token, onset, trust, index, column)
        grid.cells += [Cell(index, column, onset, token, cursor.subspine) for column, cursor, token in tokens]
        waits = bool(free) and self._wait(free, onset, free if starting else {entry.cursor for entry in tokens})
        if starting or waits:
            self._advance(onset, lenient)
        elif not lenient:
            grid.untimed_line_onsets[index] = onset
            enters = any(cursor.track.number not in layout.hints.unmeasured.get(index - 1, ()) for cursor in free)
            if enters or not layout.timed:
                grid.pinned_lines.add(index)
        grid.texts += [
            TextCell(index, column, onset, fields[column], n) for column, n in layout.others if fields[column] != "."
        ]

    def _start(self, cursor: SubspineCursor, token: Token, onset: Ticks, trust: int, index: int, column: int) -> None:
        self._tuplet_limit.admit(token.ticks, index, column)
        end = onset + token.ticks
        cursor.end = end.numerator if end.denominator == 1 else end
        cursor.trust = LOST if token.flags & (DOUBTFUL | UNTIMED) else trust

    def _wait(self, free: set[SubspineCursor], onset: Ticks, moving: set[SubspineCursor]) -> bool:
        """Let voices that keep no time wait for the next note of the others. False if that is due already."""
        others = [
            cursor.end
            for _, cursor in self.layout.timed
            if cursor.end > onset or cursor not in free or cursor not in moving
        ]
        if not others or min(others) <= onset:
            return False
        for cursor in free:
            cursor.end = max(cursor.end, min(others))
        return True

    def _advance(self, onset: Ticks, lenient: bool) -> None:
        sounding = [
            cursor for _, cursor in self.layout.timed if cursor.end > onset or (lenient and cursor.end == onset)
        ]
        trust = max((cursor.trust for cursor in sounding), default=LOST)
        self.now = min((cursor.end for cursor in sounding if cursor.trust == trust), default=onset)
        self.refresh()
