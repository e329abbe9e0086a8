"""A token in its place: the internal value that checks and exports read, and that an event wraps."""

from dataclasses import dataclass
from typing import NamedTuple

from kernmens.model.interpretations import Clef, Key, KeySignature, Mensuration, Meter
from kernmens.model.rhythm import Levels, Ticks
from kernmens.model.tokens import Token

Position = tuple[int, int]  # a line and a field, from 0
Address = tuple[int, int, int]  # a position, and the character of its field at which a note starts


class Subspine(NamedTuple):
    """One column of a spine with the signs in force there. Each new sign or spine path makes a new value."""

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
    token: Token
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
