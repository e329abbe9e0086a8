"""Fills the gaps of **kern voices with invisible rests."""

from kernmens.model.length_spelling import note_value
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.omr.mending.lines import PLAIN_TICKS, Ends, Line, LogEdit, carried_ends, ends_after, retimed, ticks_of
from kernmens.writing.rows import ColumnKey

_UNDOTTED = [QUARTER * 32 >> halvings for halvings in range(10)]


class GapFiller:
    def __init__(self, lines: list[Line], log: LogEdit, *, strict: bool) -> None:
        """With `strict`, the rests have plain values."""
        self._lines, self._log, self._strict = lines, log, strict
        # For each voice, the line, the field and the end of the last rest that it was given in this measure.
        self._fillers: dict[ColumnKey, tuple[Line, int, Ticks]] = {}
        self._done: list[Line] = []

    def run(self) -> list[Line]:
        ends: Ends = {}
        for line in self._lines:
            if line.kind != "data":
                self._fillers.clear()
            after = ends_after(ends, line)
            if after is None:
                ends = self._fill(line, ends)
                after = ends_after(ends, line)
            if after is None:
                after = self._rest_beside(line, ends)
            self._done.append(line)
            ends = after
        return self._done

    def _fill(self, line: Line, ends: Ends) -> Ends:
        """Let the voices rest until all that start a note here, or that join or end, have come to one time."""
        ends = dict(ends)
        if carried_ends(ends, line) is None:
            self._rest_until(max(ends.values()), ends, line)
        carried = carried_ends(ends, line) or {}
        starting = [carried[line.columns[field]] for field, _ in line.notes()]
        if starting:
            self._rest_until(max(starting), ends, line)
        return carried_ends(ends, line) or {}

    def _rest_until(self, time: Ticks, ends: Ends, before: Line) -> None:
        if min(ends.values(), default=time) >= time:
            return
        done, bars = self._done, []  # the rests belong to the measure that falls short, so they go above its barline
        while len(done) > 1 and done[-1].kind != "data" and done[-1].columns == done[-2].columns:
            bars.append(done.pop())
        last = done[-1] if done else before
        while (now := min(ends.values())) < time:
            row = Line(before.origin, ["."] * len(last.columns), last.columns, last.timed, "data", last.measure_ticks)
            rest = time - now
            if self._strict and rest not in PLAIN_TICKS and rest < 2 * _UNDOTTED[0]:
                rest = next((plain for plain in _UNDOTTED if plain < rest), rest)
            for column in last.timed:
                if ends[last.columns[column]] == now:
                    self._rest(row, column, rest)
                    ends[last.columns[column]] = now + rest
            done.append(row)
        done += reversed(bars)

    def _rest_beside(self, line: Line, before: Ends) -> Ends:
        """Give a rest, up to the next line, to each voice that has nothing to play beside the notes of this one."""
        now = min(before.values())
        ends = {
            key: end + (0 if (text := line.fields[line.columns.index(key)]) == "." else ticks_of(text))
            for key, end in before.items()
        }
        soonest = min(end for end in ends.values() if end > now)
        for column in line.timed:
            if ends[key := line.columns[column]] == now:
                earlier, at, end = self._fillers.get(key, (line, column, -1))
                if end == now and (longer := ticks_of(earlier.fields[at]) + soonest - now) in PLAIN_TICKS:
                    earlier.fields[at] = retimed(earlier.fields[at], longer)
                else:
                    earlier, at = line, column
                    self._rest(line, column, soonest - now)
                self._fillers[key] = earlier, at, soonest
                ends[key] = soonest
        return ends

    def _rest(self, line: Line, column: int, ticks: Ticks) -> None:
        line.fields[column] = f"{note_value(to_quarters(ticks)).kern}ryy"
        self._log(line.origin, None, f"filled a gap in spine {line.columns[column].spine} with an invisible rest")
