"""What goes into a MIDI file, in quarter notes and with no channels yet."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from kernmens.diagnostics import Span


@dataclass(slots=True)
class Sound:
    start: Fraction
    end: Fraction
    key: int
    velocity: int
    drum: bool = False


class Message(NamedTuple):
    """Any other event, by its type and attributes in mido. One that needs a channel gets that of its track."""

    time: Fraction
    type: str
    attributes: dict[str, Any]
    span: Span | None = None


@dataclass(slots=True)
class Track:
    name: str
    program: int = 0
    sounds: list[Sound] = field(default_factory=list)
    messages: list[Message] = field(default_factory=list)
    span: Span | None = None


@dataclass(slots=True)
class Piece:
    conductor: Track
    tracks: list[Track]
    end: Fraction
