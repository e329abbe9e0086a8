"""What events share, and reach the rest of their score through. None of it is public."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple, Protocol

from kernmens.diagnostics import Span
from kernmens.model.interpretations import Clef, Key, KeySignature, Mensuration, Meter, Tempo, Transposition
from kernmens.model.rhythm import Levels, Ticks
from kernmens.model.signifiers import AccidentalMark
from kernmens.model.tokens import Subtoken

if TYPE_CHECKING:
    from kernmens.model.events import Event, Note, Spanner, Text
    from kernmens.model.groups import Word
    from kernmens.model.measure import Measure
    from kernmens.model.part_names import MeasureIndex
    from kernmens.syntax.token import Token

Position = tuple[int, int]  # a line and a field, from 0
Address = tuple[int, int, int]  # a position, and the character of its field at which a note starts


class Subspine(NamedTuple):
    """A voice and its signs, from one interpretation to the next."""

    spine: int
    voice: int
    id: int  # stays the same while neighbours split and join, which `voice` does not
    clef: Clef | None = None
    key_signature: KeySignature | None = None
    key: Key | None = None
    meter: Meter | None = None
    mensuration: Mensuration | None = None
    strophe: str | None = None
    is_alternative: bool = False  # its strophe is not the default reading

    @property
    def voice_key(self) -> tuple[int, int]:
        return self.spine, self.voice

    @property
    def levels(self) -> Levels:
        return self.mensuration.levels if self.mensuration else Levels()


@dataclass(slots=True)
class Cell:
    """A data field of music in its place. Only reading may change it, while it settles the times and pitches."""

    line: int  # from 0, like the field
    field: int
    onset: Ticks
    token: "Token"
    subspine: Subspine

    @property
    def position(self) -> Position:
        return self.line, self.field

    def address(self, member: int) -> Address:
        """Return the address of one of its notes, by its index in the chord."""
        return self.line, self.field, self.token.offsets[member]


@dataclass(slots=True)
class TextCell:
    """A data field of any other spine in its place."""

    line: int
    field: int
    onset: Ticks
    text: str
    spine: int

    @property
    def position(self) -> Position:
        return self.line, self.field


class ScoreLookup(Protocol):
    """Answers what an event cannot know by itself. It works each kind of answer out when first asked."""

    @property
    def identity(self) -> object: ...
    @property
    def checksum(self) -> int: ...
    @property
    def measure_index(self) -> "MeasureIndex": ...
    def span(self, place: Cell, start: int, length: int) -> Span: ...
    def measure(self, place: Cell) -> "Measure": ...
    def tempo(self, place: Cell) -> Tempo | None: ...
    def transposition(self, place: Cell) -> Transposition | None: ...
    def label(self, place: Cell, kind: str) -> "Text | None": ...
    def part(self, place: Cell) -> int: ...
    def lyrics(self, place: Cell) -> tuple[str | None, ...]: ...
    def words(self, first: Cell, verse: int) -> Iterator["Word"]: ...
    def dynamic(self, place: Cell) -> str | None: ...
    def text_measure(self, place: TextCell) -> "Measure | None": ...
    def text_duration(self, place: TextCell) -> Fraction: ...
    def text_content(self, place: TextCell) -> str: ...
    def accidental_marks(self, subtoken: Subtoken) -> frozenset[AccidentalMark]: ...
    def tied_to(self, address: Address) -> "Note | None": ...
    def tied_from(self, address: Address) -> "Note | None": ...
    def continues_tie(self, address: Address) -> bool: ...
    def later_notes(self, address: Address) -> list["Note"]: ...
    def since_downbeat(self, place: Cell) -> Fraction: ...
    def spanners_at(self, place: Cell) -> tuple["Spanner", ...]: ...
    def beam(self, place: Cell) -> "Spanner | None": ...
    def ligature(self, place: Cell) -> "Spanner | None": ...
    def between(self, start: Cell, end: Cell) -> tuple["Event", ...]: ...
