"""Takes time from **recip, from the durations in **harm, and from `*tb`.

Timed notes come first. These sources place the lines between them, give time to a measure that has none, and are
reported where they say otherwise.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Container
from dataclasses import replace
from typing import NamedTuple

from kernmens.diagnostics import Related, plural, quote
from kernmens.model.interpretations import Meter
from kernmens.model.rhythm import Ticks, describe, to_quarters
from kernmens.model.tokens import BROKEN, UNTIMED
from kernmens.reading.grid import LINE, Grid, TandemRecord, TextCell
from kernmens.reading.structure.label_ends import held_until
from kernmens.reading.structure.measures import meter_ticks
from kernmens.reading.walking.gaps import move
from kernmens.reading.walking.timeline import TupletLimit
from kernmens.syntax.durations import RECIP, TIMEBASE, TIMING_TYPES, stated, timebase
from kernmens.syntax.token_flags import overbeamed

_STALE = 8  # contradictions that show a timebase to be left over, where no line is null


class _Claim(NamedTuple):
    """A token that states its duration, and when the next one of its column is due."""

    text: TextCell
    start: Ticks
    end: Ticks


def apply_timing_spines(grid: Grid) -> set[int]:
    """Time the lines. Return those of the measures that have no timed note, and so depend on these sources."""
    spines = {track.number: track.type for track in grid.tracks if track.type in TIMING_TYPES}
    tokens: defaultdict[int, list[tuple[TextCell, Ticks | None]]] = defaultdict(list)  # by line
    for text in grid.texts if spines else ():
        if text.spine in spines:
            tokens[text.line].append((text, stated(spines[text.spine], text.text).ticks))
    bases = [record for record in grid.tandems if TIMEBASE in record.tandem.text and timebase(record.tandem.text)]
    if not bases and all(ticks is None for found in tokens.values() for _, ticks in found):
        return set()
    grid.has_timing_spines = True
    for text, ticks in (token for found in tokens.values() for token in found):
        if ticks is None and spines[text.spine] == RECIP:
            message = f"{quote(text.text)} states no duration, so **recip gives this line no time"
            grid.records.report.add("duration-mismatch", message, grid.records.span(*text.position), spine=text.spine)
    return _LineTimer(grid, tokens, bases).run()


class _LineTimer:
    def __init__(
        self, grid: Grid, tokens: dict[int, list[tuple[TextCell, Ticks | None]]], bases: list[TandemRecord]
    ) -> None:
        self._grid, self._tokens, self._bases = grid, tokens, bases[::-1]
        self._onsets = {cell.line: cell.onset for cell in grid.cells} | grid.untimed_line_onsets
        self._ends: dict[int, Ticks] = {}  # by line, when the last of its timed notes ends
        self._graces: set[int] = set()
        self._unmeasured: set[int] = set()
        for cell in grid.cells:
            if cell.token.ticks:
                self._ends[cell.line] = max(cell.onset + cell.token.ticks, self._ends.get(cell.line, 0))
            elif not cell.token.flags & (UNTIMED | BROKEN):
                self._graces.add(cell.line)
            elif grid.track(cell.subspine.spine).timed:
                self._unmeasured.add(cell.line)
        # Where only rests with no duration stand, a label's duration times them, even among timed notes.
        self._timed_by_labels = {
            line
            for line in self._unmeasured - self._ends.keys()
            if any(ticks for _, ticks in tokens.get(line, ()))
            and all(subtoken.marks.rest for cell in grid.cells_on(line) for subtoken in cell.token.subtokens)
        }
        self._tuplet_limit = TupletLimit(grid)
        self._shifts: dict[int, Ticks] = {0: 0}  # from each of these lines on, the time that is put in
        self._shift: Ticks = 0  # the latest of them
        self._pins: list[tuple[int, int, Ticks]] = []  # the line before, the line, and its time
        self._claims: dict[int, _Claim] = {}  # by subspine
        self._line = grid.tracks[0].line - 1  # the last one of data, or barline
        self._time: Ticks = 0  # of the last line that was placed
        self._sounding: Ticks = 0
        self._base: TandemRecord | None = None
        self._tick: Ticks | None = None  # when the timebase says that the next line is due
        self._misses: list[tuple[int, TandemRecord, Ticks]] = []  # lines at which it does not, and by how much
        self._clashes: defaultdict[int, list[tuple[_Claim, Ticks]]] = defaultdict(list)  # by spine

    def run(self) -> set[int]:
        grid, lines = self._grid, sorted(self._onsets)
        start, noted, noteless = 0, False, set[int]()
        meters = [record for record in grid.tandems if isinstance(record.tandem.meaning, Meter)]
        opened: Ticks = 0  # when the measure starts
        for stop, time in (*((bar.line, bar.onset) for bar in grid.bars), (grid.last_line + 1, grid.end)):
            measure = lines[start : bisect_left(lines, stop)]
            start += len(measure)
            if measure:
                noted = any(line in self._ends for line in measure)
                noteless.update(self._timed_by_labels.intersection(measure) if noted else measure)
                for line in measure:
                    if self._line in self._timed_by_labels and self._claims:
                        self._wait(self._onsets[line], min(claim.end for claim in self._claims.values()))
                    self._place(line, noted=line not in noteless, first=line == measure[0])
                noted = measure[-1] not in noteless
                ends = [
                    claim.end for claim in self._claims.values() if claim.text.line >= measure[0] or claim.end > opened
                ]
                if not noted and (due := min(ends, default=self._tick)) is not None:
                    held_on = ends and start < len(lines) and lines[start] not in self._tokens
                    index = bisect_left(meters, measure[0], key=LINE)
                    full = meter_ticks(meters[index - 1].tandem.meaning) if held_on and index else 0
                    self._wait(time, min(due, opened + full) if full else due)
            self._line, opened = stop, time + self._shift
        for claim in self._claims.values() if noted else ():
            self._check(claim, grid.end + self._shift)
        grid.keeps_timebase = self._base is not None and not self._misses
        self._rewrite()
        self._report()
        return noteless

    def _wait(self, walked: Ticks, due: Ticks) -> Ticks:
        """Return when the next line starts: where no note sounds, not before it is `due`."""
        time = walked + self._shift
        if due > time >= self._sounding:
            self._shifts[self._line + 1] = self._shift = due - walked
            return due
        return time

    def _place(self, line: int, *, noted: bool, first: bool) -> None:
        grid = self._grid
        while self._bases and self._bases[-1].line < line:
            self._base = self._bases.pop()
        columns = grid.columns_at(line)
        tokens = [(columns[text.field].subspine_id, text, ticks) for text, ticks in self._tokens.get(line, ())]
        claims = [self._claims.pop(subspine_id) for subspine_id, _, _ in tokens if subspine_id in self._claims]
        time = self._find_time(line, claims, noted=noted, first=first)
        if time is not None and not (noted and line in self._unmeasured):
            for claim in claims:
                self._check(claim, time)
            for subspine_id, text, ticks in tokens:
                if ticks is not None:
                    self._tuplet_limit.admit(ticks, line, text.field)
                    self._claims[subspine_id] = _Claim(text, time, time + ticks)
        elif time is None and claims:
            self._check(claims[0], None)
        self._count(line, time)
        self._time, self._line = self._time if time is None else time, line

    def _find_time(self, line: int, claims: list[_Claim], *, noted: bool, first: bool) -> Ticks | None:
        """Return the time of a line, or None for one that is left to share its gap."""
        walked = self._onsets[line]
        latest = walked + self._shift
        if line not in self._grid.untimed_line_onsets or (noted and line in self._grid.pinned_lines):
            self._sounding = max(self._sounding, self._ends.get(line, 0) + self._shift)
            return latest
        due = min((claim.end for claim in claims), default=None if noted or self._misses else self._tick)
        if due is not None and self._time <= due <= (latest if noted else self._wait(walked, due)):
            self._pins.append((self._line, line, due))
            return due
        running = any(claim.end > latest for claim in self._claims.values())
        time = latest if first or (latest == self._time and not running) else None
        if not noted and time is None:
            self._grid.pinned_lines.discard(line)
        return time

    def _count(self, line: int, time: Ticks | None) -> None:
        """Let the timebase count this line."""
        step = self._base and timebase(self._base.tandem.text)
        if not self._base or not step or line in self._graces:
            return
        self._tuplet_limit.admit(step, self._base.line, self._base.field)
        if self._tick is None or line in self._ends or line in self._tokens:
            if time is not None and self._tick is not None and time != self._tick and line in self._ends:
                self._misses.append((line, self._base, time - self._tick))
            self._tick = self._tick if time is None else time
        self._tick = (self._time if self._tick is None else self._tick) + step

    def _check(self, claim: _Claim, time: Ticks | None) -> None:
        if time != claim.end and not self._grid.has_recovered_line(claim.text.line, self._line + 1):
            self._clashes[claim.text.spine].append((claim, -1 if time is None else time - claim.start))

    def _rewrite(self) -> None:
        grid, starts = self._grid, list(self._shifts)

        def shift(line: int) -> Ticks:
            return self._shifts[starts[bisect_left(starts, line + 1) - 1]]

        if self._shift:
            for cell in grid.cells:
                cell.onset += shift(cell.line)
            for text in grid.texts:
                text.onset += shift(text.line)
            grid.tandems = [record._replace(onset=record.onset + shift(record.line)) for record in grid.tandems]
            grid.comments = [comment._replace(onset=comment.onset + shift(comment.line)) for comment in grid.comments]
            grid.untimed_line_onsets = {line: time + shift(line) for line, time in grid.untimed_line_onsets.items()}
            grid.layouts = [
                (line, tuple(column._replace(end=column.end + shift(max(0, line - 1))) for column in columns))
                for line, columns in grid.layouts
            ]
            for bar in grid.bars:
                bar.onset += shift(bar.line)
            grid.end += self._shift
        for before, line, time in self._pins:
            move(grid, before, line, time)
            grid.pinned_lines.add(line)

    def _report(self) -> None:
        """Report once for each spine and the timebase, since an encoder who counts otherwise does so throughout."""
        records = self._grid.records
        told = set()
        for spine, clashes in self._clashes.items():
            (cell, start, end), given = clashes[0]
            line, field, text = cell.line, cell.field, cell.text
            if line not in told:
                told.add(line)
                room = "no such time passes" if given <= 0 else f"the music gives it {describe(given)}"
                message = f"{quote(text)} lasts {describe(end - start)}, but {room}{_others(len(clashes), 'token')}"
                related = tuple(
                    Related(records.span(*claim.text.position), "so does this") for claim, _ in clashes[1:6]
                )
                records.report.add(
                    "duration-mismatch", message, records.span(line, field), related=related, spine=spine
                )
        for line, base, lead in self._misses[:1]:
            text, stated_at = quote(base.tandem.text), records.span(base.line, base.field)
            if len(self._misses) >= _STALE and not any(map(self._is_null, self._grid.untimed_line_onsets)):
                records.report.add("unused-timebase", f"{text} is stated, but the lines do not keep to it", stated_at)
                continue
            gap = f"{describe(lead)} later" if lead > 0 else f"{describe(-lead)} earlier"
            message = f"the notes put this line {gap} than {text} does"
            message += _others(len(self._misses), "line")
            related = (Related(stated_at, "the timebase"),)
            records.report.add("duration-mismatch", message, records.span(line, 0), related=related)

    def _is_null(self, line: int) -> bool:
        return not self._grid.records.lines[line].strip(".\t")


def _others(count: int, noun: str) -> str:
    return f"; {plural(count - 1, f'more {noun}')} {'disagrees' if count == 2 else 'disagree'} too" if count > 1 else ""


def hold_notes(grid: Grid, placed: Container[int]) -> None:
    """Let a note of an untimed spine, or an unmeasured one on a `placed` line, last until its voice's next token."""
    spines = {cell.subspine.spine for cell in grid.flagged(UNTIMED)}
    cells = [cell for cell in grid.cells if cell.subspine.spine in spines]
    ends = held_until(grid, cells)
    for cell in cells:
        token = cell.token
        if token.flags & UNTIMED and (cell.line in placed or not grid.track(cell.subspine.spine).timed):
            ticks = ends[cell.position] - cell.onset
            ticks = ticks.numerator if ticks.denominator == 1 else ticks
            subtokens = (
                s if s.value else s._replace(duration=to_quarters(ticks), ticks=ticks) for s in token.subtokens
            )
            flags = token.flags | overbeamed(ticks, token.beams)
            cell.token = replace(token, ticks=ticks, flags=flags, subtokens=tuple(subtokens))
