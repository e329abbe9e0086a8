"""What events share: the signs in force in a voice, and the facts of a line. None of it is public."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from kernmens.diagnostics import Span
from kernmens.model.interpretations import Clef, Key, KeySignature, Mensuration, Meter, Tempo
from kernmens.model.measure import Measure

if TYPE_CHECKING:
    from kernmens.model.events import Event, Note, Spanner, Text

# Where a note stands: its line, its field in that line, and its first character in that field, all from 0.
Address = tuple[int, int, int]


class Context(NamedTuple):
    """A voice and its signs, from one interpretation to the next."""

    spine: int
    voice: int
    strand: int  # stays the same while neighbours split and join, which `voice` does not
    clef: Clef | None = None
    key_signature: KeySignature | None = None
    key: Key | None = None
    meter: Meter | None = None
    mensuration: Mensuration | None = None


@dataclass(slots=True, eq=False)
class Links:
    """What ties the events of one score together. The reader fills it once."""

    parts: dict[int, int] = field(default_factory=dict)  # by spine
    lyric_spines: dict[int, list[int]] = field(default_factory=dict)
    dynamic_spines: dict[int, list[int]] = field(default_factory=dict)
    texts: dict[tuple[int, int], "Text"] = field(default_factory=dict)  # by line and spine
    tied_to: dict[Address, "Note"] = field(default_factory=dict)
    tied_from: dict[Address, "Note"] = field(default_factory=dict)
    spanners: dict[tuple[int, int], list["Spanner"]] = field(default_factory=dict)  # by the line and field of each end
    all_spanners: list["Spanner"] = field(default_factory=list)
    groups: dict[tuple[int, int, bool], "Spanner"] | None = None  # beams and ligatures by member; filled on first use
    strands: dict[int, list["Event"]] = field(default_factory=dict)


class Row(NamedTuple):
    """A data line."""

    line: int
    text: str
    columns: list[int] | None  # where each field starts, unless single tabs alone part them
    measure: Measure
    tempo: Tempo | None
    links: Links

    def span(self, field: int, offset: int, length: int) -> Span:
        column = field_start(self.text, self.columns, field) + offset + 1
        return Span(self.line + 1, column, self.line + 1, column + length)


def field_start(text: str, columns: list[int] | None, field: int) -> int:
    """Where a field starts in its line, from 0."""
    if columns is not None:
        return columns[field]
    return len(text) - len(text.split("\t", field)[-1])
