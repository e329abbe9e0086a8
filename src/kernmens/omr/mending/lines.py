"""The rows of a score in repair, and whether their voices keep in step."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from kernmens.model.length_spelling import note_value
from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.syntax.note_text import with_duration, with_members
from kernmens.syntax.token_reader import token_reader
from kernmens.writing.rows import ColumnKey

# The values from a maxima down, plain or in triplets, with up to two dots.
PLAIN_TICKS = frozenset(
    QUARTER * 32 * n * dotted // (2**power * 12) for power in range(11) for n in (3, 2) for dotted in (4, 6, 7)
)

Ends = dict[ColumnKey, Ticks]  # when the last note of each voice ends
LogEdit = Callable[[int, int | None, str], None]  # takes the line, any field, and the reason of an edit
Kind = Literal["data", "bar", "other"]


@dataclass(slots=True)
class Line:
    """A row of the text in repair."""

    origin: int  # the line that it comes from
    fields: list[str]
    columns: list[ColumnKey]
    timed: list[int]  # the indices of the fields of timed **kern
    kind: Kind
    measure_ticks: Ticks = 0  # of a barline: the length that the meter gives the measure before it
    meter: str = ""  # and the sign of that meter
    mended: set[int] = field(default_factory=set)  # the indices of the fields that were mended
    fragments: set[int] = field(default_factory=set)  # those of them that were hardly a note
    rearranged: bool = False  # it is not as the text has it, so its spine paths are to be written anew
    lacked_field: bool = False  # so a gap here is a lost note

    def notes(self) -> list[tuple[int, str]]:
        """Return the index and the text of each timed field that is no null token."""
        return [(c, self.fields[c]) for c in self.timed if self.fields[c] != "."] if self.kind == "data" else []


def ticks_of(text: str) -> Ticks:
    return token_reader(None, False).tokens[text].ticks


def retimed(text: str, ticks: Ticks) -> str:
    reader, written = token_reader(None, False), note_value(to_quarters(ticks)).kern
    token, lexemes = reader.tokens[text], reader.notes.lexemes
    return with_members(token, lambda s: with_duration(lexemes(s.text), written) if s.ticks == token.ticks else s.text)


def carried_ends(ends: Ends, line: Line) -> Ends | None:
    """Carry the ends over to the columns of a line. Return None if a voice that is gone was out of step."""
    if len(ends) == len(line.timed) and all(line.columns[column] in ends for column in line.timed):
        return dict(ends)
    now = min(ends.values(), default=0)
    carried: Ends = {}
    for column in line.timed:
        key = line.columns[column]
        parent = next((ends[k] for k in line.columns[column::-1] if k.spine == key.spine and k in ends), now)
        carried[key] = ends.get(key, parent)
    gone = ((key.spine, end) for key, end in ends.items() if key not in carried)
    fits = all(end in ([time for key, time in carried.items() if key.spine == spine] or [now]) for spine, end in gone)
    return carried if fits else None


def ends_after(before: Ends, line: Line) -> Ends | None:
    """Return the ends after a line, or None if the voices are out of step there."""
    ends = carried_ends(before, line)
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
            ends[key] += (ticks := ticks_of(text))
            played, grace = played or bool(ticks), grace or not ticks
    return None if played and waits and not grace else ends
