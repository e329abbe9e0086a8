"""Puts the voices of **kern back in step: by changing one duration where that is enough, or with invisible rests."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from kernmens.diagnostics import quote
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.omr.mending.notes import likeliest_count
from kernmens.syntax.shapes import KERN
from kernmens.syntax.token_reader import token_reader
from kernmens.transform.draft import Key
from kernmens.transform.editing import note_value, parts_of, with_duration, with_members

_LOOK_BACK, _LOOK_AHEAD = 16, 64  # rows
_PLAIN = frozenset(
    QUARTER * 32 * n * dotted // (2**power * 12) for power in range(11) for n in (3, 2) for dotted in (4, 6, 7)
)

Ends = dict[Key, Ticks]


@dataclass(slots=True)
class Line:
    """A row of the text in repair. `timed` holds the columns of timed **kern, and `suspect` those that were mended."""

    origin: int
    fields: list[str]
    columns: list[Key]
    timed: list[int]
    kind: str  # "data", "bar" or "other"
    full: Ticks = 0  # the length of a measure here
    suspect: set[int] = field(default_factory=set)
    lost: bool = False  # a field was missing, so a gap here is a lost note


def _ticks(text: str) -> Ticks:
    return token_reader(None, False).tokens[text].ticks


def _retimed(text: str, ticks: Ticks) -> str:
    token, written = token_reader(None, False).tokens[text], note_value(to_quarters(ticks)).kern
    return with_members(
        token, lambda s: with_duration(parts_of(s.text, KERN), written) if s.ticks == token.ticks else s.text
    )


def _carry(ends: Ends, line: Line) -> Ends | None:
    """The ends for the columns of a line. None if a voice that is gone was out of step."""
    if len(ends) == len(line.timed) and all(line.columns[column] in ends for column in line.timed):
        return dict(ends)
    now = min(ends.values(), default=0)
    carried: Ends = {}
    for column in line.timed:
        key = line.columns[column]
        parent = next((ends[k] for k in line.columns[column::-1] if k[0] == key[0] and k in ends), now)
        carried[key] = ends.get(key, parent)
    gone = ((key, end) for key, end in ends.items() if key not in carried)
    fits = all(end in ([other for own, other in carried.items() if own[0] == key[0]] or [now]) for key, end in gone)
    return carried if fits else None


def _step(before: Ends, line: Line) -> Ends | None:
    """The ends after a line, or None if the voices are out of step there."""
    ends = _carry(before, line)
    if ends is None or line.kind != "data":
        return ends
    now = min(ends.values(), default=0)
    played = waits = grace = False
    for column in line.timed:
        key, text = line.columns[column], line.fields[column]
        if text == ".":
            waits |= ends[key] == now
        elif ends[key] != now:
            return None
        else:
            ends[key] += (ticks := _ticks(text))
            played, grace = played or bool(ticks), grace or not ticks
    return None if played and waits and not grace else ends


class Retimer:
    def __init__(self, lines: list[Line], note: Callable[[int, int | None, str], None]) -> None:
        """`note` is told the line, the field and the reason of each edit."""
        self._lines, self._note = lines, note
        self._done: list[tuple[Line, Ends]] = []  # each line, with the ends before it

    def run(self) -> list[Line]:
        ends: Ends = {}
        for index, line in enumerate(self._lines):
            after = _step(ends, line)
            if after is None and not line.lost and (mended := self._change_one(index, ends)) is not None:
                ends = mended
                after = _step(ends, line)
            if after is None:
                ends = self._fill(line, ends)
                after = _step(ends, line)
            if after is None:
                after = self._rest_beside(line, ends)
            self._done.append((line, ends))
            ends = after
        return [line for line, _ in self._done]

    def _change_one(self, index: int, ends: Ends) -> Ends | None:
        """Apply the best change of one duration that brings the measure to its end in step."""
        ahead, bars = [], 0
        for line in self._lines[index : index + _LOOK_AHEAD]:
            ahead.append(line)
            bars += line.kind == "bar"
            if line.kind == "data" and (bars or (self._done and self._done[-1][0].kind == "bar")):
                break
        gaps = {a - b for a in set(ends.values()) for b in set(ends.values())} if len(set(ends.values())) < 6 else set()
        best = None
        for place, column in self._candidates():
            line, before = self._done[place]
            old = line.fields[column]
            ticks = _ticks(old)
            for new in sorted(
                ({ticks + gap for gap in gaps} | {ticks * 2, ticks // 2, ticks * 3 // 2, ticks * 2 // 3})
                & _PLAIN - {ticks}
            ):
                line.fields[column] = _retimed(old, new)
                fits = self._try(place, before, ahead)
                rank = (fits, column in line.suspect, ticks not in _PLAIN, place)
                if fits is not None and (best is None or rank > best[0]):
                    best = rank, place, column, line.fields[column]
            line.fields[column] = old
        if best is None:
            return None
        _, place, column, text = best
        line, state = self._done[place]
        self._note(
            line.origin, column, f"changed {quote(line.fields[column])} to {quote(text)}, so that the voices add up"
        )
        line.fields[column] = text
        for at in range(place, len(self._done)):
            self._done[at] = self._done[at][0], state
            state = _step(state, self._done[at][0]) or {}
        return state

    def _candidates(self) -> Iterator[tuple[int, int]]:
        """The notes since the voices last started together."""
        for place in range(len(self._done) - 1, max(len(self._done) - _LOOK_BACK, 0) - 1, -1):
            line = self._done[place][0]
            notes = (
                [c for c in line.timed if line.fields[c] != "." and _ticks(line.fields[c])]
                if line.kind == "data"
                else []
            )
            yield from ((place, column) for column in notes if not line.fields[column].endswith("ryy"))
            if notes and len(notes) == len(line.timed):
                return

    def _try(self, place: int, state: Ends, ahead: list[Line]) -> bool | None:
        """None if the voices fall out of step. Otherwise, whether the measure has the length of its meter."""
        earlier = (ends for line, ends in reversed(self._done[max(0, place - 500) : place]) if line.kind == "bar")
        start, fits = min(next(earlier, {}).values(), default=0), None
        for line in [*(line for line, _ in self._done[place:]), *ahead]:
            if line.kind == "bar" and fits is None:
                fits = {end - start for end in state.values()} == {line.full}
            after = _step(state, line)
            if after is None:
                return None
            state = after
        return bool(fits)

    def _fill(self, line: Line, ends: Ends) -> Ends:
        """Let the voices rest until all that start a note here, or that join or end, have come to one time."""
        ends = dict(ends)
        if _carry(ends, line) is None:
            self._rest_until(max(ends.values()), ends, line)
        carried = _carry(ends, line) or {}
        starting = [carried[line.columns[c]] for c in line.timed if line.kind == "data" and line.fields[c] != "."]
        if starting:
            self._rest_until(max(starting), ends, line)
        return _carry(ends, line) or {}

    def _rest_until(self, time: Ticks, ends: Ends, before: Line) -> None:
        if min(ends.values(), default=time) >= time:
            return
        bars = []  # the rests belong to the measure that falls short
        while (
            len(self._done) > 1
            and self._done[-1][0].kind != "data"
            and self._done[-1][0].columns == self._done[-2][0].columns
        ):
            bars.append(self._done.pop())
        last = self._done[-1][0] if self._done else before
        while (now := min(ends.values())) < time:
            row = Line(before.origin, ["."] * len(last.columns), last.columns, last.timed, "data", last.full)
            state = dict(ends)
            for column in last.timed:
                if ends[last.columns[column]] == now:
                    self._rest(row, column, time - now)
                    ends[last.columns[column]] = time
            self._done.append((row, state))
        self._done += [(line, dict(ends)) for line, _ in reversed(bars)]

    def _rest_beside(self, line: Line, before: Ends) -> Ends:
        """Give a rest, up to the next line, to each voice that has nothing to play beside the notes of this one."""
        now = min(before.values())
        ends = {
            key: end + (0 if (text := line.fields[line.columns.index(key)]) == "." else _ticks(text))
            for key, end in before.items()
        }
        soonest = min(end for end in ends.values() if end > now)
        for column in line.timed:
            if ends[key := line.columns[column]] == now:
                self._rest(line, column, soonest - now)
                ends[key] = soonest
        return ends

    def _rest(self, line: Line, column: int, ticks: Ticks) -> None:
        line.fields[column] = f"{note_value(to_quarters(ticks)).kern}ryy"
        self._note(
            line.origin,
            None,
            f"filled a gap in spine {line.columns[column][0]} with the invisible rest `{line.fields[column]}`",
        )


def snap_odd_numbers(lines: list[Line], note: Callable[[int, int | None, str], None], *, every: bool) -> None:
    """A duration that is no plain value, and has no fellows in its measure, has a digit too many."""
    measure: list[tuple[Line, int]] = []
    usual = _PLAIN | {0}
    for line in [*lines, Line(0, [], [], [], "bar")]:
        if line.kind == "data":
            measure += [(line, c) for c in line.timed if line.fields[c] != "." and _ticks(line.fields[c]) not in usual]
        elif line.kind == "bar":
            counts = Counter(_ticks(own.fields[column]) for own, column in measure)
            for own, column in measure:
                old = own.fields[column]
                parts = dict(parts_of(old.split()[0], KERN))
                if every or (
                    counts[_ticks(old)] < 3
                    and "wholes" not in parts
                    and parts.get("count", "") != likeliest_count(parts.get("count", ""))
                ):
                    own.fields[column] = _retimed(old, _ticks(likeliest_count(parts.get("count", "")) + "r"))
                    own.suspect.add(column)
                    note(own.origin, column, f"changed {quote(old)} to {quote(own.fields[column])}, a plain duration")
            measure = []
