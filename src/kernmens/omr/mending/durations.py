"""Finds the likeliest durations for a stretch whose voices are out of step, from its lines, meter and beams.

Notes on one line start together, so the times of the lines set every duration. A beam search keeps the cheapest few
paths to each line. What it leaves open is for `gaps` to fill.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from math import log2
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.model.cells import Position
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.omr.mending.lines import PLAIN_TICKS, Ends, Line, LogEdit, ends_after, retimed, ticks_of
from kernmens.syntax.token_reader import token_reader
from kernmens.writing.rows import ColumnKey

_LONGEST = 400  # lines
_BEAM_WIDTH, _BEAM_MARGIN = 24, 11.0  # how many paths are kept, and how much dearer than the best they may be
# The costs:
_CHANGED = 3.0  # a duration is changed
_FAR = 2.0  # and not merely halved, doubled or dotted
_CHANGED_AGAIN = 0.3  # a duration is changed in a note that was mended anyway
_OFF_BEAT = 0.7  # a note starts where its value does not
_BEAMED = 2.0  # a note under a beam is a quarter or longer
_ACROSS = 4.0  # a changed note crosses a barline
_GAP, _EXPECTED_GAP = 6.0, 0.5  # a note is missing; the same, on a line that lacked a field
_WRONG_LENGTH, _OVERFULL = 3.5, 7.0  # a measure does not fit its meter; it is too long, where that must be mended
_DROPPED, _JUNK = 12.0, 1.0  # a note is removed; an invisible rest is, or what was no note
_OVERLAP = 15.0  # a note is left to overlap the next

_Changes = tuple[tuple[Position, Ticks], ...]  # new durations; 0 removes a note


class _Note(NamedTuple):
    voice: ColumnKey
    place: Position  # within the stretch
    written: Ticks


_Sounding = tuple[_Note, Ticks]  # a note, and how long it has lasted so far


class _State(NamedTuple):
    time: Ticks  # in the measure
    sounding: tuple[_Sounding, ...]


class _Path(NamedTuple):
    cost: float
    changes: _Changes


def mend_durations(lines: list[Line], log: LogEdit, *, strict: bool) -> None:
    """Change durations where the voices are out of step. With `strict`, a measure that is too long counts as that."""
    counts = Counter(ticks_of(text) for line in lines for _, text in line.notes())
    for start, stop in _stretches(lines):
        stretch, closed = lines[start:stop], stop < len(lines)
        if len(stretch) <= _LONGEST and not _in_step(stretch, closed, strict):
            for (index, column), ticks in _Search(stretch, counts, strict, start > 0).run(closed):
                line, old = stretch[index], stretch[index].fields[column]
                line.fields[column] = new = retimed(old, ticks) if ticks else "."
                log(line.origin, column, f"changed {quote(old)} to {quote(new)}, so that the voices add up")


def _stretches(lines: list[Line]) -> Iterator[tuple[int, int]]:
    """Cut the lines where all voices start a note together: after a barline, or after many lines with none."""
    start, barred = 0, False
    for index, line in enumerate(lines):
        if notes := line.notes():
            together = len(notes) == len(line.timed) and not line.mended
            if together and index > start and (barred or index - start > _LONGEST // 4):
                yield start, index
                start = index
            barred = False
        barred |= line.kind == "bar"
    yield start, len(lines)


def _in_step(lines: list[Line], closed: bool, strict: bool) -> bool:
    ends: Ends | None = {}
    opened: Ticks = 0
    for line in lines:
        if (ends := ends_after(ends or {}, line)) is None:
            return False
        if line.kind == "bar":
            now = min(ends.values(), default=0)
            if strict and 0 < line.measure_ticks < now - opened and (now - opened) % line.measure_ticks:
                return False
            opened = now
    return not closed or len(set((ends or {}).values())) < 2


class _Search:
    def __init__(self, lines: list[Line], counts: Counter[Ticks], strict: bool, barred: bool) -> None:
        self._lines, self._strict, self._barred = lines, strict, barred
        self._usual = [ticks for ticks, _ in counts.most_common(5) if ticks in PLAIN_TICKS]
        top = max(counts.values(), default=1)
        self._rarity: Callable[[Ticks], float] = lambda ticks: min(2.5, log2(top / (counts[ticks] + 0.2)) / 3.5)

    def run(self, closed: bool) -> _Changes:
        paths: dict[_State, _Path] = {_State(0, ()): _Path(0.0, ())}
        bar = None
        for index, line in enumerate(self._lines):
            if line.notes():
                paths, bar = self._advance(paths, index, bar), None
            elif line.kind == "bar" and any(state.sounding for state in paths):
                bar = line
        paths = self._advance(paths, None, bar) if closed or bar else paths
        return min(paths.values()).changes

    def _advance(self, paths: dict[_State, _Path], index: int | None, bar: Line | None) -> dict[_State, _Path]:
        """Extend the paths to a line of notes, or with None to the end, where all notes stop."""
        line = None if index is None else self._lines[index]
        reached: dict[_State, _Path] = {}
        voices = {line.columns[column] for column in line.timed} if line else set()
        for starting, reading in self._readings(index):
            going_on = voices.difference(note.voice for note in starting)
            for (time, sounding), path in paths.items():
                ending = [(note, so_far) for note, so_far in sounding if note.voice not in going_on]
                held = [(note, so_far) for note, so_far in sounding if note.voice in going_on]
                for wait in self._waits(ending, held, time, bar):
                    cost = path.cost + reading.cost + self._measure_cost(time + wait, bar)
                    changes = path.changes + reading.changes
                    for note, so_far in ending:
                        more, ticks = self._note_cost(note, so_far + wait, time + wait)
                        cost, changes = cost + more, changes if ticks is None else (*changes, (note.place, ticks))
                    notes = [(note, so_far + wait) for note, so_far in held] + [(note, 0) for note in starting]
                    state = _State(0 if bar else time + wait, tuple(sorted(notes)))
                    if state not in reached or cost < reached[state].cost - 1e-9:
                        reached[state] = _Path(cost, changes)
        self._barred = self._barred or bar is not None
        costs = {state: path.cost + _overdue_cost(state) for state, path in reached.items()}
        best = sorted(costs, key=costs.__getitem__)[:_BEAM_WIDTH]
        return {state: reached[state] for state in best if costs[state] < costs[best[0]] + _BEAM_MARGIN}

    def _readings(self, index: int | None) -> Iterator[tuple[list[_Note], _Path]]:
        """Yield the notes that may start on a line. A fragment that was mended may have been a null token."""
        if index is None:
            yield [], _Path(0.0, ())
            return
        line = self._lines[index]
        notes = {field: _Note(line.columns[field], (index, field), ticks_of(text)) for field, text in line.notes()}
        yield list(notes.values()), _Path(0.0, ())
        for field in sorted(line.fragments.intersection(notes)):
            yield [note for other, note in notes.items() if other != field], _Path(_JUNK / 2, (((index, field), 0),))

    def _waits(self, ending: list[_Sounding], held: list[_Sounding], time: Ticks, bar: Line | None) -> list[Ticks]:
        """Return the times that may pass from the line before."""
        if any(not note.written for note, _ in ending) or not (ending or held):
            return [0]  # after a grace note
        found: list[Ticks] = [note.written - so_far for note, so_far in ending or held]
        for (_, _, ticks), so_far in ending[:2]:
            others = (ticks * 2, ticks // 2, ticks * 3 // 2, ticks * 2 // 3, *self._usual)
            found += [other - so_far for other in others if other in PLAIN_TICKS]
        found += [bar.measure_ticks - time] if bar and bar.measure_ticks else []
        found += [note.written - so_far for note, so_far in held[:3]]
        return [wait for wait in dict.fromkeys(found) if wait > 0] or [0]

    def _measure_cost(self, length: Ticks, bar: Line | None) -> float:
        if bar is None or bar.measure_ticks in (0, length):
            return 0.0
        if length > bar.measure_ticks:
            return _OVERFULL if self._strict else _WRONG_LENGTH
        return _WRONG_LENGTH if self._barred else 0.0  # the first measure may be a pickup

    def _note_cost(self, note: _Note, ticks: Ticks, time: Ticks) -> tuple[float, Ticks | None]:
        """Return the cost of a note that lasts so long, up to this time in its measure, and any new duration for it."""
        _, (index, field), written = note
        line, onset = self._lines[index], time - ticks
        off = _OFF_BEAT if ticks and onset > 0 and onset % _beat(ticks) else 0.0
        if ticks == written or not written:
            return off, None
        filler = line.fields[field].endswith("ryy")
        if not ticks:
            return _JUNK if filler or field in line.fragments else _DROPPED, 0
        lacking = any(later.lacked_field for later in self._lines[index + 1 : index + 9])
        unchanged = _OVERLAP if ticks < written else _EXPECTED_GAP if lacking else _GAP
        if ticks not in PLAIN_TICKS:
            return unchanged, None
        near = written in (ticks * 2, ticks / 2, ticks * 3 / 2, ticks * 2 / 3)
        fresh = _CHANGED + (0 if near else _FAR) - self._rarity(written) / 2
        cost = _CHANGED_AGAIN if filler or field in line.mended else fresh
        cost += self._rarity(ticks) + off + (_ACROSS if onset < 0 else 0)
        if token_reader(None, False).tokens[line.fields[field]].beams:
            cost += _BEAMED * ((ticks >= QUARTER) - (written >= QUARTER) / 2)
        return (max(cost, _CHANGED_AGAIN), ticks) if cost < unchanged else (unchanged, None)


def _overdue_cost(state: _State) -> float:
    """Return what a path will have to pay later for notes that should have ended."""
    return sum(_CHANGED for note, so_far in state.sounding if 0 < note.written <= so_far)


def _beat(ticks: Ticks) -> Ticks:
    """Return the step on which a note of this length usually starts: its plain value, up to a quarter."""
    plain = (QUARTER // 2**power for power in range(8))
    unit = next((value for value in plain if value <= ticks), ticks)
    return unit if ticks % (unit // 4 or 1) == 0 else ticks // 2 or 1
