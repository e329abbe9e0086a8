"""The rows of a score in repair, and whether their voices keep in step."""

from dataclasses import dataclass, field

from kernmens.model.rhythm import QUARTER, Ticks, to_quarters
from kernmens.syntax.token_reader import token_reader
from kernmens.writing.draft import Key
from kernmens.writing.note_text import with_duration, with_members
from kernmens.writing.note_values import note_value

PLAIN = frozenset(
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
    meter: str = ""  # and its sign
    added: bool = False  # it is not as the text has it, so its spine paths are to be written anew
    lost: bool = False  # a field was missing, so a gap here is a lost note
    scraps: set[int] = field(default_factory=set)  # those of the suspects that were hardly a note

    def notes(self) -> list[tuple[int, str]]:
        """Its timed fields that are no null tokens, each after its column."""
        return [(c, self.fields[c]) for c in self.timed if self.fields[c] != "."] if self.kind == "data" else []


def ticks_of(text: str) -> Ticks:
    return token_reader(None, False).tokens[text].ticks


def retimed(text: str, ticks: Ticks) -> str:
    reader, written = token_reader(None, False), note_value(to_quarters(ticks)).kern
    token = reader.tokens[text]
    return with_members(
        token, lambda s: with_duration(reader.notes.lexemes(s.text), written) if s.ticks == token.ticks else s.text
    )


def carry(ends: Ends, line: Line) -> Ends | None:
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


def step(before: Ends, line: Line) -> Ends | None:
    """The ends after a line, or None if the voices are out of step there."""
    ends = carry(before, line)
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
