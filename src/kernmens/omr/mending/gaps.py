"""Fills the gaps of **kern voices with invisible rests, and takes a stray digit out of a duration."""

import re
from collections import Counter
from collections.abc import Callable

from kernmens.diagnostics import quote
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.model.tokens import Role, Subtoken
from kernmens.omr.mending.lines import PLAIN, Ends, Line, carry, retimed, step, ticks_of
from kernmens.omr.mending.notes import likeliest_count
from kernmens.syntax.token_reader import token_reader
from kernmens.writing.draft import Key
from kernmens.writing.note_text import with_duration, with_members
from kernmens.writing.note_values import note_value

_UNDOTTED = [QUARTER * 32 >> halvings for halvings in range(10)]
_DOUBLED_DIGIT = re.compile(r"([1-9])\1")


class Retimer:
    def __init__(self, lines: list[Line], note: Callable[[int, int | None, str], None], *, strict: bool) -> None:
        """`note` is told the line, the field and the reason of each edit. `strict` rests in plain values."""
        self._lines, self._note, self._strict = lines, note, strict
        self._fillers: dict[
            Key, tuple[Line, int, Ticks]
        ] = {}  # each voice's last added rest in this measure, and its end
        self._done: list[tuple[Line, Ends]] = []  # each line, with the ends before it

    def run(self) -> list[Line]:
        ends: Ends = {}
        for line in self._lines:
            if line.kind != "data":
                self._fillers.clear()
            after = step(ends, line)
            if after is None:
                ends = self._fill(line, ends)
                after = step(ends, line)
            if after is None:
                after = self._rest_beside(line, ends)
            self._done.append((line, ends))
            ends = after
        return [line for line, _ in self._done]

    def _fill(self, line: Line, ends: Ends) -> Ends:
        """Let the voices rest until all that start a note here, or that join or end, have come to one time."""
        ends = dict(ends)
        if carry(ends, line) is None:
            self._rest_until(max(ends.values()), ends, line)
        carried = carry(ends, line) or {}
        starting = [carried[line.columns[c]] for c in line.timed if line.kind == "data" and line.fields[c] != "."]
        if starting:
            self._rest_until(max(starting), ends, line)
        return carry(ends, line) or {}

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
            state, rest = dict(ends), time - now
            if self._strict and rest not in PLAIN and rest < 2 * _UNDOTTED[0]:
                rest = next((plain for plain in _UNDOTTED if plain < rest), rest)
            for column in last.timed:
                if ends[last.columns[column]] == now:
                    self._rest(row, column, rest)
                    ends[last.columns[column]] = now + rest
            self._done.append((row, state))
        self._done += [(line, dict(ends)) for line, _ in reversed(bars)]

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
                if end == now and (longer := ticks_of(earlier.fields[at]) + soonest - now) in PLAIN:
                    earlier.fields[at] = retimed(earlier.fields[at], longer)
                else:
                    self._rest(earlier := line, at := column, soonest - now)
                self._fillers[key] = earlier, at, soonest
                ends[key] = soonest
        return ends

    def _rest(self, line: Line, column: int, ticks: Ticks) -> None:
        line.fields[column] = f"{note_value(to_quarters(ticks)).kern}ryy"
        self._note(
            line.origin,
            None,
            f"filled a gap in spine {line.columns[column][0]} with an invisible rest",
        )


def snap_odd_numbers(
    lines: list[Line], note: Callable[[int, int | None, str], None], *, out_of_step: bool, every: bool
) -> None:
    """A duration that is no plain value, and has no fellows in its measure, has a digit too many.

    While the voices are in step, only a doubled digit shows that.
    """
    reader = token_reader(None, False)
    tokens = reader.tokens

    def snapped(subtoken: Subtoken) -> str:
        lexemes = reader.notes.lexemes(subtoken.text)
        named = dict(lexemes)
        count = named.get(Role.COUNT, "")
        lone = counts[subtoken.ticks] < 3 and Role.WHOLES not in named and count not in ("", likeliest_count(count))
        if subtoken.ticks not in usual and (every or (lone and (out_of_step or _DOUBLED_DIGIT.search(count)))):
            return with_duration(lexemes, likeliest_count(count)) if count else subtoken.text
        return subtoken.text

    measure: list[tuple[Line, int]] = []
    usual = PLAIN | {0}
    for line in [*lines, Line(0, [], [], [], "bar")]:
        if line.kind == "data":
            measure += [
                (line, column)
                for column in line.timed
                if line.fields[column] != "."
                and any(s.ticks not in usual for s in tokens[line.fields[column]].subtokens)
            ]
        elif line.kind == "bar":
            counts = Counter(t for own, c in measure for t in {s.ticks for s in tokens[own.fields[c]].subtokens})
            for own, column in measure:
                old = own.fields[column]
                if (new := with_members(tokens[old], snapped)) != old:
                    own.fields[column] = new
                    own.suspect.add(column)
                    note(own.origin, column, f"changed {quote(old)} to {quote(new)}, a plain duration")
            measure = []
