"""A piece holds what goes into a MIDI file. Times are in quarter notes, but the many sounds keep theirs in ticks."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from kernmens.diagnostics import Span
from kernmens.model.rhythm import Ticks

PERCUSSION = 9
MELODIC_CHANNELS = tuple(channel for channel in range(16) if channel != PERCUSSION)


@dataclass(slots=True)
class Sound:
    start: Ticks
    end: Ticks
    key: int
    velocity: int
    channel: int | None = None  # from 0; by default, that of its track


class Message(NamedTuple):
    """A message is any event but a note, as mido names it. If it lacks a channel, it gets that of its track."""

    time: Fraction
    type: str
    attributes: dict[str, Any]
    span: Span | None = None


@dataclass(slots=True)
class Track:
    """A track with no `channel` is given one, and starts with its `program`. Any other has programs as messages."""

    name: str
    program: int = 0
    sounds: list[Sound] = field(default_factory=list)
    messages: list[Message] = field(default_factory=list)
    span: Span | None = None
    channel: int | None = None


@dataclass(slots=True)
class Piece:
    conductor: Track
    tracks: list[Track]
    end: Fraction
