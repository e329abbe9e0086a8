"""What events share, and reach the rest of their score through. None of it is public."""

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from kernmens.diagnostics import Span
from kernmens.model.interpretations import Clef, Key, KeySignature, Mensuration, Meter, Tempo, Transposition
from kernmens.model.rhythm import Levels, Ticks
from kernmens.model.signifiers import AccidentalMark
from kernmens.model.symbols import Symbol

if TYPE_CHECKING:
    from kernmens.model.choosing import MeasureIndex
    from kernmens.model.events import Event, Note, Spanner, Text
    from kernmens.model.groups import Word
    from kernmens.model.measure import Measure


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
    strophe: str | None = None
    aside: bool = False  # its strophe is not the default reading

    @property
    def levels(self) -> Levels:
        return self.mensuration.levels if self.mensuration else Levels()


# A data field of music: its line and field from 0, its onset, its token, and its voice.
Place = tuple[int, int, Ticks, Any, Context]
# A member of one: the line, the field, and its first character in that field.
Address = tuple[int, int, int]
# A data field of any other spine: its line and field from 0, its onset, its text, and the number of its spine.
TextPlace = tuple[int, int, Ticks, str, int]


class Links(Protocol):
    """Answers what an event cannot know by itself. It works each kind of answer out when first asked."""

    @property
    def identity(self) -> object: ...
    @property
    def checksum(self) -> int: ...
    @property
    def measure_index(self) -> "MeasureIndex": ...
    def span(self, place: Place, start: int, length: int) -> Span: ...
    def measure(self, place: Place) -> "Measure": ...
    def tempo(self, place: Place) -> Tempo | None: ...
    def transposition(self, place: Place) -> Transposition | None: ...
    def label(self, place: Place, kind: str) -> "Text | None": ...
    def part(self, place: Place) -> int: ...
    def lyrics(self, place: Place) -> tuple[str | None, ...]: ...
    def words(self, first: Place, verse: int) -> Iterator["Word"]: ...
    def dynamic(self, place: Place) -> str | None: ...
    def text_measure(self, place: TextPlace) -> "Measure | None": ...
    def text_duration(self, place: TextPlace) -> Fraction: ...
    def text_content(self, place: TextPlace) -> str: ...
    def accidental_marks(self, symbol: Symbol) -> frozenset[AccidentalMark]: ...
    def tied_to(self, address: Address) -> "Note | None": ...
    def tied_from(self, address: Address) -> "Note | None": ...
    def spanners_at(self, place: Place) -> tuple["Spanner", ...]: ...
    def beam(self, place: Place) -> "Spanner | None": ...
    def ligature(self, place: Place) -> "Spanner | None": ...
    def between(self, start: Place, end: Place) -> tuple["Event", ...]: ...
