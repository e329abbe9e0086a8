"""Finds the likeliest durations for a stretch whose voices are out of step, from its lines, meter and beams.

Notes on one line start together, so the times of the lines set every duration. The search keeps the cheapest few ways
to reach each line. Gaps that it leaves are for `retiming` to fill.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from math import log2
from typing import NamedTuple

from kernmens.diagnostics import quote
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.omr.mending.lines import PLAIN, Ends, Line, retimed, step, ticks_of
from kernmens.syntax.token_reader import token_reader
from kernmens.writing.draft import Key

_LONGEST = 400  # lines
_WIDTH, _WINDOW = 24, 11.0
_CHANGED, _FAR, _SUSPECT = 3.0, 2.0, 0.3  # a duration; more if not by half or a dot; or one that was mended anyway
_OFF_BEAT = 0.7  # a note starts where its value does not
_BEAMED = 2.0  # a note under a beam is a quarter or longer
_ACROSS = 4.0  # a changed note crosses a barline
_REST, _LOST = 6.0, 0.5  # a note is missing; on a line that lacked a field
_WRONG_LENGTH, _OVERFULL = 3.5, 7.0  # a measure; and one too long, where that must be mended
_DROPPED, _JUNK = 12.0, 1.0  # a note goes; an invisible rest, or what was no note
_UNMENDED = 15.0

_Place = tuple[int, int]  # a line and a field
_State = tuple[Ticks, tuple[tuple[Key, _Place, Ticks], ...]]  # the time in the measure; each note, and its time so far
_Changes = tuple[tuple[_Place, Ticks], ...]


class _Way(NamedTuple):
    cost: float
    changes: _Changes


def align(lines: list[Line], note: Callable[[int, int | None, str], None], *, strict: bool) -> None:
    """With `strict`, a measure that is too long counts as out of step."""
    counts = Counter(ticks_of(text) for line in lines for _, text in line.notes())
    for start, stop in _stretches(lines):
        stretch, closed = lines[start:stop], stop < len(lines)
        if len(stretch) <= _LONGEST and not _in_step(stretch, closed, strict):
            for (index, column), ticks in _Search(stretch, counts, strict, start > 0).run(closed):
                line, old = stretch[index], stretch[index].fields[column]
                line.fields[column] = new = retimed(old, ticks) if ticks else "."
                note(line.origin, column, f"changed {quote(old)} to {quote(new)}, so that the voices add up")


def _stretches(lines: list[Line]) -> Iterator[tuple[int, int]]:
    """Each ends before a line that starts a measure in every voice, or that does so after many with no barline."""
    start, barred = 0, False
    for index, line in enumerate(lines):
        if line.kind == "data" and (notes := line.notes()):
            together = len(notes) == len(line.timed) and not line.suspect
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
        if (ends := step(ends or {}, line)) is None:
            return False
        if line.kind == "bar":
            now = min(ends.values(), default=0)
            if strict and 0 < line.full < now - opened and (now - opened) % line.full:
                return False
            opened = now
    return not closed or len(set((ends or {}).values())) < 2


class _Search:
    def __init__(self, lines: list[Line], counts: Counter[Ticks], strict: bool, barred: bool) -> None:
        self._lines, self._strict, self._barred = lines, strict, barred
        self._usual = [ticks for ticks, _ in counts.most_common(5) if ticks in PLAIN]
        top = max(counts.values(), default=1)
        self._rarity: Callable[[Ticks], float] = lambda ticks: min(2.5, log2(top / (counts[ticks] + 0.2)) / 3.5)

    def run(self, closed: bool) -> _Changes:
        ways: dict[_State, _Way] = {(0, ()): _Way(0.0, ())}
        bar = None
        for index, line in enumerate(self._lines):
            if line.kind == "data" and line.notes():
                ways, bar = self._advance(ways, index, bar), None
            elif line.kind == "bar" and any(state[1] for state in ways):
                bar = line
        ways = self._advance(ways, None, bar) if closed or bar else ways
        return min(ways.values()).changes

    def _advance(self, ways: dict[_State, _Way], index: int | None, bar: Line | None) -> dict[_State, _Way]:
        """To a line of notes, or with None to the end, where all notes stop."""
        line = None if index is None else self._lines[index]
        reached: dict[_State, _Way] = {}
        keys = {line.columns[column] for column in line.timed} if line else set()
        for starting, extra, dropped in self._readings(index):
            for (time, sounding), way in ways.items():
                ending = [entry for entry in sounding if entry[0] in starting or entry[0] not in keys]
                held = [entry for entry in sounding if entry not in ending]
                for wait in self._waits(ending, held, time, bar):
                    cost, changes = way.cost + extra + self._measure(time + wait, bar), way.changes + dropped
                    for _, place, so_far in ending:
                        more, ticks = self._ended(place, so_far + wait, time + wait)
                        cost, changes = cost + more, changes if ticks is None else (*changes, (place, ticks))
                    notes = [(key, place, so_far + wait) for key, place, so_far in held]
                    notes += [(key, place, 0) for key, place in starting.items()]
                    state = 0 if bar else time + wait, tuple(sorted(notes))
                    if state not in reached or cost < reached[state].cost - 1e-9:
                        reached[state] = _Way(cost, changes)
        self._barred = self._barred or bar is not None
        ranked = sorted((way.cost + self._overdue(state), n, state) for n, (state, way) in enumerate(reached.items()))
        return {state: reached[state] for rank, _, state in ranked[:_WIDTH] if rank < ranked[0][0] + _WINDOW}

    def _readings(self, index: int | None) -> Iterator[tuple[dict[Key, _Place], float, _Changes]]:
        """The notes that start on a line. A scrap that was mended into a note may have been a null token."""
        if index is None:
            yield {}, 0.0, ()
            return
        line = self._lines[index]
        notes = {line.columns[column]: (index, column) for column, _ in line.notes()}
        yield notes, 0.0, ()
        for key, place in notes.items():
            if place[1] in line.scraps:
                yield {other: own for other, own in notes.items() if other != key}, _JUNK / 2, ((place, 0),)

    def _written(self, place: _Place) -> Ticks:
        return ticks_of(self._lines[place[0]].fields[place[1]])

    def _waits(
        self,
        ending: list[tuple[Key, _Place, Ticks]],
        held: list[tuple[Key, _Place, Ticks]],
        time: Ticks,
        bar: Line | None,
    ) -> list[Ticks]:
        """The times that may pass from the line before."""
        if any(not self._written(place) for _, place, _ in ending) or not (ending or held):
            return [0]  # after a grace note
        found: list[Ticks] = [self._written(place) - so_far for _, place, so_far in ending or held]
        for _, place, so_far in ending[:2]:
            ticks = self._written(place)
            others = (ticks * 2, ticks // 2, ticks * 3 // 2, ticks * 2 // 3, *self._usual)
            found += [other - so_far for other in others if other in PLAIN]
        found += [bar.full - time] if bar and bar.full else []
        found += [self._written(place) - so_far for _, place, so_far in held[:3]]
        return [wait for wait in dict.fromkeys(found) if wait > 0] or [0]

    def _measure(self, length: Ticks, bar: Line | None) -> float:
        if bar is None or not bar.full or length == bar.full:
            return 0.0
        return _OVERFULL if self._strict and length > bar.full else _WRONG_LENGTH * (self._barred or length > bar.full)

    def _ended(self, place: _Place, ticks: Ticks, time: Ticks) -> tuple[float, Ticks | None]:
        """The cost of a note that lasts so long, up to this time in its measure, and any new duration for it."""
        line, written = self._lines[place[0]], self._written(place)
        text, suspect = line.fields[place[1]], place[1] in line.suspect
        onset = time - ticks
        off = _OFF_BEAT * bool(ticks and onset > 0 and onset % _beat(ticks))
        if ticks == written or not written:
            return off, None
        if not ticks:
            return _JUNK if text.endswith("ryy") or place[1] in line.scraps else _DROPPED, 0
        lacking = any(later.lost for later in self._lines[place[0] + 1 : place[0] + 9])
        unchanged = _UNMENDED if ticks < written else _LOST if lacking else _REST
        if ticks not in PLAIN and ticks not in self._usual:
            return unchanged, None
        near = written in (ticks * 2, ticks / 2, ticks * 3 / 2, ticks * 2 / 3)
        cost = _SUSPECT if suspect or text.endswith("ryy") else _CHANGED + _FAR * (not near) - self._rarity(written) / 2
        cost += self._rarity(ticks) + off + _ACROSS * (onset < 0)
        if token_reader(None, False).tokens[text].beams:
            cost += _BEAMED * ((ticks >= QUARTER) - (written >= QUARTER) / 2)
        return (max(cost, _SUSPECT), ticks) if cost < unchanged else (unchanged, None)

    def _overdue(self, state: _State) -> float:
        """What a way will have to pay later for notes that should have ended."""
        return sum(_CHANGED for _, place, so_far in state[1] if 0 < self._written(place) <= so_far)


def _beat(ticks: Ticks) -> Ticks:
    """The step on which a note of this length usually starts: its plain value, up to a quarter."""
    plain = (QUARTER // 2**power for power in range(8))
    unit = next((value for value in plain if value <= ticks), ticks)
    return unit if ticks % (unit // 4 or 1) == 0 else ticks // 2 or 1
